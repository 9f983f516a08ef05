#include "cli/command.h"

#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

// share/caudal, beside the executable in the build tree and one level up once installed.
static Str find_share(Arena *arena, const char *invoked_as) {
    char executable[PATH_MAX];
    if (!realpath("/proc/self/exe", executable) && !realpath(invoked_as, executable))
        return S(".");
    Str folder = str_from(executable);
    folder = str_slice(folder, 0, str_find_last(folder, '/'));
    Str beside = str_format(arena, "%.*s/share/caudal", SV(folder));
    if (access(beside.data, F_OK) == 0)
        return beside;
    return str_format(arena, "%.*s/share/caudal",
                      SV(str_slice(folder, 0, str_find_last(folder, '/'))));
}

int main(int count, char **words) {
    // A write past the limit on file size must fail like any other, and be undone.
    signal(SIGXFSZ, SIG_IGN);
    Arena *arena = arena_create();
    Diagnostics diagnostics = {arena};
    Invocation call = {arena, &diagnostics, {arena}, find_share(arena, count > 0 ? words[0] : "")};
    Strs arguments = {0};
    for (int i = 1; i < count; i++)
        VEC_PUSH(arena, arguments, str_from(words[i]));

    Status status = command_run(&call, arguments);
    diag_print(&diagnostics, stderr);
    Str out = buffer_str(&call.out);
    bool written = fwrite(out.data, 1, out.size, stdout) == out.size && fflush(stdout) == 0;
    if (!written)
        fputs("caudal: error: no se pudo escribir el resultado\n", stderr);
    if (diagnostics.errors > 0 || !written)
        status = STATUS_BAD_INPUT;
    arena_destroy(arena);
    return (int)status;
}

// platform/process.h on POSIX, and what platform/path.h and platform/system.h ask of the system.
#include "platform/process.h"

#include "platform/disk.h"
#include "platform/path.h"
#include "platform/system.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

const char *const SYSTEM_HYPHENATION_FOLDERS[] = {"/usr/share/hyphen", "/usr/local/share/hyphen",
                                                  NULL};

Strs process_start(Arena *arena, int count, char *const *words) {
    signal(SIGXFSZ, SIG_IGN);
    Strs arguments = {0};
    for (int i = 1; i < count; i++)
        VEC_PUSH(arena, arguments, str_from(words[i]));
    return arguments;
}

Str process_variable(Arena *arena, const char *name) {
    return str_copy(arena, str_from(getenv(name)));
}

bool process_has_terminal(void) {
    return isatty(STDERR_FILENO);
}

Str process_executable(Arena *arena, const char *invoked_as) {
    Str path = disk_real_path(arena, S("/proc/self/exe"));
    return path.size > 0 ? path : disk_real_path(arena, str_from(invoked_as));
}

Str path_from_system(Arena *arena, Str typed) {
    return str_copy(arena, typed);
}

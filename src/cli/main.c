// Runs a command, and then prints its messages and its result.
#include "cli/command.h"

#include <stdio.h>

static bool write_result(Printout out) {
    if (out.size > 0 && fwrite(out.bytes, 1, out.size, stdout) != out.size)
        return false;
    return fflush(stdout) == 0 && !ferror(stdout);
}

int main(int count, char **words) {
    CaudalSession *session = caudal_begin();
    Invocation call = {session};
    Status status = command_run(&call, caudal_start_process(session, count, words));
    fputs(caudal_diagnostics_text(session), stderr);
    bool written = write_result(call.out);
    if (!written)
        fputs("caudal: error: no se pudo escribir el resultado\n", stderr);
    if (caudal_failed(session) || !written)
        status = STATUS_BAD_INPUT;
    caudal_end(session);
    return (int)status;
}

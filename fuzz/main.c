// libFuzzer's entry point. fuzz/run names the target and its folders in the environment.
#include "support/fuzzing.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Folders folders = {str_from(getenv("FUZZ_FOLDER")), .share = str_from(getenv("FUZZ_SHARE"))};
    const FuzzTarget *target = FUZZ_TARGETS;
    while (target->name && !str_is(str_from(getenv("FUZZ_TARGET")), target->name))
        target++;
    if (!target->name || folders.project.size == 0) {
        fputs("start this program through fuzz/run\n", stderr);
        abort();
    }
    fuzz_once(target, folders, (Str){(const char *)data, size});
    return 0;
}

// Replays the fuzzers' seeds and findings. A fault shows as a crash, above all under sanitizers.
#include "support/fuzzing.h"
#include "support/project.h"

static void every_input_of_the_corpus_is_survived(void **state) {
    Arena *arena = *state;
    Folders folders = {scratch_folder(arena), .share = share_folder(arena)};
    Diagnostics diagnostics = {arena};
    Files *corpus = files_create(arena, &diagnostics, (Folders){S("fuzz/corpus")});
    for (const FuzzTarget *target = FUZZ_TARGETS; target->name; target++) {
        Strs names = files_list(corpus, str_from(target->name), "");
        assert_true(names.count > 0);
        VEC_EACH (i, names) {
            Str name = str_format(arena, "%s/%.*s", target->name, SV(names.items[i]));
            print_message("%s\n", name.data);
            fuzz_once(target, folders, files_bytes(corpus, name, (Span){0})->bytes);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {ARENA_TEST(every_input_of_the_corpus_is_survived)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

// platform/hyphenation.h through libhyphen.
#include "platform/hyphenation.h"

#include "platform/disk.h"
#include "platform/path.h"
#include "platform/system.h"

#include <hyphen.h>
#include <string.h>

enum { MARKS_PADDING = 5 }; // libhyphen writes this far past the word

static const char *const PATTERN_FILES[] = {"hyph_es_ES.dic", "hyph_es.dic"};

struct Hyphenator {
    HyphenDict *patterns;
};

static Str patterns_in(Arena *arena, Str folder) {
    for (size_t i = 0; i < COUNT_OF(PATTERN_FILES); i++) {
        Str path = path_join(arena, folder, str_from(PATTERN_FILES[i]));
        if (disk_kind(arena, path) == DISK_FILE)
            return path;
    }
    return S("");
}

static Str find_patterns(Arena *arena, Str fonts) {
    const char *const *system = SYSTEM_HYPHENATION_FOLDERS;
    Str path = patterns_in(arena, fonts);
    for (size_t i = 0; path.size == 0 && system[i]; i++)
        path = patterns_in(arena, str_from(system[i]));
    if (path.size > 0)
        return path;
    return path_join(arena, system[0] ? str_from(system[0]) : fonts, str_from(PATTERN_FILES[0]));
}

static void free_patterns(void *patterns) {
    hnj_hyphen_free(patterns);
}

const Hyphenator *hyphenator_open(Arena *arena, Str fonts, Str *path) {
    *path = find_patterns(arena, fonts);
    HyphenDict *patterns = hnj_hyphen_load(path->data);
    if (!patterns)
        return NULL;
    arena_defer(arena, free_patterns, patterns);
    Hyphenator *hyphenator = NEW(arena, Hyphenator);
    hyphenator->patterns = patterns;
    return hyphenator;
}

uint64_t hyphenator_breaks(const Hyphenator *hyphenator, Str word) {
    if (word.size == 0 || word.size > LONGEST_HYPHENATED)
        return 0;
    char letters[LONGEST_HYPHENATED + 1] = {0}, marks[LONGEST_HYPHENATED + MARKS_PADDING + 1] = {0};
    memcpy(letters, word.data, word.size);
    char **replacements = NULL; // Spanish patterns have none
    int *positions = NULL, *cuts = NULL;
    if (hnj_hyphen_hyphenate2(hyphenator->patterns, letters, (int)word.size, marks, NULL,
                              &replacements, &positions, &cuts))
        return 0;
    // Each letter has a digit, which is odd when a hyphen may follow it.
    uint64_t breaks = 0;
    for (size_t i = 0; i < word.size && marks[i]; i++)
        if (marks[i] & 1)
            breaks |= (uint64_t)2 << i;
    return breaks;
}

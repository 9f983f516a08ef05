// Finds tags and filters by name.
#include "template/syntax/language.h"

const Tag *tag_find(const Language *language, Str name) {
    for (const TagGroup *group = language->tags; group->title; group++)
        for (const Tag *tag = group->tags; tag->name; tag++)
            if (str_is(name, tag->name))
                return tag;
    return NULL;
}

const Filter *filter_find(const Language *language, Str name) {
    for (const FilterGroup *group = language->filters; group->title; group++)
        for (const Filter *filter = group->filters; filter->name; filter++)
            if (str_is(name, filter->name))
                return filter;
    return NULL;
}

Strs tag_names(Arena *arena, const Language *language) {
    Strs names = {0};
    for (const TagGroup *group = language->tags; group->title; group++)
        for (const Tag *tag = group->tags; tag->name; tag++)
            VEC_PUSH(arena, names, str_from(tag->name));
    VEC_PUSH(arena, names, S("sino"));
    VEC_PUSH(arena, names, S("fin"));
    return names;
}

Strs filter_names(Arena *arena, const Language *language) {
    Strs names = {0};
    for (const FilterGroup *group = language->filters; group->title; group++)
        for (const Filter *filter = group->filters; filter->name; filter++)
            VEC_PUSH(arena, names, str_from(filter->name));
    return names;
}

// The tags and the filters of the language, by subject, and their help for the manual.
#include "template/filters/filters.h"
#include "template/tags/tags.h"
#include "template/template.h"

static const TagGroup TAGS[] = {
    {"Control", CONTROL_TAGS},
    {"Cálculos y ecuaciones", CALCULATION_TAGS},
    {"Cuadros", TABLE_TAGS},
    {"Cuadros", SUMMARY_TAGS},
    {"Figuras", PICTURE_TAGS},
    {"Texto", TEXT_TAGS},
    {"Partes del documento", PART_TAGS},
    {0},
};

static const FilterGroup FILTERS[] = {
    {"Valores y verificaciones", VALUE_FILTERS},
    {"Textos, fechas y concordancia", TEXT_FILTERS},
    {"Cuadros y listas", LIST_FILTERS},
    {"Componentes y sustantivos", SYSTEM_FILTERS},
    {0},
};

const Language TEMPLATE_LANGUAGE = {TAGS, FILTERS};

TemplateHelps template_tags(Arena *arena) {
    TemplateHelps helps = {0};
    for (const TagGroup *group = TAGS; group->title; group++)
        for (const Tag *tag = group->tags; tag->name; tag++)
            VEC_PUSH(arena, helps, (TemplateHelp){group->title, tag->name, tag->usage, tag->help});
    return helps;
}

TemplateHelps template_filters(Arena *arena) {
    TemplateHelps helps = {0};
    for (const FilterGroup *group = FILTERS; group->title; group++)
        for (const Filter *filter = group->filters; filter->name; filter++)
            VEC_PUSH(arena, helps,
                     (TemplateHelp){group->title, filter->name, filter->usage, filter->help});
    return helps;
}

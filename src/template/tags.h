// The tags of the language, as tables that the parser, the expansion and the manual share.
#pragma once

#include "template/expansion.h"

typedef enum {
    SHAPE_ARGUMENTS, // terms, options and flags, in any order
    SHAPE_CONDITION,
    SHAPE_LOOP,    // name "en" condition
    SHAPE_BINDING, // name "=" condition
} TagShape;

// What follows it, up to «fin».
typedef enum { BODY_NONE, BODY_PLAIN, BODY_WITH_ELSE, BODY_LITERAL } TagBody;

typedef struct Tag {
    const char *name; // NULL ends a table
    void (*run)(Expansion *expansion, const Piece *piece);
    size_t least, most;          // terms
    const char *options, *flags; // «a|b|c»
    bool binds;                  // any other option binds a name
    TagShape shape;
    TagBody body;
    const char *usage, *help;
} Tag;

extern const Tag CONTROL_TAGS[], CALCULATION_TAGS[], TABLE_TAGS[], SUMMARY_TAGS[], PICTURE_TAGS[],
    TEXT_TAGS[], PART_TAGS[];

const Tag *tag_find(Str name); // NULL when unknown
Strs tag_names(Arena *arena);

// The label of the numbered equation that gives `entry`; empty if no formula does.
Str equation_label(Arena *arena, Ref entry);
// The entry that a copy, or a copy of a copy, repeats; else `entry` itself.
Ref original_of(Ref entry);
// The line below a table or a figure: the tag's «fuente», else `own`, else the report's own work.
Inlines source_line(Expansion *expansion, const Piece *piece, Str own);
// Reports a term that did not give what was `wanted`, unless the tag is marked «opcional».
void report_unless_optional(Expansion *expansion, const Piece *piece, const Term *term,
                            const char *wanted);

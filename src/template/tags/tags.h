// The tags of the language, a table for each subject, and what they share.
#pragma once

#include "template/expansion/expansion.h"

extern const Tag CONTROL_TAGS[], CALCULATION_TAGS[], TABLE_TAGS[], SUMMARY_TAGS[], PICTURE_TAGS[],
    TEXT_TAGS[], PART_TAGS[];

// The label of the numbered equation that gives `entry`; empty if no formula does.
Str equation_label(Arena *arena, Ref entry);
// The entry that a copy, or a copy of a copy, repeats; else `entry` itself.
Ref original_of(Ref entry);
// The line below a table or a figure: the tag's «fuente», else `own`, else the report's own work.
Inlines source_line(Expansion *expansion, const Piece *piece, Str own);
// Reports a term that did not give what was `wanted`, unless the tag is marked «opcional».
void report_unless_optional(Expansion *expansion, const Piece *piece, const Term *term,
                            const char *wanted);

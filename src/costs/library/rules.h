// The expressions of the library, evaluated for one work that the design declared.
//
// A rule reads the work's «datos»: entries of the design, values of the library, or formulas of
// those. It works on bare numbers, each in the unit that its datum states.
#pragma once

#include "costs/library/library.h"
#include "costs/model/money.h"

struct MeasuredWork {
    Costing *costing;
    const Definition *kind; // NULL for an item that stands alone, which has no data
    const Scope *about;
    const Scope *scope; // of the data worked out for it
    Map data;
    bool tested_zero; // a condition has read a datum of 0, as «piezas > 0» does when there are none
};

// `key` tells it from other works in ids.
MeasuredWork *work_create(Costing *costing, const Definition *kind, const Scope *about, Str key);

// An expression in a library file.
typedef struct {
    MeasuredWork *work;
    const LibraryFile *file;
    const Section *row;
    const char *column;
} LibraryRule;

// Whether all of the row's «si» hold, and none of its «salvo».
bool rule_applies(MeasuredWork *work, const Section *row);
// The text, with each «{dato}» replaced by that datum as it is shown.
Str rule_text(LibraryRule rule);
// The entry of an expression, rounded to the decimals of `label` if it has them; NULL when the
// column is empty. A plain number is marked «supuesto» if its file is, and `assumable`.
Ref rule_value(LibraryRule rule, const Scope *scope, const char *name, Label label, bool assumable);
// The datum that the expression merely names, if it is a stated value of `unit`'s dimension.
Ref rule_stated_value(LibraryRule rule, const char *unit);
// A price in the currency of the rule's file, entered as money of the project.
Ref rule_price(LibraryRule rule, const Scope *scope, const char *name, const char *label);

// Warns of the project's «parametros» that no rule asked for.
void report_unused_parameters(Costing *costing);

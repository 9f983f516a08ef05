// What an expression gives, and how names reach into the ledger.
#pragma once

#include "ledger/check.h"
#include "ledger/table.h"

typedef enum {
    DATUM_MISSING,
    DATUM_FAULT, // an error has been reported already
    DATUM_FLAG,
    DATUM_TEXT,
    DATUM_NUMBER,
    DATUM_LIST, // a table, some of its rows, or any `items`
    DATUM_ROW,
    DATUM_CHECK,
    DATUM_FIGURE,
    DATUM_SECTION, // a prefix of ids
    DATUM_LOOP,    // «ciclo», at item `value` of `items`
} DatumKind;

typedef struct Datum Datum;
typedef VEC(Datum) Data;

// One id may be an entry, a table, a figure and a check at once. `kind` is the first of those that
// it is, and a tag or filter that wants another looks `id` up.
struct Datum {
    DatumKind kind;
    bool flag;
    bool bare;     // a number to be printed without its unit
    bool restyled; // a filter has changed how its entry is printed
    int decimals;  // DECIMALS(n), or 0
    Str id, text;
    double value; // in SI
    const Unit *unit;
    Ref entry;
    const Table *table;
    union {
        const Row *row;
        const Check *check;
        const Data *items;
    };
};

// A ledger, with what has been worked out about it. Start with `Names names = {arena, ledger}`.
typedef struct {
    Arena *arena;
    const Ledger *ledger;
    Map sections, rows, decimals;
} Names;

Datum datum_flag(bool flag);
Datum datum_text(Str text);
Datum datum_count(const Names *names, size_t count);
Datum datum_entry(Ref entry); // missing when NULL
Datum datum_check(const Check *check);
Datum datum_list(const Names *names, Data items, const Table *table);
Datum datum_texts(const Names *names, Strs texts);

Datum datum_named(Names *names, Str id);
Datum datum_member(Names *names, Datum owner, Str name);
Datum datum_keyed(Names *names, Datum base, Str key);
// The rows or items; NULL when it is no table or list.
const Data *datum_items(Names *names, Datum datum);

bool datum_exists(Datum datum);
bool datum_holds(Datum datum); // as a condition
// False when it has no text: a table, a figure, a section.
bool datum_print(Names *names, Datum datum, Str *text);
int datum_decimals(Datum number);
const char *datum_kind_name(Datum datum); // «un texto», «un cuadro o una lista»

typedef enum { ORDER_LESS, ORDER_EQUAL, ORDER_MORE, ORDER_NONE, ORDER_CLASH } DatumOrder;
// ORDER_NONE when a side is missing or they are of different kinds; ORDER_CLASH for two numbers of
// different dimensions.
DatumOrder datum_compare(Names *names, Datum a, Datum b);

// Every id that a template may name, for suggestions.
Strs names_all(const Names *names);

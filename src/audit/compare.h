// What differs between two ledgers, the decisive things first.
#pragma once

#include "study/study.h"

// In the order in which they are listed.
typedef enum {
    CHANGE_INPUT,
    CHANGE_CHECK,
    CHANGE_CHOICE, // a diameter, a motor, a count
    CHANGE_TOTAL,
    CHANGE_BUDGET_LINE,
    CHANGE_RESULT,
    CHANGE_KINDS
} ChangeKind;

typedef struct {
    ChangeKind kind;
    Str id, label;
    Str before, after; // as shown; empty on the side that lacks it
    Ref from, to;      // of a value; NULL on the side that lacks it
    double weight;     // within a kind, the heavier goes first
    size_t order;
} Change;

typedef VEC(Change) Changes;

typedef enum { COMPARE_ALL, COMPARE_SHARED } CompareScope; // or only what both ledgers have

Changes compare_ledgers(const Ledger *before, const Ledger *after, CompareScope scope);
// Adds the files that only one of two studies read, or that differ, as inputs.
Changes with_file_changes(Arena *arena, Changes changes, const Study *before, const Study *after);

const char *
change_kind_id(ChangeKind kind); // dato, verificacion, eleccion, total, partida, resultado
const char *change_kind_title(ChangeKind kind);      // «Datos», «Verificaciones»…
Str show_change(Arena *arena, const Change *change); // «17.62 m → 5.94 m (−66.3 %)»

// The names that studies are known to hold, scope by scope, for checking templates against.
//
// A path is an id without its key and with «@TYPE» for its component: «@pozo.prueba.caudal». The
// columns of a table are under «TABLE#».
#pragma once

#include "study/study.h"

typedef struct {
    Strs reaches;        // other paths whose members are its own: a table's columns and row scopes
    bool is_wording;     // it holds text that is meant for readers
    const char *choices; // of its key, if it is one with choices
} KnownName;

typedef struct {
    Arena *arena;
    Map by_path;
} KnownNames;

// Adds `path`, and all that it is under.
KnownName *known_add(KnownNames *known, Str path);
void known_add_study(KnownNames *known, const Ledger *ledger);
void known_add_keys(KnownNames *known, Str path, const Key *keys);
const KnownName *known_find(const KnownNames *known, Str path); // NULL when unknown

// Lower-case ASCII letters, digits and «_».
bool is_identifier(Str text);

// Every key of a table as data, for a form to be built from.
#pragma once

#include "input/keys/condition.h"
#include "input/section/section.h"

// What is used when a key is left out.
typedef enum {
    DEFAULT_NONE,       // nothing, or what only its help can say
    DEFAULT_PROGRAM,    // a value of the program's
    DEFAULT_ASSUMED,    // likewise, but marked «supuesto» in the report
    DEFAULT_NORM,       // the norm's value, or the project's criterion that replaces it
    DEFAULT_CALCULATED, // it follows from other keys, where they are enough
} DefaultOrigin;

typedef struct {
    DefaultOrigin origin;
    Str text;      // as a user would type it; empty for none, or for a calculated one
    Str source;    // of the norm's
    bool verified; // likewise
} KeyDefault;

typedef struct {
    bool present, open; // an open end is not itself allowed
    double value;       // in the key's unit
} RangeEnd;

typedef struct {
    Str name, label;
} KeyChoice;

typedef struct KeyDescription {
    const Key *key; // for its name, kind, label, help, example, symbol and `many`
    const struct KeyDescription *parent; // its section or table; NULL at the top
    Str path;                            // «sistema.red.tramos[].longitud»
    Str unit; // in the project's currency, if it is money; empty for a pure number or any unit
    RangeEnd low, high;
    VEC(KeyChoice) choices;
    KeyDefault by_default;
    bool required; // wherever its section or its row is written, and nothing stands in for it
    bool advanced; // among the keys of its own section
    KeyConditions conditions; // its own; its parent's hold too
    Str when;                 // those, as a sentence; empty for none
    Keys route;               // the sections and tables from the top down to it, and itself
} KeyDescription;

typedef VEC(const KeyDescription *) KeyDescriptions;

// The keys of `keys` in their order, each section or table followed by its own. The reader lends
// its units and its norm (or none), which does not count as used; it needs no files. `prefix` is
// the table's path: empty, or «sistema.bomba». `project` is the table at the top of a project.
KeyDescriptions keys_describe(const Reader *reader, const Key *keys, Str prefix,
                              const Key *project);

// Whether the key, and each section that holds it, is of use with what has been written. `section`
// was read with the table that was described, or is a section or a row within it. A test counts as
// met if it cannot be made: on a wrong value, on a row other than `section`, or on a NULL
// `project`. A form should go on showing a key that is given, since two that exclude each other may
// both be.
bool key_applies(const KeyDescription *description, const Section *section, const Section *project);

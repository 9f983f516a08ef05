// Tables of keys. Each section and component declares its keys once, and validation, suggestions,
// `caudal ayuda`, `caudal nuevo`, the reference and the JSON Schema all come from that table.
//
//   static const Key KEYS[] = {
//       {"horas_bombeo", KEY_QUANTITY, "Horas de bombeo", .symbol = "N", .unit = "h",
//        .range = "1 h .. 24 h", .required = true, .example = "18 h",
//        .help = "Horas al día que trabaja el equipo."},
//       {0},
//   };
//
// Three fields serve a form alone, and change nothing in how a project is read: `labels`, `basic`
// (every other key is advanced) and `applies`. The last is a list of conditions, set off by commas,
// that must all hold for the key to be of use. Each is one test, or several joined by «or»:
//
//   perfil    !modelo                 that key is given, or is not
//   metodo=theis|cooper_jacob         a choice, a flag (=sí) or a whole number has one of these
//   metodo!=tabla                     values, be it by default; or has none of them
//   motor.eficiencia    ../perfil     a key of an inner section, or of the one that holds this
//   /demanda.sectores                 a key from the top of the project
//
//   .applies = "aforos or caudal_estiaje, clase!=galeria"
//
// State only what holds wherever the table is included: a key with no condition is merely shown,
// but one with a false condition is hidden from someone who needs it. The keys of a section need
// not repeat its conditions.
#pragma once

#include <stdbool.h>

typedef enum {
    KEY_QUANTITY, // a number with `unit`'s dimension. «5 l/s (supuesto)» marks it as assumed, as
                  // does {valor: 5 l/s, supuesto: sí, fuente: …}
    KEY_WHOLE,    // a whole number: a count or a year
    KEY_TEXT,
    KEY_CHOICE,  // one of `choices`
    KEY_FLAG,    // sí or no
    KEY_DATE,    // 2026-01-15 or 15/01/2026; read back as 2026-01-15
    KEY_FILE,    // the name of a file that must exist
    KEY_SECTION, // a map of `keys`. A lone value stands for its first key
    KEY_TABLE,   // rows whose columns are `keys`: a file (CSV, «datos.xlsx#Hoja»), a list of
                 // maps, a list of lists in column order, a map from the first column to the
                 // second or to a map of the rest, or
                 // {archivo | filas, columnas, supuesto, fuente}
    KEY_NODE,    // left as it is for its owner to read
    KEY_INCLUDE, // splices `keys` in here; its name is ""
} KeyKind;

typedef struct Key {
    const char *name; // snake_case Spanish with no accents. NULL ends the table
    KeyKind kind;
    const char *label;  // «Horas de bombeo»: the entry's label, and a column's usual header
    const char *symbol; // for its entry
    // The dimension, and the unit of a table's bare numbers where its header gives none. NULL
    // takes any dimension. "mca" also takes pressures, "progresiva" takes 1+370.73, "¤" any
    // currency, and "%" refuses a bare number.
    const char *unit;
    const char *range; // beyond it a value is absurd: «1 h .. 24 h», «0 m ..», «> 0 m .. 9 km»
    const char *fallback; // the default, as a user would type it
    const char *norm;     // the id of the norm's value that stands in for it, before `fallback`
    const char *choices;  // «geometrico|aritmetico», in the order of the code's enum
    const char *aliases;  // other headers of a column: «elevacion|z»
    const struct Key *keys;
    const char *help;    // one Spanish sentence
    const char *example; // as a user would type it
    const char *labels;  // of `choices`, in their order: «Geométrico|Aritmético»
    const char *applies; // see above; NULL for always. A KEY_INCLUDE takes none
    bool basic;          // among the few of its section that an ordinary village job fills in. A
                         // `required` key is basic without saying so
    bool required;       // and neither the norm nor `fallback` supplies it
    bool many;           // a list of such values; a lone value is a list of one
    bool calculable;     // when left out, an entry of the same id is calculated; so fixing that id
                         // is an adoption. Of a section, the id is always the calculated entry's
    bool assumed;        // its `fallback` is an assumption of ours, to be marked «supuesto»
    bool numbered;       // a table whose rows are keyed 1, 2, 3… and not by their first column
    bool has_numbers;    // a text such as «<0,005» or «6,5 a 7,2», whose marks are settled as a
                         // number's: «1.250» is read back as «1250» where that is what it means
    bool telling;        // a column whose absence changes the result, so that numbers under an
                         // unknown header get a warning then
    bool survey;         // a table that may also be a GPX, KML or KMZ file: see profile.h
} Key;

// The long form of a value: {valor: 5 l/s, supuesto: sí, fuente: …}.
extern const Key VALUE_KEYS[];
// The long form of a KEY_TABLE: {archivo: perfil.csv, supuesto: sí}.
extern const Key TABLE_KEYS[];

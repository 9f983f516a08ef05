// The ledger: every number of a study, computed once, with where it came from.
//
// Code that calculates works through a Scope, which prefixes ids:
//
//   Ref flow = apply(station, "caudal", &PUMPING_FLOW, peak_day, hours);    // bomba.caudal
//
// Always go on from the Ref that a call returns: it holds the adopted value, if there is one. What
// cannot be computed is reported and gives a `failed` entry, as does all that follows from it; the
// study stops at the end of that stage. A NULL Ref means «not given».
#pragma once

#include "base/number.h"
#include "ledger/formula.h"
#include "ledger/quantity.h"

#include <stdatomic.h>

typedef struct Ledger Ledger;
typedef const Entry *Ref;
typedef VEC(Ref) Refs;

// REFS(a, b, c) is a Refs that lives until the end of the enclosing block.
#define REFS(...) ((Refs){(Ref[]){__VA_ARGS__}, REF_COUNT(__VA_ARGS__), REF_COUNT(__VA_ARGS__)})
#define REF_COUNT(...) (sizeof((Ref[]){__VA_ARGS__}) / sizeof(Ref))

// Names its entries «prefix.name», or «prefix.name[key]».
typedef struct Scope {
    Ledger *ledger;
    Arena *arena;
    Diagnostics *diagnostics;
    const struct Scope *parent; // NULL for a section or a component
    Str prefix, key;
    Str title;      // «Línea de impulsión»; for a keyed scope, «DN 160» or «2033»
    Str chosen_key; // a value adopted for «name[chosen_key]» holds for this scope's «name» too
    Span span;      // where its errors point
} Scope;

typedef enum {
    ORIGIN_INPUT,     // typed in the project, or on the command line
    ORIGIN_DEFAULT,   // a key left out, or a constant of a method
    ORIGIN_NORM,      // a norm file
    ORIGIN_CATALOGUE, // a catalogue's row
    ORIGIN_FORMULA,
    ORIGIN_SOLVER, // an iteration, a fit or a simulation
    ORIGIN_CHOICE, // a pick among candidates or commercial sizes
    ORIGIN_ADOPTED,
} Origin;

struct Entry {
    Str id;
    const Scope *scope;
    size_t index; // in the ledger's order, in which operands come first
    Str label;    // «Caudal de bombeo»
    Str symbol;   // «Q_b»; may be empty
    double value; // in SI
    const Unit *unit;
    Str text;     // the value of an entry that `is_text`; else an optional name for it: «2 1/2"»
    bool is_text; // a name, a method or a verdict, for templates. It has no number.
    bool failed;
    bool discrete; // audited exactly
    bool assumed;  // marked «supuesto»
    bool verified; // a norm's or catalogue's value that its source confirms
    int decimals;  // DECIMALS(n), or 0
    SafeSide safe;
    Origin origin;
    Span span;  // of an input, a norm's value or an adoption
    Str source; // the citation; a solver's method; a choice's rule; an adoption's reason
    const Equation *equation; // of a formula
    Refs operands;            // of a formula, a solver or a choice
    double residual;          // of a solver
    Ref proof;                // of a solver or a choice, if it has one: see `prove`
    Ref calculated;           // of an adoption: what it replaces, which is not itself listed
    Ref replaced; // the same, of any entry that the ledger overrode: a catalogue's value too
};

// A value that replaces the one with its id: `adoptado`, --fijar, a batch's cell, a claim.
typedef struct {
    Str id, text, reason;
    Span id_span, span;
    bool optional; // no error if the id does not turn up
    bool quiet;    // a rerun's: it adds no check
    bool external; // from the command line or a batch, not from the project
    bool used;
    bool as_input; // a table of keys took it, so the ledger leaves it alone
    bool claimed;  // a figure of an audited document: it changes a value, and no decision
} Override;

typedef struct Table Table;
typedef struct Check Check;
typedef struct VocabularyEntry VocabularyEntry;

// Data that is not a number, for later stages: a figure, a network model.
typedef struct {
    Str id;
    const char *kind;
    const void *data;
    const Scope *scope;
} Attachment;

struct Ledger {
    Arena *arena;
    Diagnostics *diagnostics;
    Units *units;
    NumberStyle style;
    Refs entries;
    VEC(Table *) tables;
    VEC(const Check *) checks;
    VEC(const Attachment *) attachments;
    VEC(Override *) overrides;
    Strs topics; // the methods used, in order of first use
    Map entry_by_id, table_by_id, check_by_id, attachment_by_id, override_by_id, equations;
    Map solutions;
    VEC(const VocabularyEntry *) vocabulary; // see vocabulary.h
    const Ledger *earlier;                   // of the study that this one repeats; or NULL
    const atomic_bool *cancel;               // another thread sets it to stop the study; or NULL
};

Ledger *ledger_create(Arena *arena, Diagnostics *diagnostics);
// Cheap enough for any long loop. When true it has reported an error, so the study stops as it does
// after any other.
bool ledger_cancelled(const Ledger *ledger);
Ref ledger_find(const Ledger *ledger, Str id); // NULL when absent
Strs ledger_ids(const Ledger *ledger);         // for suggestions
// A later override of the same id wins. Add them all before calculating.
void ledger_override(Ledger *ledger, Override override);
Override *ledger_find_override(const Ledger *ledger, Str id);
void ledger_attach(const Scope *scope, const char *name, const char *kind, const void *data);
const void *ledger_attachment(const Ledger *ledger, Str id, const char *kind); // or NULL
// Keeps a slow solver's result for the reruns of this study. `problem` holds all that it was given.
void ledger_remember(Ledger *ledger, Str problem, const void *solution);
const void *ledger_recall(const Ledger *ledger, Str problem); // or NULL
// Notes that the report should explain a method. A formula's `topic` does this by itself.
void use_topic(const Scope *scope, const char *topic);

// An empty prefix gives the root, whose entries have plain names.
Scope *scope_create(Ledger *ledger, Str prefix, Str title, Span span);
Scope *scope_child(const Scope *parent, Str name, Str title);
// Keys nest: a keyed scope of a keyed scope has the key «160,2033».
Scope *scope_keyed(const Scope *parent, Str key, Str title);
Scope *scope_year(const Scope *parent, int year);
const Scope *scope_top(const Scope *scope);
Str scope_id(const Scope *scope, Str name);
// NULL when absent. It is for what shows the ledger; calculations hand each other their entries.
Ref scope_find(const Scope *scope, const char *name);

// The value in SI; NaN when `entry` is NULL or failed.
double value_of(Ref entry);
double value_in(Ref entry, const char *unit);
bool is_known(Ref entry); // neither NULL nor failed

// Evaluates a formula. The entry takes its label and symbol from the formula.
#define apply(scope, name, formula, ...) apply_to(scope, name, formula, REFS(__VA_ARGS__))
Ref apply_to(const Scope *scope, const char *name, const Formula *formula, Refs operands);

// What an entry is called, where no formula says it.
typedef struct {
    const char *label, *symbol;
    const char *unit; // NULL takes that of the first operand
    int decimals;
    bool discrete;
    SafeSide safe;
} Label;

// Evaluates a general formula under a label of its own. What `label` leaves NULL is the formula's.
Ref apply_as(const Scope *scope, const char *name, Label label, const Formula *formula,
             Refs operands);
// Evaluates an equation made at run time.
Ref apply_equation(const Scope *scope, const char *name, Label label, const Equation *equation,
                   Refs operands);

// FN_SUM, FN_MIN, FN_MAX or FN_MEAN over entries of one dimension. NULL terms are left out, and a
// sum of none is 0. A sum of `exact` entries is exact.
Ref aggregate(const Scope *scope, const char *name, Label label, Function function, Refs terms);
#define sum_of(scope, name, label, ...) aggregate(scope, name, label, FN_SUM, REFS(__VA_ARGS__))
// For a value that several callers may ask for: the first call enters it, and the rest get that
// entry. A function uses these for its own entries, and never to learn what another module did.
#define apply_once(scope, name, formula, ...) apply_once_to(scope, name, formula, REFS(__VA_ARGS__))
Ref apply_once_to(const Scope *scope, const char *name, const Formula *formula, Refs operands);
Ref sum_once(const Scope *scope, const char *name, Label label, Refs terms);
// The same value under another id, as a formula «a = b».
Ref same_as(const Scope *scope, const char *name, Label label, Ref original);

// What a solver found, in SI. `method` is Spanish: «intersección de curvas por bisección».
Ref solved(const Scope *scope, const char *name, Label label, double value, const char *method,
           Refs operands, double residual);
// A pick, in SI. `rule` is Spanish: «menor tamaño comercial que cubre la potencia». `text` names
// it, or is empty. It can be adopted, so look the pick up again from the Ref that comes back.
Ref chosen(const Scope *scope, const char *name, Label label, double value, Str text,
           const char *rule, Refs operands);
// Gives a solver's result or a choice the live check that the workbook shows beside it: a
// comparison that must hold, or a residual that must stay near 0. Without one, the workbook checks
// that the operands have not changed. `subject` may be among the operands.
#define prove(subject, formula, ...) prove_with(subject, formula, REFS(__VA_ARGS__))
void prove_with(Ref subject, const Formula *formula, Refs operands);

// A constant of a method, such as «1000 kgf/m³», with its source.
Ref constant(const Scope *scope, const char *name, Label label, const char *quantity,
             const char *source);
// Marks a calculated entry as an estimate that stands in for a datum: it is listed as «supuesto».
Ref estimated(Ref entry);
// For an input whose key is too general to say what it is.
Ref relabelled(Ref entry, Str label);
// A text for templates. Flags are the texts «sí» and «no».
Ref note_text(const Scope *scope, const char *name, const char *label, Str text);
Ref note_flag(const Scope *scope, const char *name, const char *label, bool flag);
// A flag for templates alone, which no output lists: it spares them comparing a label's wording.
void note_trait(const Scope *scope, const char *name, bool holds);
#define TRAIT_KIND "rasgo" // of its attachment, which is a bool
// A count of things that the code itself found, such as rows or high points.
Ref note_count(const Scope *scope, const char *name, const char *label, size_t count);

// Adds an entry as it is described (inputs, norms, catalogues), and applies any override of its
// id. Fill in all but `id`, `scope` and `index`.
Ref ledger_add(const Scope *scope, Str name, Entry entry);

// Reports, at the scope's place, why a value cannot be computed, and gives a failed entry.
Ref cannot(const Scope *scope, const char *format, ...) PRINTF_LIKE(2);
Ref failed_entry(const Scope *scope); // when the cause has been reported already

// The unit in which a formula entry takes, and shows, its operand number `index`.
const Unit *operand_unit(Ref entry, size_t index);
// The unit that an empirical formula gives its result in; else the entry's own.
const Unit *result_unit(Ref entry);

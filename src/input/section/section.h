// A part of a project, checked against its table of keys, from which inputs enter the ledger.
//
// `path` is a key's name, or a dotted path through sections: "tuberia.serie". A path that the
// table does not declare is a fault of the program. An input's id is its path under the scope:
// impulsion.tuberia.serie; in a table's row, demanda.cobertura.perdidas[2033].
#pragma once

#include "input/files/files.h"
#include "input/keys/keys.h"
#include "input/norms/norm.h"
#include "input/section/norm_reader.h"
#include "input/yaml/node.h"

typedef struct Section Section;
typedef VEC(const Section *) Sections;

typedef struct {
    Ledger *ledger;
    Files *files;
    const Norm *norm; // NULL when the project names none
} Reader;

// Checks all of `node` (NULL counts as empty), reads the tables that it names, and reports every
// fault. An override of a key's id takes the place of what the file says, whatever the key's kind,
// and even if the file leaves it out (but see Key.calculable). Never NULL.
// With a NULL `scope` it takes no overrides, and its values can only be peeked at. Under a
// scope with no prefix, `node` is the project file, and gives messages their key paths.
const Section *section_read(const Reader *reader, const Node *node, const Key *keys,
                            const Scope *scope);
// The rows of a table file that no key names, such as a catalogue. They are keyed under `scope`
// by their first column, or 1, 2, 3… if that column has repeats.
Sections table_read(const Reader *reader, Str file, Span span, const Key *columns,
                    const Scope *scope);

bool given(const Section *section, const char *path); // the user wrote it
// The entry of a key: the user's value, else the norm's, else the default, else NULL. It enters
// the ledger on first use, so that a report lists only what counts. Any kind but a section or a
// table has one; texts, choices, flags and dates as text entries.
Ref input(const Section *section, const char *path);
// That entry if the calculation has used it so far; else NULL.
Ref input_if_used(const Section *section, const char *path);
// The same as input(), where the method chosen needs it: if absent, reports so and gives a failed
// entry.
Ref need(const Section *section, const char *path);
// These three also enter the ledger. Absent, they give "", -1 and false.
Str input_text(const Section *section, const char *path);
int input_choice(const Section *section, const char *path);
bool input_flag(const Section *section, const char *path);
// The items of a key that is `many`, with ids «name[1]», «name[2]»…
Refs input_list(const Section *section, const char *path);

// For bulk rows: the value in SI (NaN if absent), or the text, with no entry in the ledger.
double peek_number(const Section *section, const char *path);
Str peek_text(const Section *section, const char *path);
bool peek_flag(const Section *section, const char *path);
Strs peek_texts(const Section *section, const char *path); // of a key that is `many`
// With its unit and decimals as written. False if absent.
bool peek_quantity(const Section *section, const char *path, Quantity *quantity);
// What was written is wrong, and that has been reported: say no more about it.
bool input_failed(const Section *section, const char *path);

const Section *subsection(const Section *section, const char *path); // never NULL
Sections input_rows(const Section *section, const char *path);
const Node *input_node(const Section *section, const char *path); // NULL if absent
// Where a key's value stands; where the section does, if the key is absent or `path` is NULL.
Span input_span(const Section *section, const char *path);
const Scope *section_scope(const Section *section); // of a row: keyed by its first column
const Reader *section_reader(const Section *section);
bool input_assumed(const Section *section, const char *path); // a value, or a whole table
// «perfil.csv», or the table's own `fuente`, with «(supuesto)» if it is: for Table.source.
Str input_source(const Section *section, const char *path);

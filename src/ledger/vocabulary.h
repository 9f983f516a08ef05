// What a study calls things. An agency or a project replaces a noun in its «vocabulario.yaml»:
//
//   tanque: el reservorio, los reservorios
//
// A noun's name is that of a type of component, or one of a few that every study has. They are all
// settled before the design runs, so labels, messages and templates agree:
//
//   noun_phrase(arena, vocabulary_tank(ledger), "Altura del agua en {el}")
#pragma once

#include "base/noun.h"
#include "ledger/ledger.h"

#define VOCABULARY_FILE "vocabulario.yaml"

// Gives `name` its usual noun, which a file may then replace.
void vocabulary_define(Ledger *ledger, const char *name, Noun usual);
// Takes a line of the file; a later one wins. Reports a name that is not defined, or a `text` that
// is not «el SINGULAR, los PLURAL» or «la SINGULAR, las PLURAL».
void vocabulary_replace(Ledger *ledger, Str name, Span name_span, Str text, Span span);
// Reports a file that is not made of such lines.
void vocabulary_refuse(const Ledger *ledger, Span span);

// The noun that replaces the usual one of `name`; NULL when none does.
const Noun *vocabulary_replacement(const Ledger *ledger, const char *name);
// That replacement, or else `own`.
Noun vocabulary_noun(const Ledger *ledger, const char *name, Noun own);
// The same for a title: the replacement with a capital, «Reservorio», or else `own`.
const char *vocabulary_label(const Ledger *ledger, const char *name, const char *own);
// For whatever speaks of a storage tank without having one at hand.
Noun vocabulary_tank(const Ledger *ledger);

// The noun in use for a name that a user typed; NULL when it is not defined.
const Noun *vocabulary_find(const Ledger *ledger, Str name);
Strs vocabulary_names(const Ledger *ledger);

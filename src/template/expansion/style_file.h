// estilo.yaml: the look of a document, and the few phrases that tags print by themselves.
#pragma once

#include "document/style.h"
#include "input/section/section.h"

typedef enum {
    PHRASE_OWN_WORK,
    PHRASE_GAP,
    PHRASE_GAP_FILE,
    PHRASE_SAME_AS,
    PHRASE_GRAVITY,
    PHRASE_ADOPTION,
    PHRASE_REASON,
    PHRASE_ABRIDGED,
    PHRASE_DESCRIPTION,
    PHRASE_SYMBOL,
    PHRASE_VALUE,
    PHRASE_UNIT,
    PHRASE_ORIGIN,
    PHRASE_CHECK,
    PHRASE_CHECKS,
    PHRASE_LIMITS,
    PHRASE_VERDICT,
    PHRASE_CRITERION,
} Phrase;

enum { PHRASE_COUNT = PHRASE_CRITERION + 1 };

typedef struct {
    Arena *arena;
    Str text[PHRASE_COUNT];
} Phrases;

extern const Key STYLE_KEYS[];

// Reads documentos/estilo.yaml and then the one in the document's `folder`: first the built-in
// ones, then the agency's, then the project's. Each changes only the keys that it has.
void style_read(Files *files, Str folder, DocStyle *style, Phrases *phrases);
// The phrase with `first` in place of «{1}» and `second` in place of «{2}».
Str phrase(const Phrases *phrases, Phrase which, Str first, Str second);

// Checks `node` against `keys` with a ledger of its own, so that the study's stays as it is.
const Section *section_apart(Files *files, const Node *node, const Key *keys);

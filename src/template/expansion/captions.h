// The nouns of what a document numbers: «cuadro», «figura», «anexo»… The vocabulary gives them,
// and a style's «rotulos» may then change the word that the captions print.
#pragma once

#include "base/noun.h"
#include "document/style.h"
#include "ledger/ledger.h"
#include "template/markdown/markdown.h"

// The FixedWords up to it are nouns of the vocabulary.
#define LAST_CAPTION_WORD WORD_SHEET

// Call it before reading the style files.
void captions_from_vocabulary(const Ledger *ledger, DocStyle *style);
// The noun that the captions print. Where the vocabulary does not hold it, its gender and plural
// are those that its ending suggests.
Noun caption_noun(const Ledger *ledger, const DocStyle *style, FixedWord word);
// Templates are written for the usual noun, «del {% ver cuadro … %}». This changes the article
// that `output` ends in, if it does, to suit `noun`.
void agree_with_caption(Markdown *output, FixedWord word, Noun noun);

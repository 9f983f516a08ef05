// The works that templates cite, from documentos/bibliografia/*.yaml.
#pragma once

#include "input/keys/keys.h"
#include "template/syntax/term.h"

extern const Key WORK_KEYS[]; // of a work in those files

// Adds the work to the document, and gives the name of its author as a sentence uses it. False
// after reporting that no file has that key.
bool cite_work(Expansion *expansion, Str key, Span span, Str *author);

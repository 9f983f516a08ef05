// The works that templates cite, from documentos/bibliografia/*.yaml.
#pragma once

#include "template/expansion.h"

// Adds the work to the document, and gives the name of its author as a sentence uses it. False
// after reporting that no file has that key.
bool cite_work(Expansion *expansion, Str key, Span span, Str *author);

// Text as it was saved, to text as the program reads it: UTF-8 in composed form (NFC), with "\n"
// line ends. It takes UTF-8 and UTF-16, with or without a byte-order mark, Windows-1252, and
// the code pages in which Excel saves CSV for MS-DOS and for Macintosh.
#pragma once

#include "base/diag.h"

// False when `bytes` are not text. `*text` may be a slice of `bytes`.
bool text_decode(Arena *arena, Str bytes, Str *text);
// The same as a source called `name`. NULL after reporting, at `span`, why it is not text.
const Source *source_decode(Diagnostics *diagnostics, Str name, Str bytes, Span span);
// Joins letters and their accents, as macOS and some exports leave them apart.
Str text_compose(Arena *arena, Str text);

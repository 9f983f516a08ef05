// The text that is handed to md4c: how inserts are written in it, and how it is read back.
#pragma once

#include "template/markdown/markdown.h"

// An insert is its number between two control characters, to which Markdown gives no meaning.
enum { INSERT_OPENS = '\x01', INSERT_CLOSES = '\x02' };

// Gives the text before the next insert, and leaves `*rest` after it. `*insert` is NULL at the end.
Str take_until_insert(const Markdown *markdown, Str *rest, const Insert **insert);
// Where `words` stand in the template, since md4c gives no positions; else its first line.
Span span_of_words(const Markdown *markdown, Str words);
// «&nbsp;» or «&#176;» as its character. One that is not known stays as typed.
Str decode_entity(Arena *arena, Str entity);

// How a numbered thing reads: where it stands, in a list, and where the text refers to it.
#pragma once

#include "document/numbering.h"

// «Cuadro 3.2», with a no-break space.
Str target_name(Arena *arena, const Numbering *numbering, const DocTarget *target);
// What stands before a heading: «3.2», or «Anexo B». Empty when it has no number.
Str heading_label(Arena *arena, const Numbering *numbering, const DocTarget *heading);
// Its block's text on one line, with references spelled out.
Str target_title(Arena *arena, const Numbering *numbering, const DocTarget *target);
// As in a bookmark or a running header: «3. Bombeo», «3.2 Potencia», «Anexo B. Aforos».
Str outline_title(Arena *arena, const Numbering *numbering, const DocTarget *target);
// «[3]», of a cited work.
Str citation_mark(Arena *arena, const DocTarget *work);
// How a reference or a citation reads. Empty for an unknown one, and for a reference to a page,
// which only the writer knows.
Str reference_text(Arena *arena, const Numbering *numbering, const Inline *reference);

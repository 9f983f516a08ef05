// Whether the point or the comma in a number can be told from its form alone.
#pragma once

#include "ledger/quantity.h"

// What the form of one number says about its decimal mark.
typedef enum {
    FORM_NO_MARK,
    FORM_POINT,
    FORM_COMMA,
    FORM_EITHER_POINT,
    FORM_EITHER_COMMA
} MarkForm;
MarkForm mark_form(Str text);
// The same for a number of things: «4.500» can only be thousands, though «4.000» might be four.
DecimalMark mark_of_count(Str text);

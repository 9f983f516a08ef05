#include "input/mark_form.h"

#include <ctype.h>

static bool digit_at(Str text, size_t index) {
    return index < text.size && isdigit((uint8_t)text.data[index]);
}

MarkForm mark_form(Str text) {
    size_t start = 0, marks = 0, last = 0;
    while (start < text.size && !digit_at(text, start))
        start++;
    bool mixed = false, certain = false;
    size_t end = start;
    for (; digit_at(text, end) || (end < text.size && digit_at(text, end + 1)); end++) {
        char byte = text.data[end];
        if (byte == '.' || byte == ',') {
            mixed = mixed || (marks > 0 && text.data[last] != byte);
            last = end;
            marks++;
        } else if (byte == '+' || byte == ' ') {
            certain = true; // a chainage, or thousands set off by spaces
        } else if (!digit_at(text, end)) {
            break;
        }
    }
    if (marks == 0)
        return FORM_NO_MARK;
    bool point = text.data[last] == '.';
    if (marks > 1)
        return point == mixed ? FORM_POINT : FORM_COMMA;
    if (certain || end - last != 4 || last - start > 3 || text.data[start] == '0')
        return point ? FORM_POINT : FORM_COMMA;
    return point ? FORM_EITHER_POINT : FORM_EITHER_COMMA;
}

DecimalMark mark_of_count(Str text) {
    MarkForm form = mark_form(text);
    if (form == FORM_EITHER_POINT && str_find(text, S(".000")) == STR_NOT_FOUND)
        return MARK_COMMA;
    return form == FORM_EITHER_COMMA && str_find(text, S(",000")) == STR_NOT_FOUND ? MARK_POINT
                                                                                   : MARK_BY_FORM;
}

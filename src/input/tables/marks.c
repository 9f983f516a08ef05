#include "input/tables/marks.h"

#include <ctype.h>

static bool is_hundreds(Str text) {
    size_t digits = 0;
    while (digits < text.size && isdigit((uint8_t)text.data[digits]))
        digits++;
    return digits == 3 && digits == text.size;
}

void evidence_add(Evidence *column, Evidence *whole, const Field *field) {
    if (!field || field->kind != FIELD_TYPED)
        return;
    MarkForm form = mark_form(field->text);
    if (!column->of_form[form])
        column->of_form[form] = whole->of_form[form] = field;
    if ((form == FORM_EITHER_POINT || form == FORM_EITHER_COMMA) &&
        mark_of_count(field->text) != MARK_BY_FORM)
        column->counts_by[form == FORM_EITHER_POINT] = true;
    column->hundreds |= is_hundreds(field->text);
}

static DecimalMark mark_among(bool point, bool comma) {
    return point == comma ? MARK_BY_FORM : point ? MARK_POINT : MARK_COMMA;
}

static void warn_of_thousands(Diagnostics *diagnostics, const Evidence *column, DecimalMark mark) {
    const Field *field =
        column->of_form[mark == MARK_COMMA ? FORM_EITHER_POINT : FORM_EITHER_COMMA];
    if (!field || mark == MARK_BY_FORM)
        return;
    diag_warning(diagnostics, field->span,
                 "«%.*s» se lee con separador de miles, porque las otras columnas usan %s decimal",
                 SV(field->text), mark == MARK_COMMA ? "coma" : "punto");
    diag_hint(diagnostics, "si son decimales, use el mismo signo en toda la tabla");
}

Reading evidence_reading(Diagnostics *diagnostics, const Evidence *column, const Evidence *whole,
                         char separator, bool counts) {
    bool shown = column->of_form[FORM_POINT] || column->of_form[FORM_COMMA];
    const Evidence *witness = shown ? column : whole;
    DecimalMark mark = mark_among(witness->of_form[FORM_POINT], witness->of_form[FORM_COMMA]);
    if (!shown && counts && (column->counts_by[0] || column->counts_by[1]))
        mark = mark_among(column->counts_by[0], column->counts_by[1]);
    else if (!shown && !counts)
        warn_of_thousands(diagnostics, column, mark);
    // Where a comma separates the cells, the point is decimal. Elsewhere «980» beside «1.250»
    // suggests that it is not.
    bool doubtful =
        separator == ';' || whole->of_form[FORM_COMMA] || (separator != ',' && column->hundreds);
    return (Reading){diagnostics, .mark = mark, .doubtful_point = doubtful, .in_table = true};
}

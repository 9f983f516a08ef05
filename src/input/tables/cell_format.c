#include "input/tables/cell_format.h"

#include "input/date.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { SPREADSHEET_DIGITS = 15, MOST_PADDING = 9, HOURS_IN_DAY = 24, LAST_SERIAL = 2958465 };

// ECMA-376 part 1, the numFmt element.
CellFormat cell_format_built_in(int id) {
    static const struct {
        int first, last;
        CellFormat format;
    } BUILT_IN[] = {
        {2, 2, {SHOWN_NUMBER, 0, 2}},    {4, 4, {SHOWN_NUMBER, 0, 2}},   {9, 9, {SHOWN_PERCENT}},
        {10, 10, {SHOWN_PERCENT, 0, 2}}, {14, 17, {SHOWN_DATE}},         {18, 21, {SHOWN_TIME}},
        {22, 22, {SHOWN_DATE}},          {39, 40, {SHOWN_NUMBER, 0, 2}}, {45, 47, {SHOWN_TIME}},
    };
    for (size_t i = 0; i < COUNT_OF(BUILT_IN); i++)
        if (id >= BUILT_IN[i].first && id <= BUILT_IN[i].last)
            return BUILT_IN[i].format;
    return (CellFormat){SHOWN_NUMBER};
}

// The index of the last byte of the literal text or bracket that starts at `index`, if one does.
static size_t skip_literal(Str code, size_t index) {
    char byte = code.data[index];
    if (byte == '\\' || byte == '_' || byte == '*')
        return index + 1;
    if (byte != '"' && byte != '[')
        return index;
    size_t size = str_find(str_skip(code, index + 1), byte == '"' ? S("\"") : S("]"));
    return size == STR_NOT_FOUND ? code.size : index + 1 + size;
}

// «km» in «0.0" km"» and in «0.0\ \k\m».
static Str text_after_number(Arena *arena, Str code) {
    Buffer text = {arena};
    for (size_t i = 0, last = 0; i < code.size && code.data[i] != ';'; i = last + 1) {
        char byte = code.data[i];
        last = skip_literal(code, i);
        if (byte == '"' || byte == '\\')
            buffer_add(&text, str_slice(code, i + 1, last + (byte == '\\')));
        else if (byte == '0' || byte == '#' || byte == '?')
            text.size = 0;
    }
    return str_trim(buffer_str(&text));
}

CellFormat cell_format_parse(Arena *arena, Str code) {
    CellFormat format = {SHOWN_NUMBER, .unit = text_after_number(arena, code)};
    bool point = false, only_zeros = true;
    for (size_t i = 0; i < code.size && code.data[i] != ';'; i = skip_literal(code, i) + 1) {
        int byte = tolower((uint8_t)code.data[i]);
        only_zeros = only_zeros && (byte == '0' || byte == '.');
        point = point || byte == '.';
        int *zeros = point ? &format.decimals : &format.digits;
        *zeros += byte == '0' && *zeros < MOST_PADDING;
        if (byte == '%')
            format.kind = SHOWN_PERCENT;
        else if (byte == 'y' || byte == 'd')
            format.kind = SHOWN_DATE;
        else if ((byte == 'h' || byte == 's' || byte == ':') && format.kind != SHOWN_DATE)
            format.kind = SHOWN_TIME;
    }
    format.digits = only_zeros ? format.digits : 0;
    return format;
}

static Str padded(Arena *arena, double value, CellFormat format) {
    Str text = str_format(arena, "%.*g", SPREADSHEET_DIGITS, value);
    if (value < 0 || !strchr(text.data, 'e')) {
        Str decimals = text, whole = str_cut(&decimals, '.');
        int before = value < 0 ? 0 : format.digits - (int)whole.size;
        int after = strchr(text.data, 'e') ? 0 : format.decimals - (int)decimals.size;
        if (before > 0 || after > 0)
            return str_format(arena, "%.*s%s%s%.*s", before > 0 ? before : 0, "000000000",
                              text.data, after > 0 && decimals.size == 0 ? "." : "",
                              after > 0 ? after : 0, "000000000");
    }
    return text;
}

Str cell_format_apply(Arena *arena, CellFormat format, double value, bool from_1904) {
    // Counting from the 30th makes up for the 29 February 1900 that Excel believes in.
    Date epoch = from_1904 ? (Date){1904, 1, 1} : (Date){1899, 12, 30};
    switch (format.kind) {
    case SHOWN_PERCENT:
        return str_format(arena, "%.*s %%", SV(padded(arena, value * 100, format)));
    case SHOWN_TIME:
        return str_format(arena, "%.*g h", SPREADSHEET_DIGITS, value * HOURS_IN_DAY);
    case SHOWN_DATE:
        if (value >= 0 && value <= LAST_SERIAL)
            return date_text(arena, date_after(epoch, (int)floor(value)));
        break;
    case SHOWN_NUMBER:
        break;
    }
    return padded(arena, value, format);
}

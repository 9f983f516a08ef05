#include "input/tables/totals.h"

#include "base/words.h"

#include <ctype.h>
#include <math.h>

enum { LONGEST_WORD = 12 };

// Of each column, in SI.
typedef struct {
    double *values;
    size_t rows;
} Sums;

static const Field *label_of(GridRow row) {
    size_t first = 0;
    while (first + 1 < row.count && row.fields[first].text.size == 0)
        first++;
    return row.fields + first;
}

static bool is_called_total(Arena *arena, GridRow row) {
    static const char *const WORDS[] = {"total",      "subtotal", "sub total", "sub-total",
                                        "gran total", "suma",     "σ",         "∑"};
    Str label = label_of(row)->text;
    if (label.size == 0 || isdigit((uint8_t)label.data[0]))
        return false;
    label = fold(arena, str_slice(label, 0, LONGEST_WORD));
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Str word = str_from(WORDS[i]), rest = str_skip(label, word.size);
        if (str_starts_with(label, word) &&
            (rest.size == 0 || !isalpha((uint8_t)rest.data[0]) || str_starts_with(rest, S("es "))))
            return true;
    }
    return false;
}

static bool read_cell(const TableFile *file, const Sheet *sheet, GridRow row, size_t column,
                      Quantity *quantity) {
    const Rule *rule = &file->columns.items[column];
    const Field *field = key_is_number(rule->key) ? sheet_field(sheet, row, column) : NULL;
    if (!field)
        return false;
    Reading reading = sheet->readings[column];
    QuantityRule how = {rule->unit, reading.bare,
                        field->kind == FIELD_NUMBER ? MARK_POINT : reading.mark};
    return quantity_read(file->units, field->text, how, quantity, NULL, field->span);
}

// A sum of rounded numbers may be off in its last decimal.
static bool holds_sums(const TableFile *file, const Sheet *sheet, GridRow row, Sums sums) {
    bool any = false;
    VEC_EACH (i, file->columns) {
        Quantity cell = {0};
        if (!read_cell(file, sheet, row, i, &cell))
            continue;
        double slack = cell.decimals > 0 ? pow(10, -cell.decimals) * (double)sums.rows / 2 : 0;
        if (fabs(cell.value - sums.values[i]) > (slack + 1e-9) * cell.unit->factor)
            return false;
        any |= cell.value != 0;
    }
    return any;
}

// Whether the row has any number.
static bool add_to_sums(const TableFile *file, const Sheet *sheet, GridRow row, Sums *sums) {
    bool any = false;
    VEC_EACH (i, file->columns) {
        Quantity cell = {0};
        any |= read_cell(file, sheet, row, i, &cell);
        sums->values[i] += cell.value;
    }
    sums->rows++;
    return any;
}

static bool is_suspect(const TableFile *file, const Sheet *sheet, size_t index) {
    GridRow row = sheet->rows.items[index];
    bool nameless = index > 1 && index + 1 == sheet->rows.count &&
                    file->columns.items[0].key->required && !sheet_field(sheet, row, 0);
    return index > 0 && (nameless || is_called_total(file->units->arena, row));
}

void drop_totals(const TableFile *file, Sheet *sheet) {
    Arena *arena = file->units->arena;
    size_t end = sheet->rows.count, kept = 0;
    while (end > 0 && !is_suspect(file, sheet, end - 1))
        end--;
    Sums all = {NEW_ARRAY(arena, double, file->columns.count)};
    Sums group = {NEW_ARRAY(arena, double, file->columns.count)};
    VEC_EACH (i, sheet->rows) {
        GridRow row = sheet->rows.items[i];
        bool suspect = i < end && is_suspect(file, sheet, i);
        if (suspect && (holds_sums(file, sheet, row, group) || holds_sums(file, sheet, row, all))) {
            group = (Sums){NEW_ARRAY(arena, double, file->columns.count)};
            continue;
        }
        sheet->rows.items[kept++] = row;
        bool counted =
            i < end && add_to_sums(file, sheet, row, &all) && add_to_sums(file, sheet, row, &group);
        if (!suspect || !counted || !is_called_total(arena, row))
            continue;
        diag_warning(file->files->diagnostics, label_of(row)->span,
                     "esta fila parece un total, pero no es la suma de las anteriores, y se lee "
                     "como un dato más");
        diag_hint(file->files->diagnostics,
                  "si es un total, quítela o llámela solo «Total»; si no, cámbiele el nombre");
    }
    sheet->rows.count = kept;
}

// From the batch's table to its localities.
#include "api/batch/batch.h"

#include "base/words.h"
#include "input/tables/marks.h"
#include "input/tables/sheet.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NAME = 200 };

static const Key COLUMNS[] = {
    {"nombre", KEY_TEXT, "Nombre", .aliases = "localidad|comunidad", .required = true},
    {"notas", KEY_TEXT, "Notas", .aliases = "nota|observaciones|comentarios"},
    {0}};

// Why `name` cannot be a folder of its own on any system, or NULL.
static const char *name_fault(Arena *arena, Str name) {
    if (name.size == 0)
        return "falta el nombre de la localidad";
    if (name.size > LONGEST_NAME)
        return "el nombre es demasiado largo para una carpeta";
    for (size_t i = 0; i < name.size; i++)
        if ((uint8_t)name.data[i] < ' ' || strchr("/\\", name.data[i]))
            return "el nombre de una carpeta no puede llevar barras ni saltos de línea";
    if (name.data[0] == '.' || str_is(fold(arena, name), BATCH_SUMMARY))
        return "ese nombre no sirve para una carpeta";
    return NULL;
}

// Windows takes two names for one if they differ only in case, or in a final dot.
static Str folder_key(Arena *arena, Str name) {
    while (str_ends_with(name, S(".")))
        name.size--;
    return lower_case(arena, name);
}

static void check_name(CaudalSession *session, Locality *locality, Map *taken) {
    const char *fault = name_fault(session->arena, locality->name);
    Str key = folder_key(session->arena, locality->name);
    size_t earlier = fault ? MAP_ABSENT : map_get_index(taken, key);
    if (earlier != MAP_ABSENT)
        fault = str_format(session->arena, "ese nombre ya está en la línea %zu", earlier).data;
    if (!fault) {
        map_put_index(session->arena, taken, key, span_position(locality->span).line);
        return;
    }
    diag_error(session->diagnostics, locality->span, "%s", fault);
    diag_hint(session->diagnostics,
              "cada fila necesita un nombre propio, que será el de su carpeta");
    locality->bad = true;
    locality->remarks = str_from(fault);
}

// A header may give the unit of its column's bare numbers: «demanda.dotacion (l/hab/d)».
static Str pair_of(Arena *arena, Str header, Str value) {
    Str id = str_trim(str_cut(&header, '('));
    bool bare = value.data[value.size - 1] >= '0' && value.data[value.size - 1] <= '9';
    Str unit = bare ? str_trim(str_slice(header, 0, str_find_last(header, ')'))) : S("");
    return str_format(arena, "%.*s=%.*s%s%.*s", SV(id), SV(value), unit.size > 0 ? " " : "",
                      SV(unit));
}

static void refuse_cell(CaudalSession *session, Locality *locality, Span span, const char *fault,
                        const char *hint) {
    diag_error(session->diagnostics, span, "%s", fault);
    diag_hint(session->diagnostics, "%s", hint);
    locality->bad = true;
    locality->remarks = str_from(fault);
}

// Not a date such as «21.12.2026», nor a file such as «2.125.csv».
static bool is_number(Units *units, Field cell) {
    Quantity quantity = {0};
    return quantity_read(units, cell.text, (QuantityRule){.mark = MARK_POINT}, &quantity, NULL,
                         cell.span) ||
           quantity_read(units, cell.text, (QuantityRule){.mark = MARK_COMMA}, &quantity, NULL,
                         cell.span);
}

typedef struct {
    Units *units;
    Sheet sheet;
    Reading *readings; // for each cell of the header
} BatchTable;

static void settle_marks(CaudalSession *session, BatchTable *table) {
    size_t width = table->sheet.header.count;
    Evidence whole = {0}, *columns = NEW_ARRAY(session->arena, Evidence, width);
    VEC_EACH (i, table->sheet.rows) {
        GridRow row = table->sheet.rows.items[i];
        for (size_t j = 0; j < row.count && j < width; j++)
            if (j != table->sheet.bindings[0].field && is_number(table->units, row.fields[j]))
                evidence_add(&columns[j], &whole, &row.fields[j]);
    }
    table->readings = NEW_ARRAY(session->arena, Reading, width);
    for (size_t j = 0; j < width; j++)
        table->readings[j] = evidence_reading(session->diagnostics, &columns[j], &whole,
                                              table->sheet.separator, false);
}

// A --fijar has no table around it to show what the mark of «1,250» is, so that is settled here.
// False when the table does not show it either.
static bool settle_cell(const BatchTable *table, size_t column, Field *cell) {
    return cell->kind != FIELD_TYPED || !is_number(table->units, *cell) ||
           mark_rewrite(table->units->arena, table->readings[column], &cell->text);
}

// Each cell is exactly a --fijar, so that the study has the bytes of a single run.
static void read_cells(CaudalSession *session, const BatchTable *table, GridRow row,
                       Locality *locality) {
    GridRow header = table->sheet.header;
    for (size_t i = 0; i < row.count && !locality->bad; i++) {
        Field cell = row.fields[i];
        Override override = {0};
        if (cell.kind == FIELD_UNSTORED)
            refuse_cell(session, locality, cell.span, "esta fórmula no tiene su resultado guardado",
                        "abra el libro en Excel o LibreOffice y guárdelo de nuevo");
        else if (cell.text.size == 0 || i == table->sheet.bindings[0].field ||
                 i == table->sheet.bindings[1].field)
            continue;
        else if (i >= header.count || header.fields[i].text.size == 0)
            refuse_cell(session, locality, cell.span, "este valor no tiene encabezado",
                        "cada valor va bajo su identificador, y entre comillas si lleva comas");
        else if (!settle_cell(table, i, &cell))
            refuse_cell(session, locality, cell.span,
                        "no se sabe si el punto de este número separa miles o decimales",
                        "quítelo si son miles, o añada un cero a los decimales");
        else if (override_parse(session->diagnostics, S(OVERRIDE_SOURCE),
                                pair_of(session->arena, header.fields[i].text, cell.text),
                                &override))
            VEC_PUSH(session->arena, locality->overrides, override);
        else
            locality->bad = true;
    }
}

static bool read_table(CaudalSession *session, const TableFile *file, BatchTable *table) {
    bool read = sheet_read(file, &table->sheet) && !table->sheet.bindings[0].failed;
    if (read && table->sheet.rows.count == 0)
        diag_error(session->diagnostics, table->sheet.header.span,
                   "la tabla tiene encabezados, pero ninguna fila");
    return read && table->sheet.rows.count > 0;
}

Localities batch_read(CaudalSession *session, CaudalFile source, const Files **inputs) {
    BatchTable table = {NEW(session->arena, Units)};
    table.units->arena = session->arena;
    TableFile file = {
        .units = table.units, .columns = rules_create(table.units, COLUMNS), .open_ended = true};
    file.matcher = matcher_create(table.units, file.columns);
    *inputs = file.files = files_around(session, source, &file.name);
    Localities localities = {0};
    if (!read_table(session, &file, &table))
        return localities;
    settle_marks(session, &table);
    Map taken = {0};
    VEC_EACH (i, table.sheet.rows) {
        GridRow row = table.sheet.rows.items[i];
        const Field *name = sheet_field(&table.sheet, row, 0);
        Locality locality = {name ? name->text : S(""), name ? name->span : row.span, .people = NAN,
                             .cost = NAN};
        check_name(session, &locality, &taken);
        read_cells(session, &table, row, &locality);
        VEC_PUSH(session->arena, localities, locality);
    }
    return localities;
}

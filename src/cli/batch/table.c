// From the batch's table to its localities.
#include "cli/batch/batch.h"

#include "base/words.h"
#include "input/grid_file.h"
#include "input/header.h"

#include <math.h>
#include <string.h>

enum { LONGEST_NAME = 200 };

static const Key COLUMNS[] = {{"nombre", KEY_TEXT, "Nombre", .required = true}, {0}};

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

static void check_name(Invocation *call, Locality *locality, Map *taken) {
    const char *fault = name_fault(call->arena, locality->name);
    Str key = folder_key(call->arena, locality->name);
    size_t earlier = fault ? MAP_ABSENT : map_get_index(taken, key);
    if (earlier != MAP_ABSENT)
        fault = str_format(call->arena, "ese nombre ya está en la línea %zu", earlier).data;
    if (!fault) {
        map_put_index(call->arena, taken, key, span_position(locality->span).line);
        return;
    }
    diag_error(call->diagnostics, locality->span, "%s", fault);
    diag_hint(call->diagnostics, "cada fila necesita un nombre propio, que será el de su carpeta");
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

static void refuse_cell(Invocation *call, Locality *locality, Span span, const char *fault) {
    diag_error(call->diagnostics, span, "%s", fault);
    diag_hint(call->diagnostics, "cada valor va bajo su identificador, y entre comillas si lleva "
                                 "comas; un libro de Excel debe guardarse ya calculado");
    locality->bad = true;
    locality->remarks = str_from(fault);
}

// Each cell is exactly a --fijar, so that the study has the bytes of a single run.
static void read_cells(Invocation *call, GridRow header, GridRow row, Locality *locality) {
    for (size_t i = 1; i < row.count && !locality->bad; i++) {
        Field cell = row.fields[i];
        Override override = {0};
        if (cell.kind == FIELD_UNSTORED)
            refuse_cell(call, locality, cell.span, "esta fórmula no tiene su resultado guardado");
        else if (cell.text.size == 0)
            continue;
        else if (i >= header.count || header.fields[i].text.size == 0)
            refuse_cell(call, locality, cell.span, "este valor no tiene encabezado");
        else if (override_parse(call->diagnostics, str_from(FIX_OPTION.name),
                                pair_of(call->arena, header.fields[i].text, cell.text), &override))
            VEC_PUSH(call->arena, locality->overrides, override);
        else
            locality->bad = true;
    }
}

static size_t find_header(Invocation *call, const Grid *grid) {
    VEC_EACH (i, grid->rows)
        if (str_is(fold(call->arena, grid->rows.items[i].fields[0].text), "nombre") &&
            i + 1 < grid->rows.count)
            return i;
    diag_error(call->diagnostics, (Span){grid->source},
               "la tabla necesita un encabezado que empiece por «nombre», y filas debajo");
    diag_hint(call->diagnostics, "escriba, por ejemplo, «nombre,poblacion.viviendas» y luego "
                                 "«El Carmen,120»");
    return grid->rows.count;
}

Localities batch_read(Invocation *call, Str path, const Files **inputs) {
    Units *units = NEW(call->arena, Units);
    units->arena = call->arena;
    TableFile file = {.units = units, .columns = rules_create(units, COLUMNS)};
    file.matcher = matcher_create(units, file.columns);
    *inputs = file.files = files_around(call, path, &file.name);
    Grid grid = grid_open(&file);
    Localities localities = {0};
    Map taken = {0};
    size_t header = grid.failed ? grid.rows.count : find_header(call, &grid);
    for (size_t i = header + 1; i < grid.rows.count; i++) {
        GridRow row = grid.rows.items[i];
        Locality locality = {row.fields[0].text, row.fields[0].span, .people = NAN, .cost = NAN};
        check_name(call, &locality, &taken);
        read_cells(call, grid.rows.items[header], row, &locality);
        VEC_PUSH(call->arena, localities, locality);
    }
    return localities;
}

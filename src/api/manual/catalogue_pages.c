#include "api/manual/catalogue_pages.h"

#include "input/section/section.h"

static Sections read_pairs(const Manual *manual, const char *file, const char *first,
                           const char *second) {
    const Key columns[] = {{first, KEY_TEXT, .numbered = true}, {second, KEY_TEXT}, {0}};
    Reader reader = {ledger_create(manual->arena, manual->session->diagnostics),
                     session_templates(manual->session)};
    return table_read(&reader, str_format(manual->arena, "catalogos/%s", file), (Span){0},
                      arena_copy(manual->arena, columns, COUNT_OF(columns), sizeof *columns), NULL);
}

static void write_series(Manual *manual) {
    Arena *arena = manual->arena;
    Sections series = read_pairs(manual, "series.csv", "serie", "presion");
    Sections sizes = read_pairs(manual, "tuberias.csv", "serie", "nominal");
    manual_table(manual, "Serie|Presión nominal y diámetros");
    VEC_EACH (i, series) {
        Str name = peek_text(series.items[i], "serie"),
            rating = peek_text(series.items[i], "presion");
        Strs nominals = {0};
        VEC_EACH (j, sizes)
            if (str_equal(peek_text(sizes.items[j], "serie"), name))
                VEC_PUSH(arena, nominals, peek_text(sizes.items[j], "nominal"));
        Str facts = str_format(arena, "%.*s%s%.*s", SV(rating), rating.size > 0 ? "; " : "",
                               SV(str_join(arena, nominals, S(", "))));
        manual_row(manual, CELLS(as_code(arena, name), facts), false);
    }
}

static void write_names(Manual *manual, const char *file, const char *column, const char *headers) {
    Sections rows = read_pairs(manual, file, column, "nombre");
    manual_table(manual, headers);
    VEC_EACH (i, rows)
        manual_row(manual,
                   CELLS(as_code(manual->arena, peek_text(rows.items[i], column)),
                         peek_text(rows.items[i], "nombre")),
                   true);
}

void write_catalogues(Manual *manual) {
    manual_paragraph(manual,
                     S("Los catálogos son los archivos de `catalogos/`. Estas son las series "
                       "que admite `tuberia.serie`:"));
    write_series(manual);
    manual_paragraph(manual, S("Los materiales:"));
    write_names(manual, "materiales.csv", "material", "Material|Nombre");
    manual_paragraph(manual, S("Los accesorios:"));
    write_names(manual, "accesorios.csv", "accesorio", "Accesorio|Nombre");
}

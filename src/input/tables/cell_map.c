#include "input/tables/cell_map.h"

#include <stdlib.h>

static int against_row(const void *span, const void *row) {
    uint32_t offset = ((const Span *)span)->offset;
    Span cells = ((const GridRow *)row)->span;
    if (offset < cells.offset)
        return -1;
    return offset > cells.offset + cells.size;
}

// Empty unless the span is in just one cell: those of a track's point all have the point's span.
static Str column_at(const CellMap *map, const GridRow *row, Span span) {
    Str name = {0};
    size_t holders = 0;
    VEC_EACH (i, map->columns) {
        size_t field = map->bindings[i].field;
        if (field < row->count && span_holds(row->fields[field].span, span)) {
            name = map->columns.items[i].name;
            holders++;
        }
    }
    return holders == 1 ? name : S("");
}

static KeyPlace locate(Arena *arena, const void *data, Span span) {
    (void)arena;
    const CellMap *map = data;
    KeyPlace place = {.row = span_position(span).line};
    if (!map->bindings || map->grid.rows.count == 0)
        return place;
    const GridRow *row =
        bsearch(&span, map->grid.rows.items, map->grid.rows.count, sizeof *row, against_row);
    if (row)
        place.column = column_at(map, row, span);
    return place;
}

CellMap *cell_map_create(Diagnostics *diagnostics, const Grid *grid, Rules columns, Span named_at) {
    CellMap *map = NEW(diagnostics->arena, CellMap);
    *map = (CellMap){.grid = *grid, .columns = columns};
    diag_guide(diagnostics, (SourceGuide){.region.source = grid->source,
                                          .code = DIAG_TABLE,
                                          .named_at = named_at,
                                          .locate = locate,
                                          .data = map});
    return map;
}

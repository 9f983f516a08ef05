#include "input/tables/workbook.h"

#include "base/number.h"
#include "input/bounds.h"
#include "input/encoding.h"
#include "input/tables/cell_format.h"
#include "input/xml.h"
#include "ledger/quantity.h"

#include <ctype.h>

enum {
    SHOWN_BYTES = 48,
    LAST_EXCEL_ROW = 1048576,
    LETTERS = 26,
    LONGEST_UNIT = 24,
    ISO_DATE_BYTES = 10
};

#define WORKBOOK_PART "xl/workbook.xml"

struct Workbook {
    Archive archive;
    Arena *arena;
    Strs names, links; // of the sheets
    Map part_by_link;
    Str strings_part, styles_part;
    Strs strings;
    VEC(CellFormat) styles;
    Map format_by_id;
    bool from_1904;
    Units units;
    // While its parts are read:
    Buffer text;
    bool in_cell_styles, in_phonetics;
};

static bool read_part(const Workbook *workbook, Str part, XmlReader reader) {
    const Archive *archive = &workbook->archive;
    Arena *scratch = arena_create();
    Str xml = {0};
    bool read = archive_read(archive, scratch, part, &xml) &&
                xml_read(archive->diagnostics, archive->name, xml, NULL, archive->span, &reader);
    arena_destroy(scratch);
    return read;
}

// SIZE_MAX for anything but a small whole number.
static size_t index_from(Str text) {
    double value = 0;
    return number_parse(text, &value) && value >= 0 && value < INT32_MAX ? (size_t)value : SIZE_MAX;
}

static bool past_limit(XmlReader *reader, const Workbook *workbook, size_t count, int limit,
                       const char *what) {
    if (count <= (size_t)limit)
        return false;
    diag_error(workbook->archive.diagnostics, workbook->archive.span,
               "«%.*s» tiene más de %d %s, que es el límite", SV(workbook->archive.name), limit,
               what);
    return reader->stop = true;
}

static void open_in_book(XmlReader *reader, Str name, const char **attributes) {
    Workbook *workbook = reader->data;
    Arena *arena = workbook->arena;
    if (str_is(name, "sheet")) {
        VEC_PUSH(arena, workbook->names, str_copy(arena, xml_attribute(attributes, "name")));
        VEC_PUSH(arena, workbook->links, str_copy(arena, xml_attribute(attributes, "id")));
        past_limit(reader, workbook, workbook->names.count, MOST_WORKBOOK_SHEETS, "hojas");
    } else if (str_is(name, "workbookPr")) {
        Str system = xml_attribute(attributes, "date1904");
        workbook->from_1904 = str_is(system, "1") || str_is(system, "true");
    }
}

static void open_in_links(XmlReader *reader, Str name, const char **attributes) {
    Workbook *workbook = reader->data;
    Arena *arena = workbook->arena;
    if (!str_is(name, "Relationship") || past_limit(reader, workbook, workbook->part_by_link.count,
                                                    2 * MOST_WORKBOOK_SHEETS, "partes"))
        return;
    Str target = xml_attribute(attributes, "Target"), type = xml_attribute(attributes, "Type");
    Str part = str_starts_with(target, S("/")) ? str_format(arena, "%.*s", SV(str_skip(target, 1)))
                                               : str_format(arena, "xl/%.*s", SV(target));
    map_put(arena, &workbook->part_by_link, str_copy(arena, xml_attribute(attributes, "Id")),
            part.data);
    if (str_ends_with(type, S("/sharedStrings")))
        workbook->strings_part = part;
    else if (str_ends_with(type, S("/styles")))
        workbook->styles_part = part;
}

static void open_in_styles(XmlReader *reader, Str name, const char **attributes) {
    Workbook *workbook = reader->data;
    Arena *arena = workbook->arena;
    Str id = xml_attribute(attributes, "numFmtId");
    if (str_is(name, "numFmt") && workbook->styles.count == 0) {
        CellFormat format = cell_format_parse(arena, xml_attribute(attributes, "formatCode"));
        if (format.kind != SHOWN_NUMBER || format.unit.size > LONGEST_UNIT ||
            !unit_parse(&workbook->units, format.unit, NULL))
            format.unit = S("");
        map_put(arena, &workbook->format_by_id, str_copy(arena, id),
                arena_copy(arena, &format, 1, sizeof format));
    } else if (str_is(name, "xf") && workbook->in_cell_styles) {
        const CellFormat *own = map_get(&workbook->format_by_id, id);
        size_t number = index_from(id);
        VEC_PUSH(arena, workbook->styles,
                 own ? *own : cell_format_built_in(number == SIZE_MAX ? 0 : (int)number));
    } else if (str_is(name, "cellXfs")) {
        workbook->in_cell_styles = true;
    }
    past_limit(reader, workbook, workbook->styles.count + workbook->format_by_id.count,
               MOST_TABLE_ROWS, "formatos");
}

static void close_in_styles(XmlReader *reader, Str name, Str text) {
    (void)text;
    if (str_is(name, "cellXfs"))
        ((Workbook *)reader->data)->in_cell_styles = false;
}

// Excel writes the carriage return of a line break as «_x000D_».
static Str cell_string(Arena *arena, Str text) {
    Str escape = S("_x000D_"), copy = str_copy(arena, str_trim(text));
    char *bytes = (char *)copy.data;
    size_t size = 0;
    for (size_t i = 0; i < copy.size; i++) {
        if (bytes[i] == '_' && str_starts_with(str_skip(copy, i), escape))
            i += escape.size - 1;
        else
            bytes[size++] = bytes[i];
    }
    return text_compose(arena, str_trim((Str){bytes, size}));
}

static void open_in_strings(XmlReader *reader, Str name, const char **attributes) {
    (void)attributes;
    if (str_is(name, "rPh"))
        ((Workbook *)reader->data)->in_phonetics = true;
}

static void close_in_strings(XmlReader *reader, Str name, Str text) {
    Workbook *workbook = reader->data;
    if (str_is(name, "t") && !workbook->in_phonetics) {
        buffer_add(&workbook->text, text);
    } else if (str_is(name, "rPh")) {
        workbook->in_phonetics = false;
    } else if (str_is(name, "si")) {
        Str string = cell_string(workbook->arena, buffer_str(&workbook->text));
        VEC_PUSH(workbook->arena, workbook->strings, string);
        workbook->text.size = 0;
        past_limit(reader, workbook, workbook->strings.count, MOST_TABLE_CELLS, "textos");
    }
}

const Workbook *workbook_open(const Archive *archive) {
    Arena *arena = archive->diagnostics->arena;
    if (!archive_has(archive, S(WORKBOOK_PART))) {
        diag_error(archive->diagnostics, archive->span, "«%.*s» no es un libro de Excel (.xlsx)",
                   SV(archive->name));
        diag_hint(archive->diagnostics, "guárdelo como «Libro de Excel (.xlsx)» o como CSV");
        return NULL;
    }
    Workbook *workbook = NEW(arena, Workbook);
    *workbook = (Workbook){*archive, arena, .units = {arena}, .text = {arena}};
    bool read = read_part(workbook, S(WORKBOOK_PART), (XmlReader){open_in_book, NULL, workbook}) &&
                read_part(workbook, S("xl/_rels/workbook.xml.rels"),
                          (XmlReader){open_in_links, NULL, workbook});
    if (read && archive_has(archive, workbook->styles_part))
        read = read_part(workbook, workbook->styles_part,
                         (XmlReader){open_in_styles, close_in_styles, workbook});
    if (read && archive_has(archive, workbook->strings_part))
        read = read_part(workbook, workbook->strings_part,
                         (XmlReader){open_in_strings, close_in_strings, workbook});
    return read ? workbook : NULL;
}

Strs workbook_sheets(const Workbook *workbook) {
    return workbook->names;
}

typedef enum { TYPE_NUMBER, TYPE_SHARED, TYPE_TEXT, TYPE_FLAG, TYPE_DATE } CellType;

typedef struct {
    const Workbook *workbook;
    Grid grid;
    Buffer listing; // the text of the sheet's source
    size_t line, text_bytes;
    VEC(Field) fields;
    // The cell in hand:
    Buffer value;
    size_t column, style;
    CellType type;
    bool formula, stored, in_phonetics;
} SheetReader;

static size_t column_from(Str reference, size_t otherwise) {
    size_t column = 0;
    for (size_t i = 0; i < reference.size && i < 3 && isupper((uint8_t)reference.data[i]); i++)
        column = column * LETTERS + (size_t)(reference.data[i] - 'A') + 1;
    return column > 0 ? column : otherwise;
}

static CellType type_from(Str code) {
    if (code.size == 0 || str_is(code, "n"))
        return TYPE_NUMBER;
    if (str_is(code, "s"))
        return TYPE_SHARED;
    return str_is(code, "b") ? TYPE_FLAG : str_is(code, "d") ? TYPE_DATE : TYPE_TEXT;
}

static void open_in_sheet(XmlReader *reader, Str name, const char **attributes) {
    SheetReader *sheet = reader->data;
    if (str_is(name, "c")) {
        sheet->column = column_from(xml_attribute(attributes, "r"), sheet->column + 1);
        sheet->style = index_from(xml_attribute(attributes, "s"));
        sheet->type = type_from(xml_attribute(attributes, "t"));
        sheet->formula = sheet->stored = false;
        sheet->value.size = 0;
    } else if (str_is(name, "row")) {
        size_t number = index_from(xml_attribute(attributes, "r"));
        number = number <= LAST_EXCEL_ROW && number > sheet->line ? number : sheet->line + 1;
        if (past_limit(reader, sheet->workbook, number, LAST_EXCEL_ROW, "filas"))
            return;
        for (; sheet->line < number; sheet->line++)
            buffer_add(&sheet->listing, sheet->line > 0 ? S("\n") : S(""));
        sheet->fields.count = sheet->column = 0;
    } else if (str_is(name, "rPh")) {
        sheet->in_phonetics = true;
    }
}

static Field number_field(const Workbook *workbook, size_t style, double number) {
    CellFormat format =
        style < workbook->styles.count ? workbook->styles.items[style] : (CellFormat){0};
    Str text = cell_format_apply(workbook->arena, format, number, workbook->from_1904);
    if (format.unit.size == 0)
        return (Field){text, .kind = FIELD_NUMBER};
    return (Field){str_format(workbook->arena, "%.*s %.*s", SV(text), SV(format.unit)),
                   .kind = FIELD_NUMBER, .unit_size = (uint8_t)(format.unit.size + 1)};
}

static Field cell_field(const SheetReader *sheet) {
    const Workbook *workbook = sheet->workbook;
    Str value = buffer_str(&sheet->value);
    double number = 0;
    if (sheet->formula && (!sheet->stored || (sheet->type == TYPE_NUMBER && value.size == 0)))
        return (Field){S(""), .kind = FIELD_UNSTORED};
    switch (sheet->type) {
    case TYPE_SHARED:
        if (index_from(value) < workbook->strings.count)
            return (Field){workbook->strings.items[index_from(value)]};
        return (Field){value.size > 0 ? S("#¡REF!") : S("")};
    case TYPE_FLAG:
        return (Field){str_is(value, "1") ? S("sí") : S("no")};
    case TYPE_DATE:
        return (Field){str_copy(workbook->arena, str_slice(value, 0, ISO_DATE_BYTES))};
    case TYPE_NUMBER:
        if (number_parse(str_trim(value), &number))
            return number_field(workbook, sheet->style, number);
        break;
    case TYPE_TEXT:
        break;
    }
    return (Field){value.size > 0 ? cell_string(workbook->arena, value) : S("")};
}

static void list_field(SheetReader *sheet, Field field) {
    Buffer *listing = &sheet->listing;
    buffer_add(listing, sheet->fields.count > 0 ? S(" | ") : S(""));
    Str text = field.kind == FIELD_UNSTORED ? S("=…") : field.text;
    size_t start = listing->size;
    for (size_t offset = 0; offset < text.size && offset < SHOWN_BYTES;) {
        uint32_t character = str_next_char(text, &offset);
        buffer_add_char(listing, character < ' ' ? ' ' : character);
    }
    field.span = (Span){sheet->grid.source, (uint32_t)start, (uint32_t)(listing->size - start)};
    VEC_PUSH(sheet->workbook->arena, sheet->fields, field);
}

static void close_cell(XmlReader *reader, SheetReader *sheet) {
    Field field = cell_field(sheet);
    if ((field.text.size == 0 && field.kind == FIELD_TYPED) || sheet->column <= sheet->fields.count)
        return;
    sheet->text_bytes += field.text.size; // one shared text may stand in every cell
    if (past_limit(reader, sheet->workbook, sheet->column, MOST_TABLE_COLUMNS, "columnas") ||
        past_limit(reader, sheet->workbook, (sheet->text_bytes + MEGABYTE - 1) / MEGABYTE,
                   MOST_FILE_BYTES / MEGABYTE, "MB de texto en una hoja"))
        return;
    while (sheet->fields.count + 1 < sheet->column)
        list_field(sheet, (Field){S("")});
    list_field(sheet, field);
}

static void close_in_sheet(XmlReader *reader, Str name, Str text) {
    SheetReader *sheet = reader->data;
    if (str_is(name, "v") || (str_is(name, "t") && !sheet->in_phonetics)) {
        buffer_add(&sheet->value, text);
        sheet->stored = true;
    } else if (str_is(name, "c")) {
        close_cell(reader, sheet);
    } else if (str_is(name, "f")) {
        sheet->formula = true;
    } else if (str_is(name, "rPh")) {
        sheet->in_phonetics = false;
    } else if (str_is(name, "row")) {
        reader->stop = !grid_add_row(sheet->workbook->archive.diagnostics, &sheet->grid,
                                     sheet->fields.items, sheet->fields.count);
        sheet->fields.count = 0;
    }
}

Grid workbook_grid(const Workbook *workbook, size_t sheet) {
    Arena *arena = workbook->arena;
    Source *source = NEW(arena, Source);
    SheetReader reader = {workbook, {source}, {arena}, .value = {arena}};
    Str part = str_from(map_get(&workbook->part_by_link, workbook->links.items[sheet]));
    reader.grid.failed =
        !read_part(workbook, part, (XmlReader){open_in_sheet, close_in_sheet, &reader});
    Str name = str_format(arena, "%.*s#%.*s", SV(workbook->archive.name),
                          SV(workbook->names.items[sheet]));
    *source = *source_create(arena, name, buffer_str(&reader.listing));
    return reader.grid;
}

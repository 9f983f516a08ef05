// The sheets that are lists: the index, the inputs, the calculations and the checks.
#include "output/xlsx/book.h"

#include "ledger/adoption.h"
#include "ledger/check.h"
#include "ledger/show.h"
#include "ledger/spell.h"

#include <math.h>

#define CURRENT "vigente"
#define STALE "volver a generar"

enum { MOST_WATCHED = 60 };
static const CellLook TEXT = {.decimals = TEXT_WRAPPED}, RUNNING = {.decimals = TEXT_RUNNING};
static const CellLook NOTE = {LOOK_NOTE, .decimals = TEXT_RUNNING};

static void write_header(Book *book, const char *const *titles, const double *widths,
                         size_t count) {
    set_up_sheet(book, widths, count);
    for (unsigned i = 0; i < count; i++)
        write_text(book, HEADER_ROW, i, str_from(titles[i]),
                   (CellLook){LOOK_HEADER, .decimals = TEXT_CENTRED});
}

static bool all_have_cells(const Book *book, Refs entries) {
    VEC_EACH (i, entries)
        if (!home_of(book, entries.items[i]))
            return false;
    return true;
}

// The condition that the operands which this workbook holds are as they were. Empty if none.
static Str unchanged(Book *book, Refs operands) {
    Strs terms = {0};
    for (size_t i = 0; i < operands.count && terms.count < MOST_WATCHED; i++) {
        const Home *home = home_of(book, operands.items[i]);
        if (!home)
            continue;
        Str cell = excel_reference(book->arena, operands.items[i], home->unit, locate_entry, book);
        double value = in_unit(operands.items[i]->value, home->unit);
        Str was = number_exact(book->arena, fabs(value));
        VEC_PUSH(book->arena, terms,
                 str_format(book->arena, "ABS(%.*s%c%.*s)<=%.0E", SV(cell), value < 0 ? '+' : '-',
                            SV(was), 1e-8 * fmax(fabs(value), 1e-3)));
    }
    Str all = str_join(book->arena, terms, S(","));
    return terms.count > 0 ? str_format(book->arena, "AND(%.*s)", SV(all)) : S("");
}

static void write_proof(Book *book, unsigned row, Ref entry) {
    Ref proof = entry->proof;
    Str condition = {0};
    bool holds = true;
    if (proof && all_have_cells(book, proof->operands)) {
        const Expr *tree = proof->equation->tree;
        Str formula = excel_formula(book->arena, proof, proof->unit, locate_entry, book);
        bool logical =
            tree->kind == EXPR_COMPARE || (tree->kind == EXPR_CALL && tree->function >= FN_AND);
        double allowed = fmax(20 * fabs(proof->value / proof->unit->factor), 1e-4);
        condition = logical ? str_format(book->arena, "%.*s=1", SV(formula))
                            : str_format(book->arena, "ABS(%.*s)<=%.0E", SV(formula), allowed);
        holds = !logical || proof->value != 0;
    }
    if (condition.size == 0 || !holds)
        condition = unchanged(book, operands_of(entry));
    if (condition.size > 0)
        write_text_formula(
            book, row, LIST_PROOF,
            str_format(book->arena, "IF(%.*s,\"" CURRENT "\",\"" STALE "\")", SV(condition)),
            CURRENT, RUNNING);
    else
        write_text(book, row, LIST_PROOF, S(""), TEXT);
}

static Str how_found(Ref entry) {
    Arena *arena = entry->scope->arena;
    if (entry->equation)
        return spell_symbols(entry);
    if (entry->calculated)
        return str_format(arena, "valor adoptado; el cálculo da %s", show(entry->calculated));
    if (entry->text.size > 0)
        return str_format(arena, "elegido por caudal: %.*s", SV(entry->text));
    return entry->origin == ORIGIN_CHOICE ? S("elegido por caudal") : S("resuelto por caudal");
}

static void write_line(Book *book, unsigned row, Ref entry) {
    write_text(book, row, LIST_LABEL, full_label(entry), TEXT);
    write_text(book, row, LIST_SYMBOL, entry->symbol, (CellLook){.decimals = TEXT_CENTRED});
    write_entry(book, row, LIST_VALUE, entry,
                number_look(LOOK_PLAIN, ROW_PLAIN, entry->unit, shown_decimals(entry, entry->unit)),
                entry->unit);
    write_text(book, row, LIST_UNIT, entry->unit->text, TEXT);
    write_text(book, row, LIST_SOURCE, show_origin(entry), TEXT);
    write_text(book, row, LIST_ID, entry->id, TEXT);
    if (book->current->kind == SHEET_INPUTS)
        return;
    write_text(book, row, LIST_FORMULA, how_found(entry), TEXT);
    if (entry->equation)
        write_text(book, row, LIST_PROOF, S(""), TEXT);
    else
        write_proof(book, row, entry);
}

// Above the inputs, where they are changed: a warning that shows once a marked value is stale.
static void write_stale_warning(Book *book) {
    Strs counts = {0};
    VEC_EACH (i, book->sheets) {
        const BookSheet *sheet = book->sheets.items[i];
        if (sheet->kind == SHEET_CALCULATIONS)
            VEC_PUSH(book->arena, counts,
                     str_format(book->arena, "COUNTIF(%.*s!%c:%c,\"" STALE "\")", SV(sheet->quoted),
                                'A' + LIST_PROOF, 'A' + LIST_PROOF));
    }
    Str total = str_join(book->arena, counts, S("+"));
    if (counts.count > 0)
        write_text_formula(book, GROUP_ROW, 0,
                           str_format(book->arena,
                                      "IF(%.*s>0,\"Con estos datos hay valores marcados que ya no "
                                      "valen: vuelva a generar el estudio.\",\"\")",
                                      SV(total)),
                           "", (CellLook){LOOK_ALERT, .decimals = TEXT_RUNNING});
}

void write_list(Book *book) {
    static const char *const TITLES[] = {"Descripción", "Símbolo",       "Valor",   "Unidad",
                                         "Fuente",      "Identificador", "Fórmula", "Comprobación"};
    static const double WIDTHS[] = {44, 10, 15, 10, 40, 46, 40, 17};
    const BookSheet *sheet = book->current;
    size_t count = sheet->kind == SHEET_INPUTS ? LIST_FORMULA : COUNT_OF(TITLES);
    write_header(book, TITLES, WIDTHS, count);
    VEC_EACH (i, sheet->lines) {
        ListLine line = sheet->lines.items[i];
        if (line.entry)
            write_line(book, FIRST_ROW + (unsigned)i, line.entry);
        for (unsigned j = 0; !line.entry && j < count; j++)
            write_text(book, FIRST_ROW + (unsigned)i, j, j == 0 ? line.heading : S(""),
                       (CellLook){.row = ROW_HEADING, .decimals = TEXT_RUNNING});
    }
    if (sheet->kind == SHEET_INPUTS)
        write_stale_warning(book);
    else
        flag_cells(book, LIST_PROOF, FIRST_ROW + (unsigned)sheet->lines.count, STALE);
}

static bool is_live(const Book *book, const Check *check) {
    return book->lists_first && home_of(book, check->value) && check->verdict != VERDICT_NOT_MADE;
}

bool has_checks(const Book *book) {
    VEC_EACH (i, book->ledger->checks)
        if (is_live(book, book->ledger->checks.items[i]))
            return true;
    return false;
}

static void write_check(Book *book, unsigned row, const Check *check) {
    enum { OWNER, TITLE, UNIT, VALUE, LOW, HIGH, VERDICT, SOURCE };
    const Unit *unit = check->value->unit;
    Ref numbers[] = {check->value, check->limits.low, check->limits.high};
    Strs conditions = {0};
    write_text(book, row, OWNER, scope_top(check->scope)->title, TEXT);
    write_text(book, row, TITLE, check->title, TEXT);
    write_text(book, row, UNIT, unit->text, TEXT);
    for (unsigned i = 0; i < COUNT_OF(numbers); i++) {
        if (!numbers[i]) {
            write_text(book, row, VALUE + i, S(""), TEXT);
            continue;
        }
        CellLook look = number_look(LOOK_PLAIN, ROW_PLAIN, unit, shown_decimals(numbers[i], unit));
        write_entry(book, row, VALUE + i, numbers[i], look, unit);
        if (i > 0)
            VEC_PUSH(book->arena, conditions,
                     str_format(book->arena, "ROUND(%c%u-%c%u,9)%s0", 'A' + VALUE, row + 1,
                                (char)('A' + VALUE + i), row + 1, VALUE + i == LOW ? ">=" : "<="));
    }
    Str all = str_join(book->arena, conditions, S(","));
    write_text_formula(book, row, VERDICT,
                       str_format(book->arena, "IF(AND(%.*s),\"%s\",\"%s\")", SV(all),
                                  verdict_label(VERDICT_PASS),
                                  verdict_label(check->soft ? VERDICT_WARNING : VERDICT_FAIL)),
                       verdict_label(check->verdict), RUNNING);
    write_text(book, row, SOURCE, check->source, TEXT);
}

void write_checks(Book *book) {
    static const char *const TITLES[] = {"Componente", "Verificación", "Unidad",    "Valor",
                                         "Mínimo",     "Máximo",       "Resultado", "Fuente"};
    static const double WIDTHS[] = {24, 42, 10, 12, 12, 12, 14, 44};
    write_header(book, TITLES, WIDTHS, COUNT_OF(TITLES));
    unsigned row = FIRST_ROW;
    VEC_EACH (i, book->ledger->checks)
        if (is_live(book, book->ledger->checks.items[i]))
            write_check(book, row++, book->ledger->checks.items[i]);
    flag_cells(book, 6, row, verdict_label(VERDICT_FAIL));
    write_text(book, row + 1, 0,
               S("El informe trae además las verificaciones que no comparan cifras."), NOTE);
}

static unsigned write_legend(Book *book, unsigned row) {
    static const struct {
        LookKind kind;
        const char *name, *meaning;
    } LEGEND[] = {
        {LOOK_INPUT, "Dato",
         "Puede cambiarse aquí; las fórmulas lo siguen. El cambio no pasa al proyecto."},
        {LOOK_PLAIN, "Fórmula", "La misma que usó el programa, con las conversiones de unidades."},
        {LOOK_MARKED, "Valor marcado",
         "Elegido de un catálogo, resuelto por iteración o adoptado: no sigue a los datos. Si su "
         "comprobación dice «" STALE "», cambie el dato en el proyecto y genere de nuevo."},
    };
    for (size_t i = 0; i < COUNT_OF(LEGEND); i++, row++) {
        write_text(book, row, 0, str_from(LEGEND[i].name),
                   (CellLook){LEGEND[i].kind, .decimals = TEXT_WRAPPED});
        write_text(book, row, 1, str_from(LEGEND[i].meaning), TEXT);
    }
    return row;
}

void write_index(Book *book) {
    static const char *const TITLES[] = {"Hoja", "Contenido"};
    static const double WIDTHS[] = {32, 70};
    write_header(book, TITLES, WIDTHS, COUNT_OF(TITLES));
    unsigned row = FIRST_ROW;
    VEC_EACH (i, book->sheets) {
        const BookSheet *sheet = book->sheets.items[i];
        if (sheet == book->current)
            continue;
        worksheet_write_url(book->current->worksheet, row, 0,
                            str_format(book->arena, "internal:%.*s!A1", SV(sheet->quoted)).data,
                            NULL);
        write_text(book, row, 0, sheet->name, (CellLook){LOOK_LINK, .decimals = TEXT_WRAPPED});
        write_text(book, row++, 1, sheet->title, TEXT);
    }
    row = write_legend(book, row + 1);
    Ref fingerprint = ledger_find(book->ledger, S("programa.huella"));
    write_text(book, row + 1, 0,
               str_format(book->arena, "Generado por caudal " CAUDAL_VERSION ".%s%.*s",
                          fingerprint ? " Huella: " : "",
                          SV(fingerprint ? fingerprint->text : S(""))),
               NOTE);
}

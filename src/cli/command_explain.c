// caudal explicar
#include "cli/command.h"

#include "audit/explain.h"
#include "audit/lookup.h"
#include "ledger/adoption.h"
#include "ledger/show.h"
#include "ledger/table.h"

#include <math.h>

enum { USUAL_LEVELS = 3, MOST_LEVELS = 1000 };

static const Option LEVELS_OPTION = {"--niveles", "N", "Profundidad del árbol (3), o «todos»."};
static const Option USES_OPTION = {"--usos", NULL, "Muestra lo que depende del valor."};

static size_t levels_of(Invocation *call) {
    Str text = option_value(call, &LEVELS_OPTION);
    double levels = USUAL_LEVELS;
    if (str_is(text, "todos"))
        return MOST_LEVELS;
    if (text.size == 0 || (number_parse(text, &levels) && levels >= 0 && levels == floor(levels)))
        return (size_t)fmin(levels, MOST_LEVELS);
    diag_error(call->diagnostics, (Span){0}, "«%.*s» no es un número de niveles", SV(text));
    diag_hint(call->diagnostics, "escriba, por ejemplo, «--niveles 5» o «--niveles todos»");
    return 0;
}

static void report_missing(Invocation *call, const Ledger *ledger, Str id) {
    const Table *table = ledger_table(ledger, id);
    if (!table || table->columns.count == 0) {
        report_unknown_id(ledger, call->diagnostics, id, (Span){0});
        return;
    }
    Strs columns = {0};
    VEC_EACH (i, table->columns)
        VEC_PUSH(call->arena, columns, table->columns.items[i].name);
    Str list = str_join(call->arena, columns, S(", "));
    diag_error(call->diagnostics, (Span){0}, "«%.*s» es un cuadro entero", SV(id));
    diag_hint(call->diagnostics, "pida una celda, como «%.*s.%.*s[#1]»; sus columnas son %.*s",
              SV(id), SV(VEC_LAST(columns)), SV(list));
}

// A year's, a candidate's or an item's entries are too many to list.
static bool is_plain_number(Ref entry) {
    return !entry->is_text && str_find(entry->id, S("[")) == STR_NOT_FOUND;
}

static void list_owners(Invocation *call, const Ledger *ledger) {
    Map listed = {0};
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        const Scope *top = scope_top(entry->scope);
        if (!is_plain_number(entry) || top->prefix.size == 0 || map_get(&listed, top->prefix))
            continue;
        map_put(call->arena, &listed, top->prefix, top);
        buffer_format(&call->out, "  %-24.*s  %.*s\n", SV(top->prefix), SV(top->title));
    }
    buffer_add(&call->out, S("\nAñada uno de estos nombres a la orden para ver sus valores.\n"));
}

// False if no id starts so.
static bool list_values(Invocation *call, const Ledger *ledger, Str owner) {
    Str prefix = str_format(call->arena, "%.*s.", SV(owner));
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        if (str_starts_with(entry->id, prefix) && is_plain_number(entry))
            buffer_format(&call->out, "%.*s = %s  [%.*s]\n", SV(entry->id), show(entry),
                          SV(entry->label));
    }
    return call->out.size > 0;
}

static Status explain(Invocation *call) {
    size_t levels = levels_of(call);
    const Study *study = open_study(call, call->operands.items[0]);
    if (!study)
        return STATUS_BAD_INPUT;
    if (call->operands.count == 1) {
        list_owners(call, study->ledger);
        return STATUS_DONE;
    }
    Str id = call->operands.items[1];
    Ref entry = look_up(study->ledger, id);
    if (!entry && list_values(call, study->ledger, id))
        return STATUS_DONE;
    if (!entry) {
        report_missing(call, study->ledger, id);
        return STATUS_BAD_INPUT;
    }
    buffer_add(&call->out,
               (has_option(call, &USES_OPTION) ? explain_uses : explain_origin)(entry, levels));
    return STATUS_DONE;
}

const Command EXPLAIN_COMMAND = {
    "explicar",
    "PROYECTO [ID]",
    1,
    2,
    "Muestra cómo se llegó a un valor, hasta el archivo y la línea.",
    "ID es un valor, como «impulsion.velocidad» o «costos.parcial[02.01]», o una celda de un\n"
    "cuadro, como «CUADRO.COLUMNA[FILA]»; FILA es lo que dice su primera celda, o #1, #2…\n"
    "Si ID es una sección o un componente, lista sus valores; sin ID, lista esos nombres.",
    {&LEVELS_OPTION, &USES_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    explain};

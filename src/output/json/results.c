#include "output/json/results.h"

#include "ledger/check.h"
#include "ledger/figure.h"
#include "ledger/show.h"
#include "ledger/table.h"
#include "output/json/json.h"

static void add_value(Json *json, Ref entry) {
    json_key(json, entry->id);
    json_object(json, NULL, JSON_FLAT);
    json_number(json, "valor", in_unit(entry->value, entry->unit));
    json_text(json, "unidad", entry->unit->text);
    json_text(json, "descripcion", entry->label);
    json_text(json, "origen", str_from(origin_name(entry->origin)));
    if (entry->text.size > 0)
        json_text(json, "texto", entry->text);
    if (entry->assumed)
        json_flag(json, "supuesto", true);
    if (entry->origin == ORIGIN_NORM)
        json_flag(json, "verificado", entry->verified);
    if (entry->calculated) {
        json_number(json, "calculado", in_unit(entry->calculated->value, entry->unit));
        json_text(json, "motivo", entry->source);
    }
    json_end_object(json);
}

static void add_entries(Json *json, const Ledger *ledger) {
    json_object(json, "valores", JSON_SPREAD);
    VEC_EACH (i, ledger->entries)
        if (!ledger->entries.items[i]->is_text)
            add_value(json, ledger->entries.items[i]);
    json_end_object(json);
    json_object(json, "textos", JSON_SPREAD);
    VEC_EACH (i, ledger->entries)
        if (ledger->entries.items[i]->is_text) {
            json_key(json, ledger->entries.items[i]->id);
            json_text(json, NULL, ledger->entries.items[i]->text);
        }
    json_end_object(json);
}

static void add_checks(Json *json, const Ledger *ledger, const char *key, bool made) {
    json_array(json, key, JSON_SPREAD);
    VEC_EACH (i, ledger->checks) {
        const Check *check = ledger->checks.items[i];
        if ((check->verdict != VERDICT_NOT_MADE) != made)
            continue;
        json_object(json, NULL, JSON_FLAT);
        json_text(json, "id", check->id);
        json_text(json, "estado", str_from(verdict_id(check->verdict)));
        json_text(json, "titulo", check->title);
        json_text(json, "mensaje", check->message);
        json_text(json, "fuente", check->source);
        json_end_object(json);
    }
    json_end_array(json);
}

static void add_cell(Json *json, Cell cell, const Unit *unit) {
    bool text = cell.kind == CELL_TEXT || (cell.kind == CELL_ENTRY && cell.entry->is_text);
    if (text) {
        json_text(json, NULL, cell_text(cell));
    } else if (!unit && cell.kind == CELL_ENTRY) {
        json_object(json, NULL, JSON_FLAT);
        json_number(json, "valor", in_unit(cell.entry->value, cell.entry->unit));
        json_text(json, "unidad", cell.entry->unit->text);
        json_end_object(json);
    } else {
        json_number(json, NULL, unit ? in_unit(cell_value(cell), unit) : cell_value(cell));
    }
}

static void add_table(Json *json, const Table *table) {
    json_key(json, table->id);
    json_object(json, NULL, JSON_SPREAD);
    json_text(json, "titulo", table->title);
    json_array(json, "columnas", JSON_SPREAD);
    VEC_EACH (i, table->columns) {
        const Column *column = &table->columns.items[i];
        json_object(json, NULL, JSON_FLAT);
        json_text(json, "nombre", column->name);
        json_text(json, "titulo", column->title);
        if (column->unit)
            json_text(json, "unidad", column->unit->text);
        json_end_object(json);
    }
    json_end_array(json);
    json_array(json, "filas", JSON_SPREAD);
    VEC_EACH (i, table->rows) {
        json_array(json, NULL, JSON_FLAT);
        VEC_EACH (j, table->columns)
            add_cell(json, table->rows.items[i].cells[j], table->columns.items[j].unit);
        json_end_array(json);
    }
    json_end_array(json);
    json_end_object(json);
}

static void add_figures(Json *json, const Ledger *ledger) {
    Figures figures = ledger_figures(ledger);
    json_object(json, "figuras", JSON_SPREAD);
    VEC_EACH (i, figures) {
        json_key(json, figures.items[i]->id);
        json_object(json, NULL, JSON_FLAT);
        json_text(json, "titulo", figures.items[i]->caption);
        json_end_object(json);
    }
    json_end_object(json);
}

static void add_provenance(Json *json, const Ledger *ledger) {
    json_text(json, "version", S(CAUDAL_VERSION));
    Ref fingerprint = ledger_find(ledger, S("programa.huella"));
    const Table *files = ledger_table(ledger, S("archivos"));
    if (!fingerprint || !files)
        return;
    json_text(json, "huella", fingerprint->text);
    json_array(json, "archivos", JSON_SPREAD);
    VEC_EACH (i, files->rows) {
        json_object(json, NULL, JSON_FLAT);
        VEC_EACH (j, files->columns) {
            json_key(json, files->columns.items[j].name);
            json_text(json, NULL, cell_text(files->rows.items[i].cells[j]));
        }
        json_end_object(json);
    }
    json_end_array(json);
}

Str results_json(const Ledger *ledger) {
    Json json = {{ledger->arena}};
    json_object(&json, NULL, JSON_SPREAD);
    json_number(&json, "formato", 1);
    add_provenance(&json, ledger);
    add_entries(&json, ledger);
    add_checks(&json, ledger, "verificaciones", true);
    add_checks(&json, ledger, "no_verificadas", false);
    json_object(&json, "tablas", JSON_SPREAD);
    VEC_EACH (i, ledger->tables)
        add_table(&json, ledger->tables.items[i]);
    json_end_object(&json);
    add_figures(&json, ledger);
    json_end_object(&json);
    return json_finish(&json);
}

// Changes as JSON.
#include "api/changes.h"

static void add_side(Json *json, const char *key, Str shown, Ref entry, const Unit *unit) {
    if (entry && !entry->is_text && dim_equal(entry->unit->dim, unit->dim))
        json_number(json, key, in_unit(entry->value, unit));
    else if (shown.size > 0)
        json_text(json, key, shown);
    else
        json_null(json, key);
}

void add_changes(Json *json, const char *key, Changes changes, ChangeKind end) {
    json_array(json, key, JSON_SPREAD);
    for (size_t i = 0; i < changes.count && changes.items[i].kind < end; i++) {
        const Change *change = &changes.items[i];
        Ref any = change->to ? change->to : change->from;
        json_object(json, NULL, JSON_FLAT);
        json_text(json, "clase", str_from(change_kind_id(change->kind)));
        json_text(json, "id", change->id);
        json_text(json, "descripcion", change->label);
        add_side(json, "antes", change->before, change->from, any ? any->unit : NULL);
        add_side(json, "despues", change->after, change->to, any ? any->unit : NULL);
        if (any && !any->is_text)
            json_text(json, "unidad", any->unit->text);
        json_end_object(json);
    }
    json_end_array(json);
}

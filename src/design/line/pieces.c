#include "design/line/pieces.h"

Scope *work_scope(const Scope *parent, const char *group, size_t number, Str title) {
    Scope *all = scope_child(parent, str_format(parent->arena, "obra.%s", group), title);
    return scope_keyed(all, str_format(parent->arena, "%zu", number), title);
}

Scope *piece_scope(const Scope *parent, const char *group, size_t number, Str name, Ref count) {
    Scope *scope = work_scope(parent, group, number, name);
    note_text(scope, "nombre_pieza", "Pieza", name);
    same_as(scope, "cantidad", (Label){"Cantidad", "n"}, count);
    return scope;
}

// Ranks the owners of a ledger's lines.
#include "study/owners.h"

#include "ledger/system.h"

Map owner_order(const Ledger *ledger) {
    static const char *const FIRST[] = {"proyecto", "norma", "poblacion", "demanda"};
    Map order = {0};
    for (size_t i = 0; i < COUNT_OF(FIRST); i++)
        map_put_index(ledger->arena, &order, str_from(FIRST[i]), i);
    SystemParts parts = ledger_system(ledger);
    VEC_EACH (i, parts)
        map_put_index(ledger->arena, &order, parts.items[i]->scope->prefix, order.count);
    return order;
}

CheckList checks_by_owner(const Ledger *ledger) {
    Arena *arena = ledger->arena;
    Map order = owner_order(ledger);
    CheckList *groups = NEW_ARRAY(arena, CheckList, order.count + ledger->checks.count);
    VEC_EACH (i, ledger->checks) {
        Str owner = scope_top(ledger->checks.items[i]->scope)->prefix;
        if (map_get_index(&order, owner) == MAP_ABSENT)
            map_put_index(arena, &order, owner, order.count);
        CheckList *group = &groups[map_get_index(&order, owner)];
        VEC_PUSH(arena, *group, ledger->checks.items[i]);
    }
    CheckList all = {0};
    for (size_t i = 0; i < order.count; i++)
        VEC_EACH (j, groups[i])
            VEC_PUSH(arena, all, groups[i].items[j]);
    return all;
}

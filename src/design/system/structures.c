#include "design/system/structures.h"

#include "ledger/vocabulary.h"

#include <math.h>

static void read_row(Component *host, const StructureKind *kind, const Section *row) {
    const Design *design = host->design;
    bool on_line = is_pipe_run(host);
    Structure *structure =
        structure_place(host, kind, on_line ? value_of(input(row, "progresiva")) : NAN);
    if (!on_line)
        structure->node = input_text(row, "nudo");
    const char *label = vocabulary_label(design->ledger, kind->name, kind->label);
    const Scope *all = scope_child(host->scope, str_from(kind->key), str_from(label));
    Scope *scope = scope_keyed(all, section_scope(row)->key,
                               str_format(design->arena, "%s %.*s", label, SV(structure->name)));
    scope->span = input_span(row, NULL);
    structure->scope = scope;
    structure->keys = row;
}

void structures_read(Component *host) {
    const Design *design = host->design;
    StructureKinds kinds = registry_listed(design->arena, design->registry, host->type);
    VEC_EACH (i, kinds) {
        Sections rows = input_rows(host->keys, kinds.items[i]->key);
        VEC_EACH (j, rows)
            read_row(host, kinds.items[i], rows.items[j]);
    }
}

static Ref enter_level(const Structure *structure, const char *name, Label label, double value) {
    if (!isfinite(value))
        return NULL;
    const char *method = is_pipe_run(structure->host) ? "punto del perfil" : "nudo de la red";
    return solved(structure->scope, name, label, value, method, REFS(structure->site.flow), 0);
}

static void calculate(Structure *structure) {
    Component *host = structure->host;
    const ComponentType *type = host->type;
    StructureSite *site = &structure->site;
    if (!(type->run ? type->run->locate : type->taps->locate)(host, structure, site))
        return;
    structure->ground =
        enter_level(structure, "cota_terreno", (Label){"Cota del terreno", "z_t", "m", DECIMALS(2)},
                    site->ground);
    structure->pressure =
        enter_level(structure, "presion", (Label){"Presión de servicio", "p", "mca", DECIMALS(2)},
                    site->pressure);
    structure->highest_pressure =
        enter_level(structure, "presion_maxima",
                    (Label){"Presión máxima", "p_máx", "mca", DECIMALS(2)}, site->highest_pressure);
    if (structure->kind->calculate)
        structure->kind->calculate(structure);
}

void structures_calculate(Component *host) {
    Structures all = structures_in(host);
    VEC_EACH (i, all)
        if (all.items[i]->keys)
            calculate(all.items[i]);
}

void structures_declare(const Component *host) {
    VEC_EACH (i, host->structures) {
        const StructureSet *set = host->structures.items[i];
        if (set->kind->declare) {
            set->kind->declare(set);
            continue;
        }
        VEC_EACH (j, set->list)
            if (set->list.items[j]->keys)
                declare_structure(set->list.items[j]);
    }
}

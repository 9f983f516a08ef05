#include "components/break_chamber/chamber.h"

#include "design/line/pieces.h"
#include "design/model/builder.h"

typedef struct {
    size_t number;
    Ref level;
} Chamber;

void chamber_place(Component *host, double chainage, Ref level) {
    Structure *structure = structure_place(host, &BREAK_CHAMBER_STRUCTURE, chainage);
    Chamber *chamber = structure->state = NEW(host->design->arena, Chamber);
    *chamber = (Chamber){structure_set(host, &BREAK_CHAMBER_STRUCTURE)->list.count, level};
}

static void declare(const StructureSet *set) {
    if (value_of(set->count) > 0)
        declare_work(set->host,
                     (Work){"camara", piece_scope(set->host->scope, "camara", 1,
                                                  str_from(set->kind->label), set->count)});
}

// A reducing valve that leaves the head of the chamber's water.
static void add_to_model(const Structure *structure, ModelCursor *cursor) {
    const Chamber *chamber = structure->state;
    ModelBuilder *builder = cursor->builder;
    Str id =
        str_format(builder->arena, "%.*s-camara%zu", SV(structure->host->name), chamber->number);
    add_model_valve(cursor, NET_PRV, id,
                    value_of(chamber->level) - builder->model.nodes.items[cursor->node].elevation);
    builder->used[DEVICE_CHAMBER] = true;
}

const StructureKind BREAK_CHAMBER_STRUCTURE = {
    .name = "camara_rompepresion",
    .label = "Cámara rompepresión",
    .noun = {"cámara rompepresión", "cámaras rompepresión", .feminine = true},
    .tag = "CRP",
    .on_profile = true,
    .profile_mark = PROFILE_CHAMBER,
    .on_plan = true,
    .plan_mark = PLAN_CHAMBER,
    .declare = declare,
    .add_to_model = add_to_model,
};

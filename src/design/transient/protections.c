// The devices that protect a line from its water hammer, as works.
#include "design/transient/transient.h"

static void declare_relief(const StructureSet *set) {
    const Section *keys = subsection(set->host->keys, "transitorio");
    const Scope *scope = scope_child(section_scope(keys), S("alivio"), str_from(set->kind->label));
    Ref size = input(keys, "alivio.diametro");
    note_text(scope, "nombre_pieza", "Pieza", scope->title);
    chosen(scope, "diametro_nominal", (Label){"Diámetro nominal", "DN"}, value_of(size),
           nominal_label(scope->arena, value_of(size), size->unit), "dato del proyecto",
           REFS(size));
    declare_work(set->host, (Work){"valvula", scope});
}

static void declare_vessel(const StructureSet *set) {
    const Scope *transient = section_scope(subsection(set->host->keys, "transitorio"));
    declare_work(set->host, (Work){"camara_aire", scope_child(transient, S("camara_aire"),
                                                              str_from(set->kind->label))});
}

const StructureKind RELIEF_VALVE_STRUCTURE = {
    .name = "valvula_alivio",
    .label = "Válvula de alivio",
    .noun = {"válvula de alivio", "válvulas de alivio", .feminine = true},
    .tag = "VAL",
    .declare = declare_relief,
};

const StructureKind AIR_VESSEL_STRUCTURE = {
    .name = "camara_aire",
    .label = "Cámara de aire",
    .noun = {"cámara de aire", "cámaras de aire", .feminine = true},
    .tag = "CA",
    .declare = declare_vessel,
};

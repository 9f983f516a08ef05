// Names, units and groups as people type them in budgets.
#pragma once

#include "costs/model/model.h"

// For ids: «Codo de 45°» gives «codo_de_45».
Str slug(Arena *arena, Str text);
// For comparing names: no case, no accents, single spaces.
Str plain_name(Arena *arena, Str text);

// A budget's unit is a label. «m3» and «m ³» print as «m³»; any other word stays as typed.
Str unit_label(Arena *arena, Str typed);
// The same for all spellings of one unit: «u», «und» and «c/u».
Str unit_identity(Arena *arena, Str typed);

// Reads the group in a row's column «grupo», or reports it and gives false.
bool group_read(const Costing *costing, const Section *row, ResourceGroup *group);
const char *group_label(ResourceGroup group);  // «Mano de obra»
const char *group_name(ResourceGroup group);   // mano_de_obra
const char *group_prefix(ResourceGroup group); // of its resources' codes: MO

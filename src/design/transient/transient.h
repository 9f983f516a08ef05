// «transitorio»: a line's water hammer, simulated over its profile with its protections.
#pragma once

#include "design/pipes/run.h"
#include "design/structure.h"

extern const Key TRANSIENT_KEYS[];
#define TRANSIENT_KEY                                                                              \
    {                                                                                              \
        "transitorio", KEY_SECTION, "Simulación del golpe de ariete",                              \
            .keys = TRANSIENT_KEYS,                                                                \
            .help = "Simula una parada de bombas o un cierre de válvula, con sus protecciones."   \
    }

// Call at STAGE_REVIEW, once the line's valves are placed. Does nothing without «transitorio».
void review_transient(Component *line);
// The protections that it places on the line.
extern const StructureKind RELIEF_VALVE_STRUCTURE, AIR_VESSEL_STRUCTURE;

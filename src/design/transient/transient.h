// «transitorio»: a line's water hammer, simulated over its profile with its protections.
#pragma once

#include "design/line/line.h"

extern const Key TRANSIENT_KEYS[];
#define TRANSIENT_KEY                                                                              \
    {                                                                                              \
        "transitorio", KEY_SECTION, "Simulación del golpe de ariete",                              \
            .keys = TRANSIENT_KEYS,                                                                \
            .help = "Simula una parada de bombas o un cierre de válvula, con sus protecciones."   \
    }

// Call at STAGE_REVIEW, once the line's valves are placed. Does nothing without «transitorio».
void review_transient(Component *line);
// At STAGE_WORKS: its relief valve and its air vessel.
void declare_protections(const Component *line);

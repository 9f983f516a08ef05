// What every kind of source does alike.
#pragma once

#include "design/component.h"

extern const Key AQUIFER_KEYS[];
#define AQUIFER_KEY                                                                                  \
    {                                                                                                \
        "acuifero", KEY_SECTION, "Balance del acuífero",                                             \
            .keys = AQUIFER_KEYS,                                                                    \
            .help =                                                                                  \
                "Entradas y salidas anuales del acuífero, para ver si admite la nueva extracción." \
    }

// Sets `flow`: what is drawn from the source, or else the peak day that it must cover.
void set_source_flow(Component *source);
// The check «rendimiento»: the yield against the peak day. `missing` says what would allow it.
void check_yield(Component *source, const char *missing);
void balance_aquifer(const Component *source);
// The level that lies `depth` under the ground.
Ref level_below(const Component *source, const char *name, Label label, Ref depth);

// With no storage on the way, so that it must give the peak hour.
bool feeds_network_directly(const Component *source);
// For a pump that draws `flow`, well beyond what the design asked of its source.
void check_operating_flow(Component *source, Ref flow);

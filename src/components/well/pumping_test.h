// A well's constant-rate test: the fits of Theis and of Cooper and Jacob, with their plots.
#pragma once

#include "design/component.h"

typedef struct {
    Ref flow;                        // of the test
    Ref transmissivity, storativity; // by the method chosen
} TestedAquifer;

extern const Key PUMPING_TEST_KEYS[];

// `keys` is the section «prueba». `well_radius` stands for the distance of readings that were
// taken in the pumped well; it may be NULL.
TestedAquifer interpret_pumping_test(const Section *keys, Ref well_radius);

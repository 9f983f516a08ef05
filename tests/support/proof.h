// Reads back what the typesetter put on its pages.
#pragma once

#include "support/specimen.h"
#include "support/testing.h"

// A text as it stands on a page.
typedef struct {
    Str text;
    size_t page;
    double left, right, baseline, size;
    Face face;
} Printed;

typedef struct {
    const Layout *layout;
    VEC(Printed) texts; // in the order of printing; empty if the layout failed
} Proof;

Proof draft_proof(Draft *draft);
// The first text that holds `part`. Fails the test when there is none.
const Printed *proof_find(const Proof *proof, const char *part);
size_t proof_count(const Proof *proof, const char *part);
// Fails the test if a text leaves the paper's printable area, or lies over another.
void assert_clean_pages(const Proof *proof);

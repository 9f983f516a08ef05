// A design made by hand, with no component, for the tests of the costs.
#pragma once

#include "support/project.h"

#include "costs/evaluation.h"

typedef struct {
    Study *study; // of a project with no sections, whose ledger the tests go on filling
    Reader reader;
    Works works;
    const Costing *costing;
} Site;

// `project` gives its files alone.
Site *site_with(Arena *arena, Project project);
Site *site_of(Study *study);

Scope *site_component(const Site *site, const char *name, const char *title);
// Enters `data`, which is «name=value|name=value»; a value that is no quantity is a text.
const Scope *with_data(const Scope *scope, const char *data);

// `yaml` is what stands under «costos» or «evaluacion». They leave any errors to be looked at.
Study *try_costs(Site *site, const char *yaml);
Study *try_evaluation(Site *site, const Demand *demand, const char *yaml);
// Fails the test on any message.
Study *costs_of(Site *site, const char *yaml);

// The text of one built-in template: «costos/metrados.md».
Str section_text(const Study *study, const char *template);

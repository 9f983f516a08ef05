// The catalogues of templates/catalogos/: pipe series, materials, motors and fittings.
//
// Numbers are in SI, and NaN where a catalogue gives none. Each file is read on first use.
#pragma once

#include "design/component.h"

typedef struct {
    Str id, name; // «hg», «hierro galvanizado»
    Str aliases, source;
    double hazen_williams, roughness, modulus;
    Span span;
} Material;

typedef struct PipeSeries PipeSeries;

typedef struct {
    const PipeSeries *series;
    Str label, key;   // «DN 160» and «160», or «2 1/2"» and «2.5»
    const Unit *unit; // of its nominal size
    double nominal, outside, wall, bore;
    Span span;
} PipeSize;

struct PipeSeries {
    Str name;
    Str family; // shared by the series that differ only in their pressure class
    Str aliases, source;
    const Material *material;
    double rating; // as a head
    const Unit *rating_unit;
    bool verified;
    VEC(const PipeSize *) sizes; // smallest first
    Span span;
};

typedef VEC(const PipeSeries *) SeriesList;

typedef struct {
    Str id, name;
    Str length_id; // its name in the table of equivalent lengths
    double k, length_ratio;
    bool installed; // a piece to be bought, unlike an entrance or an exit
    Span span;
} Fitting;

// Names ignore case and accents. These report at `span`, with a suggestion, and give NULL.
const PipeSeries *catalogue_series(const Design *design, Str name, Span span);
const Material *catalogue_material(const Design *design, Str name, Span span);
// The series of the same family, lightest class first.
SeriesList catalogue_family(const Design *design, const PipeSeries *series);

const PipeSize *series_size(const PipeSeries *series, double nominal); // NULL when absent
Str series_sizes_text(Arena *arena, const PipeSeries *series);         // «DN 63, DN 75 y DN 90»
bool same_nominal(double a, double b);
// The label and the key of any nominal size, as in PipeSize.
Str nominal_label(Arena *arena, double nominal, const Unit *unit);
Str nominal_key(Arena *arena, double nominal, const Unit *unit);

// Enters a catalogue's number in the ledger. NULL when `value` is NaN.
Ref catalogue_entry(const Scope *scope, const char *name, Label label, double value, Str source,
                    Span row, bool verified);

Doubles catalogue_motors(const Design *design);                   // rising
const Fitting *catalogue_fitting(const Design *design, Str name); // NULL when absent
Strs catalogue_fitting_names(const Design *design);
// At the table's nearest size, or in proportion to it where the table has none that is close.
double catalogue_equivalent_length(const Design *design, const Fitting *fitting, double nominal);

typedef enum { TRANSITION_EXPANSION, TRANSITION_CONTRACTION } Transition;
// The k of a sudden change of section, by the ratio of the larger size to the smaller and the
// velocity in the smaller. Beyond the table it is that of its edge.
double catalogue_transition(const Design *design, Transition kind, double ratio, double velocity);

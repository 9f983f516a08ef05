// A pipe as the project describes it: by series and size, by its own figures, or by both.
#pragma once

#include "design/catalogue/catalogue.h"

// One pipe's entries. Any but `nominal`, `bore` and `material` may be NULL.
typedef struct Pipe {
    Str label, key, series_name; // «DN 160», «160», «PVC ISO 4422 clase 15»
    const PipeSeries *series;    // NULL for a pipe described in the project alone
    const Material *material;
    Ref series_entry; // `series_name`, as «serie»
    Ref nominal, bore, outside, wall;
    Ref rating;                    // as a head
    Ref hazen_williams, roughness; // the one that the line's method of friction uses
    const Section *own, *shared;   // the keys that describe it; `own` may be NULL
    const Scope *scope;
} Pipe;

// «serie», «diametro» and PIPE_PROPERTY_KEYS.
extern const Key PIPE_KEYS[];
// What may be said of a pipe besides its series and size.
extern const Key PIPE_PROPERTY_KEYS[];

// Which diameter a calculation is for. A candidate's entries carry its key; the chosen one's are
// plain, and take what was adopted under either id.
typedef struct {
    Str key, title;
    bool chosen;
} Variant;

const Scope *variant_scope(Scope *base, Variant variant);

typedef enum { SURFACE_HAZEN_WILLIAMS, SURFACE_ROUGHNESS } Surface;

typedef struct {
    const Design *design;
    const Section *own;    // a candidate's row, a reach or a station's piping; may be NULL
    const Section *shared; // the line's «tuberia», which fills in what `own` leaves out
    Surface surface;
    double nominal;
    const Unit *unit; // of the nominal size
    Span span;        // where the size was asked for
} PipeSpec;

// The series that `spec` names or inherits; NULL when it has none, or after reporting it unknown.
const PipeSeries *pipe_series(PipeSpec spec);
// Enters the pipe's figures in `scope`. NULL after reporting what is missing.
const Pipe *pipe_create(const Scope *scope, PipeSpec spec);
// `pipe` with the inner surface that `spec.own` gives; `pipe` itself if it gives none.
const Pipe *pipe_resurfaced(const Scope *scope, const Pipe *pipe, PipeSpec spec);

// These enter the ledger on first use, and are NULL where nothing gives them.
Ref pipe_modulus(const Pipe *pipe);
Ref pipe_roughness(const Pipe *pipe);

// Korteweg's wave speed, with no entry in the ledger; NaN when the wall is not known.
double usual_wave_speed(const Pipe *pipe);
// «PVC ISO 4422 clase 15, DN 160».
Str pipe_title(const Pipe *pipe);

// A structure belongs to a component, its host, at a chainage of a line or at a node of a network:
// a chamber, a valve, a thrust block, a crossing. Each kind has its own calculation, take-off,
// drawing and part in the EPANET model.
//
// A host places some kinds itself, as a line does its air valves. A kind with a `key` is instead
// listed in the project, under any host that has its sort of place:
//
//   conduccion:
//     tipo: linea_conduccion
//     medidores: [{progresiva: 0+120}]
//
// Those are read at STAGE_LEVELS, and located and calculated after their host's STAGE_REVIEW. All
// kinds are declared after its STAGE_WORKS, in the order of the registry.
#pragma once

#include "design/component.h"
#include "ledger/figure.h"

typedef struct Pipe Pipe;
typedef struct ModelCursor ModelCursor; // design/model/builder.h

struct StructureKind {
    const char *name;  // «medidor»; also that of its template, estructuras/NAME.md
    const char *label; // «Caja de medición»
    Noun noun;
    const char *tag; // «CM» names them CM-1, CM-2…

    // For a kind that projects list: its table. Its columns go between «progresiva» or «nudo», and
    // «existente».
    const char *key, *help;
    const Key *columns; // may be NULL
    bool at_chainage, at_node;

    // Its marks on the drawings of its host.
    bool on_profile, on_plan;
    ProfileMarkKind profile_mark;
    PlanNodeKind plan_mark;

    // Any of these may be NULL.
    void (*calculate)(Structure *structure); // of a listed one: its entries, checks and detail
    // All of one host's at once, since like ones are often one item of the budget. With none, each
    // listed one gets declare_structure().
    void (*declare)(const StructureSet *set);
    void (*add_to_model)(const Structure *structure, ModelCursor *cursor);
};

// What a host knows of one of its places. Levels are in SI, and NaN where it has none.
struct StructureSite {
    double ground;
    double pressure, highest_pressure; // at design flow; and at rest, or with the surge
    Ref flow;                          // through it; NULL at a node
    const Pipe *pipe;                  // at a node, the widest; may be NULL
};

struct Structure {
    const StructureKind *kind;
    Component *host;
    Str name;        // on drawings: «CRP-1»
    double chainage; // NaN at a node
    size_t serial;   // in its host, as they were placed
    Str node;        // empty at a chainage
    // Of its entries. A listed one's is HOST.KEY.…[N], like its row; any other's is up to its kind.
    const Scope *scope;
    void *state; // the kind's own

    // Only a listed one has the rest.
    const Section *keys; // its row
    StructureSite site;
    // The site's levels as the entries «cota_terreno», «presion» and «presion_maxima», or NULL.
    Ref ground, pressure, highest_pressure;
};

typedef VEC(Structure *) Structures;

// Those of one kind in one host.
struct StructureSet {
    const StructureKind *kind;
    Component *host;
    Structures list;
    // Where the host placed them: how many it says there are, which the engineer may adopt, and the
    // size that they share. Either may be NULL.
    Ref count, size;
};

// Made on first use. The kind must be in the study's registry.
StructureSet *structure_set(Component *host, const StructureKind *kind);
// Adds one, and names it by its kind's tag.
Structure *structure_place(Component *host, const StructureKind *kind, double chainage);
// All of a host's, by kind in the order of the registry.
Structures structures_in(const Component *host);
Structures structures_along(const Component *line); // the same by chainage

// Says that a listed one is to be built, by the take-off rules of its kind's name, unless its own
// row is `existente`. Those rules look in its host for any datum that it lacks.
void declare_structure(const Structure *structure);

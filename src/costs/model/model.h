// The budget while it is being worked out: items, their analyses, and the resources that those
// consume. Every number in it is a ledger entry. Private to src/costs.
#pragma once

#include "design/works/works.h"
#include "input/section/section.h"
#include "ledger/show.h"
#include "ledger/table.h"

typedef struct PriceAnalysis PriceAnalysis;
typedef struct Item Item;
typedef struct Library Library;
typedef struct Definition Definition;
typedef struct MeasuredWork MeasuredWork;
typedef VEC(Item *) Items;

typedef enum {
    GROUP_LABOUR,
    GROUP_MATERIALS,
    GROUP_EQUIPMENT,
    GROUP_SUBCONTRACT,
    GROUP_SUBANALYSIS,
    GROUP_COUNT
} ResourceGroup;

// A resource (insumo) at one price.
typedef struct {
    Str code, name, unit;
    Str index;  // its price index, for the price formula; may be empty
    Str source; // of its price
    ResourceGroup group;
    Span span;
    size_t number; // its place among Costing.resources
    const Scope *scope;
    Ref price; // NULL for a percentage of labour
    bool assumed;
    Ref quantity, amount; // over the whole budget
} Resource;

typedef struct {
    ResourceGroup group;
    Str code, name, unit, index;
    Span span;
    const Scope *scope;
    bool of_labour; // a «%MO» line
    Ref output;     // where it has one of its own
    Ref crew, quantity, price, partial;
    Resource *resource; // a line has either this or `part`
    PriceAnalysis *part;
} AnalysisLine;

// A unit-price analysis (APU).
struct PriceAnalysis {
    Str key, code, description, unit;
    Span span;
    size_t number; // its place among Costing.analyses
    const Scope *scope;
    bool open; // it is being priced, so meeting it again is a cycle
    VEC(AnalysisLine) lines;
    Ref output;          // a day; NULL when it has none
    double typed_output; // as its first row has it
    bool assumed_output;
    Ref subtotals[GROUP_COUNT], price;
    Ref direct_labour;    // the base of the «%MO» lines within the labour itself
    double assumed_share; // of `price`
};

// A row of the take-off sheet. Its factors may be NULL.
typedef enum {
    FACTOR_COUNT,
    FACTOR_LENGTH,
    FACTOR_WIDTH,
    FACTOR_HEIGHT,
    FACTOR_TIMES,
    FACTORS
} MeasureFactor;

typedef struct {
    Str description;
    const Scope *scope;
    Ref factors[FACTORS], partial;
    bool described; // its description says more than where the work is
} Measurement;

// A budget item (partida), or a heading over others.
struct Item {
    Str key; // in ids: a typed item's code, or a generated one's name, «impulsion.tuberia»
    Str code, description, unit;
    Span span;
    size_t number; // its place among Costing.items
    const Scope *scope;
    bool heading;
    int level;
    Item *parent;
    Items children;

    const Section *row;           // of a typed item
    const Definition *definition; // of a generated one, with the work that first called for it
    MeasuredWork *work;
    Str analysis_key; // of the library's analysis for it: «tuberia.dn_160»

    VEC(Measurement) measures;
    Ref quantity, price, partial;
    PriceAnalysis *analysis; // NULL when its price is a plain one
    double assumed_share;
};

// A line of the budget's foot that adds to the direct cost.
typedef struct {
    Str name, label;
    Ref amount;
} Charge;

// A printed row of the foot: a charge or a total.
typedef struct {
    Str label;
    Ref rate, amount; // `rate` may be NULL
    RowStyle style;
} FootRow;

// Something that wears out, and is bought again.
typedef struct {
    Str name;
    Ref cost, life;
} PeriodicReplacement;

typedef struct Costing {
    Arena *arena;
    Diagnostics *diagnostics;
    Ledger *ledger;
    const Reader *reader;
    const Section *keys;
    const Scope *scope;
    const Works *works;
    Str procurement;  // «por contrata» or «por administración directa», in the project's words
    Library *library; // NULL until `library_of` loads it

    Items chapters; // the top level
    Items items;    // all of them, headings too, in the order printed
    Map item_by_key;

    Map typed_analyses, analysis_by_key;
    VEC(PriceAnalysis *) analyses; // a sub-analysis comes before those that use it
    Strs open_analyses;

    Map quotes, resource_by_identity, resource_by_name, resource_keys;
    VEC(Resource *) resources;
    Strs twice_priced;
    Str list_date;   // of the first library list that gave a price
    bool own_prices; // some are the project's, to which that date does not apply

    Ref direct_cost, subtotal, works_total, total;
    Ref unitemised, rounding; // what the list of resources needs to reach the direct cost
    VEC(Charge) charges;
    size_t charges_before_tax;
    VEC(FootRow) foot;
    Ref total_in_words;

    VEC(PeriodicReplacement) replacements;
    Map measured_components;       // by name, those with items besides their structures'
    VEC(const Scope *) unmeasured; // the works that none does
    bool incomplete;               // a new component or one of those works has no items
} Costing;

// The choice of a pumping main's diameter among its candidates.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/first_diameter.h"
#include "design/unused.h"
#include "ledger/figure.h"

#include <math.h>

// What keeps a candidate from being built, weighed so that the lesser evil has the lower sum.
enum { TOO_SLOW = 1, OVER_RATING = 2, TOO_FAST = 4, UNPRICED = 8 };

// A line that loses less than this, in m, is too short for its gradient to matter.
static const double SLIGHT_LOSS = 10;

typedef VEC(PumpingOption) Options;

FORMULA(IS_CHEAPEST) = {
    .title = "Es el de menor costo entre los que cumplen",
    .equation = "c = C <= C_mín",
    .symbols = {{"c", "se cumple", ""},
                {"C", "costo del diámetro elegido", "¤"},
                {"C_mín", "menor costo entre los que cumplen", "¤"}},
    .source = "diámetro económico",
    .example = "C = 281919.81 USD, C_mín = 281919.81 USD: 1",
};

static int faults_of(const Pumping *pumping, const PumpingOption *option) {
    Ref velocity = option->loss.main.state.velocity;
    Limits limits = pumping->line->velocity;
    bool holds =
        !option->peak || is_within(option->peak, (Limits){.high = option->strained->rating});
    return (is_within(velocity, (Limits){.low = limits.low}) ? 0 : TOO_SLOW) |
           (holds ? 0 : OVER_RATING) |
           (is_within(velocity, (Limits){.high = limits.high}) ? 0 : TOO_FAST) |
           (pumping->economy && !option->cost.total ? UNPRICED : 0);
}

// Lower is better, among candidates with the same faults.
static double demerit(const PumpingOption *option, int faults, Ref cost, Ref first) {
    double bore = value_of(option->loss.main.state.pipe->bore);
    if (faults & (TOO_FAST | TOO_SLOW))
        return faults & TOO_FAST ? -bore : bore;
    return cost ? value_of(cost) : fabs(log(bore / value_of(first)));
}

static const PumpingOption *best_of(const Pumping *pumping, Options options, Ref first,
                                    bool on_absorbed) {
    const PumpingOption *best = options.items;
    int fewest = UNPRICED * 2;
    double least = INFINITY;
    VEC_EACH (i, options) {
        const PumpingOption *option = &options.items[i];
        int faults = faults_of(pumping, option);
        double score = demerit(
            option, faults, on_absorbed ? option->cost.total_absorbed : option->cost.total, first);
        if (faults < fewest || (faults == fewest && score < least)) {
            best = option;
            fewest = faults;
            least = score;
        }
    }
    return best;
}

static bool is_wasteful(const Line *line, const PumpingOption *option) {
    double most = peek_number(line->keys, "perdida_unitaria_maxima");
    return value_of(option->loss.total) >
           fmax(SLIGHT_LOSS, most * value_of(line->route.pipe_length));
}

// A first diameter knows nothing of length, and in a long narrow line it may lose more than the
// lift. With no prices to say so, the next sound sizes are tried until one does not.
static const PumpingOption *thriftier(const Pumping *pumping, Options options,
                                      const PumpingOption *best) {
    while (!pumping->economy && is_wasteful(pumping->line, best)) {
        const PumpingOption *next = NULL;
        VEC_EACH (i, options) {
            const PumpingOption *option = &options.items[i];
            double loss = value_of(option->loss.total);
            if (!faults_of(pumping, option) && loss < value_of(best->loss.total) &&
                (!next || loss > value_of(next->loss.total)))
                next = option;
        }
        if (!next)
            break;
        best = next;
    }
    return best;
}

// The sizes within the velocity limits, and the next on either side.
static Candidates plausible_sizes(const Line *line) {
    Candidates all = series_candidates(line), kept = {0};
    double fastest = line->velocity.high ? value_of(line->velocity.high) : 3;
    double slowest = line->velocity.low ? value_of(line->velocity.low) : 0.3;
    VEC_EACH (i, all) {
        bool far_below = i + 1 < all.count && catalogue_velocity(line, &all.items[i + 1]) > fastest;
        bool far_above = i > 0 && catalogue_velocity(line, &all.items[i - 1]) < slowest;
        if (!far_below && !far_above)
            VEC_PUSH(line->scope->arena, kept, all.items[i]);
    }
    return kept;
}

static void warn_of_uneven_prices(Candidates candidates, const Section *priced) {
    static const char *const PARTS[] = {"costo_bombas", "costo_instalacion"};
    VEC_EACH (i, candidates) {
        const Section *row = candidates.items[i].spec.own;
        for (size_t part = 0; has_price(row) && part < COUNT_OF(PARTS); part++)
            if (given(row, PARTS[part]) != given(priced, PARTS[part]))
                diag_warning(
                    section_scope(row)->diagnostics, input_span(row, "diametro"),
                    "unos candidatos traen «%s» y otros no, y la comparación queda sesgada",
                    PARTS[part]);
    }
}

static void read_economy(Pumping *pumping, Candidates candidates) {
    const Line *line = pumping->line;
    const Section *priced = NULL;
    VEC_EACH (i, candidates)
        if (!priced && has_price(candidates.items[i].spec.own))
            priced = candidates.items[i].spec.own;
    if (pumping->branch) {
        if (priced)
            diag_warning(line->scope->diagnostics, input_span(priced, "diametro"),
                         "los precios no se usan, porque un ramal se elige por su velocidad");
    } else if (priced) {
        warn_of_uneven_prices(candidates, priced);
        Economy economy = economy_read(line, pumping->station, priced);
        pumping->economy = arena_copy(line->scope->arena, &economy, 1, sizeof economy);
    } else {
        warn_unused(line->keys, "economia", "ningún candidato de «tuberia» tiene precio");
    }
}

static Str remark(int faults, bool taken) {
    if (faults & TOO_FAST)
        return S("Velocidad alta");
    if (faults & OVER_RATING)
        return S("Excede la clase");
    if (faults & TOO_SLOW)
        return S("Velocidad baja");
    return faults ? S("Sin precio") : taken ? S("Adoptado") : S("Cumple");
}

static void put_option(Table *table, const PumpingOption *option, int faults, bool taken,
                       Refs cells) {
    table_row(table, option->loss.scope)->style = taken ? ROW_CHOSEN : ROW_PLAIN;
    put_text(table, option->candidate.variant.title);
    VEC_EACH (i, cells)
        put_entry(table, cells.items[i]);
    put_text(table, remark(faults, taken));
    if (faults && !(faults & (TOO_FAST | OVER_RATING | TOO_SLOW)))
        note_trait(table->scope, "con_diametros_sin_precio", true);
}

static void tabulate_hydraulics(const Pumping *pumping, Options options, Ref size) {
    static const ColumnSpec COLUMNS[] = {{"diametro", "Diámetro"},
                                         {"diametro_interior", "Interior", "mm", DECIMALS(1)},
                                         {"velocidad", "Velocidad", "m/s", DECIMALS(2)},
                                         {"perdida_total", "Pérdidas", "m", DECIMALS(2)},
                                         {"carga_total", "Carga total", "m", DECIMALS(2)},
                                         {"potencia", "Potencia al eje", "HP", DECIMALS(2)},
                                         {"presion_maxima", "Presión máxima", "mca", DECIMALS(1)},
                                         {"resultado", "Resultado"},
                                         {0}};
    Table *table = table_create(pumping->line->scope, "alternativas",
                                "Hidráulica de los diámetros comparados", COLUMNS);
    VEC_EACH (i, options) {
        const PumpingOption *option = &options.items[i];
        const PipeFlow *state = &option->loss.main.state;
        put_option(table, option, faults_of(pumping, option),
                   same_nominal(option->candidate.spec.nominal, value_of(size)),
                   REFS(state->pipe->bore, state->velocity, option->system.lost, option->power.head,
                        option->power.shaft, option->peak));
    }
}

static const char *cost_name(const Economy *economy) {
    static const char *const NAMES[] = {"Costo presente", "Costo anual", "Costo mensual"};
    return NAMES[economy->method];
}

static void tabulate_costs(const Pumping *pumping, Options options, Ref size) {
    const Economy *economy = pumping->economy;
    int decimals = DECIMALS(economy->method == COST_MONTHLY ? 2 : 0);
    const ColumnSpec columns[] = {
        {"diametro", "Diámetro"},
        {"potencia", economy->basis == BILL_NAMEPLATE ? "Cada motor" : "Potencia instalada", "HP"},
        {"inversion", "Inversión", NULL, decimals},
        {"costo_energia", economy->method == COST_MONTHLY ? "Energía al mes" : "Energía al año",
         NULL, decimals},
        {"costo_total", cost_name(economy), NULL, decimals},
        {"con_absorbida", "Con la potencia absorbida", NULL, decimals},
        {"resultado", "Resultado"},
        {0}};
    Table *table =
        table_create(pumping->line->scope, "costos", "Costo de los diámetros comparados", columns);
    VEC_EACH (i, options) {
        const PumpingOption *option = &options.items[i];
        const Cost *cost = &option->cost;
        Ref power = economy->basis == BILL_NAMEPLATE   ? option->power.motor
                    : economy->basis == BILL_INSTALLED ? option->power.installed
                                                       : NULL;
        if (cost->total)
            put_option(
                table, option, faults_of(pumping, option),
                same_nominal(option->candidate.spec.nominal, value_of(size)),
                REFS(power, cost->investment, cost->energy, cost->total, cost->total_absorbed));
    }
}

static bool billing_matters(const Pumping *pumping, Ref size) {
    Ref other = pumping->size_if_absorbed;
    return other && !same_nominal(value_of(other), value_of(size));
}

static void plot_costs(const Pumping *pumping, Options options, Ref size) {
    Arena *arena = pumping->line->scope->arena;
    const Economy *economy = pumping->economy;
    Strs sizes = {0};
    Doubles totals = {0}, capital = {0}, absorbed = {0};
    size_t taken = SIZE_MAX;
    const Unit *money = NULL;
    VEC_EACH (i, options) {
        const PumpingOption *option = &options.items[i];
        if (!option->cost.total)
            continue;
        double share = economy->method == COST_PRESENT ? 1 : value_of(economy->recovery);
        taken = same_nominal(option->candidate.spec.nominal, value_of(size)) ? sizes.count : taken;
        VEC_PUSH(arena, sizes, option->candidate.variant.title);
        VEC_PUSH(arena, totals, value_of(option->cost.total));
        VEC_PUSH(arena, capital, share * value_of(option->cost.investment));
        VEC_PUSH(arena, absorbed, value_of(option->cost.total_absorbed));

        money = option->cost.total->unit;
    }
    if (sizes.count < 2 || !money)
        return;
    Chart *chart = chart_create(
        pumping->line->scope, "costo_por_diametro", "Costo según el diámetro",
        (ChartAxis){"Diámetro nominal", .kind = AXIS_CATEGORIES},
        (ChartAxis){cost_name(economy), str_cstr(arena, money->text), .from_zero = true});
    chart_categories(chart, sizes);
    chart_arrays(chart, NULL, totals.items, sizes.count,
                 (Series){"Total", .markers = true, .strong = true});
    if (billing_matters(pumping, size))
        chart_arrays(chart, NULL, absorbed.items, sizes.count,
                     (Series){"Total con la potencia absorbida", .markers = true});
    chart_arrays(chart, NULL, capital.items, sizes.count,
                 (Series){economy->method == COST_PRESENT ? "Inversión" : "Amortización",
                          .markers = true, .faint = true});
    if (taken < sizes.count)
        chart_point(chart, (double)taken, totals.items[taken],
                    str_format(arena, "Adoptado: %s", show(size)).data);
}

static Ref enter_best(const Scope *scope, const char *name, const char *label,
                      const PumpingOption *best, const char *rule, Refs operands) {
    const Candidate *candidate = &best->candidate;
    return chosen(scope, name,
                  (Label){label, "DN", str_cstr(scope->arena, candidate->spec.unit->text)},
                  candidate->spec.nominal, candidate->variant.title, rule, operands);
}

static void compare_billing(Pumping *pumping, Options options, Ref first,
                            const PumpingOption *best) {
    if (!best->cost.total_absorbed)
        return;
    const Scope *scope = pumping->line->scope;
    const PumpingOption *other = best_of(pumping, options, first, true);
    Refs totals = {0};
    VEC_EACH (i, options)
        VEC_PUSH(scope->arena, totals, options.items[i].cost.total_absorbed);
    pumping->size_if_absorbed = enter_best(
        scope, "diametro_con_absorbida", "Diámetro económico con la potencia absorbida", other,
        "el de menor costo si la energía se valora por la potencia absorbida", totals);
    const char *basis = pumping->economy->basis == BILL_NAMEPLATE ? "de placa" : "instalada";
    Str message =
        other == best
            ? str_format(scope->arena,
                         "El diámetro de menor costo es %.*s tanto con la potencia %s como con la "
                         "absorbida.",
                         SV(best->candidate.variant.title), basis)
            : str_format(
                  scope->arena,
                  "La elección depende de cómo se valore la energía: con la potencia %s conviene "
                  "%.*s, y con la absorbida, que es la que registra el medidor, %.*s.",
                  basis, SV(best->candidate.variant.title), SV(other->candidate.variant.title));
    check(scope, (Check){.name = "diametro_con_absorbida",
                         .title = S("Diámetro económico según el cobro de la energía"),
                         .verdict = other == best ? VERDICT_PASS : VERDICT_WARNING,
                         .message = message,
                         .source = S("Comparación de costos")});
}

static const char *rule_of(const Pumping *pumping, const PumpingOption *best, bool widened) {
    if (faults_of(pumping, best))
        return "el que menos se aparta de los límites, pues ninguno los cumple todos";
    const char *merit = pumping->economy                   ? "el de menor costo"
                        : !widened                         ? "el más próximo al primer diámetro"
                        : is_wasteful(pumping->line, best) ? "el de menores pérdidas"
                                                           : "el menor de pérdidas moderadas";
    bool rated = best->peak && best->strained->rating;
    return str_format(pumping->line->scope->arena, "%s entre los que cumplen la velocidad%s", merit,
                      rated ? " y la presión" : "")
        .data;
}

// With a fixed size, the best candidate is only reported, as «diametro_recomendado».
static Ref decide(Pumping *pumping, Options options, Ref first, Ref fixed) {
    const Scope *scope = pumping->line->scope;
    const PumpingOption *nearest = best_of(pumping, options, first, false);
    const PumpingOption *best = thriftier(pumping, options, nearest);
    const char *rule = rule_of(pumping, best, best != nearest);
    int faults = faults_of(pumping, best);
    Refs grounds = {0}, rivals = {0};
    if (best != nearest)
        VEC_PUSH(scope->arena, grounds, input(pumping->line->keys, "perdida_unitaria_maxima"));
    VEC_EACH (i, options) {
        const PumpingOption *option = &options.items[i];
        VEC_PUSH(scope->arena, grounds,
                 option->cost.total ? option->cost.total : option->loss.main.state.velocity);
        if (!faults_of(pumping, option))
            VEC_PUSH(scope->arena, rivals, option->cost.total);
    }
    note_count(scope, "candidatos_que_cumplen", "Diámetros que cumplen", rivals.count);
    Ref size = fixed ? enter_best(scope, "diametro_recomendado", "Diámetro recomendado", best, rule,
                                  grounds)
                     : choose_size(scope, &best->candidate, rule, grounds);
    if (pumping->economy && !faults) {
        Label label = {"Menor costo entre los diámetros que cumplen", "C_mín"};
        prove(size, &IS_CHEAPEST, best->cost.total,
              aggregate(scope, "costo_minimo", label, FN_MIN, rivals));
        compare_billing(pumping, options, first, best);
    }
    return size;
}

static bool evaluate(const Pumping *pumping, Candidates candidates, Options *options) {
    const Diagnostics *diagnostics = pumping->line->scope->diagnostics;
    size_t errors = diagnostics->errors;
    VEC_EACH (i, candidates) {
        PumpingOption option;
        if (pumping_option(pumping, candidates.items[i], &option))
            VEC_PUSH(pumping->line->scope->arena, *options, option);
        // The sizes of a series would all repeat the same error.
        if (diagnostics->errors > errors && !candidates.items[i].spec.own)
            break;
    }
    return diagnostics->errors == errors;
}

bool choose_pumping_pipe(Pumping *pumping, Candidate *choice) {
    const Line *line = pumping->line;
    Ref first = first_diameter(line, pumping->pumps->hours), fixed = fixed_size(line);
    Candidates candidates = listed_candidates(line);
    if (!candidates.count && !fixed)
        candidates = plausible_sizes(line);
    read_economy(pumping, candidates);
    Options options = {0};
    if (!is_known(first) || !evaluate(pumping, candidates, &options) ||
        (!candidates.count && !fixed))
        return false;
    Ref size = options.count ? decide(pumping, options, first, fixed) : NULL;
    if (fixed) {
        *choice = candidate_for(line, candidates, fixed);
        size = choose_size(line->scope, choice, "fijado en el proyecto", REFS(fixed));
    } else if (!options.count) {
        size = choose_size(line->scope, candidates.items, "el menor de los candidatos", (Refs){0});
    }
    if (!is_known(size))
        return false;
    *choice = candidate_for(line, candidates, size);
    choice->variant.chosen = true;
    if (options.count)
        tabulate_hydraulics(pumping, options, size);
    if (pumping->economy) {
        tabulate_costs(pumping, options, size);
        plot_costs(pumping, options, size);
    }
    return true;
}

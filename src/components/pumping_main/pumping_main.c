// The component «linea_impulsion»: its keys, and the design of the diameter that it takes.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/division.h"
#include "components/pumping_main/first_diameter.h"
#include "design/line/model.h"
#include "design/line/pressures.h"
#include "design/line/review.h"
#include "design/line/thrust_blocks.h"
#include "design/line/works.h"
#include "design/unused.h"

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"tuberia", KEY_SECTION, "Tubería", .keys = PRICED_PIPE_KEYS,
     .example = "{serie: PVC SDR 26, diametro: 4\"}", .basic = true,
     .help = "Sin «diametro», se elige entre los «candidatos» o entre los tamaños de la serie."},
    {"cota_llegada", KEY_QUANTITY, "Cota de llegada", "z_d", "m", "-500 m .. 7000 m",
     .calculable = true, .example = "77.70 m",
     .help = "Por omisión, la entrada del componente siguiente, o el final del perfil."},
    {"altura_estatica", KEY_QUANTITY, "Altura estática", "H_e", "m", "-500 m .. 3000 m",
     .calculable = true, .example = "54.45 m",
     .help = "Del agua en la succión a la llegada; por omisión, sale de las cotas."},
    {"presion_llegada", KEY_QUANTITY, "Presión de llegada", "p_d", "mca", "0 mca .. 500 mca",
     .example = "3.5 mca", .help = "Carga que debe sobrar en la descarga."},
    {"margen", KEY_QUANTITY, "Margen sobre la carga", "m_H", "%", "0 % .. 50 %", .example = "10 %",
     .help = "Se suma a toda la carga, por pérdidas menores e imprevistos."},
    {"perdida_unitaria_maxima", KEY_QUANTITY, "Pérdida unitaria máxima", "J_máx", "m/km",
     "0.1 m/km .. 1000 m/km", .fallback = "15 m/km", .assumed = true,
     .help = "Sin precios, se evita el diámetro que pierda más, si en total pierde más de 10 m."},
    {"cota_bifurcacion", KEY_QUANTITY, "Cota del terreno en la bifurcación", "z_t", "m",
     "-500 m .. 7000 m", .example = "52 m",
     .help = "Donde la línea se divide en ramales; por omisión, el final de su perfil."},
    {"perdida_valvula", KEY_QUANTITY, "Pérdida mínima en la válvula limitadora", "h_0", "m",
     "0.5 m .. 20 m", .fallback = "3 m", .assumed = true,
     .help = "La que necesita, para regular, la válvula en que termina un ramal."},
    {"", KEY_INCLUDE, .keys = LINE_KEYS},
    {"llegada", KEY_SECTION, "Tubería de llegada", .keys = PIPING_KEYS,
     .help = "La caseta de válvulas del tanque; sin «diametro» toma el de la línea."},
    {"primer_diametro", KEY_SECTION, "Primer diámetro", .keys = FIRST_DIAMETER_KEYS,
     .example = "bresse", .help = "Fórmula con que se estima el diámetro."},
    {"economia", KEY_SECTION, "Diámetro económico", .keys = ECONOMY_KEYS,
     .applies = "tuberia.candidatos", .help = "Cómo se comparan los candidatos que tienen precio."},
    {"golpe", KEY_SECTION, "Golpe de ariete", .keys = SURGE_KEYS,
     .help = "Cómo se estima la sobrepresión al parar las bombas."},
    {0},
};

FORMULA(STATIC_WITH_SURGE) = {
    .title = "Presión estática más el golpe, en el punto más bajo",
    .equation = "p_e = z_e - z_mín + ΔH",
    .symbols = {{"p_e", "presión estática más el golpe", "mca"},
                {"z_e", "nivel estático", "m"},
                {"z_mín", "cota del eje más bajo", "m"},
                {"ΔH", "sobrepresión", "m"}},
    .source = "la onda oscila en torno del nivel estático",
    .example = "z_e = 77.70 m, z_mín = 10.14 m, ΔH = 55.71 m: 123.27 mca",
    .safe = SAFE_ABOVE,
};

// A branch is sized a stage before its trunk, and settled after it.
typedef struct {
    Line line;
    Pumping pumping;
    PumpingOption option;
} PumpingMain;

static void attach(Line *line, const Conduit *conduit) {
    if (conduit && !conduit->own_size)
        VEC_PUSH(line->scope->arena, line->attached, conduit);
}

static void read_piping(Pumping *pumping) {
    Line *line = pumping->line;
    const Hydraulics *hydraulics = &line->hydraulics;
    if (!pumping->branch) {
        const PumpsOffer *offer = pumping->station->type->pumps;
        if (offer->read_piping)
            offer->read_piping(pumping->station, hydraulics);
        attach(line, pumping->pumps->piping.suction);
        attach(line, pumping->pumps->piping.manifold);
    } else if (!is_trunk(line->component)) {
        pumping->valve_loss = input(line->keys, "perdida_valvula");
    }
    line->arrival =
        piping_read(hydraulics, line->keys, "llegada", "Tubería de llegada",
                    (Label){"Pérdida de carga en la llegada", "h_ll", "m", .safe = SAFE_ABOVE});
    attach(line, line->arrival);
    if (line->arrival && line->arrival->own_size)
        line->arrival_pipe = conduit_pipe(hydraulics, line->arrival, line->arrival->scope, NULL);
    if (line->arrival_pipe)
        pumping->arrival =
            conduit_loss(hydraulics, line->arrival, (Variant){.chosen = true}, line->arrival_pipe);
    Label label = {pumping->branch ? "Cota piezométrica necesaria al final"
                                   : "Cota piezométrica al final de la línea",
                   "z_f", "m"};
    pumping->end_head = sum_of(line->scope, "cota_piezometrica_final", label, pumping->delivery,
                               pumping->pressure, pumping->arrival.total, pumping->valve_loss);
}

// Bends are surveyed, so their axis is trusted over one worked out from the ground, unless the
// ground itself goes lower.
static Ref lowest_axis(const Line *line) {
    Label label = {"Cota del eje más bajo", "z_mín", "m", .safe = SAFE_BELOW};
    const LinePoint *lowest = line->points.items;
    VEC_EACH (i, line->points)
        if (line->points.items[i].axis < lowest->axis)
            lowest = &line->points.items[i];
    Ref bend = lowest_bend(line);
    bool surveyed = bend && value_of(bend) < lowest->ground;
    note_flag(line->scope, "eje_minimo_de_codos", "El eje más bajo es el de un codo", surveyed);
    if (surveyed)
        return same_as(line->scope, "cota_eje_minima", label, bend);
    return solved(line->scope, "cota_eje_minima", label, lowest->axis,
                  "terreno menos la profundidad del eje", (Refs){0}, 0);
}

static void check_surge(const Line *line, const PumpingOption *option) {
    check_class(line, option->peak, option->strained);
    if (option->surge.surge) {
        if (line->route.surveyed && !closes_under_pumps(line->component))
            apply(line->scope, "estatica_mas_golpe", &STATIC_WITH_SURGE, line->static_level,
                  lowest_axis(line), option->surge.surge);
        return;
    }
    warn_unused(line->keys, "golpe", "falta el «espesor» de la tubería");
    check(line->scope,
          (Check){.name = "sobrepresion",
                  .title = S("Golpe de ariete"),
                  .verdict = VERDICT_NOT_MADE,
                  .message = S("No se calcula el golpe de ariete, porque falta el espesor "
                               "o el módulo de elasticidad de la tubería.")});
}

// An adopted head may be below the calculated one, at the cost of some flow, but not below the
// lift.
static void check_adopted_head(const Pumping *pumping, Ref head) {
    if (head->calculated)
        check(pumping->line->scope,
              (Check){.name = "carga_suficiente",
                      .title = S("Carga adoptada frente a la altura estática"),
                      .value = head,
                      .limits.low = pumping->static_head,
                      .advice = "Con esa carga, el agua no llega."});
}

static void settle_station(const Pumping *pumping, const PumpingOption *option) {
    const Component *station = pumping->station;
    Pumps *pumps = pumping->pumps;
    const PumpPiping *piping = &pumps->piping;
    pumps->line_pipe = option->loss.main.state.pipe;
    pumps->system = option->system;
    pumps->power = option->power;
    pumps->head = same_as(station->scope, "carga", (Label){0}, option->power.head);
    if (pumps->head->calculated &&
        !ledger_find_override(station->scope->ledger, pumps->head->id)->claimed) {
        diag_error(station->scope->diagnostics, pumps->head->span,
                   "«%.*s» es una copia, y fijarla no cambia el diseño", SV(pumps->head->id));
        diag_hint(station->scope->diagnostics, "fije «%.*s»", SV(option->power.head->id));
    }
    pumping->line->designed.pumps = pumps;
    pumping->line->lost = option->system.lost;
    if (piping->column_loss || piping->suction_loss.total || piping->manifold_loss.total)
        pumps->station_loss = sum_of(
            station->scope, "perdida", ((Label){"Pérdida de carga en la estación", "h_est", "m"}),
            piping->column_loss, piping->suction_loss.total, piping->manifold_loss.total);
}

static void settle(const Pumping *pumping, const PumpingOption *option) {
    Line *line = pumping->line;
    DesignedLine *designed = &line->designed;
    if (!pumping->branch)
        pumping->pumps->discharge_head = option->start_head;
    line->static_level = main_level_at_rest(pumping, option->reaches);
    VEC_EACH (i, option->reaches)
        option->reaches.items[i].static_head = value_of(line->static_level);
    line_settle(line, &option->loss, option->reaches);
    designed->delivery_level = pumping->delivery;
    line->arrival_pipe = line->arrival_pipe ? line->arrival_pipe : designed->pipe;
    designed->arrival_pressure = pumping->pressure;
    designed->wave_speed = option->surge.wave_speed;
    designed->surge = option->surge.surge;
    bool closed = is_trunk(line->component) || ends_in_network(line);
    line->component->outlet_head = closed ? head_delivered(pumping, option) : pumping->end_head;
    if (closed)
        designed->arrival_loss = pumping->arrival.total;
    else if (!pumping->branch)
        designed->sustained = option->summit;
    if (!pumping->branch)
        settle_station(pumping, option);
    check_velocity(line, designed->velocity, false);
    check_surge(line, option);
    if (!pumping->branch)
        check_adopted_head(pumping, option->power.head);
}

static PumpingMain *open_main(Component *component) {
    PumpingMain *main = component->state = NEW(component->design->arena, PumpingMain);
    Component *station = station_of(component);
    main->pumping = (Pumping){&main->line, station, station->pumps, .branch = is_branch(component)};
    bool sound = line_open(&main->line, component, "impulsion.velocidad");
    return sound && find_main_levels(&main->pumping) ? main : NULL;
}

static bool choose(PumpingMain *main) {
    read_piping(&main->pumping);
    Candidate choice;
    return choose_pumping_pipe(&main->pumping, &choice) &&
           pumping_option(&main->pumping, choice, &main->option);
}

static void size_branch(Component *component) {
    PumpingMain *main = is_branch(component) ? open_main(component) : NULL;
    if (!main || !choose(main))
        return;
    component->required_head = main->option.start_head;
    main->line.designed.own_surge = main->option.surge.surge;
}

static void design(Component *component) {
    PumpingMain *main = is_branch(component) ? component->state : open_main(component);
    if (!main)
        return;
    Pumping *pumping = &main->pumping;
    Ref start = upstream_of(component)->ground;
    level_main(pumping, start ? start : pumping->pumps->suction_level);
    if (pumping->branch)
        feed_branch(pumping, &main->option);
    else if (!choose(main))
        return;
    settle(pumping, &main->option);
}

static void review(Component *component) {
    PumpingMain *main = component->state;
    if (is_trunk(component))
        tabulate_branches(&main->line);
    line_review_hydraulics(&main->line);
    review_operation(&main->line, main->pumping.pumps, main->option.peak);
    line_review_works(&main->line);
}

static void declare(Component *component) {
    const PumpingMain *main = component->state;
    line_works(&main->line);
    declare_controls(&main->line);
}

static bool locate(Component *component, const Structure *structure, StructureSite *site) {
    const PumpingMain *main = component->state;
    return line_locate(&main->line, structure, site);
}

static const RunOffer RUN = {.pumped = true, .take_flow = take_flow, .locate = locate};

static const Icon ICON = {
    {{PEN_EARTH, 4, {{-8, -8}, {8, -8}, {8, 3}, {-8, -6}}},
     {PEN_PIPE, 6, {{-10, 0}, {-8, 0}, {-8, -3}, {7, 5.5}, {9.5, 5.5}, {9.5, 0}}}}};

const ComponentType PUMPING_MAIN_TYPE = {
    .name = "linea_impulsion",
    .label = "Línea de impulsión",
    .noun = {"línea de impulsión", "líneas de impulsión", .feminine = true},
    .help = "Tubería por la que una estación de bombeo lleva el agua a un depósito, a una red, o a "
            "otras líneas de impulsión, que son sus ramales.",
    .keys = KEYS,
    .synonyms = "impulsión|impelencia",
    .icon = &ICON,
    .key_figures = {{"diametro", "tubo de "}, {"longitud", "L = "}},
    .run = &RUN,
    .model = &LINE_MODEL,
    .stages = {[STAGE_LEVELS] = check_division,
               [STAGE_HEADS] = size_branch,
               [STAGE_DESIGN] = design,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare},
};

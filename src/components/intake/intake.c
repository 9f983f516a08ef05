// A spring, a gallery or a surface intake, whose yield is the least of its gaugings.
#include "design/source/source.h"

#include "design/unused.h"

FORMULA(BUCKET_GAUGING) = {
    .title = "Caudal aforado",
    .equation = "Q = V / t",
    .symbols = {{"Q", "caudal aforado", "l/s"},
                {"V", "volumen del recipiente", "l"},
                {"t", "tiempo de llenado", "s"}},
    .source = "aforo volumétrico",
    .example = "V = 10 l, t = 8 s: 1.25 l/s",
};

FORMULA(AVAILABLE_FLOW) = {
    .title = "Caudal disponible",
    .equation = "Q_d = Q_e - Q_r",
    .symbols = {{"Q_d", "caudal disponible", "l/s"},
                {"Q_e", "caudal de estiaje", "l/s"},
                {"Q_r", "caudal reservado al cauce y a otros usuarios", "l/s"}},
    .source = "continuidad",
    .example = "Q_e = 2.4 l/s, Q_r = 0.3 l/s: 2.10 l/s",
    .safe = SAFE_BELOW,
};

static const Key GAUGING_COLUMNS[] = {
    {"fecha", KEY_TEXT, "Fecha", .aliases = "mes|aforo", .required = true, .example = "agosto",
     .help = "Cuándo se aforó."},
    {"caudal", KEY_QUANTITY, "Caudal aforado", .symbol = "Q", .unit = "l/s", .range = "0 l/s ..",
     .calculable = true, .example = "1.8 l/s", .basic = true, .help = "Caudal medido."},
    {"volumen", KEY_QUANTITY, "Volumen", .symbol = "V", .unit = "l", .range = "> 0 l ..",
     .example = "20 l", .applies = "!caudal", .basic = true,
     .help = "En un aforo volumétrico, la capacidad del recipiente."},
    {"tiempo", KEY_QUANTITY, "Tiempo", .symbol = "t", .unit = "s", .range = "> 0 s ..",
     .example = "11 s", .applies = "!caudal", .basic = true,
     .help = "En un aforo volumétrico, lo que tardó en llenarse."},
    {0},
};

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"clase", KEY_CHOICE, "Clase de captación", .choices = "manantial|superficial|galeria",
     .fallback = "manantial", .labels = "Manantial|Toma superficial|Galería filtrante",
     .basic = true, .help = "Manantial, toma de río o lago, o galería filtrante."},
    {"cota", KEY_QUANTITY, "Cota de la captación", .symbol = "z_c", .unit = "m",
     .range = "-500 m .. 6500 m", .example = "2845 m", .basic = true,
     .help = "Nivel más bajo del agua a la salida de la captación."},
    {"nivel_maximo", KEY_QUANTITY, "Nivel máximo", .symbol = "z_máx", .unit = "m",
     .range = "-500 m .. 6500 m", .example = "2846 m",
     .help = "Nivel más alto del agua, si varía."},
    {"aforos", KEY_TABLE, "Aforos", .keys = GAUGING_COLUMNS, .numbered = true,
     .example = "{marzo: 2.6 l/s, agosto: 1.8 l/s}", .basic = true,
     .help = "Caudales medidos; alguno debe ser de la época seca."},
    {"caudal_estiaje", KEY_QUANTITY, "Caudal de estiaje", .symbol = "Q_e", .unit = "l/s",
     .range = "> 0 l/s ..", .calculable = true, .example = "1.8 l/s", .basic = true,
     .help = "Caudal mínimo de la fuente; si falta, el menor de los aforos."},
    {"caudal_reservado", KEY_QUANTITY, "Caudal reservado", .symbol = "Q_r", .unit = "l/s",
     .range = "0 l/s ..", .example = "0.2 l/s", .applies = "aforos or caudal_estiaje",
     .help = "Caudal ecológico y de otros usuarios, que no se puede captar."},
    AQUIFER_KEY,
    {0},
};

// In the order of the choices of «clase».
static const char *const STRUCTURES[] = {"Captación de manantial", "Captación superficial",
                                         "Galería filtrante"};

typedef struct {
    Ref yield;
} Intake;

static Ref gauged_flow(const Section *row) {
    if (given(row, "caudal") || (!given(row, "volumen") && !given(row, "tiempo"))) {
        warn_unused(row, "volumen|tiempo", "el caudal está dado");
        return need(row, "caudal");
    }
    Ref volume = need(row, "volumen");
    return apply(section_scope(row), "caudal", &BUCKET_GAUGING, volume, need(row, "tiempo"));
}

static Refs gaugings(const Component *intake) {
    static const ColumnSpec COLUMNS[] = {{"fecha", "Fecha"},
                                         {"volumen", "Volumen", "l"},
                                         {"tiempo", "Tiempo", "s"},
                                         {"caudal", "Caudal", "l/s"},
                                         {0}};
    Sections rows = input_rows(intake->keys, "aforos");
    Refs flows = {0};
    if (!rows.count)
        return flows;
    Table *table = table_create(intake->scope, "aforos", "Aforos de la fuente", COLUMNS);
    table->source = input_source(intake->keys, "aforos");
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        VEC_PUSH(intake->scope->arena, flows, gauged_flow(row));
        table_row(table, section_scope(row));
        put_text(table, peek_text(row, "fecha"));
        put_entry(table, input(row, "volumen"));
        put_entry(table, input(row, "tiempo"));
        put_entry(table, VEC_LAST(flows));
    }
    return flows;
}

static Ref available_flow(const Component *intake) {
    const Section *keys = intake->keys;
    Refs gauged = gaugings(intake);
    Ref low = input(keys, "caudal_estiaje");
    if (!low && gauged.count)
        low = aggregate(intake->scope, "caudal_estiaje",
                        (Label){"Caudal de estiaje", "Q_e", "l/s", .safe = SAFE_BELOW}, FN_MIN,
                        gauged);
    else if (gauged.count)
        check(intake->scope,
              (Check){.value = low,
                      .soft = true,
                      .limits.high =
                          aggregate(intake->scope, "aforo_minimo",
                                    (Label){"Menor caudal aforado", "Q_mín"}, FN_MIN, gauged),
                      .advice = "La fuente ya ha dado menos de lo que se le supone."});
    if (!low)
        warn_unused(keys, "caudal_reservado", "faltan los «aforos» o el «caudal_estiaje»");
    if (!low || !given(keys, "caudal_reservado"))
        return low;
    return apply(intake->scope, "caudal_disponible", &AVAILABLE_FLOW, low,
                 input(keys, "caudal_reservado"));
}

static Ref intake_yield(Component *intake) {
    if (!intake->state) {
        Intake found = {available_flow(intake)};
        intake->state = arena_copy(intake->design->arena, &found, 1, sizeof found);
    }
    return ((const Intake *)intake->state)->yield;
}

static void set_levels(Component *intake) {
    Ref highest = input(intake->keys, "nivel_maximo");
    intake->ground = intake->low_level =
        highest ? need(intake->keys, "cota") : input(intake->keys, "cota");
    intake->high_level = highest ? highest : intake->low_level;
    if (value_of(highest) < value_of(intake->low_level))
        diag_error(intake->scope->diagnostics, input_span(intake->keys, "nivel_maximo"),
                   "el nivel máximo (%s) queda bajo la cota de la captación (%s)", show(highest),
                   show(intake->low_level));
}

static void review(Component *intake) {
    Ref yield = intake_yield(intake), peak_day = intake->load.peak_day;
    note_text(intake->scope, "nombre_pieza", "Obra de captación",
              str_from(STRUCTURES[input_choice(intake->keys, "clase")]));
    Ref flow = intake->flow ? same_as(intake->scope, "caudal",
                                      (Label){"Caudal captado", "Q", "l/s"}, intake->flow)
                            : NULL;
    check_yield(intake, "un aforo de la época seca");
    if (yield && !feeds_network_directly(intake) &&
        value_of(flow) > value_of(peak_day) * (1 + LIMIT_TOLERANCE))
        check(intake->scope, (Check){.value = flow,
                                     .limits = {NULL, yield},
                                     .advice = "Se le pide más en unas horas que en otras: hace "
                                               "falta un depósito que acumule el agua."});
    balance_aquifer(intake);
}

static void declare(Component *intake) {
    if (intake->flow)
        declare_work(intake, (Work){"captacion", intake->scope});
}

static const YieldOffer YIELD = {.flow = intake_yield};

static const Icon ICON = {
    {{PEN_EARTH, 6, {{-10, -7}, {9, -7}, {9, -4}, {-1, 1}, {-5, 8}, {-10, 9}}},
     {PEN_BODY, 4, {{-3, -4}, {6, -4}, {6, 4}, {-3, 4}}},
     {PEN_WATER, 4, {{-3, -4}, {6, -4}, {6, 1.5}, {-3, 1.5}}},
     {PEN_LINE, 4, {{-9, 4}, {-7, 1.5}, {-5, 2}, {-3, 0}}},
     {PEN_PIPE, 2, {{6, 0}, {10, 0}}}}};

const ComponentType INTAKE_TYPE = {
    .name = "captacion",
    .label = "Captación",
    .noun = {"captación", "captaciones", .feminine = true},
    .help = "Manantial, galería o toma superficial: sus aforos frente al caudal máximo diario.",
    .keys = KEYS,
    .synonyms = "manantial|nacimiento|naciente|vertiente|toma|bocatoma|galería|río|quebrada",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"cota", "cota "}},
    .yield = &YIELD,
    .stages = {[STAGE_LEVELS] = set_levels,
               [STAGE_FLOWS] = set_source_flow,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare},
};

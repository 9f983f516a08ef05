#include "components/station/station.h"

#include "design/source/source.h"
#include "design/unused.h"

static const Key COLUMN_KEYS[] = {
    {"perdida", KEY_QUANTITY, "Pérdida unitaria en la columna", "J_c", "%", "0 % .. 50 %",
     .fallback = "5 %", .norm = "bombeo.perdida_columna", .assumed = true,
     .help = "Metros perdidos en 100 m de columna."},
    {"longitud", KEY_QUANTITY, "Longitud de la columna", "L_c", "m", "0 m .. 1500 m",
     .example = "7.95 m", .basic = true,
     .help = "Por omisión, la profundidad de la bomba en el pozo."},
    {0},
};

static const Key PUMP_PIPING_KEYS[] = {
    {"", KEY_INCLUDE, .keys = PIPING_KEYS},
    {"boca", KEY_SECTION, "Boca de la bomba", .keys = NOZZLE_KEYS, .example = "4\"",
     .help = "Diámetro de la boca de la bomba, si se une a este tubo con un cambio brusco."},
    {0},
};

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"horas_bombeo", KEY_QUANTITY, "Horas de bombeo al día", "N", "h", "0.1 h .. 24 h",
     .calculable = true, .example = "16 h", .basic = true,
     .help = "Con ellas se calcula el caudal; si se da el caudal, se calculan ellas."},
    {"caudal", KEY_QUANTITY, "Caudal de bombeo", "Q_b", "l/s", "> 0 l/s .. 50 m³/s",
     .calculable = true, .example = "18 gpm",
     .help = "Caudal de toda la estación; por omisión, el que cubre el día máximo."},
    {"eficiencia", KEY_QUANTITY, "Eficiencia de la bomba", "η", "%", "5 % .. 100 %",
     .fallback = "70 %", .assumed = true, .basic = true,
     .help = "La de la bomba; la de todo el equipo si no se da «motor.eficiencia»."},
    {"bombas", KEY_WHOLE, "Bombas en servicio", "n_b", .range = "1 .. 20", .fallback = "1",
     .help = "Bombas iguales que trabajan a la vez."},
    {"bombas_reserva", KEY_WHOLE, "Bombas de reserva", "n_r", .range = "0 .. 10",
     .calculable = true, .example = "1",
     .help = "Por omisión, las que pide la norma; si calla, una, y ninguna en un pozo."},
    {"disposicion", KEY_CHOICE, "Disposición de las bombas", .fallback = "paralelo",
     .choices = "paralelo|serie", .labels = "En paralelo|En serie", .applies = "bombas!=1",
     .help = "En paralelo suman sus caudales; en serie, sus cargas."},
    {"clase_bomba", KEY_TEXT, "Clase de bomba", .example = "turbina vertical", .basic = true,
     .help = "Cómo se la nombra en el informe: «sumergible», «centrífuga horizontal»."},
    {"cota", KEY_QUANTITY, "Cota del terreno", "z_t", "m", "-500 m .. 7000 m", .example = "12.20 m",
     .help = "Por omisión, la del componente anterior; hace falta si se bombea desde una línea."},
    {"cota_succion", KEY_QUANTITY, "Nivel del agua en la succión", "z_s", "m", "-2000 m .. 7000 m",
     .calculable = true, .example = "3.90 m",
     .help = "Por omisión, el nivel más bajo del componente anterior."},
    {"presion_succion", KEY_QUANTITY, "Presión mínima en la succión", "p_s", "mca",
     "0 mca .. 500 mca", .fallback = "5 mca", .assumed = true,
     .help = "La que debe dejar la línea que alimenta a la estación sin cisterna de por medio."},
    {"columna", KEY_SECTION, "Columna de la bomba", .keys = COLUMN_KEYS,
     .help = "El tubo vertical de una bomba sumergible o de turbina."},
    {"succion", KEY_SECTION, "Tubería de succión", .keys = PUMP_PIPING_KEYS,
     .help = "Lleva todo el caudal; sin «diametro» toma el de la línea."},
    {"multiple", KEY_SECTION, "Múltiple de descarga", .keys = PUMP_PIPING_KEYS,
     .help = "La sarta o árbol de descarga; sin «diametro» toma el de la línea."},
    {"peso_especifico", KEY_QUANTITY, "Peso específico del agua", "γ", "N/m³",
     "9000 N/m³ .. 11000 N/m³", .example = "9789 N/m³",
     .help = "Si se da, la potencia sale de γ Q H, y no de Q H / 76."},
    {"motor", KEY_SECTION, "Motor", .keys = MOTOR_KEYS, .help = "El motor de cada bomba."},
    {"curva", KEY_TABLE, "Curva de una bomba", .keys = CURVE_COLUMNS, .numbered = true,
     .example = "curva.csv", .help = "Puntos del fabricante, con los que se halla la operación."},
    {"giro", KEY_QUANTITY, "Velocidad de giro", "n", "rpm", "100 rpm .. 20000 rpm",
     .example = "1760 rpm", .help = "A la que trabaja la bomba."},
    {"giro_curva", KEY_QUANTITY, "Velocidad de giro de la curva", "n_0", "rpm",
     "100 rpm .. 20000 rpm", .example = "1450 rpm", .applies = "curva",
     .help = "Si la curva es de otra velocidad, se corrige con las leyes de afinidad."},
    {"recorte", KEY_QUANTITY, "Diámetro del impulsor, respecto del de la curva", "r_D", "%",
     "70 % .. 100 %", .example = "95 %", .applies = "curva", .help = "Para un impulsor recortado."},
    {"etapas", KEY_WHOLE, "Etapas de cada bomba", "n_e", .range = "1 .. 200", .fallback = "1",
     .applies = "giro", .help = "Número de impulsores, para la velocidad específica."},
    {"npsh", KEY_SECTION, "Cavitación", .keys = NPSH_KEYS,
     .help = "Datos para comparar el NPSH disponible con el requerido."},
    {"energia", KEY_SECTION, "Energía", .keys = ENERGY_KEYS, .example = "0.15 USD/kWh",
     .basic = true, .help = "Tarifa eléctrica y sus cargos."},
    {0},
};

FORMULA(COLUMN_LOSS) = {
    .title = "Pérdida en la columna",
    .equation = "h_col = J_c * L_c",
    .symbols = {{"h_col", "pérdida en la columna", "m"},
                {"J_c", "pérdida por cada 100 m de columna", "%"},
                {"L_c", "longitud de la columna", "m"}},
    .source = "pérdida unitaria admitida",
    .example = "J_c = 5 %, L_c = 219.46 m: 10.973 m",
    .safe = SAFE_ABOVE,
};

// NULL unless it draws from a well.
static Ref pump_setting(const Component *component) {
    return source_pump_depth(upstream_of(component));
}

static void set_levels(Component *component) {
    Station *station = NEW(component->design->arena, Station);
    *station = (Station){component, component->scope, component->keys, component->pumps};
    component->state = station;
    const Component *before = upstream_of(component);
    if (!is_booster(component)) {
        warn_unused(component->keys, "presion_succion", "la estación no bombea desde una línea");
        Ref typed = input(component->keys, "cota");
        component->ground = typed || !before ? typed : before->ground;
        return;
    }
    component->ground = component->inlet_level = need(component->keys, "cota");
    component->required_head =
        sum_of(component->scope, "cota_requerida",
               ((Label){"Cota piezométrica que necesita la succión", "z_r", "m"}),
               component->ground, input(component->keys, "presion_succion"));
}

static Ref standby_pumps(const Station *station) {
    static const Label LABEL = {"Bombas de reserva", "n_r", "", .discrete = true};
    Ref by_norm =
        norm_band(station->component->design->norm, "bombeo.bombas_reserva", station->pumps->duty);
    Ref count = input(station->keys, "bombas_reserva");
    if (count && by_norm)
        check_within(station->scope, count, (Limits){.low = by_norm});
    if (count || by_norm)
        return count ? count : same_as(station->scope, "bombas_reserva", LABEL, by_norm);
    return constant(station->scope, "bombas_reserva", LABEL,
                    pump_setting(station->component) ? "0" : "1", "práctica usual");
}

static Ref suction_level(const Station *station) {
    Ref typed = input(station->keys, "cota_succion"),
        offered = level_offered_to(station->component);
    if (typed || !offered)
        return typed;
    return same_as(station->scope, "cota_succion",
                   (Label){"Nivel del agua en la succión", "z_s", "m", .safe = SAFE_BELOW},
                   offered);
}

static void count_pumps(Component *component) {
    Station *station = component->state;
    Pumps *pumps = station->pumps;
    pumps->duty = input(station->keys, "bombas");
    pumps->standby = standby_pumps(station);
    sum_of(station->scope, "equipos", ((Label){"Equipos de bombeo", "n_t", "", .discrete = true}),
           pumps->duty, pumps->standby);
    // A well has no room for a standby pump, which is kept in store.
    bool stored = pump_setting(component) != NULL;
    note_flag(station->scope, "reserva_en_almacen", "La reserva se guarda en almacén",
              stored && value_of(pumps->standby) > 0);
    sum_of(station->scope, "equipos_instalados",
           ((Label){"Equipos instalados", "n_i", "", .discrete = true}), pumps->duty,
           stored ? NULL : pumps->standby);
    if (value_of(pumps->duty) > 1)
        pumps->arrangement = (PumpArrangement)input_choice(station->keys, "disposicion");
    else
        warn_unused(station->keys, "disposicion", "solo trabaja una bomba");
    pumps->efficiency = input(station->keys, "eficiencia");
    pumps->speed = input(station->keys, "giro");
    pumps->suction_level = suction_level(station);
    pumps->has_curve = given(station->keys, "curva");
    input(station->keys, "clase_bomba");
    note_flag(station->scope, "en_linea", "Bombea desde una línea", is_booster(component));
}

static void read_column(Station *station) {
    Ref typed = input(station->keys, "columna.longitud");
    Ref length = typed ? typed : pump_setting(station->component);
    if (!length) {
        warn_unused(station->keys, "columna.perdida", "falta la longitud de la columna");
        return;
    }
    station->column_length = same_as(station->scope, "longitud_columna",
                                     (Label){"Longitud de la columna", "L_c", "m"}, length);
    Ref gradient = input(station->keys, "columna.perdida");
    if (value_of(gradient) > 0)
        station->pumps->piping.column_loss = apply(station->scope, "perdida_columna", &COLUMN_LOSS,
                                                   gradient, station->column_length);
}

static ConduitLoss own_loss(const Station *station, Conduit *conduit, Transition transition) {
    if (!conduit)
        return (ConduitLoss){0};
    conduit->nozzle = given(conduit->keys, "boca") ? subsection(conduit->keys, "boca") : NULL;
    conduit->transition = transition;
    const Pipe *pipe = conduit->own_size
                           ? conduit_pipe(&station->hydraulics, conduit, conduit->scope, NULL)
                           : NULL;
    return pipe ? conduit_loss(&station->hydraulics, conduit, (Variant){.chosen = true}, pipe)
                : (ConduitLoss){0};
}

// Also finds the losses that do not depend on the line's diameter.
static void read_piping(Component *component, const Hydraulics *hydraulics) {
    Station *station = component->state;
    PumpPiping *piping = &station->pumps->piping;
    station->hydraulics = *hydraulics;
    read_column(station);
    piping->suction =
        piping_read(hydraulics, station->keys, "succion", "Tubería de succión",
                    (Label){"Pérdida de carga en la succión", "h_su", "m", .safe = SAFE_ABOVE});
    piping->manifold =
        piping_read(hydraulics, station->keys, "multiple", "Múltiple de descarga",
                    (Label){"Pérdida de carga en el múltiple", "h_mu", "m", .safe = SAFE_ABOVE});
    piping->suction_loss = own_loss(station, piping->suction, TRANSITION_CONTRACTION);
    piping->manifold_loss = own_loss(station, piping->manifold, TRANSITION_EXPANSION);
}

static void size_manifold(const Station *station) {
    const Pipe *own = station->pumps->piping.manifold_loss.state.pipe;
    Ref by_norm = norm_band(station->component->design->norm, "bombeo.diametro_multiple",
                            station->component->flow);
    Ref size = own                                           ? own->nominal
               : by_norm && !station->pumps->piping.manifold ? by_norm
                                                             : station->pumps->line_pipe->nominal;
    size =
        same_as(station->scope, "diametro_multiple", (Label){"Diámetro del múltiple", "DN"}, size);
    if (by_norm && station->pumps->piping.manifold)
        warn_outside(station->scope, size, (Limits){.low = by_norm});
}

static void review(Component *component) {
    Station *station = component->state;
    check_motor(station);
    size_manifold(station);
    find_operating_point(station);
    if (upstream_of(component) && exceeds_design(station->pumps))
        check_operating_flow(upstream_of(component), station->pumps->operating_flow);
    check_suction(station);
    bill_energy(station);
}

static void declare_works(Component *component) {
    const Station *station = component->state;
    Arena *arena = component->design->arena;
    Str kind = peek_text(component->keys, "clase_bomba");
    Str name = kind.size                 ? str_format(arena, "Bomba %.*s", SV(kind))
               : pump_setting(component) ? S("Bomba sumergible")
                                         : S("Equipo de bombeo");
    note_text(component->scope, "nombre_pieza", "Equipo", name);
    declare_work(component,
                 (Work){"estacion", component->scope, .motor_power = station->pumps->power.motor});
    works_consume(component->design->works,
                  (Consumption){&CONSUMABLE_ENERGY, component->scope, station->yearly_energy,
                                station->energy_price});
}

static const PumpsOffer PUMPS = {
    .power = station_power, .read_piping = read_piping, .energy_price = station_energy_price};

static const Icon ICON = {{{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_BODY, 3, {{-6, -8}, {6, -8}, {0, 1}}},
                           {PEN_BODY, 1, {{0, 0}}, 6},
                           {PEN_DARK, 3, {{-2.6, -4}, {4.8, 0}, {-2.6, 4}}}}};

const ComponentType STATION_TYPE = {
    .name = "estacion_bombeo",
    .label = "Estación de bombeo",
    .noun = {"estación de bombeo", "estaciones de bombeo", .feminine = true},
    .help = "Bombas que toman agua de una fuente, un tanque o una línea, y la impulsan.",
    .keys = KEYS,
    .synonyms = "bomba|bombeo|rebombeo|estación",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"potencia_motor", "motor de "}, {"carga", "H = "}},
    .pumps = &PUMPS,
    .stages = {[STAGE_LEVELS] = set_levels,
               [STAGE_FLOWS] = station_set_flow,
               [STAGE_DESIGN] = count_pumps,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare_works},
};

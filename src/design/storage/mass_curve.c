// The mass curve: what has entered and left by each hour of the peak day.
#include "design/storage/streams.h"

#include "design/demand/demand.h"
#include "ledger/figure.h"

#include <math.h>

FORMULA(NEXT_HOUR) = {
    .title = "Hora",
    .equation = "t = t_a + (1 h)",
    .symbols = {{"t", "hora", "h"}, {"t_a", "hora anterior", "h"}},
    .source = "definición",
    .example = "t_a = 5 h: 6 h",
    .decimals = DECIMALS(0),
};

FORMULA(STOP_HOUR) = {
    .title = "Hora en que para el bombeo",
    .equation = "t_p = t_0 + N - 24 * piso((t_0 + N) / 24)",
    .symbols = {{"t_p", "hora de parada", "h"},
                {"t_0", "hora de arranque", "h"},
                {"N", "horas de bombeo", "h"}},
    .source = "definición",
    .example = "t_0 = 20 h, N = 10.5 h: 6.5 h",
    .empirical = true,
};

FORMULA(STEADY_VOLUME) = {
    .title = "Volumen acumulado",
    .equation = "V = Q * t",
    .symbols = {{"V", "volumen desde la medianoche", "m³"},
                {"Q", "caudal constante", "m³/h"},
                {"t", "hora", "h"}},
    .source = "continuidad",
    .example = "Q = 13.585 l/s, t = 6 h: 293.44 m³",
    .decimals = DECIMALS(2),
};

// The second term is the pumping that runs on past midnight.
FORMULA(PUMPED_VOLUME) = {
    .title = "Volumen acumulado",
    .equation = "V = Q_b * (max(min(t - t_0, N), 0) + min(max(t_0 + N - 24, 0), t))",
    .symbols = {{"V", "volumen desde la medianoche", "m³"},
                {"Q_b", "caudal de bombeo", "m³/h"},
                {"t", "hora", "h"},
                {"t_0", "hora de arranque", "h"},
                {"N", "horas de bombeo", "h"}},
    .source = "continuidad",
    .example = "Q_b = 10 m³/h, t = 22 h, t_0 = 20 h, N = 10 h: 80.00 m³",
    .empirical = true,
    .decimals = DECIMALS(2),
};

FORMULA(CONSUMED_VOLUME) = {
    .title = "Volumen acumulado",
    .equation = "V = V_a + k_h * Q * (t - t_a)",
    .symbols = {{"V", "volumen desde la medianoche", "m³"},
                {"V_a", "volumen hasta la hora anterior", "m³"},
                {"k_h", "factor horario", ""},
                {"Q", "caudal máximo diario", "m³/h"},
                {"t", "hora", "h"},
                {"t_a", "hora anterior", "h"}},
    .source = "continuidad",
    .example = "V_a = 40 m³, k_h = 1.5, Q = 10 m³/h, t = 7 h, t_a = 6 h: 55.00 m³",
    .decimals = DECIMALS(2),
};

FORMULA(RUNNING_BALANCE) = {
    .title = "Diferencia acumulada",
    .equation = "ΔV = V_e - V_s",
    .symbols = {{"ΔV", "diferencia acumulada", "m³"},
                {"V_e", "volumen que ha entrado", "m³"},
                {"V_s", "volumen que ha salido", "m³"}},
    .source = "continuidad",
    .example = "V_e = 342.3 m³, V_s = 65.2 m³: 277.10 m³",
    .decimals = DECIMALS(2),
};

FORMULA(MASS_CURVE_RANGE) = {
    .title = "Volumen de regulación",
    .equation = "V_r = ΔV_máx - ΔV_mín",
    .symbols = {{"V_r", "volumen de regulación", "m³"},
                {"ΔV_máx", "mayor diferencia acumulada", "m³"},
                {"ΔV_mín", "menor diferencia acumulada", "m³"}},
    .source = "curva masa",
    .example = "ΔV_máx = 120 m³, ΔV_mín = -35 m³: 155.00 m³",
    .topic = "curva_masa",
    .safe = SAFE_ABOVE,
};

#define SAME_TIME 1e-3 // s

typedef struct {
    const char *name;
    Label label;
    Streams streams;
    Refs at_hour; // of each stream, by the last whole hour
} Side;

typedef struct {
    const Section *keys;
    const Scope *scope;
    Refs pattern;
    Side in, out;
    Ref hour; // the last whole hour reached, or NULL
    Refs balances;
    Table *table;
} Curve;

static Ref start_of(const Curve *curve, Stream stream) {
    return stream.start ? input(curve->keys, stream.start) : NULL;
}

static Ref stream_volume(const Curve *curve, const Side *side, size_t index, const Scope *scope,
                         Ref time) {
    Stream stream = side->streams.items[index];
    const char *name = side->name;
    if (side->streams.count > 1)
        name = str_format(scope->arena, "%s_%zu", name, index + 1).data;
    if (stream.kind == STREAM_PUMPED)
        return apply_as(scope, name, side->label, &PUMPED_VOLUME,
                        REFS(stream.flow, time, start_of(curve, stream), stream.hours));
    if (stream.kind == STREAM_STEADY || !curve->hour)
        return apply_as(scope, name, side->label, &STEADY_VOLUME, REFS(stream.flow, time));
    size_t hour =
        (size_t)fmin(fmax(round(value_of(curve->hour) / SECONDS_PER_HOUR), 0), HOURS_A_DAY - 1);
    return apply_as(scope, name, side->label, &CONSUMED_VOLUME,
                    REFS(side->at_hour.items[index], curve->pattern.items[hour], stream.flow, time,
                         curve->hour));
}

static Ref side_volume(const Curve *curve, Side *side, const Scope *scope, Ref time,
                       bool whole_hour) {
    Refs volumes = {0};
    VEC_EACH (i, side->streams)
        VEC_PUSH(scope->arena, volumes, stream_volume(curve, side, i, scope, time));
    if (whole_hour)
        side->at_hour = volumes;
    return volumes.count == 1 ? volumes.items[0]
                              : aggregate(scope, side->name, side->label, FN_SUM, volumes);
}

static void add_point(Curve *curve, const Scope *scope, Ref time, bool whole_hour) {
    Ref entered = side_volume(curve, &curve->in, scope, time, whole_hour);
    Ref left = side_volume(curve, &curve->out, scope, time, whole_hour);
    VEC_PUSH(scope->arena, curve->balances,
             apply(scope, "diferencia", &RUNNING_BALANCE, entered, left));
    if (whole_hour)
        curve->hour = time;
    else if (fabs(remainder(value_of(time), SECONDS_PER_HOUR)) < SAME_TIME)
        return;
    table_row(curve->table, scope);
    put_entry(curve->table, time);
    put_entry(curve->table, entered);
    put_entry(curve->table, left);
    put_entry(curve->table, VEC_LAST(curve->balances));
}

// The extremes lie where a pump starts or stops, which need not be on the hour. In order of time.
static Refs switching_times(const Curve *curve) {
    const Side *sides[] = {&curve->in, &curve->out};
    Refs times = {0};
    for (size_t s = 0; s < COUNT_OF(sides); s++)
        VEC_EACH (i, sides[s]->streams) {
            Stream stream = sides[s]->streams.items[i];
            if (stream.kind != STREAM_PUMPED)
                continue;
            Arena *arena = curve->scope->arena;
            VEC_PUSH(arena, times, start_of(curve, stream));
            VEC_PUSH(arena, times,
                     apply(stream.hours->scope, "hora_parada", &STOP_HOUR, start_of(curve, stream),
                           stream.hours));
        }
    for (size_t i = 1; i < times.count; i++)
        for (size_t j = i; j > 0 && value_of(times.items[j]) < value_of(times.items[j - 1]); j--) {
            Ref earlier = times.items[j];
            times.items[j] = times.items[j - 1];
            times.items[j - 1] = earlier;
        }
    return times;
}

static void trace(Curve *curve) {
    Arena *arena = curve->scope->arena;
    Refs switches = switching_times(curve);
    size_t next = 0;
    for (int hour = 0; hour <= HOURS_A_DAY; hour++) {
        const Scope *scope = scope_keyed(curve->scope, str_format(arena, "%d", hour),
                                         str_format(arena, "%d h", hour));
        Ref time = hour ? apply(scope, "hora", &NEXT_HOUR, curve->hour)
                        : constant(scope, "hora", (Label){"Hora", "t", "h"}, "0 h", "medianoche");
        add_point(curve, scope, time, true);
        for (; next < switches.count &&
               value_of(switches.items[next]) < (hour + 1) * SECONDS_PER_HOUR;
             next++)
            add_point(curve,
                      scope_keyed(curve->scope, str_format(arena, "maniobra_%zu", next + 1),
                                  str_format(arena, "maniobra %zu", next + 1)),
                      switches.items[next], false);
    }
    if (curve->table->rows.count > HOURS_A_DAY + 1)
        curve->table->columns.items[0].decimals = DECIMALS(2);
}

static void tabulate_streams(const Component *tank, const Curve *curve) {
    static const ColumnSpec COLUMNS[] = {{"sentido", "Sentido"},
                                         {"componente", "Componente"},
                                         {"regimen", "Régimen"},
                                         {"caudal", "Caudal", "l/s"},
                                         {"inicio", "Desde las", "h"},
                                         {"horas", "Durante", "h"},
                                         {0}};
    static const char *const REGIMES[] = {"Constante", "Bombeo", "Variación horaria"};
    Table *table = table_create(tank->scope, "caudales",
                                "Entradas y salidas del día de máximo consumo", COLUMNS);
    const Side *sides[] = {&curve->in, &curve->out};
    for (size_t s = 0; s < COUNT_OF(sides); s++)
        VEC_EACH (i, sides[s]->streams) {
            Stream stream = sides[s]->streams.items[i];
            table_row(table, NULL);
            put_text(table, s ? S("Salida") : S("Entrada"));
            put_text(table, stream.neighbour ? stream.neighbour->scope->title
                            : s              ? S("Consumo")
                                             : S("Suministro"));
            put_text(table, str_from(REGIMES[stream.kind]));
            put_entry(table, stream.flow);
            put_entry(table, start_of(curve, stream));
            put_entry(table, stream.hours);
        }
}

static void plot(const Component *tank, const Curve *curve, Ref highest, Ref lowest) {
    Chart *chart =
        chart_create(tank->scope, "grafico_masa", "Curva masa del día de máximo consumo",
                     (ChartAxis){"Hora del día", "h", .to = HOURS_A_DAY * SECONDS_PER_HOUR},
                     (ChartAxis){"Volumen acumulado", "m³"});
    chart_columns(chart, curve->table, "hora", "entrada", (Series){0});
    chart_columns(chart, curve->table, "hora", "salida", (Series){0});
    chart_columns(chart, curve->table, "hora", "diferencia", (Series){.strong = true});
    const double *times = table_values(curve->table, "hora"),
                 *balances = table_values(curve->table, "diferencia");
    const Ref extremes[] = {highest, lowest};
    double noise = 1e-6 * (value_of(highest) - value_of(lowest));
    for (size_t e = 0; e < COUNT_OF(extremes); e++)
        VEC_EACH (i, curve->table->rows) {
            if (!(fabs(balances[i] - value_of(extremes[e])) < noise) || fabs(balances[i]) < noise)
                continue;
            curve->table->rows.items[i].style = ROW_CHOSEN;
            chart_point(chart, times[i], balances[i], show(extremes[e]));
            break;
        }
}

Ref mass_curve_volume(const Component *tank) {
    static const ColumnSpec COLUMNS[] = {{"hora", "Hora", "h", DECIMALS(0)},
                                         {"entrada", "Entrada", "m³", .group = "Volumen acumulado"},
                                         {"salida", "Salida", "m³", .group = "Volumen acumulado"},
                                         {"diferencia", "Diferencia", "m³"},
                                         {0}};
    Curve curve = {tank->keys,
                   scope_child(tank->scope, S("masa"), S("Curva masa")),
                   tank->design->demand->pattern,
                   {"entrada", {"Volumen que ha entrado", "V_e"}, tank_inflows(tank)},
                   {"salida", {"Volumen que ha salido", "V_s"}, tank_outflows(tank)}};
    VEC_EACH (i, curve.out.streams)
        if (curve.out.streams.items[i].kind == STREAM_CONSUMED && !curve.pattern.count) {
            Ref unknown =
                cannot(tank->scope, "la curva masa de «%.*s» necesita el consumo de cada hora",
                       SV(tank->name));
            diag_hint(tank->scope->diagnostics,
                      "escriba «variacion_horaria» en «demanda», o use «regulacion»");
            return unknown;
        }
    tabulate_streams(tank, &curve);
    curve.table =
        table_create(tank->scope, "curva_masa", "Curva masa del día de máximo consumo", COLUMNS);
    trace(&curve);
    Ref highest =
        aggregate(curve.scope, "maximo",
                  (Label){"Mayor diferencia acumulada", "ΔV_máx", .decimals = DECIMALS(2)}, FN_MAX,
                  curve.balances);
    Ref lowest = aggregate(curve.scope, "minimo",
                           (Label){"Menor diferencia acumulada", "ΔV_mín", .decimals = DECIMALS(2)},
                           FN_MIN, curve.balances);
    plot(tank, &curve, highest, lowest);
    return apply(tank->scope, "volumen_regulacion", &MASS_CURVE_RANGE, highest, lowest);
}

// A volume that was not found from the norm's shares, or from the day's flows, set against them.
#include "design/storage/streams.h"

#include "base/words.h"
#include "ledger/show.h"

#include <math.h>

FORMULA(VOLUME_BETWEEN_RATES) = {
    .title = "Volumen para bombear sin interrupción",
    .equation = "V_b = 86.4 * Q_md * (1 - min(Q_e, Q_s) / max(Q_e, Q_s))",
    .symbols = {{"V_b", "volumen que absorbe la diferencia de caudales", "m³"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"Q_e", "caudal de entrada", "l/s"},
                {"Q_s", "caudal de salida", "l/s"}},
    .source = "continuidad, con los dos horarios superpuestos",
    .example = "Q_md = 13.585 l/s, Q_e = 13.585 l/s, Q_s = 18.113 l/s: 293.4 m³",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

Str norm_id_of(const Component *tank, const char *key) {
    return str_format(tank->design->arena, "%s.%s", tank->type->name, key);
}

bool norm_gives(const Component *tank, const char *key) {
    NormSetting setting;
    return norm_setting(tank->design->norm, norm_id_of(tank, key).data, &setting);
}

static bool norm_uses_peak_day(const Component *tank) {
    NormSetting setting;
    return norm_setting(tank->design->norm, norm_id_of(tank, "base").data, &setting) &&
           !str_is(setting.text, "medio");
}

// Shares are comparable only when they are of the same day; otherwise their volumes are.
static void compare_share(const Component *tank, const char *key, Ref volume) {
    Arena *arena = tank->design->arena;
    Ref stated = input_if_used(tank->keys, key);
    if (!stated || !norm_gives(tank, key))
        return;
    bool on_peak = norm_uses_peak_day(tank);
    bool same_day = on_peak == (input_choice(tank->keys, "base") == OF_PEAK_DAY);
    if (same_day && !given(tank->keys, key))
        return;
    Ref share = norm_value(tank->design->norm, norm_id_of(tank, key).data);
    if (same_day) {
        warn_outside(tank->scope, stated, (Limits){share});
        return;
    }
    Ref least = apply_as(tank->scope, str_format(arena, "volumen_%s_norma", key).data,
                         (Label){"Volumen que pide la norma", "V_mín"}, &SHARE_OF_DAY,
                         REFS(share, on_peak ? tank->load.peak_day : average_to_regulate(tank)));
    check(tank->scope, (Check){.value = volume,
                               .limits = {least},
                               .source = upper_first(arena, show_origin(share)),
                               .soft = true});
}

void compare_with_norm(const Component *tank) {
    compare_share(tank, "regulacion", tank_of(tank)->regulation);
    compare_share(tank, "reserva", tank_of(tank)->reserve);
    if (given(tank->keys, "incendio") && norm_gives(tank, "incendio"))
        warn_outside(tank->scope, input(tank->keys, "incendio"),
                     (Limits){norm_value(tank->design->norm, norm_id_of(tank, "incendio").data)});
}

// False when some of the flows follow the town's hours, or are not known.
static bool list_rates(Arena *arena, Streams streams, Refs *rates) {
    VEC_EACH (i, streams) {
        if (streams.items[i].kind == STREAM_CONSUMED || !is_known(streams.items[i].flow))
            return false;
        VEC_PUSH(arena, *rates, streams.items[i].flow);
    }
    return true;
}

static double total_of(Refs rates) {
    double total = 0;
    VEC_EACH (i, rates)
        total += value_of(rates.items[i]);
    return total;
}

// However their hours are placed, two unequal flows that move the same water leave this much of it
// waiting in between. NULL when they are equal, or when `only_deficit` and the inflow is greater.
static Ref volume_between_rates(const Component *tank, bool only_deficit) {
    Arena *arena = tank->design->arena;
    Refs in = {0}, out = {0};
    if (!tank->load.peak_day || !list_rates(arena, tank_outflows(tank), &out) ||
        !list_rates(arena, tank_inflows(tank), &in))
        return NULL;
    double deficit = total_of(out) - total_of(in);
    if ((only_deficit ? deficit : fabs(deficit)) <= LIMIT_TOLERANCE * total_of(in))
        return NULL;
    Ref inflow =
        aggregate(tank->scope, "caudal_entrada", (Label){"Caudal de entrada", "Q_e"}, FN_SUM, in);
    Ref outflow =
        aggregate(tank->scope, "caudal_de_salida", (Label){"Caudal de salida", "Q_s"}, FN_SUM, out);
    return tank_of(tank)->between_rates =
               apply(tank->scope, "volumen_bombeo", &VOLUME_BETWEEN_RATES, tank->load.peak_day,
                     inflow, outflow);
}

static bool has_fixed_size(const Section *keys) {
    return given(keys, "volumen") || input_flag(keys, "existente") ||
           ((given(keys, "diametro") || (given(keys, "largo") && given(keys, "ancho"))) &&
            (given(keys, "altura") || given(keys, "altura_util")));
}

Ref volume_for_deficit(const Component *tank) {
    return has_fixed_size(tank->keys) ? NULL : volume_between_rates(tank, true);
}

// A few minutes of retention do not even out the town's hours.
static void check_regulation(const Component *tank) {
    Streams streams = tank->load.peak_day ? tank_outflows(tank) : (Streams){0};
    bool consumed = false;
    VEC_EACH (i, streams)
        consumed |= streams.items[i].kind == STREAM_CONSUMED;
    if (consumed && tank_of(tank)->method == BY_RETENTION)
        check(tank->scope,
              (Check){.name = "sin_regulacion",
                      .title = S("Regulación del consumo"),
                      .verdict = VERDICT_WARNING,
                      .message = S("De este depósito sale el consumo de cada hora, y un tiempo de "
                                   "retención no basta para regularlo. Debe calcularse con "
                                   "«regulacion» o con la curva masa."),
                      .source = S("Disposición del sistema")});
}

void check_unequal_rates(const Component *tank) {
    const Tank *state = tank_of(tank);
    Ref built = state->capacity ? state->capacity : state->volume;
    if (!is_known(built) || state->method == BY_MASS_CURVE)
        return;
    check_regulation(tank);
    Ref needed = state->between_rates ? state->between_rates : volume_between_rates(tank, false);
    if (!needed)
        return;
    Ref existing = state->with_existing;
    check(tank->scope,
          (Check){.name = "bombeo_seguido",
                  .title = S("Volumen frente a los horarios de bombeo"),
                  .value = existing ? existing : built,
                  .limits = {needed},
                  .soft = true,
                  .advice =
                      "Con ese volumen, el bombeo de mayor caudal no puede trabajar sus horas "
                      "seguidas: debe arrancar y parar según el nivel, repartido en el día. "
                      "Para evitarlo hay que igualar las horas, o usar la curva masa."});
}

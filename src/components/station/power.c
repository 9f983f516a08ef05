// The power of a station's pumps, and the motors that drive them.
#include "components/station/station.h"

#include <math.h>

// Above the catalogue, motors are made to order in steps of this size.
static const double LARGE_MOTOR_STEP = 50 * WATTS_PER_HORSEPOWER;

enum { ON_SHAFT, ON_LARGER, ON_ELECTRIC, ON_COMMERCIAL_PUMP };

const Key MOTOR_KEYS[] = {
    {"potencia", KEY_QUANTITY, "Potencia de cada motor", "P_m", "HP", "> 0 HP .. 20000 HP",
     .example = "20 HP", .basic = true,
     .help = "La de un motor ya elegido; por omisión, sale del catálogo."},
    {"factor", KEY_QUANTITY, "Factor de reserva del motor", "f_r", "", "1 .. 2", .fallback = "1.15",
     .norm = "bombeo.factor_motor", .assumed = true, .help = "Margen sobre la potencia calculada."},
    {"eficiencia", KEY_QUANTITY, "Eficiencia del motor", "η_m", "%", "20 % .. 100 %",
     .example = "89 %", .basic = true,
     .help = "Si falta, «eficiencia» de la estación es la de todo el equipo."},
    {"criterio", KEY_CHOICE, "Criterio de la potencia instalada", .fallback = "eje",
     .choices = "eje|mayor|absorbida|bomba_comercial",
     .labels = "Sobre la potencia al eje|La mayor entre esa y la absorbida|Sobre la potencia "
               "absorbida|Sobre la bomba de tamaño comercial",
     .help = "El factor se aplica a la potencia al eje; o se toma la mayor entre eso y la "
             "absorbida; o se aplica a la absorbida; o a la bomba ya llevada a tamaño comercial."},
    {"accionamiento", KEY_CHOICE, "Accionamiento", .fallback = "electrico",
     .choices = "electrico|diesel", .labels = "Eléctrico|Diésel",
     .help = "De él dependen las horas que admite la norma."},
    {"suministro", KEY_TEXT, "Suministro eléctrico", .example = "monofásico, 220 V",
     .help = "Fases y tensión, para el informe."},
    {0},
};

FORMULA(PRACTICAL_POWER) = {
    .title = "Potencia al eje",
    .equation = "P = Q_b * H / (76 * η)",
    .symbols = {{"P", "potencia al eje de las bombas", "HP"},
                {"Q_b", "caudal de bombeo", "l/s"},
                {"H", "carga dinámica total", "m"},
                {"η", "eficiencia de la bomba", ""}},
    .source = "potencia hidráulica, con 1 HP = 76 kgf·m/s",
    .example = "Q_b = 7.8958333 l/s, H = 319.7996 m, η = 67 %: 49.59 HP",
    .topic = "bombas",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(WATER_POWER) = {
    .title = "Potencia hidráulica",
    .equation = "P_h = γ * Q_b * H",
    .symbols = {{"P_h", "potencia que recibe el agua", "W"},
                {"γ", "peso específico del agua", "N/m³"},
                {"Q_b", "caudal de bombeo", "m³/s"},
                {"H", "carga dinámica total", "m"}},
    .source = "trabajo por unidad de tiempo",
    .example = "γ = 9789 N/m³, Q_b = 18 gpm, H = 60.204137 m: 669.27 W",
    .topic = "bombas",
    .safe = SAFE_ABOVE,
};

FORMULA(SHAFT_POWER) = {
    .title = "Potencia al eje",
    .equation = "P = P_h / η",
    .symbols = {{"P", "potencia al eje de las bombas", "HP"},
                {"P_h", "potencia hidráulica", "HP"},
                {"η", "eficiencia de la bomba", ""}},
    .source = "definición de eficiencia",
    .example = "P_h = 6 HP, η = 60 %: 10 HP",
    .safe = SAFE_ABOVE,
};

FORMULA(ABSORBED_POWER) = {
    .title = "Potencia absorbida",
    .equation = "P_e = P / η_m",
    .symbols = {{"P_e", "potencia que toman los motores", "HP"},
                {"P", "potencia al eje", "HP"},
                {"η_m", "eficiencia del motor", ""}},
    .source = "definición de eficiencia",
    .example = "P = 8.9 HP, η_m = 89 %: 10 HP",
    .safe = SAFE_ABOVE,
};

FORMULA(OVERALL_EFFICIENCY) = {
    .title = "Eficiencia del conjunto",
    .equation = "η_t = η * η_m",
    .symbols = {{"η_t", "eficiencia del conjunto", "%"},
                {"η", "eficiencia de la bomba", ""},
                {"η_m", "eficiencia del motor", ""}},
    .source = "definición de eficiencia",
    .example = "η = 60 %, η_m = 79 %: 47.4 %",
    .decimals = DECIMALS(1),
};

#define INSTALLED .title = "Potencia instalada", .source = "reserva de potencia", .safe = SAFE_ABOVE

FORMULA(WITH_RESERVE) = {
    INSTALLED,
    .equation = "P_i = f_r * P",
    .symbols = {{"P_i", "potencia instalada", "HP"},
                {"f_r", "factor de reserva", ""},
                {"P", "potencia a la que se aplica", "HP"}},
    .example = "f_r = 1.15, P = 29.49786 HP: 33.92 HP",
};

FORMULA(LARGER_OF_TWO) = {
    INSTALLED,
    .equation = "P_i = max(f_r * P, P_e)",
    .symbols = {{"P_i", "potencia instalada", "HP"},
                {"f_r", "factor de reserva", ""},
                {"P", "potencia al eje", "HP"},
                {"P_e", "potencia absorbida", "HP"}},
    .example = "f_r = 1.15, P = 29.49786 HP, P_e = 33.14 HP: 33.92 HP",
};

FORMULA(COMMERCIAL_WITH_RESERVE) = {
    INSTALLED,
    .equation = "P_i = f_r * n_b * P_c",
    .symbols = {{"P_i", "potencia instalada", "HP"},
                {"f_r", "factor de reserva", ""},
                {"n_b", "bombas en servicio", ""},
                {"P_c", "potencia comercial de cada bomba", "HP"}},
    .example = "f_r = 1.15, n_b = 1, P_c = 1 HP: 1.15 HP",
};

FORMULA(POWER_OF_EACH) = {
    .title = "Potencia que necesita cada motor",
    .equation = "P_u = P / n_b",
    .symbols = {{"P_u", "potencia de cada equipo", "HP"},
                {"P", "potencia de la estación", "HP"},
                {"n_b", "bombas en servicio", ""}},
    .source = "reparto entre bombas iguales",
    .example = "P = 33.92 HP, n_b = 2: 16.96 HP",
    .safe = SAFE_ABOVE,
};

FORMULA(SIZE_COVERS) = {
    .title = "El tamaño comercial cubre la potencia",
    .equation = "c = P_m >= P",
    .symbols = {{"c", "se cumple", ""},
                {"P_m", "tamaño comercial", "HP"},
                {"P", "potencia necesaria", "HP"}},
    .source = "catálogo de motores",
    .example = "P_m = 50 HP, P = 49.59 HP: 1",
};

static Ref commercial_size(const Station *station, const Scope *scope, const char *name,
                           Label label, Ref power) {
    Doubles motors = catalogue_motors(station->component->design);
    size_t index = 0;
    while (index < motors.count && motors.items[index] < value_of(power))
        index++;
    bool listed = index < motors.count;
    Ref size = chosen(
        scope, name, label,
        listed ? motors.items[index] : ceil(value_of(power) / LARGE_MOTOR_STEP) * LARGE_MOTOR_STEP,
        S(""),
        listed ? "menor tamaño comercial que cubre la potencia"
               : "múltiplo de 50 HP que cubre la potencia, que excede al catálogo de motores",
        REFS(power));
    prove(size, &SIZE_COVERS, size, power);
    return size;
}

static Ref share_of_each(const Station *station, const Scope *scope, const char *name,
                         const char *label, Ref power) {
    Ref duty = station->pumps->duty;
    return value_of(duty) > 1
               ? apply_as(scope, name, (Label){label}, &POWER_OF_EACH, REFS(power, duty))
               : power;
}

static Ref shaft_power(const Station *station, const Scope *scope, Ref head) {
    Ref flow = station->component->flow, weight = input(station->keys, "peso_especifico");
    if (!weight)
        return apply(scope, "potencia", &PRACTICAL_POWER, flow, head, station->pumps->efficiency);
    Ref water = apply(scope, "potencia_hidraulica", &WATER_POWER, weight, flow, head);
    return apply(scope, "potencia", &SHAFT_POWER, water, station->pumps->efficiency);
}

static Ref installed_power(const Station *station, const Scope *scope, const PumpPower *power) {
    static const char NAME[] = "potencia_instalada";
    Ref factor = input(station->keys, "motor.factor");
    int criterion = input_choice(station->keys, "motor.criterio");
    if (criterion == ON_SHAFT)
        return apply(scope, NAME, &WITH_RESERVE, factor, power->shaft);
    if (criterion == ON_COMMERCIAL_PUMP) {
        Ref each = share_of_each(station, scope, "potencia_por_bomba",
                                 "Potencia al eje de cada bomba", power->shaft);
        Ref pump = commercial_size(station, scope, "potencia_comercial_bomba",
                                   (Label){"Potencia comercial de cada bomba", "P_c", "HP"}, each);
        return apply(scope, NAME, &COMMERCIAL_WITH_RESERVE, factor, station->pumps->duty, pump);
    }
    if (!is_known(need(station->keys, "motor.eficiencia")))
        return failed_entry(scope);
    return criterion == ON_LARGER
               ? apply(scope, NAME, &LARGER_OF_TWO, factor, power->shaft, power->absorbed)
               : apply(scope, NAME, &WITH_RESERVE, factor, power->absorbed);
}

PumpPower station_power(const Component *component, const Scope *scope, bool built, Ref head,
                        Ref quoted) {
    static const Label MOTOR = {"Potencia de cada motor", "P_m", "HP", .discrete = true};
    const Station *station = component->state;
    Ref efficiency = input(station->keys, "motor.eficiencia");
    PumpPower power = {head, shaft_power(station, scope, head)};
    power.absorbed =
        efficiency ? apply(scope, "potencia_absorbida", &ABSORBED_POWER, power.shaft, efficiency)
                   : power.shaft;
    power.installed = installed_power(station, scope, &power);
    power.needed = share_of_each(station, scope, "potencia_por_motor", NULL, power.installed);
    Ref typed = given(station->keys, "motor.potencia") && (built || !quoted)
                    ? input(station->keys, "motor.potencia")
                    : quoted;
    power.motor = typed ? same_as(scope, "potencia_motor", MOTOR, typed)
                        : commercial_size(station, scope, "potencia_motor", MOTOR, power.needed);
    return power;
}

void check_motor(const Station *station) {
    Ref efficiency = input(station->keys, "motor.eficiencia");
    if (efficiency)
        apply(station->scope, "eficiencia_conjunto", &OVERALL_EFFICIENCY,
              station->pumps->efficiency, efficiency);
    input(station->keys, "motor.suministro");
    check(station->scope, (Check){.value = station->pumps->power.motor,
                                  .limits.low = station->pumps->power.needed,
                                  .advice = "Hace falta un motor mayor."});
}

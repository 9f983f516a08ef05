#include "design/transient/setup.h"

#include "design/pipes/atmosphere.h"
#include "design/pumps/pumps.h"
#include "design/unused.h"
#include "hydraulics/interpolation.h"

#include <math.h>

enum { PUMP_TRIP, VALVE_CLOSURE };
enum { LAW_POINTS = 41, ROUND_TRIPS = 12 };
// EPANET's shut-off head for a pump known by one point; and the least that keeps a curve falling.
static const double USUAL_SHUTOFF = 4.0 / 3, FLATTEST_SHUTOFF = 1.02;
static const double OPEN_VALVE_K = 0.2, RELIEF_ACCUMULATION = 1.1;

FORMULA(ROTATING_INERTIA) = {
    .title = "Inercia estimada de la bomba y su motor",
    .equation = "I = 1.5e7 * (P / n^3)^0.9556 + 118 * (P / n)^1.48",
    .symbols = {{"I", "momento de inercia", "kg·m²"},
                {"P", "potencia al eje de una bomba", "kW"},
                {"n", "velocidad de giro", "rpm"}},
    .source = "correlaciones de Thorley",
    .example = "P = 100 kW, n = 1000 rpm: 6.98 kg·m²",
    .empirical = true,
    .safe = SAFE_BELOW,
};

FORMULA(POWER_OF_ONE) = {
    .title = "Potencia al eje de una bomba",
    .equation = "P_1 = P / N_b",
    .symbols = {{"P_1", "potencia de una bomba", "kW"},
                {"P", "potencia de todas", "kW"},
                {"N_b", "bombas en servicio", ""}},
    .source = "definición",
    .example = "P = 22 kW, N_b = 2: 11 kW",
};

FORMULA(RUNDOWN_TIME) = {
    .title = "Constante de tiempo de la parada",
    .equation = "τ = I * (2 * pi * n)^2 / P_1",
    .symbols = {{"τ", "tiempo en que el par de régimen detendría el rotor", "s"},
                {"I", "momento de inercia", "kg·m²"},
                {"n", "velocidad de giro", "rpm"},
                {"P_1", "potencia al eje de una bomba", "kW"}},
    .source = "ecuación del rotor",
    .example = "I = 2 kg·m², n = 1800 rpm, P_1 = 50 kW: 1.421 s",
};

FORMULA(GAUGE_VAPOUR) = {
    .title = "Presión a la que hierve el agua",
    .equation = "P_v = h_v - h_a",
    .symbols = {{"P_v", "presión de vapor, relativa", "mca"},
                {"h_v", "presión de vapor, absoluta", "mca"},
                {"h_a", "presión atmosférica", "mca"}},
    .source = "definición",
    .example = "h_v = 0.24 mca, h_a = 10.33 mca: -10.09 mca",
};

// Notes an entry as an operand of the results, and gives its value.
static double use(Setup *setup, Ref entry) {
    VEC_PUSH(setup->scope->arena, setup->operands, entry);
    return value_of(entry);
}

static double key(Setup *setup, const char *path) {
    return use(setup, need(setup->keys, path));
}

static double orifice(Setup *setup, const char *path) {
    if (!input(setup->keys, path))
        return 0;
    return key(setup, "coeficiente_descarga") * PI * pow(key(setup, path), 2) / 4;
}

double chainage_of(const Setup *setup, double place) {
    const LinePath *path = &setup->line->path;
    return interpolate_linear(path->along, path->chainage, path->count, place + setup->start);
}

static double place_of(const Setup *setup, double chainage) {
    const LinePath *path = &setup->line->path;
    return interpolate_linear(path->chainage, path->along, path->count, chainage) - setup->start;
}

static double total_length(const SurgeModel *model) {
    double length = 0;
    for (size_t i = 0; i < model->pipe_count; i++)
        length += model->pipes[i].length;
    return length;
}

static void lay_pipes(Setup *setup) {
    const DesignedLine *line = setup->line;
    Arena *arena = setup->scope->arena;
    SurgeModel *model = &setup->model;
    for (size_t i = 0; i + 1 < line->reaches.count; i++)
        setup->first_reach = line->reaches.items[i].chamber ? i + 1 : setup->first_reach;
    const LineReach *reaches = &line->reaches.items[setup->first_reach];
    model->pipe_count = line->reaches.count - setup->first_reach;
    SurgePipe *pipes = NEW_ARRAY(arena, SurgePipe, model->pipe_count);
    model->flow = use(setup, line->flow);
    for (size_t i = 0; i < model->pipe_count; i++) {
        double bore = use(setup, reaches[i].pipe->bore),
               velocity = 4 * model->flow / (PI * bore * bore);
        bool typed = given(setup->keys, "celeridad") || isnan(reaches[i].wave_speed);
        pipes[i] = (SurgePipe){
            reaches[i].length, bore, typed ? key(setup, "celeridad") : reaches[i].wave_speed,
            reaches[i].loss * 2 * GRAVITY * bore / (reaches[i].length * velocity * velocity)};
    }
    use(setup, line->wave_speed);
    use(setup, line->length);
    use(setup, line->delivery_level);
    setup->start = place_of(setup, reaches[0].from);
    double *places = NEW_ARRAY(arena, double, line->path.count);
    for (size_t i = 0; i < line->path.count; i++)
        places[i] = line->path.along[i] - setup->start;
    model->pipes = pipes;
    model->place = places;
    model->level = line->path.axis;
    model->point_count = line->path.count;
    model->inlet_head = reaches[0].head_from;
}

static void set_atmosphere(Setup *setup) {
    const Section *project = setup->line->component->design->project;
    const LinePath *path = &setup->line->path;
    Ref altitude = input(project, "altitud");
    if (!altitude) {
        double top = path->axis[0];
        for (size_t i = 1; i < path->count; i++)
            top = fmax(top, path->axis[i]);
        altitude = solved(setup->scope, "altitud", (Label){"Altitud", "z", "m"}, top,
                          "cota más alta de la línea", (Refs){0}, 0);
    }
    Ref atmosphere = apply(setup->scope, "presion_atmosferica", &ATMOSPHERE, altitude);
    Ref absolute =
        apply(setup->scope, "presion_vapor", &VAPOUR_HEAD, input(project, "temperatura"));
    setup->vapour = apply(setup->scope, "presion_ebullicion", &GAUGE_VAPOUR, absolute, atmosphere);
    setup->model.atmosphere = value_of(atmosphere);
    setup->model.vapour = use(setup, setup->vapour);
}

static double rundown_time(Setup *setup) {
    const Pumps *pumps = setup->line->pumps;
    const Scope *scope = setup->scope;
    if (pumps->speed)
        warn_unused(setup->keys, "giro", "la estación ya da la de sus bombas");
    Ref speed = pumps->speed ? pumps->speed : input(setup->keys, "giro");
    Ref power = apply(scope, "potencia_por_bomba", &POWER_OF_ONE, pumps->power.shaft, pumps->duty);
    Ref inertia = input(setup->keys, "inercia");
    if (!inertia)
        inertia = estimated(apply(scope, "inercia", &ROTATING_INERTIA, power, speed));
    return use(setup, apply(scope, "constante_parada", &RUNDOWN_TIME, inertia, speed, power));
}

static void set_pump(Setup *setup, bool trips) {
    const Pumps *pumps = setup->line->pumps;
    SurgeModel *model = &setup->model;
    use(setup, pumps->head);
    double suction = use(setup, pumps->suction_level), shutoff = USUAL_SHUTOFF;
    if (pumps->curve_count > 0 && pumps->curve_flow[0] == 0)
        shutoff = pumps->curve_head[0] *
                  (pumps->arrangement == PUMPS_SERIES ? value_of(pumps->duty) : 1) /
                  (model->inlet_head - suction);
    model->pump = (SurgePump){true, trips, suction, fmax(shutoff, FLATTEST_SHUTOFF),
                              trips ? rundown_time(setup) : 0};
    if (!(model->inlet_head > suction))
        cannot(setup->scope, "no se puede simular una bomba que no eleva el agua");
}

static void read_law(Setup *setup, Doubles *times, Doubles *openings) {
    Arena *arena = setup->scope->arena;
    Sections rows = input_rows(setup->keys, "cierre.ley");
    VEC_EACH (i, rows) {
        double time = use(setup, input(rows.items[i], "tiempo"));
        if (i > 0 && time <= VEC_LAST(*times)) {
            diag_error(setup->scope->diagnostics, input_span(rows.items[i], "tiempo"),
                       "los tiempos de la ley de cierre deben crecer");
            diag_hint(setup->scope->diagnostics, "ordene las filas, sin repetir un tiempo");
        }
        VEC_PUSH(arena, *times, time);
        VEC_PUSH(arena, *openings, use(setup, input(rows.items[i], "apertura")));
    }
    if (rows.count > 0) {
        warn_unused(setup->keys, "cierre.tiempo|cierre.exponente", "se dio la ley punto por punto");
        return;
    }
    double time = key(setup, "cierre.tiempo"), exponent = key(setup, "cierre.exponente");
    for (int i = 0; i < LAW_POINTS; i++) {
        VEC_PUSH(arena, *times, time * i / (LAW_POINTS - 1));
        VEC_PUSH(arena, *openings, pow(1 - (double)i / (LAW_POINTS - 1), exponent));
    }
}

// The valve spends whatever head the line has to spare, and no less than an open valve does.
static void set_valve(Setup *setup) {
    const LineReach *last = &VEC_LAST(setup->line->reaches);
    double least_loss = OPEN_VALVE_K * last->velocity * last->velocity / (2 * GRAVITY);
    Doubles times = {0}, openings = {0};
    read_law(setup, &times, &openings);
    setup->model.valve =
        (SurgeValve){true, fmin(value_of(setup->line->delivery_level), last->head_to - least_loss),
                     times.items, openings.items, times.count};
}

static double device_place(Setup *setup, const char *path) {
    double length = total_length(&setup->model);
    if (!given(setup->keys, path))
        return setup->model.valve.present ? length : 0;
    double chainage = key(setup, path);
    if (!(chainage >= chainage_of(setup, 0) && chainage <= chainage_of(setup, length) + 1e-6)) {
        diag_error(setup->scope->diagnostics, input_span(setup->keys, path),
                   "esta progresiva queda fuera del tramo que se simula");
        diag_hint(setup->scope->diagnostics, "ese tramo va de %.2f m a %.2f m",
                  chainage_of(setup, 0), chainage_of(setup, length));
        return 0;
    }
    return place_of(setup, chainage);
}

static void add_air_valves(Setup *setup) {
    SurgeDevice valve = {DEVICE_AIR_VALVE, 0, orifice(setup, "valvulas_aire.admision"),
                         orifice(setup, "valvulas_aire.expulsion")};
    VEC_EACH (i, setup->line->air_valves) {
        valve.place = place_of(setup, setup->line->air_valves.items[i]);
        if (valve.place > 0)
            VEC_PUSH(setup->scope->arena, setup->devices, valve);
    }
    setup->air_valves = setup->devices.count;
    if (setup->air_valves == 0)
        warn_unused(setup->keys, "valvulas_aire",
                    "el tramo que se simula no tiene válvulas de aire");
    else
        note_count(setup->scope, "valvulas_de_aire", "Válvulas de aire simuladas",
                   setup->air_valves);
}

static void add_relief(Setup *setup) {
    const SurgeModel *model = &setup->model;
    double place = device_place(setup, "alivio.progresiva"),
           pressure = key(setup, "alivio.presion");
    double level = interpolate_linear(model->place, model->level, model->point_count, place);
    VEC_PUSH(setup->scope->arena, setup->devices,
             (SurgeDevice){DEVICE_RELIEF, place, 0, orifice(setup, "alivio.diametro"),
                           level + pressure, level + RELIEF_ACCUMULATION * pressure});
}

// Returns the period of its swing with the column of water.
static double add_vessel(Setup *setup) {
    const SurgeModel *model = &setup->model;
    setup->vessel_volume = input(setup->keys, "camara_aire.volumen");
    SurgeDevice vessel = {DEVICE_VESSEL,
                          device_place(setup, "camara_aire.progresiva"),
                          orifice(setup, "camara_aire.orificio_salida"),
                          orifice(setup, "camara_aire.orificio_entrada"),
                          .air_volume =
                              key(setup, "camara_aire.volumen") * key(setup, "camara_aire.aire"),
                          .exponent = key(setup, "camara_aire.exponente")};
    VEC_PUSH(setup->scope->arena, setup->devices, vessel);
    double inertance = 0, head = fmax(model->inlet_head - model->level[0], 0) + model->atmosphere;
    for (size_t i = 0; i < model->pipe_count; i++)
        inertance += 4 * model->pipes[i].length / (GRAVITY * PI * pow(model->pipes[i].bore, 2));
    return 2 * PI * sqrt(inertance * vessel.air_volume / (vessel.exponent * head));
}

static void set_times(Setup *setup, double swing) {
    SurgeModel *model = &setup->model;
    model->time_step = surge_time_step(model, (size_t)key(setup, "divisiones"));
    Ref duration = input(setup->keys, "duracion");
    if (!duration) {
        double manoeuvre = model->valve.count > 0 ? model->valve.time[model->valve.count - 1]
                                                  : 10 * model->pump.rundown_time;
        double seconds = manoeuvre + fmax(ROUND_TRIPS * 2 * surge_time_step(model, 1), 3 * swing);
        duration =
            solved(setup->scope, "duracion", (Label){"Duración simulada", "t", "s", DECIMALS(0)},
                   ceil(seconds),
                   "la maniobra, y doce idas y vueltas de la onda o tres oscilaciones de la cámara",
                   setup->operands, 0);
    }
    model->duration = use(setup, duration);
}

static bool can_simulate(const Setup *setup, bool trip) {
    const DesignedLine *line = setup->line;
    Diagnostics *diagnostics = setup->scope->diagnostics;
    if (trip && !line->pumps) {
        diag_error(diagnostics, input_span(setup->keys, "maniobra"),
                   "una línea por gravedad no tiene bombas que parar");
        diag_hint(diagnostics, "escriba «maniobra: cierre»");
    } else if (isnan(line->path.axis[0]) || isnan(line->reaches.items[0].head_from) ||
               !(value_of(line->flow) > 0)) {
        diag_error(diagnostics, input_span(setup->keys, NULL),
                   "la simulación necesita el caudal y las cotas de la línea");
        diag_hint(diagnostics, "dé a la línea un «perfil», o las cotas de sus dos extremos");
    }
    return diagnostics->errors == 0;
}

bool set_up_transient(Setup *setup) {
    bool trip = input_choice(setup->keys, "maniobra") == PUMP_TRIP;
    if (!can_simulate(setup, trip))
        return false;
    warn_unused(setup->keys, trip ? "cierre" : "inercia|giro", "corresponde a la otra maniobra");
    lay_pipes(setup);
    set_atmosphere(setup);
    if (setup->line->pumps)
        set_pump(setup, trip);
    if (!trip)
        set_valve(setup);
    if (given(setup->keys, "valvulas_aire"))
        add_air_valves(setup);
    if (given(setup->keys, "alivio"))
        add_relief(setup);
    double swing = given(setup->keys, "camara_aire") ? add_vessel(setup) : 0;
    setup->model.devices = setup->devices.items;
    setup->model.device_count = setup->devices.count;
    if (setup->scope->diagnostics->errors == 0)
        set_times(setup, swing);
    return setup->scope->diagnostics->errors == 0;
}

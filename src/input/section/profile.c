#include "input/section/profile.h"

#include "input/utm.h"

#include <ctype.h>
#include <math.h>

const Key PROFILE_COLUMNS[] = {
    {"progresiva", KEY_QUANTITY, "Progresiva", .unit = "progresiva", .range = "-1000 km .. 1000 km",
     .aliases = "abscisa|distancia acumulada|longitud acumulada|dist acumulada|dist acum|"
                "cadenamiento|estacionamiento|kilometraje|caminamiento|prog|pk|acumulada|"
                "distancia|distancia horizontal|dist|estacion|est",
     .example = "1+370.73", .basic = true,
     .help = "Distancia horizontal desde el inicio. Si falta, se mide entre las coordenadas."},
    {"cota", KEY_QUANTITY, "Cota", .unit = "m", .range = "-1000 m .. 9000 m", .required = true,
     .aliases = "cota terreno|cota terreno natural|cota tn|elevacion terreno|elevacion|elev|"
                "altitud|nivel|altura|z",
     .example = "12.20", .help = "Cota del terreno."},
    {"terreno", KEY_TEXT, "Terreno",
     .aliases = "tipo terreno|clase terreno|suelo|tipo suelo|clase suelo|tipo material",
     .example = "normal", .basic = true,
     .help = "Tipo de terreno desde este punto hasta el siguiente."},
    {"punto", KEY_TEXT, "Punto", .aliases = "pto|vertice|nombre|p", .example = "PI-4",
     .help = "Nombre o número del punto."},
    {"este", KEY_QUANTITY, "Este", .unit = "m", .range = "-20000 km .. 20000 km",
     .aliases = "coordenada este|este x|x este|utm este|este utm|coordenada x|easting|x|e",
     .example = "603930.65", .help = "Coordenada este."},
    {"norte", KEY_QUANTITY, "Norte", .unit = "m", .range = "-20000 km .. 20000 km",
     .aliases = "coordenada norte|norte y|y norte|utm norte|norte utm|coordenada y|northing|y|n",
     .example = "1347088.94", .help = "Coordenada norte."},
    {"latitud", KEY_QUANTITY, "Latitud", .unit = "°", .range = "-80 ° .. 84 °", .aliases = "lat",
     .example = "-11.0234", .help = "Latitud en grados decimales (WGS 84), negativa al sur."},
    // It takes any unit, because a column called «longitud» is as often a length, and unused.
    {"longitud_geografica", KEY_QUANTITY, "Longitud geográfica", .aliases = "lon|long|longitud",
     .example = "-77.6436", .help = "Longitud en grados decimales (WGS 84), negativa al oeste."},
    {0},
};

enum { MOST_FAULTS = 3, WIDEST_SPREAD_DEGREES = 9, LARGEST_UTM_EASTING = 1000000 };

static const double SAME_PLACE = 0.001;    // m
static const double SHORTEST_LINE = 5;     // m
static const double TALLEST_WALL = 40;     // m; above any tower that a line may climb
static const double SHORT_OF_CHORD = 0.9;  // a chainage may be this share of the straight distance
static const double COORDINATE_ERROR = 10; // m, that of a handheld receiver
static const double TURNING_BACK = -0.866; // the cosine of a turn of 150°

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Sections rows;
    SurveyPoint *points;
    double *scales;
    size_t faults;
} Builder;

static size_t count_given(const Builder *builder, const char *column) {
    size_t count = 0;
    VEC_EACH (i, builder->rows)
        count += isnan(peek_number(builder->rows.items[i], column)) ? 0 : 1;
    return count;
}

static bool may_report(Builder *builder) {
    return builder->faults++ < MOST_FAULTS;
}

static void require_column(Builder *builder, const char *column) {
    VEC_EACH (i, builder->rows)
        if (isnan(peek_number(builder->rows.items[i], column)) && may_report(builder))
            diag_error(builder->diagnostics, input_span(builder->rows.items[i], NULL),
                       "falta «%s» en esta fila", column);
}

static double longitude_of(const Section *row) {
    Quantity longitude = {0};
    if (!peek_quantity(row, "longitud_geografica", &longitude) || !dim_is_none(longitude.unit->dim))
        return NAN;
    return longitude.unit->text.size > 0 ? longitude.value * 180 / PI : longitude.value;
}

// The whole line goes in the zone of its first point.
static Str project(Builder *builder) {
    UtmZone zone = {0};
    double first = longitude_of(builder->rows.items[0]);
    VEC_EACH (i, builder->rows) {
        const Section *row = builder->rows.items[i];
        double latitude = peek_number(row, "latitud") * 180 / PI, longitude = longitude_of(row);
        if (!(fabs(longitude) <= 180 &&
              fabs(remainder(longitude - first, 360)) < WIDEST_SPREAD_DEGREES)) {
            may_report(builder);
            diag_error(builder->diagnostics, input_span(row, "longitud_geografica"),
                       "esta longitud geográfica no es válida, o queda muy lejos del primer punto");
            diag_hint(builder->diagnostics, "escríbala en grados decimales, como «-77.6436»");
            break;
        }
        zone = i == 0 ? utm_zone(latitude, longitude) : zone;
        UtmPoint point = utm_project(zone, latitude, longitude);
        builder->points[i].east = point.east;
        builder->points[i].north = point.north;
        builder->scales[i] = point.scale;
    }
    return str_format(builder->arena, "%d%c", zone.number, zone.south ? 'S' : 'N');
}

static void measure(Builder *builder) {
    SurveyPoint *points = builder->points;
    points[0].chainage = 0;
    for (size_t i = 1; i < builder->rows.count; i++)
        points[i].chainage = points[i - 1].chainage + hypot(points[i].east - points[i - 1].east,
                                                            points[i].north - points[i - 1].north) /
                                                          builder->scales[i];
}

// A station's file also holds the points shot to each side, which are not the pipe's route.
static void warn_of_zigzag(const Builder *builder, const Survey *survey) {
    size_t turns = 0;
    const SurveyPoint *first = NULL;
    for (size_t i = 1; i + 1 < survey->points.count; i++) {
        const SurveyPoint *at = &survey->points.items[i];
        double along = (at->east - at[-1].east) * (at[1].east - at->east) +
                       (at->north - at[-1].north) * (at[1].north - at->north);
        double lengths = (at->chainage - at[-1].chainage) * (at[1].chainage - at->chainage);
        if (along < TURNING_BACK * lengths && turns++ == 0)
            first = at;
    }
    if (!first)
        return;
    diag_warning(
        builder->diagnostics, input_span(first->row, NULL),
        "el trazo vuelve sobre sí mismo en este punto (y en %zu más), lo que alarga la línea",
        turns - 1);
    diag_hint(builder->diagnostics, "deje solo los puntos del eje, en el orden del recorrido");
}

static void warn_if_swapped(const Builder *builder) {
    const SurveyPoint *first = &builder->points[0];
    if (first->east <= LARGEST_UTM_EASTING || first->north >= LARGEST_UTM_EASTING)
        return;
    diag_warning(builder->diagnostics, input_span(first->row, "este"),
                 "en UTM el este tiene seis cifras: ¿están intercambiados el este y el norte?");
    diag_hint(builder->diagnostics, "las longitudes no cambian, pero la planta saldría reflejada");
}

// A mistyped or missing level, and kilometres or degrees read as metres, all give cliffs.
static void warn_of_cliffs(const Builder *builder, const Survey *survey) {
    const SurveyPoint *points = survey->points.items;
    double length = VEC_LAST(survey->points).chainage - points[0].chainage, climbed = 0;
    const SurveyPoint *cliff = NULL;
    for (size_t i = 1; i < survey->points.count; i++) {
        double rise = fabs(points[i].level - points[i - 1].level);
        climbed += rise;
        if (!cliff && rise > TALLEST_WALL && rise > points[i].chainage - points[i - 1].chainage)
            cliff = &points[i];
    }
    if (length < SHORTEST_LINE ||
        (!cliff && climbed > fmin(2 * length, fmax(length, TALLEST_WALL)))) {
        diag_warning(builder->diagnostics, input_span(VEC_LAST(survey->points).row, NULL),
                     "el perfil mide solo %.2f m de largo, con %.2f m de subidas y bajadas", length,
                     climbed);
        diag_hint(builder->diagnostics, "%s",
                  survey->measured ? "si las coordenadas son grados, llame a sus columnas "
                                     "«latitud» y «longitud»"
                                   : "si las distancias son kilómetros, dígalo en el encabezado: "
                                     "«progresiva (km)»");
    } else if (cliff) {
        diag_warning(builder->diagnostics, input_span(cliff->row, "cota"),
                     "la cota cambia %.2f m en %.2f m de distancia, con más de 45° de pendiente",
                     fabs(cliff->level - cliff[-1].level), cliff->chainage - cliff[-1].chainage);
        diag_hint(builder->diagnostics, "revise esta cota y la anterior, y la unidad de las "
                                        "distancias");
    }
}

// No route is shorter than the straight line, so such a column is not one of chainages.
static void check_against_coordinates(Builder *builder, const Survey *survey) {
    const SurveyPoint *first = survey->points.items;
    for (const SurveyPoint *point = first; point < first + survey->points.count; point++) {
        double along = point->chainage - first->chainage;
        double straight = hypot(point->east - first->east, point->north - first->north);
        if (along + COORDINATE_ERROR >= straight * SHORT_OF_CHORD || !may_report(builder))
            continue;
        diag_error(builder->diagnostics, input_span(point->row, "progresiva"),
                   "según su progresiva, este punto está a %.2f m del primero, pero según sus "
                   "coordenadas está a %.2f m en línea recta",
                   along, straight);
        diag_hint(builder->diagnostics,
                  "revise el punto; si esa columna numera los puntos, llámela «punto», y si da "
                  "distancias parciales, quítela");
        return;
    }
}

static void warn_of_numeric_soil(const Builder *builder) {
    const SurveyPoint *first = &builder->points[0];
    Str soil = first->soil;
    if (soil.size < 2 || !isdigit((uint8_t)soil.data[0]) ||
        !isdigit((uint8_t)soil.data[soil.size - 1]))
        return;
    diag_warning(builder->diagnostics, input_span(first->row, "terreno"),
                 "«%.*s» se lee como un tipo de terreno, no como una cota", SV(soil));
    diag_hint(builder->diagnostics,
              "la cota del terreno va en la columna «cota», y entre comas lleva punto decimal");
}

static void check_plausible(Builder *builder, const Survey *survey) {
    if (survey->located && !survey->measured)
        check_against_coordinates(builder, survey);
    if (builder->faults > 0)
        return;
    if (survey->measured)
        warn_of_zigzag(builder, survey);
    warn_of_cliffs(builder, survey);
    warn_of_numeric_soil(builder);
}

static void report_disorder(Builder *builder, const SurveyPoint *point, const SurveyPoint *before) {
    if (!may_report(builder))
        return;
    Span span = input_span(point->row, "progresiva");
    Str was = peek_text(before->row, "progresiva"), is = peek_text(point->row, "progresiva");
    if (before->chainage - point->chainage < SAME_PLACE) {
        diag_error(builder->diagnostics, span, "la progresiva %.*s se repite con otra cota",
                   SV(is));
        diag_hint(builder->diagnostics, "deje una sola; para un desnivel vertical, sepárelas 1 cm");
        return;
    }
    diag_error(builder->diagnostics, span, "la progresiva retrocede, de %.*s a %.*s", SV(was),
               SV(is));
    diag_hint(builder->diagnostics,
              "ordene las filas desde el inicio de la línea, y use distancias "
              "acumuladas, no parciales");
}

// A point that repeats the last is left out, as is one that a receiver logged standing still.
static void keep_rising(Builder *builder, Survey *survey) {
    VEC_PUSH(builder->arena, survey->points, builder->points[0]);
    for (size_t i = 1; i < builder->rows.count; i++) {
        const SurveyPoint *point = &builder->points[i];
        double step = point->chainage - point[-1].chainage;
        bool repeat = survey->measured || fabs(point->level - point[-1].level) < SAME_PLACE;
        if (step <= -SAME_PLACE || (step < SAME_PLACE && !repeat))
            report_disorder(builder, point, point - 1);
        else if (point->chainage - VEC_LAST(survey->points).chainage >= SAME_PLACE)
            VEC_PUSH(builder->arena, survey->points, *point);
    }
}

static void locate(Builder *builder, Survey *survey, Span span) {
    size_t count = builder->rows.count;
    size_t easts = count_given(builder, "este"), norths = count_given(builder, "norte");
    bool plane = easts > 0 && norths > 0,
         geographic = !plane && count_given(builder, "latitud") > 0;
    survey->measured = count_given(builder, "progresiva") == 0;
    if (!survey->measured) {
        require_column(builder, "progresiva");
    } else if (plane || geographic) {
        require_column(builder, plane ? "este" : "latitud");
        require_column(builder, plane ? "norte" : "longitud_geografica");
    } else if (may_report(builder)) {
        diag_error(builder->diagnostics, span, "el perfil no dice dónde está cada punto");
        diag_hint(builder->diagnostics, "debe tener la columna «progresiva», o «este» y «norte»");
    }
    geographic = geographic && count_given(builder, "latitud") == count;
    if (geographic && builder->faults == 0)
        survey->zone = project(builder);
    survey->located = geographic || (easts == count && norths == count);
    if (survey->located && !geographic)
        warn_if_swapped(builder);
    if (survey->measured && builder->faults == 0)
        measure(builder);
}

Survey profile_read(const Section *section, const char *path) {
    const Ledger *ledger = section_reader(section)->ledger;
    Sections rows = input_rows(section, path);
    if (rows.count == 0 || input_failed(section, path))
        return (Survey){0};
    Builder builder = {ledger->arena, ledger->diagnostics, rows,
                       NEW_ARRAY(ledger->arena, SurveyPoint, rows.count),
                       NEW_ARRAY(ledger->arena, double, rows.count)};
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        builder.points[i] = (SurveyPoint){peek_number(row, "progresiva"),
                                          peek_number(row, "cota"),
                                          peek_number(row, "este"),
                                          peek_number(row, "norte"),
                                          peek_text(row, "terreno"),
                                          peek_text(row, "punto"),
                                          row};
        builder.scales[i] = 1;
    }
    Survey survey = {0};
    locate(&builder, &survey, input_span(section, path));
    for (size_t i = 0; i < rows.count && !survey.located; i++)
        builder.points[i].east = builder.points[i].north = NAN;
    if (builder.faults == 0)
        keep_rising(&builder, &survey);
    if (survey.points.count < 2 && builder.faults++ == 0)
        diag_error(builder.diagnostics, input_span(section, path),
                   "un perfil necesita al menos dos puntos distintos");
    if (builder.faults == 0)
        check_plausible(&builder, &survey);
    return builder.faults == 0 ? survey : (Survey){0};
}

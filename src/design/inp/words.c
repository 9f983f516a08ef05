// The words of a line, read as keywords, numbers, times and ids.
#include "design/inp/reader.h"

#include "base/number.h"
#include "base/words.h"
#include "input/keys/rule.h"

#include <math.h>
#include <string.h>

// No quantity of a network is larger, in any unit, and products of a few stay finite.
#define LARGEST_NUMBER 1e15
#define LONGEST_TIME (100 * 366.0 * NET_DAY)
enum { EXACT_DIGITS = 15, NOON = 12 };

static bool is_blank(char byte) {
    return (unsigned char)byte <= ' ';
}

void inp_split(InpReader *reader, Str line) {
    reader->line = line;
    reader->words.count = 0;
    for (size_t at = 0; at < line.size; at++) {
        if (is_blank(line.data[at]))
            continue;
        bool quoted = line.data[at] == '"';
        size_t start = at += quoted;
        while (at < line.size && (quoted ? line.data[at] != '"' : !is_blank(line.data[at])))
            at++;
        VEC_PUSH(reader->arena, reader->words, (Str){line.data + start, at - start});
    }
}

Str inp_word(const InpReader *reader, size_t at) {
    return at < reader->words.count ? reader->words.items[at] : S("");
}

Span inp_span(const InpReader *reader, size_t at) {
    return span_of(reader->source,
                   at < reader->words.count ? reader->words.items[at] : str_trim(reader->line));
}

static int upper(char byte) {
    return byte >= 'a' && byte <= 'z' ? byte - 'a' + 'A' : byte;
}

bool inp_is(const InpReader *reader, size_t at, const char *keywords) {
    Str word = inp_word(reader, at);
    for (Str rest = str_from(keywords); rest.size > 0;) {
        Str keyword = str_cut(&rest, '|');
        size_t same = 0;
        while (same < keyword.size && same < word.size &&
               upper(word.data[same]) == upper(keyword.data[same]))
            same++;
        if (same == keyword.size)
            return true;
    }
    return false;
}

// NET_NONE when the word is none of them.
static int inp_match(const InpReader *reader, size_t at, const char *const *choices) {
    for (int i = 0; choices[i]; i++)
        if (inp_is(reader, at, choices[i]))
            return i;
    return NET_NONE;
}

static bool is_missing(InpReader *reader, size_t at, const char *what) {
    if (at >= reader->words.count)
        diag_error(reader->diagnostics, inp_span(reader, at), "falta %s", what);
    return at >= reader->words.count;
}

int inp_choice(InpReader *reader, size_t at, const char *const *choices, const char *what) {
    int found = inp_match(reader, at, choices);
    if (found != NET_NONE)
        return found;
    if (!is_missing(reader, at, what))
        diag_error(reader->diagnostics, inp_span(reader, at), "«%.*s» no sirve para indicar %s",
                   SV(inp_word(reader, at)), what);
    Strs names = {0};
    for (int i = 0; choices[i]; i++) {
        Str spellings = str_from(choices[i]);
        VEC_PUSH(reader->arena, names, str_cut(&spellings, '|'));
    }
    diag_hint(reader->diagnostics, "escriba %.*s", SV(spanish_list(reader->arena, names, "o")));
    return NET_NONE;
}

// Few digits over a power of ten are both exact, so their quotient is rounded correctly. That is
// nearly every number of a model, and far quicker than strtod.
static bool parse_short(Str word, double *value, bool *comma) {
    size_t sign = word.size > 0 && word.data[0] == '-', digits = 0;
    double whole = 0, scale = 0;
    for (size_t i = sign; i < word.size; i++) {
        char byte = word.data[i];
        if (byte >= '0' && byte <= '9') {
            whole = whole * 10 + (byte - '0');
            scale *= 10;
            digits++;
        } else if ((byte == '.' || byte == ',') && scale == 0) {
            *comma = byte == ',';
            scale = 1;
        } else {
            return false;
        }
    }
    *value = (sign ? -whole : whole) / (scale == 0 ? 1 : scale);
    return digits > 0 && digits <= EXACT_DIGITS;
}

static bool parse(Str word, double *value, bool *comma) {
    return parse_short(word, value, comma) || number_parse(word, value);
}

bool inp_is_number(const InpReader *reader, size_t at) {
    double value = 0;
    bool comma = false;
    return parse(inp_word(reader, at), &value, &comma);
}

static const char *fault_of(double value, InpSign sign) {
    if (fabs(value) > LARGEST_NUMBER)
        return "es un valor desmesurado";
    if (sign == POSITIVE && value < 1 / LARGEST_NUMBER)
        return "debe ser mayor que cero";
    return sign == NOT_NEGATIVE && value < 0 ? "no puede ser menor que cero" : NULL;
}

double inp_number(InpReader *reader, size_t at, const char *what, InpSign sign) {
    if (is_missing(reader, at, what))
        return 1;
    Str word = inp_word(reader, at);
    double value = 0;
    bool comma = false;
    const char *fault = parse(word, &value, &comma) ? fault_of(value, sign) : "no es un número";
    if (fault) {
        diag_error(reader->diagnostics, inp_span(reader, at), "%s, «%.*s», %s", what, SV(word),
                   fault);
        return 1;
    }
    Span *first = comma && mark_form(word) == FORM_EITHER_COMMA ? &reader->doubtful_comma
                                                                : &reader->decimal_comma;
    if (comma && !first->source)
        *first = inp_span(reader, at);
    return value;
}

double inp_optional(InpReader *reader, size_t at, const char *what, InpSign sign, double fallback) {
    return at < reader->words.count ? inp_number(reader, at, what, sign) : fallback;
}

// NaN when it is not «h», «h:m» or «h:m:s».
static double hours_of(Str word) {
    double hours = 0, unit = 1;
    for (int part = 0; part < 3; part++) {
        double value = 0;
        bool comma = false;
        if (!parse(str_cut(&word, ':'), &value, &comma) || value < 0)
            break;
        hours += value * unit;
        unit /= 60;
        if (word.size == 0)
            return hours;
    }
    return NAN;
}

long inp_time(InpReader *reader, size_t at) {
    static const char *const UNITS[] = {"SEC|SEG", "MIN", "HOU|HOR", "DAY|DIA|Día", NULL};
    static const double SECONDS[] = {1, 60, NET_HOUR, NET_DAY};
    if (is_missing(reader, at, "el tiempo"))
        return 0;
    double value = hours_of(inp_word(reader, at)), unit = NET_HOUR;
    int named = inp_match(reader, at + 1, UNITS);
    if (named != NET_NONE && str_find(inp_word(reader, at), S(":")) == STR_NOT_FOUND)
        unit = SECONDS[named];
    else if (inp_is(reader, at + 1, "AM|PM|A.|P."))
        value =
            value >= NOON + 1 ? NAN : fmod(value, NOON) + (inp_is(reader, at + 1, "P") ? NOON : 0);
    else if (named == NET_NONE && at + 1 < reader->words.count)
        value = NAN;
    if (value * unit <= LONGEST_TIME)
        return lround(value * unit);
    diag_error(reader->diagnostics, inp_span(reader, at), "«%.*s» no es un tiempo válido",
               SV(str_trim(str_skip(reader->line,
                                    (size_t)(inp_word(reader, at).data - reader->line.data)))));
    diag_hint(reader->diagnostics, "escriba, por ejemplo, «1:30», «90 MIN» o «6:30 PM»");
    return 0;
}

static int look_up(InpReader *reader, size_t at, const Map *ids, const char *what,
                   const char *sections) {
    if (is_missing(reader, at, what))
        return NET_NONE;
    size_t index = map_get_index(ids, inp_word(reader, at));
    if (index != MAP_ABSENT)
        return (int)index;
    diag_error(reader->diagnostics, inp_span(reader, at), "no existe %s «%.*s»", what,
               SV(inp_word(reader, at)));
    diag_hint(reader->diagnostics, "debe figurar en %s, con las mismas mayúsculas", sections);
    return NET_NONE;
}

int inp_node(InpReader *reader, size_t at) {
    return look_up(reader, at, &reader->nodes, "el nudo", "[JUNCTIONS], [RESERVOIRS] o [TANKS]");
}

int inp_link(InpReader *reader, size_t at) {
    return look_up(reader, at, &reader->links, "el tramo", "[PIPES], [PUMPS] o [VALVES]");
}

static bool is_left_out(const InpReader *reader, size_t at) {
    return inp_word(reader, at).size == 0 || str_is(inp_word(reader, at), "*");
}

int inp_pattern(InpReader *reader, size_t at) {
    if (is_left_out(reader, at))
        return NET_NONE;
    return look_up(reader, at, &reader->patterns, "el patrón", "[PATTERNS]");
}

// A curve's units follow from its use, so it is converted when it is first used.
static bool convert_curve(InpReader *reader, NetCurve *curve, NetCurveKind kind) {
    const InpUnits *units = &reader->units;
    const NetPoint scales[] = {
        [NET_CURVE_UNUSED] = {1, 1},
        [NET_CURVE_HEAD] = {units->flow, units->length},
        [NET_CURVE_VOLUME] = {units->length, pow(units->length, 3)},
        [NET_CURVE_OPENING] = {1, 1},
    };
    bool rising = true;
    curve->kind = kind;
    VEC_EACH (i, curve->points) {
        NetPoint *point = &curve->points.items[i];
        *point = (NetPoint){point->x * scales[kind].x, point->y * scales[kind].y};
        rising &= i == 0 || point->x > point[-1].x;
    }
    return rising;
}

int inp_curve(InpReader *reader, size_t at, NetCurveKind kind) {
    int index = is_left_out(reader, at)
                    ? NET_NONE
                    : look_up(reader, at, &reader->curves, "la curva", "[CURVES]");
    if (index == NET_NONE)
        return NET_NONE;
    NetCurve *curve = &reader->network->curves.items[index];
    if (curve->kind == NET_CURVE_UNUSED && !convert_curve(reader, curve, kind))
        diag_error(reader->diagnostics, curve->span,
                   "los puntos de la curva «%.*s» deben ir en orden creciente de X", SV(curve->id));
    else if (curve->kind != kind)
        diag_error(reader->diagnostics, inp_span(reader, at),
                   "la curva «%.*s» ya se usa con otras magnitudes", SV(curve->id));
    else
        return index;
    return NET_NONE;
}

bool inp_place(const InpReader *reader, NetPoint *place) {
    bool comma = false;
    return parse(inp_word(reader, 1), &place->x, &comma) && !fault_of(place->x, ANY_SIGN) &&
           parse(inp_word(reader, 2), &place->y, &comma) && !fault_of(place->y, ANY_SIGN);
}

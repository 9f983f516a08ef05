#include "ledger/quantity.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

typedef struct {
    Str rest; // what is still to be read
    DecimalMark mark;
    double value;
    int decimals;
    bool chainage, ambiguous;
} Scan;

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static size_t count_digits(Str text) {
    size_t count = 0;
    while (count < text.size && is_digit(text.data[count]))
        count++;
    return count;
}

static bool take(Str *text, const char *prefix) {
    if (!str_starts_with(*text, str_from(prefix)))
        return false;
    *text = str_skip(*text, strlen(prefix));
    return true;
}

// A space, or the apostrophe of millions, that sets off a group of exactly three digits.
static bool take_group_gap(Str *text) {
    static const char *const GAPS[] = {" ", "\u00a0", "\u202f", "\u2009", "'", "’"};
    for (size_t i = 0; i < COUNT_OF(GAPS); i++) {
        Str after = *text;
        if (take(&after, GAPS[i]) && count_digits(after) == 3) {
            *text = after;
            return true;
        }
    }
    return false;
}

// Groups of digits, and the mark before each: ' ', '.' or ','. The first has none.
typedef struct {
    Str digits[8];
    char marks[8];
    size_t count;
} Groups;

static Groups take_groups(Str *text) {
    Groups groups = {0};
    for (char mark = 0; groups.count < COUNT_OF(groups.digits);) {
        groups.marks[groups.count] = mark;
        groups.digits[groups.count++] = str_slice(*text, 0, count_digits(*text));
        *text = str_skip(*text, count_digits(*text));
        if (text->size > 1 && strchr(".,", text->data[0]) && is_digit(text->data[1])) {
            mark = text->data[0];
            *text = str_skip(*text, 1);
        } else if (mark != '.' && mark != ',' && take_group_gap(text))
            mark = ' ';
        else
            break;
    }
    return groups;
}

// Whether the first `count` groups are a whole number with thousands marks other than `decimal`.
static bool is_grouped(const Groups *groups, size_t count, char decimal) {
    Str first = groups->digits[0];
    if (count > 1 && (first.size == 0 || first.size > 3 || first.data[0] == '0'))
        return false;
    for (size_t i = 1; i < count; i++)
        if (groups->digits[i].size != 3 || groups->marks[i] == decimal)
            return false;
    return true;
}

// Whether the last group is the decimals.
static bool has_decimals(Scan *scan, const Groups *groups) {
    size_t count = groups->count;
    char last = groups->marks[count - 1];
    if (last != '.' && last != ',')
        return false;
    if (scan->mark != MARK_BY_FORM)
        return last == (scan->mark == MARK_COMMA ? ',' : '.');
    if (count > 2)
        return groups->marks[count - 2] != last;
    scan->ambiguous = last == ',' && is_grouped(groups, count, 0);
    return true;
}

static bool take_power_of_ten(Str *text) {
    take(text, " ");
    if (!take(text, "x") && !take(text, "X") && !take(text, "×"))
        return false;
    take(text, " ");
    return take(text, "10^");
}

// «e-3» or « x 10^-3», as the first; empty when there is none.
static Str take_exponent(Arena *arena, Str *text) {
    Str after = *text;
    if (!take(&after, "e") && !take(&after, "E") && !take_power_of_ten(&after))
        return S("");
    bool negative = take(&after, "-");
    if (!negative)
        take(&after, "+");
    Str digits = str_slice(after, 0, count_digits(after));
    if (digits.size == 0)
        return S("");
    *text = str_skip(after, digits.size);
    return str_format(arena, "e%s%.*s", negative ? "-" : "", SV(digits));
}

static bool scan_decimal(Arena *arena, Scan *scan) {
    Groups groups = take_groups(&scan->rest);
    bool decimals = has_decimals(scan, &groups);
    size_t whole = groups.count - decimals;
    if (!is_grouped(&groups, whole, decimals ? groups.marks[whole] : '\0'))
        return false;
    Buffer plain = {arena};
    for (size_t i = 0; i < groups.count; i++) {
        buffer_add(&plain, i == whole ? S(".") : S(""));
        buffer_add(&plain, groups.digits[i]);
    }
    Str exponent = take_exponent(arena, &scan->rest);
    buffer_add(&plain, exponent);
    double power = 0;
    if (number_parse(str_skip(exponent, 1), &power) && fabs(power) > 300)
        return false;
    scan->decimals = (decimals ? (int)groups.digits[whole].size : 0) - (int)power;
    return number_parse(buffer_str(&plain), &scan->value);
}

// «1/2» or «½», at the start of `*text`.
static bool take_fraction(Str *text, double *value) {
    static const struct {
        const char *sign;
        double value;
    } SIGNS[] = {{"½", 0.5}, {"¼", 0.25}, {"¾", 0.75}, {"⅜", 0.375}, {"⅝", 0.625}};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (take(text, SIGNS[i].sign)) {
            *value = SIGNS[i].value;
            return true;
        }
    size_t above = count_digits(*text);
    Str after = str_skip(*text, above);
    double top = 0, bottom = 0;
    if (!take(&after, "/") || !number_parse(str_slice(*text, 0, above), &top) ||
        !number_parse(str_slice(after, 0, count_digits(after)), &bottom) || bottom == 0)
        return false;
    *text = str_skip(after, count_digits(after));
    *value = top / bottom;
    return true;
}

// «K1+370.73». Either mark is decimal, since the metres never reach a thousand.
static bool scan_chainage(Arena *arena, Scan *scan) {
    static const char *const PREFIXES[] = {"Km", "km", "KM", "PK", "K", "k"};
    Str text = scan->rest;
    for (size_t i = 0; i < COUNT_OF(PREFIXES) && !take(&text, PREFIXES[i]);)
        i++;
    text = str_trim(text);
    Str kilometres = str_slice(text, 0, count_digits(text));
    text = str_trim(str_skip(text, kilometres.size));
    if (kilometres.size == 0 || !take(&text, "+") || count_digits(str_trim(text)) != 3)
        return false;
    text = str_trim(text);
    bool comma = text.size > 3 && text.data[3] == ',';
    Scan metres = {str_format(arena, "%.*s%.*s", SV(kilometres), SV(text)),
                   comma ? MARK_COMMA : MARK_POINT, .chainage = true};
    if (!scan_decimal(arena, &metres))
        return false;
    *scan = metres;
    return true;
}

static bool scan_number(Arena *arena, Scan *scan) {
    double fraction = 0;
    if (scan_chainage(arena, scan))
        return true;
    if (!take_fraction(&scan->rest, &fraction)) {
        if (!scan_decimal(arena, scan))
            return false;
        Str after = str_trim(scan->rest);
        take(&after, "-");
        if (scan->decimals != 0 || !take_fraction(&after, &fraction))
            return true;
        scan->rest = after;
    }
    scan->value += fraction;
    scan->decimals = decimals_needed(fraction, 4);
    return true;
}

// A currency written before the amount: «S/ 1200», «US$5».
static const Currency *take_currency(const Units *units, Str *text) {
    size_t size = 0;
    while (size < text->size && !is_digit(text->data[size]) && text->data[size] != '-')
        size++;
    Str sign = str_trim(str_slice(*text, 0, size));
    const Currency *currency = sign.size > 0 ? currency_by_sign(units, sign) : NULL;
    if (currency)
        *text = str_skip(*text, size);
    return currency;
}

typedef struct {
    Units *units;
    Str text;
    QuantityRule rule;
    Str problem, hint;
    bool in_unit; // the number was read, so the problem is with its unit
} Reading;

static const Unit *bare_unit(Reading *reading) {
    const Unit *wanted = reading->rule.wanted;
    if (reading->rule.bare)
        return reading->rule.bare;
    if (!wanted)
        return unit_of(reading->units, "");
    bool plain = dim_is_none(wanted->dim) && !str_is(wanted->text, "%");
    if (plain || wanted->chainage || str_is(wanted->text, "hab"))
        return wanted;
    if (wanted->currency && str_is(wanted->text, wanted->currency->code))
        return wanted;
    Arena *arena = reading->units->arena;
    reading->problem = str_format(arena, "a «%.*s» le falta la unidad", SV(reading->text));
    reading->hint =
        str_format(arena, "escriba, por ejemplo, «%.*s %.*s»", SV(reading->text), SV(wanted->text));
    return NULL;
}

// Percentages and angles have no dimension, yet neither is the other.
static bool same_kind(const Unit *given, const Unit *wanted) {
    bool given_angle = str_is(given->text, "°") || str_is(given->text, "rad");
    bool wanted_angle = str_is(wanted->text, "°") || str_is(wanted->text, "rad");
    return given_angle == wanted_angle;
}

static const Unit *written_unit(Reading *reading, Str spelling) {
    Units *units = reading->units;
    const Unit *given = unit_parse(units, spelling, &reading->problem);
    const Unit *wanted = reading->rule.wanted;
    if (!given || !wanted)
        return given;
    const Unit *adapted = unit_adapt(units, given, wanted);
    if (adapted && same_kind(adapted, wanted))
        return adapted;
    Str name = reading->rule.name;
    Str who = name.size > 0 ? str_format(units->arena, "«%.*s»", SV(name)) : S("aquí se");
    Str is = unit_kind(units, given), wants = unit_kind(units, wanted);
    reading->problem = str_format(units->arena, "«%.*s» es %.*s, pero %.*s espera %.*s",
                                  SV(reading->text), SV(is), SV(who), SV(wants));
    return NULL;
}

static void explain_ambiguity(Reading *reading, double value) {
    Arena *arena = reading->units->arena;
    reading->problem = str_format(arena, "no se sabe si la coma de «%.*s» separa decimales o miles",
                                  SV(reading->text));
    reading->hint = str_format(arena, "escriba «%.6g» si son decimales, o «%.0f» si son miles",
                               value, value * 1000);
}

static bool read_quantity(Reading *reading, Quantity *quantity) {
    Units *units = reading->units;
    Scan scan = {reading->text, reading->rule.mark};
    const Currency *currency = take_currency(units, &scan.rest);
    bool negative = take(&scan.rest, "-") || take(&scan.rest, "−") || take(&scan.rest, "–");
    if (!negative)
        take(&scan.rest, "+");
    bool scanned = scan_number(units->arena, &scan);
    Str spelling = str_trim(scan.rest);
    bool goes_on = spelling.size > 0 && (is_digit(spelling.data[0]) || spelling.data[0] == ',');
    if (!scanned || (goes_on && !str_starts_with(spelling, S("1/")))) {
        reading->problem = str_format(units->arena, "«%.*s» no es un número", SV(reading->text));
        return false;
    }
    if (str_starts_with(spelling, S("+"))) {
        reading->problem = str_format(
            units->arena, "en «%.*s», los metros que siguen al «+» deben tener tres cifras",
            SV(reading->text));
        reading->hint = S("escriba kilómetros y metros, como «0+050.00», o solo los metros");
        return false;
    }
    if (scan.ambiguous) {
        explain_ambiguity(reading, scan.value);
        return false;
    }
    if (currency)
        spelling = str_format(units->arena, "%s%.*s", currency->code, SV(spelling));
    if (scan.chainage && (spelling.size == 0 || str_is(spelling, "m")))
        spelling = S("progresiva");
    const Unit *unit = spelling.size > 0 ? written_unit(reading, spelling) : bare_unit(reading);
    reading->in_unit = !unit;
    if (!unit)
        return false;
    *quantity =
        (Quantity){(negative ? -scan.value : scan.value) * unit->factor, unit, scan.decimals};
    if (isfinite(quantity->value))
        return true;
    reading->problem = str_format(units->arena, "«%.*s» es demasiado grande", SV(reading->text));
    return false;
}

bool quantity_read(Units *units, Str text, QuantityRule rule, Quantity *quantity,
                   Diagnostics *diagnostics, Span span) {
    Reading reading = {units, str_trim(text), rule};
    if (read_quantity(&reading, quantity))
        return true;
    if (!diagnostics)
        return false;
    diag_error(diagnostics, span, "%.*s", SV(reading.problem));
    diag_code(diagnostics, reading.in_unit ? DIAG_WRONG_UNIT : DIAG_BAD_NUMBER);
    if (reading.hint.size > 0)
        diag_hint(diagnostics, "%.*s", SV(reading.hint));
    else if (str_find(reading.problem, S("tipo_cambio")) != STR_NOT_FOUND)
        diag_hint(diagnostics, "añada en «proyecto» la moneda y el tipo de cambio, como en "
                               "«moneda: PEN» y «tipo_cambio: {USD: 3.75}»");
    else if (rule.example.size > 0)
        diag_hint(diagnostics, "escriba, por ejemplo, «%.*s»", SV(rule.example));
    else if (rule.wanted && rule.wanted->text.size > 0)
        diag_hint(diagnostics, "escriba un número y su unidad, como «%.*s»", SV(rule.wanted->text));
    else
        diag_hint(diagnostics, "escriba un número, como «12.5»");
    return false;
}

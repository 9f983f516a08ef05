#include "base/number.h"

#include "base/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DECIMALS = 20, LONGEST_NUMBER = 64 };

// The digits of |value| × 10^decimals, rounded half up, with at least one before the decimals.
static Str scaled_digits(Arena *arena, double value, int decimals) {
    double scaled = fabs(value) * pow(10, decimals);
    bool near_tie = fabs(scaled - floor(scaled) - 0.5) < 1e-3;
    if (near_tie || scaled >= 1e12)
        scaled = fabs(round_half_up(value, decimals)) * pow(10, decimals);
    if (scaled >= 1e18)
        return str_format(arena, "%0*.0f", decimals + 1, scaled);
    char text[MOST_DECIMALS + 4];
    size_t start = sizeof text;
    for (long long rest = llround(scaled); rest > 0 || sizeof text - start <= (size_t)decimals;) {
        text[--start] = (char)('0' + rest % 10);
        rest /= 10;
    }
    return str_copy(arena, (Str){text + start, sizeof text - start});
}

static bool all_zeros(Str digits) {
    return strspn(digits.data, "0") == digits.size;
}

static void add_fraction(Buffer *text, Str digits, int decimals, NumberStyle style) {
    if (decimals == 0)
        return;
    buffer_add_byte(text, style.decimal_comma ? ',' : '.');
    buffer_add(text, str_skip(digits, digits.size - (size_t)decimals));
}

static int clamp_decimals(int decimals) {
    return decimals < 0 ? 0 : decimals > MOST_DECIMALS ? MOST_DECIMALS : decimals;
}

Str number_fixed(Arena *arena, double value, int decimals, NumberStyle style) {
    if (!isfinite(value))
        return S("—");
    decimals = clamp_decimals(decimals);
    Str digits = scaled_digits(arena, value, decimals);
    size_t whole = digits.size - (size_t)decimals;
    Buffer text = {arena};
    if (value < 0 && !all_zeros(digits))
        buffer_add_byte(&text, '-');
    for (size_t i = 0; i < whole; i++) {
        if (!style.ungrouped && whole > 4 && i > 0 && (whole - i) % 3 == 0)
            buffer_add(&text, S("\u00a0"));
        buffer_add_byte(&text, digits.data[i]);
    }
    add_fraction(&text, digits, decimals, style);
    return buffer_str(&text);
}

Str number_chainage(Arena *arena, double metres, int decimals, NumberStyle style) {
    if (!isfinite(metres))
        return S("—");
    decimals = clamp_decimals(decimals);
    Str digits = scaled_digits(arena, metres, decimals);
    bool negative = metres < 0 && !all_zeros(digits);
    while (digits.size < (size_t)decimals + 4)
        digits = str_format(arena, "0%.*s", SV(digits));
    int kilometres = (int)digits.size - decimals - 3;
    Buffer text = {arena};
    buffer_format(&text, "%s%.*s+%.3s", negative ? "-" : "", kilometres, digits.data,
                  digits.data + kilometres);
    add_fraction(&text, digits, decimals, style);
    return buffer_str(&text);
}

Str number_exact(Arena *arena, double value) {
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value == 0 ? 0 : value);
        if (strtod(text, NULL) == value)
            break;
    }
    return str_copy(arena, str_from(text));
}

int decimals_for_digits(double value, int digits) {
    if (value == 0 || !isfinite(value))
        return 0;
    return clamp_decimals(digits - 1 - (int)floor(log10(fabs(value)) + 1e-12));
}

int decimals_needed(double value, int most) {
    double scaled = fabs(value);
    for (int decimals = 0; decimals < most; decimals++) {
        if (fabs(scaled - round(scaled)) <= 1e-11 * scaled)
            return decimals;
        scaled *= 10;
    }
    return most;
}

static size_t digits_at(Str text, size_t at) {
    size_t end = at;
    while (end < text.size && text.data[end] >= '0' && text.data[end] <= '9')
        end++;
    return end - at;
}

size_t number_length(Str text) {
    size_t end = digits_at(text, 0);
    if (end < text.size && text.data[end] == '.' && end + digits_at(text, end + 1) > 0)
        end += 1 + digits_at(text, end + 1);
    if (end == 0 || end + 1 >= text.size || (text.data[end] != 'e' && text.data[end] != 'E'))
        return end;
    size_t exponent = end + 1 + (text.data[end + 1] == '-' || text.data[end + 1] == '+');
    return digits_at(text, exponent) > 0 ? exponent + digits_at(text, exponent) : end;
}

bool number_parse(Str text, double *value) {
    size_t sign = text.size > 0 && (text.data[0] == '-' || text.data[0] == '+');
    if (text.size == sign || text.size >= LONGEST_NUMBER ||
        number_length(str_skip(text, sign)) != text.size - sign)
        return false;
    char copy[LONGEST_NUMBER];
    memcpy(copy, text.data, text.size);
    copy[text.size] = '\0';
    *value = strtod(copy, NULL);
    return isfinite(*value);
}

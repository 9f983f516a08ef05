#include "base/decimal.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_DIGITS = 37, QUOTIENT_DIGITS = 18, EXACT_POWERS = 22, SMALLEST_SCALE = 30 };

static const Decimal INVALID = {.invalid = true};

static Int128 power_of_ten(int exponent) {
    Int128 power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

static Int128 magnitude(Int128 digits) {
    return digits < 0 ? -digits : digits;
}

static Decimal shortened(Decimal value) {
    while (value.scale > 0 && value.digits % 10 == 0) {
        value.digits /= 10;
        value.scale--;
    }
    return value;
}

static Decimal widened(Decimal value, int scale) {
    if (scale - value.scale > MOST_DIGITS ||
        __builtin_mul_overflow(value.digits, power_of_ten(scale - value.scale), &value.digits))
        return INVALID;
    value.scale = scale;
    return value;
}

static Decimal from_printed_digits(double value) {
    char text[32];
    snprintf(text, sizeof text, "%.14e", fabs(value));
    Decimal result = {0};
    const char *cursor = text;
    for (; *cursor != 'e'; cursor++)
        if (*cursor != '.')
            result.digits = result.digits * 10 + (*cursor - '0');
    result.scale = 14 - (int)strtol(cursor + 1, NULL, 10);
    result.digits = value < 0 ? -result.digits : result.digits;
    if (result.scale < 0)
        return widened(result, 0);
    return shortened(decimal_round(result, SMALLEST_SCALE));
}

Decimal decimal_from_double(double value) {
    if (!isfinite(value))
        return INVALID;
    // Most values have few decimals, and need no printing.
    double scaled = round(value * 1e4);
    if (fabs(scaled) < 1e15 && scaled / 1e4 == value)
        return shortened((Decimal){(long long)scaled, 4});
    return from_printed_digits(value);
}

double decimal_to_double(Decimal value) {
    if (value.invalid)
        return NAN;
    value = shortened(value);
    if (magnitude(value.digits) < power_of_ten(15) && value.scale <= EXACT_POWERS)
        return (double)value.digits / (double)power_of_ten(value.scale);
    return (double)((long double)value.digits / powl(10, value.scale));
}

Decimal decimal_add(Decimal a, Decimal b) {
    int scale = a.scale > b.scale ? a.scale : b.scale;
    a = widened(a, scale);
    b = widened(b, scale);
    if (a.invalid || b.invalid || __builtin_add_overflow(a.digits, b.digits, &a.digits))
        return INVALID;
    return a;
}

Decimal decimal_subtract(Decimal a, Decimal b) {
    b.digits = -b.digits;
    return decimal_add(a, b);
}

// Drops the decimals that lie beyond the 18th significant digit.
static Decimal limited(Decimal value) {
    const Int128 limit = power_of_ten(QUOTIENT_DIGITS);
    while (value.scale > 0 && magnitude(value.digits) >= limit) {
        value.digits /= 10;
        value.scale--;
    }
    return value;
}

Decimal decimal_multiply(Decimal a, Decimal b) {
    a = limited(a);
    b = limited(b);
    Decimal product = {.scale = a.scale + b.scale};
    if (a.invalid || b.invalid || __builtin_mul_overflow(a.digits, b.digits, &product.digits))
        return INVALID;
    return shortened(limited(decimal_round(product, SMALLEST_SCALE)));
}

Decimal decimal_divide(Decimal a, Decimal b) {
    b = limited(b);
    Int128 divisor = magnitude(b.digits);
    if (a.invalid || b.invalid || divisor == 0 || divisor >= power_of_ten(MOST_DIGITS - 1))
        return INVALID;
    Decimal quotient = {magnitude(a.digits) / divisor, a.scale - b.scale};
    Int128 remainder = magnitude(a.digits) % divisor;
    const Int128 enough = power_of_ten(QUOTIENT_DIGITS - 1);
    while (remainder != 0 && quotient.digits < enough) {
        remainder *= 10;
        quotient.digits = quotient.digits * 10 + remainder / divisor;
        remainder %= divisor;
        quotient.scale++;
    }
    if ((a.digits < 0) != (b.digits < 0))
        quotient.digits = -quotient.digits;
    return quotient.scale < 0 ? widened(quotient, 0) : quotient;
}

Decimal decimal_round(Decimal value, int decimals) {
    if (value.invalid || value.scale <= decimals)
        return value;
    if (value.scale - decimals > MOST_DIGITS)
        return (Decimal){0};
    Int128 step = power_of_ten(value.scale - decimals);
    Int128 steps = magnitude(value.digits) / step + (magnitude(value.digits) % step >= step / 2);
    Decimal rounded = {value.digits < 0 ? -steps : steps, decimals};
    return decimals < 0 ? widened(rounded, 0) : rounded;
}

double round_half_up(double value, int decimals) {
    Decimal exact = decimal_from_double(value);
    return exact.invalid ? value : decimal_to_double(decimal_round(exact, decimals));
}

#include "costs/budget/spelling.h"

#include "base/decimal.h"

#include <math.h>
#include <utf8proc.h>

static const char *const UP_TO_29[] = {
    "cero",         "uno",         "dos",        "tres",        "cuatro",     "cinco",
    "seis",         "siete",       "ocho",       "nueve",       "diez",       "once",
    "doce",         "trece",       "catorce",    "quince",      "dieciséis",  "diecisiete",
    "dieciocho",    "diecinueve",  "veinte",     "veintiuno",   "veintidós",  "veintitrés",
    "veinticuatro", "veinticinco", "veintiséis", "veintisiete", "veintiocho", "veintinueve"};
static const char *const TENS[] = {"treinta", "cuarenta", "cincuenta", "sesenta",
                                   "setenta", "ochenta",  "noventa"};
static const char *const HUNDREDS[] = {"ciento",        "doscientos",  "trescientos",
                                       "cuatrocientos", "quinientos",  "seiscientos",
                                       "setecientos",   "ochocientos", "novecientos"};

static const struct {
    int64_t size;
    const char *one, *many;
} SCALES[] = {
    {1000000000000, "un billón", "billones"},
    {1000000, "un millón", "millones"},
    {1000, "mil", "mil"},
};

static const double LARGEST = 1e15;

// Before «mil» or «millones», «uno» loses its last letter.
static void spell_hundreds(Buffer *words, int number, bool before_noun) {
    int rest = number % 100;
    if (number >= 100)
        buffer_format(words, "%s ", number == 100 ? "cien" : HUNDREDS[number / 100 - 1]);
    if (rest >= 30) {
        buffer_format(words, "%s %s", TENS[rest / 10 - 3], rest % 10 ? "y " : "");
        rest %= 10;
    }
    if (before_noun && (rest == 1 || rest == 21))
        buffer_format(words, "%s ", rest == 1 ? "un" : "veintiún");
    else if (rest)
        buffer_format(words, "%s ", UP_TO_29[rest]);
}

static void spell(Buffer *words, int64_t number, bool before_noun) {
    for (size_t i = 0; i < COUNT_OF(SCALES); i++) {
        int64_t count = number / SCALES[i].size;
        if (count > 1)
            spell(words, count, true);
        if (count > 0)
            buffer_format(words, "%s ", count == 1 ? SCALES[i].one : SCALES[i].many);
        number %= SCALES[i].size;
    }
    spell_hundreds(words, (int)number, before_noun);
}

static Str in_capitals(Arena *arena, Str text) {
    Buffer capitals = {arena};
    for (size_t offset = 0; offset < text.size;) {
        utf8proc_int32_t character = (utf8proc_int32_t)str_next_char(text, &offset);
        buffer_add_char(&capitals, (uint32_t)utf8proc_toupper(character));
    }
    return buffer_str(&capitals);
}

Str amount_in_words(Arena *arena, double amount, const Currency *currency) {
    if (!(fabs(amount) < LARGEST))
        return S("");
    int64_t cents = llround(round_half_up(fabs(amount), 2) * 100);
    Buffer words = {arena};
    if (amount < 0)
        buffer_add(&words, S("menos "));
    if (cents < 100)
        buffer_add(&words, S("cero "));
    spell(&words, cents / 100, false);
    buffer_format(&words, "con %02d/100 %s", (int)(cents % 100), currency->plural);
    return in_capitals(arena, buffer_str(&words));
}

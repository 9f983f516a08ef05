#include "input/date.h"

#include "base/words.h"

#include <ctype.h>

enum { MONTHS = 12, FIRST_YEAR = 1800, LAST_YEAR = 2400, YEAR_DIGITS = 4, DATE_PARTS = 3 };

static int days_in_month(int year, int month) {
    static const int DAYS[MONTHS] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return DAYS[month - 1] + (month == 2 && leap);
}

static int month_named(Str word) {
    static const char *const NAMES[MONTHS] = {"enero",      "febrero", "marzo",     "abril",
                                              "mayo",       "junio",   "julio",     "agosto",
                                              "septiembre", "octubre", "noviembre", "diciembre"};
    enum { SEPTEMBER = 9 };
    for (int i = 0; i < MONTHS && word.size >= 3; i++)
        if (str_starts_with(str_from(NAMES[i]), word))
            return i + 1;
    return str_is(word, "set") || str_is(word, "setiembre") ? SEPTEMBER : 0;
}

static int digits_value(Str word) {
    int value = 0;
    for (size_t i = 0; i < word.size; i++) {
        if (!isdigit((uint8_t)word.data[i]) || i >= YEAR_DIGITS)
            return 0;
        value = value * 10 + (word.data[i] - '0');
    }
    return value;
}

bool date_parse(Arena *arena, Str text, Date *date) {
    Str rest = fold(arena, text), parts[DATE_PARTS] = {{0}};
    size_t count = 0;
    while (rest.size > 0) {
        size_t size = 0;
        while (size < rest.size && isalnum((uint8_t)rest.data[size]))
            size++;
        Str word = str_slice(rest, 0, size);
        rest = str_skip(rest, size + 1);
        if (size == 0 || str_is(word, "de") || str_is(word, "del"))
            continue;
        if (count == DATE_PARTS)
            return false;
        parts[count++] = word;
    }
    size_t year = parts[0].size == YEAR_DIGITS ? 0 : 2;
    *date = (Date){digits_value(parts[year]), digits_value(parts[1]) + month_named(parts[1]),
                   digits_value(parts[2 - year])};
    return date->year >= FIRST_YEAR && date->year <= LAST_YEAR && date->month >= 1 &&
           date->month <= MONTHS && date->day >= 1 &&
           date->day <= days_in_month(date->year, date->month);
}

Str date_text(Arena *arena, Date date) {
    return str_format(arena, "%04d-%02d-%02d", date.year, date.month, date.day);
}

Date date_after(Date start, int days) {
    enum { DAYS_IN_FOUR_CENTURIES = 146097 };
    Date date = {start.year + days / DAYS_IN_FOUR_CENTURIES * 400, start.month,
                 start.day + days % DAYS_IN_FOUR_CENTURIES};
    while (date.day > days_in_month(date.year, date.month)) {
        date.day -= days_in_month(date.year, date.month);
        date.year += date.month == MONTHS;
        date.month = date.month % MONTHS + 1;
    }
    return date;
}

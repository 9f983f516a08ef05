// The currencies of the region, and the rates that a project gives between them.
#include "ledger/unit.h"

static const Currency CURRENCIES[] = {
    {"USD", "US$", "dólar", "dólares"},
    {"ARS", "$", "peso argentino", "pesos argentinos"},
    {"BOB", "Bs", "boliviano", "bolivianos"},
    {"BRL", "R$", "real", "reales"},
    {"CLP", "$", "peso chileno", "pesos chilenos"},
    {"COP", "$", "peso colombiano", "pesos colombianos"},
    {"CRC", "₡", "colón", "colones"},
    {"CUP", "$", "peso cubano", "pesos cubanos"},
    {"DOP", "RD$", "peso dominicano", "pesos dominicanos"},
    {"EUR", "€", "euro", "euros"},
    {"GTQ", "Q", "quetzal", "quetzales"},
    {"HNL", "L", "lempira", "lempiras"},
    {"MXN", "$", "peso mexicano", "pesos mexicanos"},
    {"NIO", "C$", "córdoba", "córdobas"},
    {"PAB", "B/.", "balboa", "balboas"},
    {"PEN", "S/", "sol", "soles"},
    {"PYG", "Gs.", "guaraní", "guaraníes"},
    {"SVC", "¢", "colón", "colones"},
    {"UYU", "$", "peso uruguayo", "pesos uruguayos"},
    {"VES", "Bs.", "bolívar", "bolívares"},
};

const Currency *currency_find(Str code) {
    for (size_t i = 0; code.size == 3 && i < COUNT_OF(CURRENCIES); i++) {
        size_t same = 0;
        while (same < 3 && (code.data[same] & ~0x20) == CURRENCIES[i].code[same])
            same++;
        if (same == 3)
            return &CURRENCIES[i];
    }
    return NULL;
}

const Currency *currency_by_sign(const Units *units, Str sign) {
    const Currency *own = project_currency(units);
    if (str_is(sign, "¤") || str_is(sign, own->symbol) || str_is(sign, own->plural))
        return own;
    if (str_is(sign, "$"))
        return &CURRENCIES[0];
    for (size_t i = 0; i < COUNT_OF(CURRENCIES); i++)
        if (str_is(sign, CURRENCIES[i].symbol) || str_is(sign, CURRENCIES[i].plural))
            return &CURRENCIES[i];
    if (str_ends_with(sign, S(".")) && !str_ends_with(sign, S("..")))
        return currency_by_sign(units, str_slice(sign, 0, sign.size - 1)); // «S/.»
    return currency_find(sign);
}

Strs currency_codes(Arena *arena) {
    Strs codes = {0};
    for (size_t i = 0; i < COUNT_OF(CURRENCIES); i++)
        VEC_PUSH(arena, codes, str_from(CURRENCIES[i].code));
    return codes;
}

const Currency *project_currency(const Units *units) {
    return units->currency ? units->currency : &CURRENCIES[0];
}

const ExchangeRate *exchange_rate(const Units *units, const Currency *currency) {
    VEC_EACH (i, units->rates)
        if (units->rates.items[i].currency == currency)
            return &units->rates.items[i];
    return NULL;
}

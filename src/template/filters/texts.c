// Filters on texts: case, dates in words, and agreement in number.
#include "base/words.h"
#include "template/filters/filters.h"

#include <math.h>
#include <utf8proc.h>

enum { TO_UPPER, TO_LOWER };
enum { WHOLE_DATE, MONTH_AND_YEAR, YEAR_ALONE };

static Datum change_case(const FilterCall *call) {
    Buffer changed = {call->arena};
    for (size_t offset = 0; offset < call->text.size;) {
        utf8proc_int32_t letter = (utf8proc_int32_t)str_next_char(call->text, &offset);
        letter = call->variant == TO_UPPER ? utf8proc_toupper(letter) : utf8proc_tolower(letter);
        buffer_add_char(&changed, (uint32_t)letter);
    }
    return datum_text(buffer_str(&changed));
}

static Datum change_initial(const FilterCall *call) {
    return datum_text(
        (call->variant == TO_UPPER ? upper_first : lower_first)(call->arena, call->text));
}

static Str without_stop(Str text) {
    text = str_trim(text);
    return str_ends_with(text, S(".")) ? str_slice(text, 0, text.size - 1) : text;
}

static Datum no_stop(const FilterCall *call) {
    return datum_text(without_stop(call->text));
}

static Datum sentence(const FilterCall *call) {
    Str words = upper_first(call->arena, without_stop(call->text));
    bool closed = words.size == 0 || str_ends_with(words, S("?")) || str_ends_with(words, S("!"));
    return datum_text(closed ? words : str_format(call->arena, "%.*s.", SV(words)));
}

// A stop ends a sentence only before a capital: «E. coli» has none.
static Datum first_sentence(const FilterCall *call) {
    for (size_t at = 0; at + 2 < call->text.size; at++) {
        if (!str_starts_with(str_skip(call->text, at), S(". ")))
            continue;
        size_t next = at + 2;
        if (utf8proc_isupper((utf8proc_int32_t)str_next_char(call->text, &next)))
            return datum_text(str_slice(call->text, 0, at + 1));
    }
    return datum_text(call->text);
}

static int date_part(Str *rest, int most) {
    double number = 0;
    return number_parse(str_cut(rest, '-'), &number) && number >= 1 && number <= most ? (int)number
                                                                                      : 0;
}

// A text that is no date, such as «marzo de 2012», stays as it is.
static Datum date_in_words(const FilterCall *call) {
    static const char *const MONTHS[] = {"enero",      "febrero", "marzo",     "abril",
                                         "mayo",       "junio",   "julio",     "agosto",
                                         "septiembre", "octubre", "noviembre", "diciembre"};
    enum { LAST_YEAR = 9999, LAST_DAY = 31 };
    Str rest = call->text;
    int year = date_part(&rest, LAST_YEAR);
    int month = date_part(&rest, (int)COUNT_OF(MONTHS));
    int day = date_part(&rest, LAST_DAY);
    if (!year || !month)
        return datum_text(call->text);
    if (call->variant == YEAR_ALONE)
        return datum_text(str_format(call->arena, "%d", year));
    if (call->variant == MONTH_AND_YEAR || !day)
        return datum_text(str_format(call->arena, "%s de %d", MONTHS[month - 1], year));
    return datum_text(str_format(call->arena, "%d de %s de %d", day, MONTHS[month - 1], year));
}

// The number that a word must agree with. A list that is missing has no items.
static bool amount_of(const FilterCall *call, Datum *amount) {
    const Data *items = datum_items(call->names, call->subject);
    *amount = call->subject;
    if (amount->kind != DATUM_NUMBER)
        *amount = datum_count(call->names, items ? items->count : 0);
    return call->subject.kind == DATUM_NUMBER || items;
}

// Words agree with the number as it is printed, in its own unit.
static double printed_value(Datum amount) {
    double scale = pow(10, datum_decimals(amount));
    return round(amount.value / amount.unit->factor * scale) / scale;
}

static Datum plural(const FilterCall *call) {
    Datum amount;
    if (!amount_of(call, &amount))
        return wrong_subject(call, "un número o una lista");
    return datum_text(argument_text(call, printed_value(amount) != 1));
}

static Datum counted(const FilterCall *call) {
    Datum amount;
    if (!amount_of(call, &amount))
        return wrong_subject(call, "un número o una lista");
    double value = printed_value(amount);
    if (value == 1 || (value == 0 && argument_count(call) > 2))
        return datum_text(argument_text(call, value == 1 ? 0 : 2));
    Str number;
    amount.bare = amount.restyled = true;
    if (value == floor(value))
        amount.decimals = DECIMALS(0);
    datum_print(call->names, amount, &number);
    if (number_word(value))
        number = str_from(number_word(value));
    Str noun = argument_text(call, 1);
    return datum_text(str_format(call->arena, "%.*s %.*s", SV(number), SV(noun)));
}

static Datum contains(const FilterCall *call) {
    const Data *items = datum_items(call->names, call->subject);
    Datum wanted = require(call->expansion, argument(call, 0));
    for (size_t i = 0; items && i < items->count; i++)
        if (datum_compare(call->names, items->items[i], wanted) == ORDER_EQUAL)
            return datum_flag(true);
    Str text, part;
    return datum_flag(datum_print(call->names, call->subject, &text) &&
                      datum_print(call->names, wanted, &part) &&
                      str_find(fold(call->arena, text), fold(call->arena, part)) != STR_NOT_FOUND);
}

static Datum starts(const FilterCall *call) {
    return datum_flag(
        str_starts_with(fold(call->arena, call->text), fold(call->arena, argument_text(call, 0))));
}

const Filter TEXT_FILTERS[] = {
    {"mayusculas", change_case, TAKES_TEXT, TO_UPPER, .usage = "proyecto.nombre | mayusculas",
     .help = "Todo en mayúsculas."},
    {"minusculas", change_case, TAKES_TEXT, TO_LOWER, .usage = "c.clase | minusculas",
     .help = "Todo en minúsculas."},
    {"mayuscula_inicial", change_initial, TAKES_TEXT, TO_UPPER,
     .usage = "proyecto.lugar | mayuscula_inicial", .help = "Con la primera letra en mayúscula."},
    {"minuscula_inicial", change_initial, TAKES_TEXT, TO_LOWER,
     .usage = "c.clase | minuscula_inicial",
     .help = "Con la primera letra en minúscula, salvo que sea una sigla."},
    {"oracion", sentence, TAKES_TEXT, .usage = "fila.motivo | oracion",
     .help = "Con mayúscula inicial y un solo punto final."},
    {"sin_punto", no_stop, TAKES_TEXT, .usage = "fila.motivo | sin_punto",
     .help = "Sin el punto final."},
    {"primera_oracion", first_sentence, TAKES_TEXT, .usage = "fila.mensaje | primera_oracion",
     .help = "Solo la primera oración."},
    {"fecha", date_in_words, TAKES_TEXT, WHOLE_DATE, .usage = "proyecto.fecha | fecha",
     .help = "Una fecha en palabras: «15 de enero de 2026»."},
    {"mes_y_anio", date_in_words, TAKES_TEXT, MONTH_AND_YEAR,
     .usage = "proyecto.fecha | mes_y_anio", .help = "El mes y el año: «enero de 2026»."},
    {"anio", date_in_words, TAKES_TEXT, YEAR_ALONE, .usage = "proyecto.fecha | anio",
     .help = "El año de una fecha."},
    {"cuenta", counted, TAKES_EXISTING, .least = 2, .most = 3,
     .usage = "sistema | cuenta: \"un componente\", \"componentes\", \"ningún componente\"",
     .help = "Un número, o el largo de una lista, con su sustantivo: «tres componentes». El tercer "
             "texto, opcional, es para cero."},
    {"plural", plural, TAKES_EXISTING, .least = 2, .most = 2,
     .usage = "adoptados | plural: \"difiere\", \"difieren\"",
     .help = "La palabra que concuerda con un número o con el largo de una lista."},
    {"contiene", contains, TAKES_ANYTHING, .least = 1, .most = 1,
     .usage = "temas | contiene: \"golpe_ariete\"",
     .help = "Si un texto contiene a otro, o una lista a un elemento."},
    {"empieza", starts, TAKES_TEXT, .least = 1, .most = 1,
     .usage = "proyecto.modalidad | empieza: \"por\"", .help = "Si un texto empieza así."},
    {0},
};

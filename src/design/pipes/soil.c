#include "design/pipes/soil.h"

#include "base/words.h"

#include <ctype.h>

// As `letters_of` spells them.
static const char *const CLASSES[][2] = {
    {"normal", "|normal|tn|natural|comun|tierra|suelto|tierrasuelta|blando|arena|arenoso|arcilla|"
               "arcilloso|limo|limoso|"},
    {"semirrocoso", "|semirrocoso|semirocoso|semirroca|semiroca|sr|tsr|rocasuelta|rocablanda|"
                    "rocafracturada|rocadescompuesta|"},
    {"rocoso", "|rocoso|roca|tr|rocadura|rocafija|rocasana|rocaviva|rocamaciza|"},
};

// «Terreno semi-rocoso» gives «semirocoso».
static Str letters_of(Arena *arena, Str typed) {
    static const char *const OPENINGS[] = {"terreno", "suelo", "material"};
    Str folded = fold(arena, typed);
    Buffer letters = {arena};
    for (size_t i = 0; i < folded.size; i++)
        if (isalpha((uint8_t)folded.data[i]))
            buffer_add_byte(&letters, folded.data[i]);
    Str word = buffer_str(&letters);
    for (size_t i = 0; i < COUNT_OF(OPENINGS); i++)
        if (str_starts_with(word, str_from(OPENINGS[i])))
            return str_skip(word, str_from(OPENINGS[i]).size);
    return word;
}

static const char *known_class(Arena *arena, Str typed) {
    Str word = str_format(arena, "|%.*s|", SV(letters_of(arena, typed)));
    for (size_t i = 0; i < COUNT_OF(CLASSES); i++)
        if (str_find(str_from(CLASSES[i][1]), word) != STR_NOT_FOUND)
            return CLASSES[i][0];
    return NULL;
}

Str soil_class(Arena *arena, Str typed) {
    const char *known = typed.size > 0 ? known_class(arena, typed) : NULL;
    return known ? str_from(known) : fold(arena, typed);
}

void warn_of_unknown_soils(const Survey *survey, Diagnostics *diagnostics) {
    enum { MOST_REPORTED = 5 };
    Map seen = {0};
    size_t reported = 0;
    for (size_t i = 0; i < survey->points.count && reported < MOST_REPORTED; i++) {
        const SurveyPoint *point = &survey->points.items[i];
        // The reader of profiles has spoken of numbers there.
        if (point->soil.size == 0 || isdigit((uint8_t)point->soil.data[0]) ||
            map_get(&seen, point->soil))
            continue;
        map_put(diagnostics->arena, &seen, point->soil, point);
        if (known_class(diagnostics->arena, point->soil))
            continue;
        reported++;
        diag_warning(diagnostics, input_span(point->row, "terreno"),
                     "«%.*s» se metra como terreno normal, si las reglas de metrado no lo nombran",
                     SV(point->soil));
        diag_hint(diagnostics, "escriba «normal», «semirrocoso» o «rocoso»");
    }
}

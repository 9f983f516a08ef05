#include "design/water/parameters.h"

#include "base/words.h"

#define COUNTS "NMP/100 ml"
#define CLARIFY "coagulación, sedimentación y filtración, o filtración lenta en arena"
#define OXIDISE "oxidación por aireación o con cloro, seguida de filtración"
#define DESALT "ósmosis inversa, o mezcla con otra fuente"
#define SOFTEN "ablandamiento con cal o por intercambio iónico, o mezcla con otra fuente"
#define METALS "precipitación química, adsorción u ósmosis inversa, o cambio de fuente"
#define OTHER "un tratamiento específico, que debe definir un especialista"

static const Parameter PARAMETERS[] = {
    {"coliformes_fecales", "coliformes_termotolerantes|coliforme_fecal", COUNTS,
     .guideline = "0 " COUNTS, .microbial = true},
    {"coliformes_totales", "coliforme_total|coliformes", COUNTS, .microbial = true},
    {"escherichia_coli", "e_coli", COUNTS, .guideline = "0 " COUNTS, .microbial = true},
    {"turbidez", "turbiedad", "UNT", CLARIFY},
    {"color", "color_verdadero|color_aparente", "Pt-Co",
     "coagulación y filtración, o carbón activado"},
    {"temperatura", "", "°C"},
    {"ph", "potencial_de_hidrogeno", "", "corrección del pH"},
    {"cloro_residual", "cloro_libre|cloro_residual_libre|cloro_libre_residual", "mg/l"},
    {"conductividad", "conductividad_electrica", "µS/cm", DESALT},
    {"solidos_disueltos", "solidos_disueltos_totales|solidos_totales_disueltos|sdt|std|tds", "mg/l",
     DESALT},
    {"dureza", "dureza_total", "mg/l", SOFTEN},
    {"calcio", "ca", "mg/l", SOFTEN},
    {"magnesio", "mg", "mg/l", SOFTEN},
    {"cloruros", "cloruro", "mg/l", DESALT},
    {"sulfatos", "sulfato", "mg/l", DESALT},
    {"sodio", "na", "mg/l", DESALT},
    {"potasio", "k", "mg/l", DESALT},
    {"nitratos", "nitrato|no3", "mg/l",
     "intercambio iónico u ósmosis inversa, o mezcla con otra fuente", "50 mg/l"},
    {"nitritos", "nitrito|no2", "mg/l",
     "oxidación con cloro u ozono, y control de la contaminación de la fuente", "3 mg/l"},
    {"amonio", "nh4", "mg/l", "cloración al punto de quiebre o filtración biológica"},
    {"fluoruros", "fluoruro|fluor", "mg/l",
     "adsorción en alúmina activada o en carbón de hueso, u ósmosis inversa", "1.5 mg/l"},
    {"hierro", "hierro_total|fierro|fe", "mg/l", OXIDISE},
    {"manganeso", "manganeso_total|mn", "mg/l", OXIDISE},
    {"arsenico", "arsenico_total|as", "mg/l",
     "oxidación y coagulación con sales de hierro, adsorción en óxidos de hierro u ósmosis inversa",
     "0.01 mg/l"},
    {"aluminio", "al", "mg/l", "ajuste del pH y filtración"},
    {"cianuro", "cianuros", "mg/l", "oxidación química, o cambio de fuente"},
    {"plomo", "pb", "mg/l", METALS, "0.01 mg/l"},
    {"cobre", "cu", "mg/l", METALS},
    {"zinc", "cinc|zn", "mg/l", METALS},
    {"mercurio", "hg", "mg/l", METALS},
    {"selenio", "se", "mg/l", METALS},
    {"cadmio", "cd", "mg/l", METALS},
    {"cromo", "cromo_total|cr", "mg/l", METALS},
    {"niquel", "ni", "mg/l", METALS},
    {"antimonio", "sb", "mg/l", METALS},
};

Str parameter_key(Arena *arena, Str name) {
    Str folded = fold(arena, str_cut(&name, '('));
    Buffer key = {arena};
    bool gap = false;
    for (size_t i = 0; i < folded.size; i++) {
        char c = folded.data[i];
        bool kept = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        if (kept && gap && key.size)
            buffer_add_byte(&key, '_');
        if (kept)
            buffer_add_byte(&key, c);
        gap = !kept;
    }
    return buffer_str(&key);
}

static bool is_among(Arena *arena, Str key, Strs names) {
    VEC_EACH (i, names)
        if (str_equal(key, parameter_key(arena, names.items[i])))
            return true;
    return false;
}

// The id under which the norm knows `key`, which may be one of its aliases.
static Str id_in_norm(Arena *arena, const Norm *norm, Str key) {
    Strs ids = norm_ids(norm, "agua");
    VEC_EACH (i, ids)
        if (is_among(arena, key, norm_aliases(norm, str_cstr(arena, ids.items[i]))))
            return str_skip(ids.items[i], str_find(ids.items[i], S(".")) + 1);
    return key;
}

Parameter find_parameter(Arena *arena, const Norm *norm, Str name) {
    Str key = id_in_norm(arena, norm, parameter_key(arena, name));
    for (size_t i = 0; key.size && i < COUNT_OF(PARAMETERS); i++)
        if (str_is(key, PARAMETERS[i].id) ||
            is_among(arena, key, str_split(arena, str_from(PARAMETERS[i].aliases), '|')))
            return PARAMETERS[i];
    return (Parameter){str_cstr(arena, key), .remedy = OTHER};
}

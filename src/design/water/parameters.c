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
    {"nitratos", "nitrato|no3|nitrico", "mg/l",
     "intercambio iónico u ósmosis inversa, o mezcla con otra fuente", "50 mg/l", .ion = "Nitratos",
     .per_nitrogen = "4.427"},
    {"nitritos", "nitrito|no2|nitroso", "mg/l",
     "oxidación con cloro u ozono, y control de la contaminación de la fuente", "3 mg/l",
     .ion = "Nitritos", .per_nitrogen = "3.284"},
    {"amonio", "nh4|amoniacal", "mg/l", "cloración al punto de quiebre o filtración biológica",
     .ion = "Amonio", .per_nitrogen = "1.288"},
    {"fluoruros", "fluoruro|fluor", "mg/l",
     "adsorción en alúmina activada o en carbón de hueso, u ósmosis inversa", "1.5 mg/l"},
    {"hierro", "hierro_total|fierro|fe", "mg/l", OXIDISE},
    {"manganeso", "manganeso_total|mn", "mg/l", OXIDISE},
    {"arsenico", "arsenico_total|as", "mg/l",
     "oxidación y coagulación con sales de hierro, adsorción en óxidos de hierro u ósmosis inversa",
     "0.01 mg/l"},
    {"aluminio", "al", "mg/l", "ajuste del pH y filtración"},
    {"cianuro", "cianuros|cianuro_total|cianuro_libre", "mg/l",
     "oxidación química, o cambio de fuente", .toxic = true},
    {"plomo", "pb", "mg/l", METALS, "0.01 mg/l"},
    {"cobre", "cu", "mg/l", METALS},
    {"zinc", "cinc|zn", "mg/l", METALS},
    {"mercurio", "hg", "mg/l", METALS, .toxic = true},
    {"selenio", "se", "mg/l", METALS, .toxic = true},
    {"cadmio", "cd", "mg/l", METALS, "0.003 mg/l"},
    {"cromo", "cromo_total|cr", "mg/l", METALS, "0.05 mg/l"},
    {"niquel", "ni", "mg/l", METALS, .toxic = true},
    {"antimonio", "sb", "mg/l", METALS, .toxic = true},
};

// In lower case and without accents, joined by «_».
static Str words_of(Arena *arena, Str text) {
    Str folded = fold(arena, text);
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

Str parameter_key(Arena *arena, Str name) {
    return words_of(arena, str_cut(&name, '('));
}

static bool is_listed(Arena *arena, Str word, const char *list) {
    return str_find(str_from(list), str_format(arena, "|%.*s|", SV(word))) != STR_NOT_FOUND;
}

bool speaks_of_nitrogen(Arena *arena, Str text) {
    Strs words = str_split(arena, words_of(arena, text), '_');
    VEC_EACH (i, words)
        if (is_listed(arena, words.items[i], "|n|nitrogeno|mgn|"))
            return true;
    return false;
}

Str unit_without_species(Arena *arena, Str unit) {
    static const char *const MASSES[] = {"mg", "µg", "μg", "ug"};
    size_t slash = str_find(unit, S("/"));
    Str volume = slash == STR_NOT_FOUND ? S("") : words_of(arena, str_skip(unit, slash));
    bool per_litre = str_is(str_cut(&volume, '_'), "l");
    for (size_t i = 0; per_litre && i < COUNT_OF(MASSES); i++)
        if (str_starts_with(unit, str_from(MASSES[i])))
            return str_format(arena, "%s/l", MASSES[i]);
    return unit;
}

#define QUALIFIERS "|total|totales|como|de|n|nitrogeno|caco3|ion|bacterias|recuento|numeracion|"

// «plomo_total» gives «plomo», and «nitrogeno_de_nitratos», «nitratos».
static Str without_qualifiers(Arena *arena, Str key) {
    Strs words = str_split(arena, key, '_'), kept = {0};
    VEC_EACH (i, words)
        if (!is_listed(arena, words.items[i], QUALIFIERS))
            VEC_PUSH(arena, kept, words.items[i]);
    return str_join(arena, kept, S("_"));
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

static const Parameter *known_parameter(Arena *arena, Str key) {
    for (size_t i = 0; key.size && i < COUNT_OF(PARAMETERS); i++)
        if (str_is(key, PARAMETERS[i].id) ||
            is_among(arena, key, str_split(arena, str_from(PARAMETERS[i].aliases), '|')))
            return &PARAMETERS[i];
    return NULL;
}

static bool bears_on_health(const Parameter *parameter) {
    return parameter->microbial || parameter->toxic || parameter->guideline;
}

static Strs spellings_of(Arena *arena, const Parameter *parameter) {
    return str_split(arena, str_format(arena, "%s|%s", parameter->id, parameter->aliases), '|');
}

// How many words `spelling` has, if all are among `words`; of two, one may be cut short, as «col».
static size_t words_shared(Arena *arena, Str spelling, Strs words) {
    enum { SHORTEST_ABBREVIATION = 3, SHORTEST_NAME = 5 };
    Strs wanted = str_split(arena, spelling, '_');
    size_t whole = 0, abbreviated = 0;
    VEC_EACH (i, wanted) {
        bool same = false, begun = false;
        VEC_EACH (j, words) {
            same |= str_equal(wanted.items[i], words.items[j]);
            begun |= words.items[j].size >= SHORTEST_ABBREVIATION &&
                     str_starts_with(wanted.items[i], words.items[j]);
        }
        whole += same;
        abbreviated += begun && !same;
    }
    bool all = whole > 0 && whole + abbreviated == wanted.count;
    return all && spelling.size >= SHORTEST_NAME ? wanted.count : 0;
}

const Parameter *parameter_within(Arena *arena, Str name) {
    Strs words = str_split(arena, words_of(arena, name), '_');
    const Parameter *found = NULL;
    size_t most = 0;
    for (const Parameter *known = PARAMETERS; known < PARAMETERS + COUNT_OF(PARAMETERS); known++) {
        Strs spellings = spellings_of(arena, known);
        VEC_EACH (i, spellings) {
            // «Alcalinidad como carbonato de calcio» is not calcium.
            bool leads = words.count > 0 && str_starts_with(spellings.items[i], words.items[0]);
            size_t shared =
                leads || known->microbial ? words_shared(arena, spellings.items[i], words) : 0;
            found = shared > most ? known : found;
            most = shared > most ? shared : most;
        }
    }
    return found;
}

const Parameter *parameter_like(Arena *arena, Str name) {
    Strs spellings = {0};
    for (size_t i = 0; i < COUNT_OF(PARAMETERS); i++) {
        Strs own =
            bears_on_health(&PARAMETERS[i]) ? spellings_of(arena, &PARAMETERS[i]) : (Strs){0};
        VEC_EACH (j, own)
            if (own.items[j].size > 3)
                VEC_PUSH(arena, spellings, own.items[j]);
    }
    Str key = parameter_key(arena, name), closest = closest_word(arena, key, spellings);
    bool slip = closest.size <= key.size + 2 && key.size <= closest.size + 2;
    return slip ? known_parameter(arena, closest) : NULL;
}

Parameter find_parameter(Arena *arena, const Norm *norm, Str name) {
    Str key = id_in_norm(arena, norm, parameter_key(arena, name));
    const Parameter *known = known_parameter(arena, key);
    if (!known)
        known = known_parameter(arena, without_qualifiers(arena, key));
    return known ? *known : (Parameter){str_cstr(arena, key), .remedy = OTHER, .unlisted = true};
}

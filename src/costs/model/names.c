#include "costs/model/names.h"

#include "base/words.h"

static const struct {
    const char *label, *name, *prefix;
    const char *starts; // how its spellings begin
} GROUPS[GROUP_COUNT] = {
    {"Mano de obra", "mano_de_obra", "MO", "mano|mo|m_o"},
    {"Materiales", "materiales", "MT", "material"},
    {"Equipo", "equipo", "EQ", "equipo|herramienta|maquinaria"},
    {"Subcontratos", "subcontratos", "SC", "subcontrat|sub_contrat"},
    {"Subpartidas", "subpartidas", "SP", "subpartida|sub_partida"},
};

// The first spelling of each stands for the rest.
static const char *const SAME_UNITS[] = {
    "und|u|un|unid|unidad|c/u|pza|pieza",
    "bol|bls|bolsa|saco",
    "m|ml",
    "gal|gln|galon",
    "glb|gbl|global",
    "dia|d|dd|dias|jornal|jornales|jor|jornada|h-dia|h-d|d/h|h/d|hd|dh|dia-hombre|hombre-dia",
    "h|hh|hm|he|hr|hrs|hora|horas|h-h|h-m|h/h|h/m|h.h|h.m|hora-hombre|hora-maquina",
    "p2|pie2",
    "t|ton|tn",
};

static bool is_letter_or_digit(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9');
}

Str slug(Arena *arena, Str text) {
    Str folded = fold(arena, text);
    Buffer name = {arena};
    bool gap = false;
    for (size_t i = 0; i < folded.size; i++) {
        bool kept = is_letter_or_digit(folded.data[i]);
        if (kept && gap && name.size)
            buffer_add_byte(&name, '_');
        if (kept)
            buffer_add_byte(&name, folded.data[i]);
        gap = !kept;
    }
    return name.size ? buffer_str(&name) : S("x");
}

static Str with_spaces_as(Arena *arena, Str text, Str space) {
    enum { NO_BREAK_SPACE = 0xA0 };
    Buffer result = {arena};
    bool gap = false;
    for (size_t offset = 0; offset < text.size;) {
        uint32_t character = str_next_char(text, &offset);
        bool blank = character <= ' ' || character == NO_BREAK_SPACE;
        if (!blank && gap && result.size)
            buffer_add(&result, space);
        if (!blank)
            buffer_add_char(&result, character);
        gap = blank;
    }
    return buffer_str(&result);
}

Str plain_name(Arena *arena, Str text) {
    return with_spaces_as(arena, fold(arena, text), S(" "));
}

static Str compact(Arena *arena, Str typed) {
    Str unit = with_spaces_as(arena, fold(arena, typed), S(""));
    return str_ends_with(unit, S(".")) ? str_slice(unit, 0, unit.size - 1) : unit;
}

Str unit_label(Arena *arena, Str typed) {
    static const char *const SPELLINGS[][2] = {{"m2", "m²"},   {"m3", "m³"},    {"p2", "p²"},
                                               {"%mo", "%MO"}, {"%m.o", "%MO"}, {"(%)mo", "%MO"}};
    Str unit = compact(arena, typed);
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (str_is(unit, SPELLINGS[i][0]))
            return str_from(SPELLINGS[i][1]);
    return typed;
}

Str unit_identity(Arena *arena, Str typed) {
    Str unit = compact(arena, typed);
    for (size_t i = 0; i < COUNT_OF(SAME_UNITS); i++) {
        Str rest = str_from(SAME_UNITS[i]), first = str_cut(&rest, '|');
        while (rest.size)
            if (str_equal(str_cut(&rest, '|'), unit))
                return first;
    }
    return unit;
}

bool group_read(const Costing *costing, const Section *row, ResourceGroup *group) {
    Str typed = peek_text(row, "grupo"), name = slug(costing->arena, typed);
    for (int i = 0; i < GROUP_COUNT; i++)
        for (Str rest = str_from(GROUPS[i].starts); rest.size;) {
            Str start = str_cut(&rest, '|');
            if (start.size > 2 ? str_starts_with(name, start) : str_equal(name, start)) {
                *group = (ResourceGroup)i;
                return true;
            }
        }
    diag_error(costing->diagnostics, input_span(row, "grupo"), "«%.*s» no es un grupo de recursos",
               SV(typed));
    diag_hint(costing->diagnostics,
              "escriba mano de obra, materiales, equipo, subcontrato o subpartida");
    return false;
}

const char *group_label(ResourceGroup group) {
    return GROUPS[group].label;
}

const char *group_name(ResourceGroup group) {
    return GROUPS[group].name;
}

const char *group_prefix(ResourceGroup group) {
    return GROUPS[group].prefix;
}

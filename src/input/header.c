#include "input/header.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/node.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_HEADER = 120, MOST_TYPOS = 2, MOST_UNIT_WORDS = 4 };

// Letters and digits alone, without the little words: «Cota del eje» gives «cotaeje».
static Str header_form(Arena *arena, Str text) {
    static const char *const LITTLE[] = {"de", "del", "la", "el", "en"};
    Str rest = key_form(arena, text);
    char *form = NEW_ARRAY(arena, char, rest.size + 1);
    size_t used = 0;
    while (rest.size > 0) {
        size_t size = 0;
        while (size < rest.size &&
               (isalnum((uint8_t)rest.data[size]) || (uint8_t)rest.data[size] >= 0x80))
            size++;
        bool little = false;
        for (size_t i = 0; i < COUNT_OF(LITTLE) && used > 0; i++)
            little = little || str_is(str_slice(rest, 0, size), LITTLE[i]);
        memcpy(form + used, rest.data, little ? 0 : size);
        used += little ? 0 : size;
        rest = str_skip(rest, size + 1);
    }
    return used > 0 ? (Str){form, used} : str_trim(text);
}

typedef struct {
    size_t column, rank; // a name ranks before a label, and that before each alias in turn
} Spelling;

struct Matcher {
    Units *units;
    Rules columns;
    Map spellings;
    Strs forms;
};

const Matcher *matcher_create(Units *units, Rules columns) {
    Arena *arena = units->arena;
    Matcher matcher = {units, columns};
    VEC_EACH (i, columns) {
        const Key *key = columns.items[i].key;
        Str rest = str_format(arena, "%s|%s|%s", key->name, key->label ? key->label : "",
                              key->aliases ? key->aliases : "");
        for (size_t rank = 0; rest.size > 0; rank++) {
            Str form = header_form(arena, str_cut(&rest, '|'));
            const Spelling *earlier = map_get(&matcher.spellings, form);
            if (form.size == 0 || (earlier && earlier->rank <= rank))
                continue;
            Spelling spelling = {i, rank};
            map_put(arena, &matcher.spellings, form,
                    arena_copy(arena, &spelling, 1, sizeof spelling));
            VEC_PUSH(arena, matcher.forms, form);
        }
    }
    return arena_copy(arena, &matcher, 1, sizeof matcher);
}

static Str without_brackets(Str text) {
    text = str_trim(text);
    bool bracketed =
        text.size > 1 && strchr("([", text.data[0]) && strchr(")]", text.data[text.size - 1]);
    return bracketed ? str_trim(str_slice(text, 1, text.size - 1)) : text;
}

// Headers are often in capitals, and levels are «m.s.n.m.».
static const Unit *header_unit(Units *units, Str text) {
    text = without_brackets(text);
    if (str_starts_with(text, S("en ")))
        text = str_skip(text, 3);
    if (text.size == 0 || text.size > LONGEST_HEADER)
        return NULL;
    const Unit *unit = unit_parse(units, text, NULL);
    if (!unit)
        unit = unit_parse(units, fold(units->arena, text), NULL);
    Str form = header_form(units->arena, text);
    if (!unit && (str_is(form, "msnm") || str_is(form, "msnmm") || str_is(form, "mts")))
        unit = unit_of(units, "m");
    return unit;
}

typedef struct {
    const Spelling *spelling; // NULL when the header names no column
    Str unit;
    bool qualified; // what its brackets hold is no unit, so a plainer header is preferred
} Match;

// Where a unit may start: at a bracket, at «%», or after a space.
static Match match_with_unit(const Matcher *matcher, Str text, const Spelling *whole) {
    Arena *arena = matcher->units->arena;
    for (size_t cut = text.size, tried = 0; cut-- > 1 && tried < MOST_UNIT_WORDS;) {
        bool bracket = text.data[cut] == '(' || text.data[cut] == '[';
        if (!bracket && !strchr(" _\n%", text.data[cut]))
            continue;
        tried++;
        const Spelling *name =
            map_get(&matcher->spellings, header_form(arena, str_slice(text, 0, cut)));
        Str unit = str_skip(text, cut + !(bracket || text.data[cut] == '%'));
        const Unit *parsed = name ? header_unit(matcher->units, unit) : NULL;
        if (!parsed)
            continue;
        const Rule *rule = &matcher->columns.items[name->column];
        if (bracket)
            return (Match){whole && whole->column != name->column ? whole : name, unit};
        if ((!whole || whole == name) && rule->unit &&
            unit_adapt(matcher->units, parsed, rule->unit))
            return (Match){name, unit};
    }
    return (Match){whole};
}

static Match match(const Matcher *matcher, Str text) {
    Arena *arena = matcher->units->arena;
    if (text.size == 0 || text.size > LONGEST_HEADER || isdigit((uint8_t)text.data[0]))
        return (Match){0};
    Match found =
        match_with_unit(matcher, text, map_get(&matcher->spellings, header_form(arena, text)));
    size_t open = str_find(text, S("("));
    open = open == STR_NOT_FOUND ? str_find(text, S("[")) : open;
    if (found.spelling || open == STR_NOT_FOUND)
        return found;
    return (Match){map_get(&matcher->spellings, header_form(arena, str_slice(text, 0, open))),
                   str_skip(text, open), true};
}

size_t header_find(const Matcher *matcher, const Grid *grid, size_t *row) {
    size_t *seen_in = NEW_ARRAY(matcher->units->arena, size_t, matcher->columns.count), best = 0;
    for (size_t i = 0; i < grid->rows.count && i <= MOST_ROWS_ABOVE_HEADER; i++) {
        size_t score = 0, width = grid->rows.items[i].count;
        for (size_t j = 0; j < width && width > best; j++) {
            const Spelling *spelling = match(matcher, grid->rows.items[i].fields[j].text).spelling;
            if (!spelling || seen_in[spelling->column] == i + 1)
                continue;
            seen_in[spelling->column] = i + 1;
            score++;
        }
        if (score > best) {
            best = score;
            *row = i;
        }
    }
    return best;
}

static void bind_unit(Units *units, Diagnostics *diagnostics, const Rule *rule, Str text, Span span,
                      Binding *binding) {
    if (text.size == 0 || !key_is_number(rule->key))
        return;
    const Unit *unit = header_unit(units, text);
    const Unit *adapted = unit && rule->unit ? unit_adapt(units, unit, rule->unit) : unit;
    if (adapted) {
        binding->unit = adapted;
        binding->unit_stated = true;
        return;
    }
    if (!rule->unit || rule->unit->text.size == 0)
        return; // «Cantidad (und)», «Habitadas (viviendas)»
    binding->failed = true;
    text = without_brackets(text);
    Str problem = {0};
    unit_parse(units, text, &problem);
    if (unit)
        diag_error(diagnostics, span, "«%.*s» mide %.*s, pero la columna «%.*s» espera %.*s",
                   SV(text), SV(unit_kind(units, unit)), SV(rule->name),
                   SV(unit_kind(units, rule->unit)));
    else
        diag_error(diagnostics, span, "%.*s", SV(problem));
    diag_hint(diagnostics, "escriba el encabezado, por ejemplo, como «%.*s (%.*s)»", SV(rule->name),
              SV(rule->unit->chainage ? S("m") : rule->unit->text));
}

Str header_expected(Arena *arena, Rules columns) {
    Strs names = {0};
    VEC_EACH (i, columns)
        VEC_PUSH(arena, names, str_format(arena, "«%.*s»", SV(columns.items[i].name)));
    return spanish_list(arena, names, "y");
}

// The header that nothing took and that is most like `rule`'s name; NULL when none is.
static const Field *lookalike(const Matcher *matcher, GridRow header, size_t column, bool loosely) {
    Arena *arena = matcher->units->arena;
    for (size_t i = 0; i < header.count; i++) {
        const Field *field = header.fields + i;
        Str text = field->text;
        if (text.size > LONGEST_HEADER || match(matcher, text).spelling)
            continue;
        Str form = header_form(arena, str_cut(&text, '('));
        Str closest = closest_word(arena, form, matcher->forms);
        const Spelling *spelling = map_get(&matcher->spellings, closest);
        bool typo = form.size > 3 && form.size <= closest.size + MOST_TYPOS &&
                    closest.size <= form.size + MOST_TYPOS;
        if (spelling && spelling->column == column && (typo || loosely))
            return field;
    }
    return NULL;
}

static void report_absent(const Matcher *matcher, Diagnostics *diagnostics, GridRow header,
                          size_t column, Binding *binding) {
    const Rule *rule = &matcher->columns.items[column];
    binding->failed = rule->key->required && !rule->key->fallback && !rule->key->norm;
    const Field *like = lookalike(matcher, header, column, binding->failed);
    if (binding->failed)
        diag_error(diagnostics, like ? like->span : header.span, "falta la columna «%.*s»",
                   SV(rule->name));
    else if (like)
        diag_warning(diagnostics, like->span, "no se conoce la columna «%.*s», y no se usa",
                     SV(like->text));
    if (like)
        diag_hint(diagnostics, "si «%.*s» es esa columna, llámela «%.*s»", SV(like->text),
                  SV(rule->name));
    else if (binding->failed)
        diag_hint(diagnostics, "las columnas de esta tabla son %.*s",
                  SV(header_expected(diagnostics->arena, matcher->columns)));
}

static size_t rank_of(Match found) {
    return found.spelling->rank * 2 + found.qualified;
}

Binding *header_bind(const Matcher *matcher, Diagnostics *diagnostics, GridRow header) {
    Units *units = matcher->units;
    Rules columns = matcher->columns;
    Binding *bindings = NEW_ARRAY(units->arena, Binding, columns.count);
    Match *matches = NEW_ARRAY(units->arena, Match, header.count);
    for (size_t i = 0; i < header.count; i++)
        matches[i] = match(matcher, header.fields[i].text);
    VEC_EACH (column, columns) {
        const Rule *rule = &columns.items[column];
        size_t best = MAP_ABSENT, twin = MAP_ABSENT;
        for (size_t i = 0; i < header.count; i++) {
            const Spelling *spelling = matches[i].spelling;
            if (!spelling || spelling->column != column)
                continue;
            if (best == MAP_ABSENT || rank_of(matches[i]) < rank_of(matches[best])) {
                best = i;
                twin = MAP_ABSENT;
            } else if (rank_of(matches[i]) == rank_of(matches[best])) {
                twin = i;
            }
        }
        bindings[column] = (Binding){best, rule->unit, .failed = twin != MAP_ABSENT};
        if (best == MAP_ABSENT) {
            report_absent(matcher, diagnostics, header, column, &bindings[column]);
        } else if (twin != MAP_ABSENT) {
            diag_error(diagnostics, header.fields[twin].span,
                       "hay dos columnas que pueden ser «%.*s»", SV(rule->name));
            diag_hint(diagnostics, "cambie el encabezado de la que no deba usarse");
        } else {
            bind_unit(units, diagnostics, rule, matches[best].unit, header.fields[best].span,
                      &bindings[column]);
        }
    }
    return bindings;
}

bool header_take_units(Units *units, Diagnostics *diagnostics, GridRow row, Rules columns,
                       Binding *bindings) {
    size_t found = 0;
    VEC_EACH (i, columns) {
        Str text = bindings[i].field < row.count ? row.fields[bindings[i].field].text : S("");
        if (text.size == 0 || str_is(text, "-") || !key_is_number(columns.items[i].key))
            continue;
        if (isdigit((uint8_t)text.data[0]) || !header_unit(units, text))
            return false;
        found++;
    }
    VEC_EACH (i, columns) {
        const Field *field = bindings[i].field < row.count ? &row.fields[bindings[i].field] : NULL;
        if (found > 0 && field && !str_is(field->text, "-"))
            bind_unit(units, diagnostics, &columns.items[i], field->text, field->span,
                      &bindings[i]);
    }
    return found > 0;
}

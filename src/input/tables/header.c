#include "input/tables/header.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/yaml/node.h"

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
    if (text.size == 0 || text.size > LONGEST_HEADER || str_find(text, S(" (")) != STR_NOT_FOUND)
        return NULL; // «m (m)» would be millimetres
    const Unit *unit = unit_parse(units, text, NULL);
    if (!unit)
        unit = unit_parse(units, fold(units->arena, text), NULL);
    const Currency *currency = unit ? NULL : currency_by_sign(units, text);
    if (currency)
        unit = unit_parse(units, str_from(currency->code), NULL);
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

static bool may_be_header(Str text) {
    return text.size > 0 && text.size <= LONGEST_HEADER && !isdigit((uint8_t)text.data[0]);
}

static Match match(const Matcher *matcher, Str text) {
    Arena *arena = matcher->units->arena;
    if (!may_be_header(text))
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

bool header_is_known(const Matcher *matcher, Str text) {
    return match(matcher, text).spelling;
}

static size_t columns_named(const Matcher *matcher, GridRow row) {
    bool *seen = NEW_ARRAY(matcher->units->arena, bool, matcher->columns.count);
    size_t count = 0;
    for (size_t i = 0; i < row.count; i++) {
        const Spelling *spelling = match(matcher, row.fields[i].text).spelling;
        count += spelling && !seen[spelling->column];
        if (spelling)
            seen[spelling->column] = true;
    }
    return count;
}

size_t header_find(const Matcher *matcher, const Grid *grid, size_t *row) {
    size_t best = 0;
    for (size_t i = 0; i < grid->rows.count && i <= MOST_ROWS_ABOVE_HEADER; i++) {
        GridRow candidate = grid->rows.items[i];
        size_t most = 0;
        for (size_t j = 0; j < candidate.count; j++)
            most += may_be_header(candidate.fields[j].text);
        size_t score = most > best ? columns_named(matcher, candidate) : 0;
        if (score > best) {
            best = score;
            *row = i;
        }
    }
    return best;
}

static bool has_only_words(GridRow row) {
    for (size_t i = 0; i < row.count; i++)
        if (row.fields[i].text.size > 0 && isdigit((uint8_t)row.fields[i].text.data[0]))
            return false;
    return true;
}

// «Cota» over «terreno», or «Coordenadas (m)» over «Este», which inherits the unit.
static Str stacked_text(const Matcher *matcher, Str upper, Str lower) {
    Arena *arena = matcher->units->arena;
    size_t open = str_find(upper, S("("));
    Str name = str_trim(str_slice(upper, 0, open)), unit = str_skip(upper, open);
    if (header_unit(matcher->units, lower) && match(matcher, name).spelling)
        return str_format(arena, "%.*s (%.*s)", SV(name), SV(without_brackets(lower)));
    if (!header_unit(matcher->units, unit) || str_find(lower, S("(")) != STR_NOT_FOUND)
        unit = S("");
    Str both = str_trim(str_format(arena, "%.*s %.*s %.*s", SV(name), SV(lower), SV(unit)));
    Match found = match(matcher, both);
    if (found.spelling && !found.qualified)
        return both;
    return unit.size > 0 ? str_format(arena, "%.*s %.*s", SV(lower), SV(unit)) : lower;
}

// A merged cell has its text in its first column only, and heads the following ones too.
static GridRow stack(const Matcher *matcher, GridRow upper, GridRow lower) {
    size_t count = upper.count > lower.count ? upper.count : lower.count;
    Field *fields = NEW_ARRAY(matcher->units->arena, Field, count);
    Str group = S("");
    for (size_t i = 0; i < count; i++) {
        bool headed = i < upper.count && upper.fields[i].text.size > 0;
        group = headed ? upper.fields[i].text : group;
        if (i < lower.count && lower.fields[i].text.size > 0)
            fields[i] =
                (Field){stacked_text(matcher, group, lower.fields[i].text), lower.fields[i].span};
        else
            fields[i] = headed ? upper.fields[i] : (Field){S(""), upper.span};
    }
    return (GridRow){fields, count, upper.span};
}

// Whether `stacked` names as many columns as `single`, and one of them otherwise.
static bool says_more(const Matcher *matcher, GridRow stacked, GridRow single) {
    bool differs = false;
    for (size_t i = 0; i < stacked.count && !differs; i++)
        differs =
            (i >= single.count || !str_equal(stacked.fields[i].text, single.fields[i].text)) &&
            match(matcher, stacked.fields[i].text).spelling;
    return differs && columns_named(matcher, stacked) >= columns_named(matcher, single);
}

GridRow header_whole(const Matcher *matcher, const Grid *grid, size_t *row) {
    const GridRow *found = &grid->rows.items[*row];
    if (grid->separator == ' ' || grid->separator == SEPARATOR_GAP || !has_only_words(*found))
        return *found;
    if (*row + 1 < grid->rows.count && has_only_words(found[1])) {
        GridRow stacked = stack(matcher, found[0], found[1]);
        if (says_more(matcher, stacked, *found)) {
            ++*row;
            return stacked;
        }
    }
    if (*row == 0 || found[-1].count < 2 || !has_only_words(found[-1]))
        return *found;
    GridRow stacked = stack(matcher, found[-1], found[0]);
    return says_more(matcher, stacked, *found) ? stacked : *found;
}

static void bind_unit(Units *units, Diagnostics *diagnostics, const Rule *rule, Str text, Span span,
                      ColumnBinding *binding) {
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
    diag_code(diagnostics, DIAG_WRONG_UNIT);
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
                          size_t column, ColumnBinding *binding) {
    const Rule *rule = &matcher->columns.items[column];
    binding->failed = rule->key->required && !rule->key->fallback && !rule->key->norm;
    const Field *like = lookalike(matcher, header, column, binding->failed);
    binding->misspelt = like;
    if (binding->failed) {
        diag_error(diagnostics, like ? like->span : header.span, "falta la columna «%.*s»",
                   SV(rule->name));
        diag_missing(diagnostics, rule->name);
    } else if (like) {
        diag_warning(diagnostics, like->span, "no se conoce la columna «%.*s», y no se usa",
                     SV(like->text));
        diag_code(diagnostics, DIAG_UNKNOWN_KEY);
    }
    if (like)
        diag_hint(diagnostics, "si «%.*s» es esa columna, llámela «%.*s»", SV(like->text),
                  SV(rule->name));
    else if (binding->failed)
        diag_hint(diagnostics, "las columnas de esta tabla son %.*s",
                  SV(header_expected(diagnostics->arena, matcher->columns)));
}

// A header that names a column, and how well: the lower, the better.
typedef struct {
    Match match;
    const Field *field;
    size_t rank;
} Claim;

enum { NOT_AS_CHAINAGE = 1000 };

static Claim claim_of(const Matcher *matcher, const Field *field, Str value) {
    Claim claim = {match(matcher, field->text), field};
    if (!claim.match.spelling)
        return claim;
    const Unit *unit = matcher->columns.items[claim.match.spelling->column].unit;
    size_t plus = str_find(value, S("+"));
    bool written_so = plus != STR_NOT_FOUND && plus > 0 && isdigit((uint8_t)value.data[plus - 1]);
    claim.rank = claim.match.spelling->rank * 2 + claim.match.qualified +
                 (unit && unit->chainage && !written_so ? NOT_AS_CHAINAGE : 0);
    return claim;
}

// Nothing but the order of the aliases prefers «Caudal» to «Consumo». «Distancia acumulada» does
// say more than «Distancia», and «1+370» more than «1370».
static bool is_close_rival(Arena *arena, const Claim *chosen, const Claim *other) {
    enum { FIRST_ALIAS = 2 };
    Str text = other->field->text;
    Str form = header_form(arena, str_cut(&text, '('));
    return chosen->match.spelling->rank >= FIRST_ALIAS &&
           chosen->rank / NOT_AS_CHAINAGE == other->rank / NOT_AS_CHAINAGE &&
           str_find(header_form(arena, chosen->field->text), form) == STR_NOT_FOUND;
}

// False after reporting that two headers have the same right to the column.
static bool settle_rivals(Diagnostics *diagnostics, const Rule *rule, const Claim *chosen,
                          const Claim *other) {
    if (other->rank == chosen->rank) {
        diag_error(diagnostics, other->field->span, "hay dos columnas que pueden ser «%.*s»",
                   SV(rule->name));
        diag_hint(diagnostics, "cambie el encabezado de la que no deba usarse");
        return false;
    }
    if (key_is_number(rule->key) && is_close_rival(diagnostics->arena, chosen, other)) {
        diag_warning(diagnostics, chosen->field->span,
                     "se toma como «%.*s» la columna «%.*s», aunque también puede serlo «%.*s»",
                     SV(rule->name), SV(chosen->field->text), SV(other->field->text));
        diag_hint(diagnostics, "llame «%.*s» a la que deba usarse", SV(rule->name));
    }
    return true;
}

ColumnBinding *header_bind(const Matcher *matcher, Diagnostics *diagnostics, GridRow header,
                           GridRow sample) {
    Units *units = matcher->units;
    ColumnBinding *bindings = NEW_ARRAY(units->arena, ColumnBinding, matcher->columns.count);
    Claim *claims = NEW_ARRAY(units->arena, Claim, header.count);
    for (size_t i = 0; i < header.count; i++)
        claims[i] =
            claim_of(matcher, &header.fields[i], i < sample.count ? sample.fields[i].text : S(""));
    VEC_EACH (column, matcher->columns) {
        const Rule *rule = &matcher->columns.items[column];
        const Claim *best = NULL, *second = NULL;
        for (const Claim *claim = claims; claim < claims + header.count; claim++) {
            if (!claim->match.spelling || claim->match.spelling->column != column)
                continue;
            if (!best || claim->rank < best->rank) {
                second = best;
                best = claim;
            } else if (!second || claim->rank < second->rank) {
                second = claim;
            }
        }
        ColumnBinding *binding = &bindings[column];
        *binding = (ColumnBinding){best ? (size_t)(best - claims) : MAP_ABSENT, rule->unit};
        if (!best)
            report_absent(matcher, diagnostics, header, column, binding);
        else if (second && !settle_rivals(diagnostics, rule, best, second))
            binding->failed = true;
        else
            bind_unit(units, diagnostics, rule, best->match.unit, best->field->span, binding);
    }
    return bindings;
}

bool header_take_units(Units *units, Diagnostics *diagnostics, GridRow row, Rules columns,
                       ColumnBinding *bindings) {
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

#include "costs/budget/prices.h"

#include "base/words.h"
#include "costs/model/names.h"

// A row of a price list.
typedef struct {
    const Section *row;
    const LibraryFile *file; // NULL in the project's own list
} Quote;

static void list_quotes(Costing *costing, Map *quotes, Sections rows, const LibraryFile *file) {
    VEC_EACH (i, rows) {
        Str name = plain_name(costing->arena, peek_text(rows.items[i], "recurso"));
        const Quote *earlier = map_get(quotes, name);
        if (earlier && earlier->file == file) {
            Str place = span_place(costing->arena, input_span(earlier->row, "recurso"));
            diag_error(costing->diagnostics, input_span(rows.items[i], "recurso"),
                       "«%.*s» ya está en la lista de precios (%.*s)",
                       SV(peek_text(rows.items[i], "recurso")), SV(place));
            diag_hint(costing->diagnostics, "deje una sola fila, o distinga los nombres");
        }
        if (!earlier)
            map_put(costing->arena, quotes, name,
                    arena_copy(costing->arena, &(Quote){rows.items[i], file}, 1, sizeof(Quote)));
    }
}

void read_price_list(Costing *costing) {
    list_quotes(costing, &costing->quotes, input_rows(costing->keys, "precios"), NULL);
}

static const Quote *library_quote(Costing *costing, Str name) {
    Library *library = library_of(costing);
    if (library->quotes.count == 0)
        VEC_EACH (i, library->files) {
            const LibraryFile *file = library->files.items[i];
            list_quotes(costing, &library->quotes, input_rows(file->keys, "precios"), file);
        }
    return map_get(&library->quotes, plain_name(costing->arena, name));
}

static const Quote *own_quote(const Costing *costing, Str name) {
    return map_get(&costing->quotes, plain_name(costing->arena, name));
}

static GivenAmount quoted_price(const Costing *costing, const Quote *quote) {
    GivenAmount price = amount_in(quote->row, "precio");
    price.source = peek_text(quote->row, "fuente");
    price.assumed |= peek_flag(quote->row, "supuesto");
    if (!quote->file) {
        price.assumed |= input_assumed(costing->keys, "precios");
        return price;
    }
    price.currency = quote->file->currency;
    price.origin = ORIGIN_CATALOGUE;
    price.assumed |= quote->file->assumed;
    price.source = price.source.size > 0 ? price.source : quote->file->source;
    return price;
}

static bool same_unit(const Costing *costing, const Quote *quote, const AnalysisLine *line) {
    return str_equal(unit_identity(costing->arena, peek_text(quote->row, "unidad")),
                     unit_identity(costing->arena, line->unit));
}

static Str name_and_unit(const Costing *costing, const AnalysisLine *line) {
    Str name = plain_name(costing->arena, line->name);
    Str unit = unit_identity(costing->arena, line->unit);
    return str_format(costing->arena, "%.*s|%.*s", SV(name), SV(unit));
}

static Str unused_key(Costing *costing, Str name) {
    Str base = slug(costing->arena, name);
    size_t earlier = map_get_index(&costing->resource_keys, base);
    size_t ordinal = earlier == MAP_ABSENT ? 1 : earlier + 1;
    map_put_index(costing->arena, &costing->resource_keys, base, ordinal);
    return ordinal == 1 ? base : str_format(costing->arena, "%.*s.%zu", SV(base), ordinal);
}

static Str first_given(Str own, const Quote *quote, const char *column) {
    return own.size > 0 || !quote ? own : peek_text(quote->row, column);
}

static Resource *create(Costing *costing, const AnalysisLine *line, const Quote *quote,
                        Str identity) {
    Resource *resource = NEW(costing->arena, Resource);
    *resource = (Resource){
        .code = first_given(line->code, quote, "codigo"),
        .name = line->name,
        .unit = line->unit,
        .index = first_given(S(""), quote, "indice"),
        .group = line->group == GROUP_SUBANALYSIS ? GROUP_SUBCONTRACT : line->group,
        .span = line->span,
        .number = costing->resources.count,
        .scope = scope_keyed(costing->scope, unused_key(costing, line->name), line->name)};
    VEC_PUSH(costing->arena, costing->resources, resource);
    map_put(costing->arena, &costing->resource_by_identity, identity, resource);
    return resource;
}

static Resource *with_index(Resource *resource, const AnalysisLine *line) {
    if (resource->index.size == 0)
        resource->index = line->index;
    return resource;
}

static void warn_of_two_prices(Costing *costing, const Resource *resource, GivenAmount price,
                               Span other) {
    Str place = span_place(costing->arena, other);
    diag_warning(costing->diagnostics, price.span, "«%.*s» tiene aquí otro precio que en %.*s",
                 SV(resource->name), SV(place));
    diag_hint(costing->diagnostics, "si es el mismo recurso, déjele un solo precio");
    VEC_EACH (i, costing->twice_priced)
        if (str_equal(costing->twice_priced.items[i], resource->name))
            return;
    VEC_PUSH(costing->arena, costing->twice_priced, resource->name);
}

static bool same_price(GivenAmount a, GivenAmount b) {
    return a.number == b.number && a.currency == b.currency;
}

static Resource *priced(Costing *costing, const AnalysisLine *line, const Quote *quote,
                        GivenAmount price) {
    Str name = name_and_unit(costing, line);
    Str identity =
        str_format(costing->arena, "%.*s|%a|%s", SV(name), price.number, price.currency->code);
    Resource *resource = map_get(&costing->resource_by_identity, identity);
    if (resource)
        return with_index(resource, line);
    resource = create(costing, line, quote, identity);
    resource->price = enter_money(resource->scope, "precio", "Precio", price);
    resource->assumed = price.assumed && !is_overridden(resource->price);
    resource->span = price.span;
    costing->own_prices |= price.origin == ORIGIN_INPUT;
    resource->source = price.source.size > 0 ? price.source : S("dato del proyectista");
    const Resource *namesake = map_get(&costing->resource_by_name, name);
    if (namesake)
        warn_of_two_prices(costing, resource, price, namesake->span);
    else if (quote && !same_price(price, quoted_price(costing, quote)))
        warn_of_two_prices(costing, resource, price, input_span(quote->row, "precio"));
    if (!namesake)
        map_put(costing->arena, &costing->resource_by_name, name, resource);
    return with_index(resource, line);
}

static Resource *quoted(Costing *costing, const PriceAnalysis *analysis, const AnalysisLine *line,
                        const Quote *quote) {
    if (!quote) {
        diag_error(costing->diagnostics, line->span,
                   "el recurso «%.*s» del análisis «%.*s» no tiene precio", SV(line->name),
                   SV(analysis->key));
        diag_hint(costing->diagnostics, "escríbalo en su fila o en la lista «costos.precios»");
        return NULL;
    }
    if (quote->file && costing->list_date.size == 0)
        costing->list_date = peek_text(quote->file->keys, "fecha");
    if (same_unit(costing, quote, line))
        return priced(costing, line, quote, quoted_price(costing, quote));
    diag_error(costing->diagnostics, input_span(quote->row, "unidad"),
               "«%.*s» se cotiza aquí por «%.*s», pero el análisis «%.*s» lo mide en «%.*s»",
               SV(line->name), SV(peek_text(quote->row, "unidad")), SV(analysis->key),
               SV(line->unit));
    diag_hint(costing->diagnostics, "dé el precio por «%.*s»", SV(line->unit));
    return NULL;
}

Resource *typed_resource(Costing *costing, const PriceAnalysis *analysis, const AnalysisLine *line,
                         GivenAmount own) {
    const Quote *quote = own_quote(costing, line->name);
    if (own.given) {
        quote = quote && same_unit(costing, quote, line) ? quote : NULL;
        bool listed = quote && same_price(own, quoted_price(costing, quote));
        return priced(costing, line, quote, listed ? quoted_price(costing, quote) : own);
    }
    quote = quote ? quote : library_quote(costing, line->name);
    return quoted(costing, analysis, line,
                  quote && quote->file && quote->file->built_in ? NULL : quote);
}

Resource *library_resource(Costing *costing, const PriceAnalysis *analysis,
                           const AnalysisLine *line, LibraryRule estimate) {
    const Quote *listed = library_quote(costing, line->name);
    const Quote *quote = own_quote(costing, line->name);
    quote = quote ? quote : listed;
    if (quote || !given(estimate.row, estimate.column)) {
        AnalysisLine known = *line;
        known.index = first_given(line->index, listed, "indice");
        return quoted(costing, analysis, &known, quote);
    }
    Str identity = name_and_unit(costing, line);
    Resource *resource = map_get(&costing->resource_by_identity, identity);
    if (resource)
        return resource;
    resource = with_index(create(costing, line, NULL, identity), line);
    resource->price = rule_price(estimate, resource->scope, "precio", "Precio");
    resource->assumed = estimate.file->assumed && !is_overridden(resource->price);
    resource->source = estimate.file->source;
    return resource;
}

void report_unused_quotes(const Costing *costing) {
    enum { MOST_REPORTED = 5 };
    Arena *arena = costing->arena;
    Map used = {0};
    Strs unquoted = {0};
    VEC_EACH (i, costing->resources) {
        const Resource *resource = costing->resources.items[i];
        map_put(arena, &used, plain_name(arena, resource->name), resource);
        if (resource->assumed && !own_quote(costing, resource->name))
            VEC_PUSH(arena, unquoted, resource->name);
    }
    Sections rows = input_rows(costing->keys, "precios");
    for (size_t i = 0, reported = 0;
         unquoted.count > 0 && i < rows.count && reported < MOST_REPORTED; i++) {
        Str name = peek_text(rows.items[i], "recurso");
        Str like =
            map_get(&used, plain_name(arena, name)) ? S("") : closest_word(arena, name, unquoted);
        if (like.size == 0)
            continue;
        reported++;
        diag_warning(costing->diagnostics, input_span(rows.items[i], "recurso"),
                     "ningún análisis usa «%.*s», y «%.*s» sigue con un precio supuesto", SV(name),
                     SV(like));
        diag_hint(costing->diagnostics, "si son el mismo recurso, escríbalo aquí con ese nombre");
    }
}

Resource *percentage_resource(Costing *costing, const AnalysisLine *line) {
    Str identity = name_and_unit(costing, line);
    Resource *resource = map_get(&costing->resource_by_identity, identity);
    return with_index(resource ? resource : create(costing, line, NULL, identity), line);
}

// Hands a filter its subject, in the form that it takes.
#include "template/expansion/filter_call.h"

size_t argument_count(const FilterCall *call) {
    return call->term->args.count - 1;
}

const Term *argument(const FilterCall *call, size_t index) {
    return call->term->args.items[index + 1];
}

Str argument_text(const FilterCall *call, size_t index) {
    return require_text(call->expansion, argument(call, index));
}

Datum wrong_subject(const FilterCall *call, const char *wanted) {
    report_unusable(call->expansion, call->term->args.items[0], call->subject, wanted);
    return (Datum){DATUM_FAULT};
}

static Datum apply_to_list(const Filter *filter, FilterCall *call) {
    const Data *items = datum_items(call->names, call->subject);
    if (!items && call->subject.kind != DATUM_MISSING)
        return wrong_subject(call, "un cuadro o una lista");
    if (items)
        call->items = *items;
    if (!spend(call->expansion, call->items.count, call->term->span))
        return (Datum){DATUM_FAULT};
    return filter->run(call);
}

Datum filter_apply(Expansion *expansion, const Term *term) {
    const Filter *filter = term->filter;
    FilterCall call = {expansion,
                       &expansion->names,
                       expansion->arena,
                       term,
                       .subject = evaluate(expansion, term->args.items[0]),
                       .variant = filter->variant};
    if (call.subject.kind == DATUM_FAULT)
        return call.subject;
    if (filter->takes == TAKES_LIST)
        return apply_to_list(filter, &call);
    if (call.subject.kind == DATUM_MISSING && filter->takes != TAKES_ANYTHING)
        return call.subject;
    if (filter->takes == TAKES_NUMBER && call.subject.kind != DATUM_NUMBER)
        return wrong_subject(&call, "un número");
    if (filter->takes == TAKES_TEXT && !datum_print(call.names, call.subject, &call.text))
        return wrong_subject(&call, "un texto");
    // cppcheck-suppress returnDanglingLifetime ; a datum points only into the arena
    return filter->run(&call);
}

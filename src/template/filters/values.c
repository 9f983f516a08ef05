// Filters on entries, checks and components.
#include "ledger/show.h"
#include "template/filters/filters.h"

#include <math.h>

enum { IS_INPUT, IS_ASSUMED, IS_UNVERIFIED, IS_FROM_NORM, IS_ADOPTED };
enum { UPSTREAM, DOWNSTREAM };

static const Datum MISSING = {DATUM_MISSING};

static Datum bare_number(const FilterCall *call) {
    Datum number = call->subject;
    number.bare = number.restyled = true;
    return number;
}

static Datum unit_text(const FilterCall *call) {
    return datum_text(call->subject.unit->text);
}

static Datum absolute(const FilterCall *call) {
    Datum number = call->subject;
    number.value = fabs(number.value);
    number.restyled = true;
    return number;
}

static Datum label(const FilterCall *call) {
    Ref entry = call->subject.entry;
    return entry ? datum_text(entry->label) : wrong_subject(call, "un valor del cálculo");
}

static Datum symbol(const FilterCall *call) {
    Ref entry = call->subject.entry;
    return entry ? datum_text(entry->symbol) : wrong_subject(call, "un valor del cálculo");
}

static Datum origin(const FilterCall *call) {
    Ref entry = call->subject.entry;
    return entry ? datum_text(show_origin(entry)) : wrong_subject(call, "un valor del cálculo");
}

static Datum title(const FilterCall *call) {
    Datum subject = call->subject;
    const Figure *figure = ledger_figure(call->names->ledger, subject.id);
    if (subject.kind == DATUM_ROW)
        return subject.row->scope ? datum_text(subject.row->scope->title) : MISSING;
    if (subject.kind == DATUM_CHECK)
        return datum_text(subject.check->title);
    if (subject.entry)
        return datum_text(full_label(subject.entry));
    if (subject.table)
        return datum_text(subject.table->title);
    return figure ? datum_text(figure->caption) : MISSING;
}

static Datum key(const FilterCall *call) {
    Datum subject = call->subject;
    const Scope *scope = subject.kind == DATUM_ROW ? subject.row->scope
                         : subject.entry           ? subject.entry->scope
                                                   : NULL;
    return scope ? datum_text(scope->key) : MISSING;
}

static Datum id(const FilterCall *call) {
    return datum_text(call->subject.id);
}

static Datum source(const FilterCall *call) {
    Datum subject = call->subject;
    if (subject.kind == DATUM_CHECK)
        return datum_text(subject.check->source);
    if (subject.entry)
        return datum_text(subject.entry->source);
    return subject.table ? datum_text(subject.table->source) : MISSING;
}

static Datum has_origin(const FilterCall *call) {
    Ref entry = call->subject.entry;
    if (!entry)
        return datum_flag(false);
    const bool answers[] = {[IS_INPUT] = entry->origin == ORIGIN_INPUT,
                            [IS_ASSUMED] = entry->assumed,
                            [IS_UNVERIFIED] = entry->origin == ORIGIN_NORM && !entry->verified,
                            [IS_FROM_NORM] = entry->origin == ORIGIN_NORM,
                            [IS_ADOPTED] = entry->origin == ORIGIN_ADOPTED};
    return datum_flag(answers[call->variant]);
}

static Datum calculated(const FilterCall *call) {
    Ref entry = call->subject.entry;
    return entry && entry->calculated ? datum_entry(entry->calculated) : call->subject;
}

static const Check *check_of(const FilterCall *call) {
    if (call->subject.kind == DATUM_CHECK)
        return call->subject.check;
    return ledger_check(call->names->ledger, call->subject.id);
}

static Datum has_verdict(const FilterCall *call) {
    const Check *found = check_of(call);
    return datum_flag(found && found->verdict == (Verdict)call->variant);
}

static Datum part_of_check(const FilterCall *call) {
    const Check *found = check_of(call);
    return found ? datum_member(call->names, datum_check(found), call->term->text) : MISSING;
}

Data checks_under(Names *names, Datum owner) {
    Data checks = {0};
    Str key = owner.id;
    Str stem = str_cut(&key, '[');
    if (stem.size == 0 && owner.kind != DATUM_SECTION)
        return checks;
    Str prefix = stem.size ? str_format(names->arena, "%.*s.", SV(stem)) : stem;
    Str suffix = key.size ? str_format(names->arena, "[%.*s", SV(key)) : key;
    VEC_EACH (i, names->ledger->checks) {
        const Check *found = names->ledger->checks.items[i];
        if (str_starts_with(found->id, prefix) && str_ends_with(found->id, suffix))
            VEC_PUSH(names->arena, checks, datum_check(found));
    }
    return checks;
}

static Datum checks(const FilterCall *call) {
    spend(call->expansion, call->names->ledger->checks.count, call->term->span);
    return datum_list(call->names, checks_under(call->names, call->subject), NULL);
}

static Datum as_section(const FilterCall *call) {
    return call->subject.id.size ? (Datum){.kind = DATUM_SECTION, .id = call->subject.id} : MISSING;
}

static Datum entries(const FilterCall *call) {
    const Ledger *ledger = call->names->ledger;
    Str prefix = str_format(call->arena, "%.*s.", SV(call->subject.id));
    Str unwanted = argument_count(call) ? argument_text(call, 0) : S("");
    Data found = {0};
    spend(call->expansion, ledger->entries.count / ENTRIES_PER_WORK, call->term->span);
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        if (!entry->is_text && str_starts_with(entry->id, prefix) &&
            !(unwanted.size > 0 && str_starts_with(entry->id, unwanted)))
            VEC_PUSH(call->arena, found, datum_entry(entry));
    }
    return datum_list(call->names, found, NULL);
}

static Datum component_named(Names *names, Str name) {
    const Data *system = datum_items(names, datum_named(names, S("sistema")));
    for (size_t i = 0; system && i < system->count; i++)
        if (str_equal(system->items[i].id, name))
            return system->items[i];
    return MISSING;
}

Datum component_of(const FilterCall *call) {
    Str path = call->subject.id;
    Str stem = str_cut(&path, '[');
    return component_named(call->names, str_cut(&stem, '.'));
}

static Datum neighbour(const FilterCall *call) {
    Str column = call->variant == UPSTREAM ? S("desde") : S("hasta");
    Str listed = datum_member(call->names, component_of(call), column).text;
    return component_named(call->names, str_trim(str_cut(&listed, ',')));
}

static Datum exists(const FilterCall *call) {
    return datum_flag(datum_exists(call->subject));
}

static Datum or_else(const FilterCall *call) {
    Datum subject = call->subject;
    bool empty = subject.kind == DATUM_TEXT && subject.text.size == 0;
    return datum_exists(subject) && !empty ? subject : evaluate(call->expansion, argument(call, 0));
}

const Filter VALUE_FILTERS[] = {
    {"numero", bare_number, TAKES_NUMBER, .usage = "bomba.caudal | gpm | 1 | numero",
     .help =
         "El número sin su unidad. Una unidad o una cantidad de decimales también son filtros."},
    {"unidad", unit_text, TAKES_NUMBER, .usage = "bomba.caudal | unidad",
     .help = "La unidad sola."},
    {"absoluto", absolute, TAKES_NUMBER, .usage = "fila.caudal | absoluto",
     .help = "El valor sin su signo."},
    {"etiqueta", label, TAKES_EXISTING, .usage = "bomba.caudal | etiqueta",
     .help = "El nombre del valor, como «Caudal de bombeo»."},
    {"simbolo", symbol, TAKES_EXISTING, .usage = "bomba.caudal | simbolo",
     .help = "Su símbolo, tal como se escribe en una fórmula."},
    {"titulo", title, TAKES_EXISTING, .usage = "fila | titulo",
     .help = "El título de un cuadro, una figura, una fila o una verificación."},
    {"clave", key, TAKES_EXISTING, .usage = "fila | clave",
     .help = "Lo que va entre corchetes en los identificadores de una fila."},
    {"id", id, TAKES_EXISTING, .usage = "c.caudal | id", .help = "El identificador completo."},
    {"origen", origin, TAKES_EXISTING, .usage = "demanda.dotacion | origen",
     .help = "De dónde salió el valor: archivo y línea, norma o cálculo."},
    {"fuente", source, TAKES_EXISTING, .usage = "demanda.dotacion | fuente",
     .help = "Su cita, su método, su regla de elección o el motivo por el que se adoptó."},
    {"dato", has_origin, TAKES_ANYTHING, IS_INPUT, .usage = "c.caudal | dato",
     .help = "Si es un dato escrito en el proyecto."},
    {"supuesto", has_origin, TAKES_ANYTHING, IS_ASSUMED, .usage = "c.cota | supuesto",
     .help = "Si está marcado como supuesto."},
    {"por_verificar", has_origin, TAKES_ANYTHING, IS_UNVERIFIED,
     .usage = "demanda.dotacion | por_verificar",
     .help = "Si viene de una norma y no se ha cotejado con su fuente."},
    {"de_norma", has_origin, TAKES_ANYTHING, IS_FROM_NORM, .usage = "demanda.dotacion | de_norma",
     .help = "Si lo da la norma."},
    {"adoptado", has_origin, TAKES_ANYTHING, IS_ADOPTED, .usage = "c.caudal | adoptado",
     .help = "Si el proyectista lo adoptó en lugar del calculado."},
    {"calculado", calculated, TAKES_EXISTING, .usage = "c.caudal | calculado",
     .help = "El valor calculado al que reemplaza uno adoptado."},
    {"cumple", has_verdict, TAKES_ANYTHING, VERDICT_PASS, .usage = "c.velocidad | cumple",
     .help = "Si su verificación se cumple."},
    {"advertencia", has_verdict, TAKES_ANYTHING, VERDICT_WARNING,
     .usage = "c.velocidad | advertencia", .help = "Si su verificación deja una advertencia."},
    {"no_cumple", has_verdict, TAKES_ANYTHING, VERDICT_FAIL, .usage = "c.velocidad | no_cumple",
     .help = "Si su verificación no se cumple."},
    {"no_verificado", has_verdict, TAKES_ANYTHING, VERDICT_NOT_MADE,
     .usage = "c.velocidad | no_verificado", .help = "Si su verificación no pudo hacerse."},
    {"estado", part_of_check, TAKES_EXISTING, .usage = "c.velocidad | estado",
     .help = "El resultado de su verificación, como «Cumple»."},
    {"mensaje", part_of_check, TAKES_EXISTING, .usage = "c.velocidad | mensaje",
     .help = "La frase de su verificación."},
    {"limites", part_of_check, TAKES_EXISTING, .usage = "c.velocidad | limites",
     .help = "Los límites de su verificación, como «0.6 a 2 m/s»."},
    {"verificaciones", checks, TAKES_ANYTHING, .usage = "c | verificaciones",
     .help = "Las verificaciones de un componente, de una sección o de «estudio». Cada una tiene "
             "titulo, valor, limites, estado, mensaje, consejo, fuente y componente; y, para "
             "compararlos, veredicto («no_cumple») y ambito (el identificador del componente)."},
    {"ambito", as_section, TAKES_EXISTING, .usage = "(c | ambito).clase",
     .help = "Los valores de una fila sin sus columnas, para cuando comparten un nombre."},
    {"entradas", entries, TAKES_EXISTING, .most = 1, .usage = "norma | entradas: \"norma.agua\"",
     .help = "Todas las cifras de una sección o de un componente, salvo, si se indica, aquellas "
             "cuyo identificador empieza así."},
    {"componente", component_of, TAKES_EXISTING, .usage = "fila | componente",
     .help = "El componente del sistema al que pertenece un valor, una fila o una verificación."},
    {"anterior", neighbour, TAKES_EXISTING, UPSTREAM, .usage = "c | anterior",
     .help = "El primer componente aguas arriba."},
    {"siguiente", neighbour, TAKES_EXISTING, DOWNSTREAM, .usage = "c | siguiente",
     .help = "El primer componente aguas abajo."},
    {"existe", exists, TAKES_ANYTHING, .usage = "c.alternativas | existe",
     .help = "Si existe, aunque esté vacío o valga «no»."},
    {"si_falta", or_else, TAKES_ANYTHING, .least = 1, .most = 1,
     .usage = "proyecto.lugar | si_falta: \"la localidad\"",
     .help = "El valor mismo o, si falta o está vacío, el que se indica."},
    {0},
};

// The kinds of pipe in a network. Each enters the ledger once, as «tuberia.…[SIZE]».
#include "components/network/state.h"

#include <math.h>

// How near a bore must be to a catalogue's for the pipe to be taken as that size.
#define BORE_MATCH 0.01
#define COLEBROOK_DIVISOR 3.71

// The forms of the key «constante», in its order, as h = factor L (Q / C)^n / D^m in SI.
static void set_hazen_williams(NetFriction *friction, int form) {
    const double forms[][3] = {
        {10.67, 1.852, 4.87},
        {10.675, 1.852, 4.871},
        {pow(0.2785, -1.85), 1.85, 2.63 * 1.85},
        {1743.81141 * pow(1000, 1.85) * pow(METRES_PER_INCH, 4.87), 1.85, 4.87},
    };
    friction->factor = forms[form][0];
    friction->flow_exponent = forms[form][1];
    friction->diameter_exponent = forms[form][2];
}

void read_friction(Distribution *net) {
    const Section *keys = subsection(net->keys, "friccion");
    NetFriction *friction = &net->model.friction;
    if (input_choice(keys, "metodo") == FRICTION_TABLE) {
        diag_error(net->diagnostics, input_span(keys, "metodo"),
                   "una red no se puede calcular con la tabla del fabricante");
        diag_hint(net->diagnostics, "escriba «hazen_williams» o «darcy_weisbach»");
        return;
    }
    net->friction = friction_read(net->component->design, keys);
    friction->gravity = GRAVITY;
    if (net->friction.method == FRICTION_DARCY) {
        friction->law = NET_COLEBROOK;
        friction->colebrook_divisor = COLEBROOK_DIVISOR;
        friction->viscosity = value_of(net->friction.viscosity);
    } else {
        set_hazen_williams(friction, input_choice(keys, "constante"));
    }
}

static PipeSpec spec_of(const Distribution *net, int link) {
    return (PipeSpec){.design = net->component->design,
                      .own = net->stretches[link].row,
                      .shared = subsection(net->keys, "tuberia"),
                      .surface = net->friction.surface,
                      .span = net->model.links.items[link].span};
}

const PipeSeries *series_of_link(const Distribution *net, int link) {
    return pipe_series(spec_of(net, link));
}

// What a row says of its pipe besides its size, so that rows that say the same share a group.
static Str own_description(Arena *arena, const Section *row) {
    Buffer text = {arena};
    buffer_add(&text, peek_text(row, "serie"));
    for (const Key *key = PIPE_PROPERTY_KEYS; key->name; key++)
        if (given(row, key->name) && key->kind == KEY_TEXT)
            buffer_format(&text, "|%s=%.*s", key->name, SV(peek_text(row, key->name)));
        else if (given(row, key->name))
            buffer_format(&text, "|%s=%a", key->name, peek_number(row, key->name));
    return buffer_str(&text);
}

static PipeGroup *add_group(Distribution *net, Str identity, Str key, Str label) {
    PipeGroup *group = NEW(net->arena, PipeGroup);
    group->label = label;
    group->scope = scope_keyed(scope_child(net->scope, S("tuberia"), S("Tubería")), key, label);
    map_put(net->arena, &net->group_by_key, identity, group);
    VEC_PUSH(net->arena, net->groups, group);
    return group;
}

static void give_pipe(PipeGroup *group, PipeSpec spec) {
    group->pipe = pipe_create(group->scope, spec);
    if (group->pipe) {
        group->nominal = group->pipe->nominal;
        group->bore = group->pipe->bore;
    }
}

PipeGroup *set_pipe_size(Distribution *net, int k, double nominal, const Unit *unit, Span span) {
    NetLink *link = &net->model.links.items[k];
    PipeSpec spec = spec_of(net, k);
    const PipeSeries *series = pipe_series(spec);
    const PipeSize *size = series ? series_size(series, nominal) : NULL;
    spec.nominal = size ? size->nominal : nominal;
    spec.unit = size ? size->unit : unit;
    spec.span = span;
    Str own = own_description(net->arena, spec.own);
    Str identity = str_format(net->arena, "%a %.*s", spec.nominal, SV(own));
    PipeGroup *group = map_get(&net->group_by_key, identity);
    if (!group) {
        Str key = nominal_key(net->arena, spec.nominal, spec.unit);
        if (own.size > 0 || map_get(&net->group_by_key, key))
            key = str_format(net->arena, "%.*s-%.*s", SV(key), SV(link->id));
        group = add_group(net, identity, key, nominal_label(net->arena, spec.nominal, spec.unit));
        map_put(net->arena, &net->group_by_key, key, group);
        give_pipe(group, spec);
    }
    if (!group->pipe)
        return NULL;
    const Pipe *pipe = group->pipe;
    link->diameter = value_of(pipe->bore);
    link->roughness = value_of(pipe->roughness ? pipe->roughness : pipe->hazen_williams);
    return net->stretches[k].group = group;
}

static const PipeSize *size_with_bore(const PipeSeries *series, double bore) {
    for (size_t i = 0; series && i < series->sizes.count; i++)
        if (fabs(series->sizes.items[i]->bore / bore - 1) <= BORE_MATCH)
            return series->sizes.items[i];
    return NULL;
}

void read_pipe_size(Distribution *net, int k) {
    const Section *sections[] = {net->stretches[k].row, subsection(net->keys, "tuberia")};
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        const char *key = given(sections[i], "diametro") ? "diametro" : "interior";
        Quantity typed;
        if (!peek_quantity(sections[i], key, &typed))
            continue;
        const PipeSize *size = given(sections[i], "diametro")
                                   ? NULL
                                   : size_with_bore(series_of_link(net, k), typed.value);
        set_pipe_size(net, k, size ? size->nominal : typed.value, typed.unit,
                      input_span(sections[i], key));
        return;
    }
    net->stretches[k].to_size = true;
    if (!net->stretches[k].existing && !input_flag(net->keys, "existente"))
        return;
    diag_error(net->diagnostics, net->model.links.items[k].span,
               "falta el diámetro del tramo «%.*s», que ya existe",
               SV(net->model.links.items[k].id));
    diag_hint(net->diagnostics, "escríbalo en la columna «diametro»: solo se eligen los nuevos");
}

// A file gives a bore and nothing else. If «tuberia» names a series that has it, that is the pipe.
static PipeGroup *imported_group(Distribution *net, int k, Str identity) {
    const NetLink *link = &net->model.links.items[k];
    PipeSpec spec = spec_of(net, k);
    const PipeSeries *series = given(spec.shared, "serie") ? pipe_series(spec) : NULL;
    const PipeSize *size = size_with_bore(series, link->diameter);
    if (series && !size)
        size = series_size(series, link->diameter);
    const Ledger *ledger = net->scope->ledger;
    Str label = size ? size->label
                     : show_quantity(ledger, link->diameter, unit_of(ledger->units, "mm"),
                                     decimals_needed(link->diameter * 1000, 1));
    PipeGroup *group = add_group(net, identity, identity, label);
    if (size) {
        spec.nominal = size->nominal;
        spec.unit = size->unit;
        give_pipe(group, spec);
    }
    group->bore = file_entry(group->scope, "diametro_modelo",
                             (Label){"Diámetro interior", "D", "mm", DECIMALS(1)}, link->diameter,
                             link->span);
    if (!group->nominal)
        group->nominal = group->bore;
    return group;
}

void group_imported_pipes(Distribution *net) {
    VEC_EACH (k, net->model.links) {
        NetLink *link = &net->model.links.items[k];
        if (link->kind != NET_PIPE)
            continue;
        Str identity = str_format(net->arena, "%.6g", link->diameter * 1000);
        PipeGroup *group = map_get(&net->group_by_key, identity);
        net->stretches[k].group = group = group ? group : imported_group(net, (int)k, identity);
        link->diameter = value_of(group->bore);
    }
}

void settle_groups(Distribution *net) {
    VEC_EACH (k, net->model.links)
        if (net->stretches[k].group)
            VEC_PUSH(net->arena, net->stretches[k].group->links, (int)k);
    PipeGroup **groups = net->groups.items;
    size_t count = 0;
    VEC_EACH (i, net->groups) {
        PipeGroup *group = groups[i];
        if (group->links.count == 0)
            continue;
        size_t at = count++;
        for (; at > 0 && value_of(groups[at - 1]->bore) > value_of(group->bore); at--)
            groups[at] = groups[at - 1];
        groups[at] = group;
    }
    net->groups.count = count;
}

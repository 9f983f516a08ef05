#include "api/manual/norm_pages.h"

#include "api/manual/key_pages.h"
#include "input/norms/norm_file.h"

#include <stdlib.h>

Strs known_norms(CaudalSession *session) {
    return norm_names(session_templates(session));
}

static NormFile read_norm_file(CaudalSession *session, Str name) {
    NormFile norm = {0};
    norm_file_read(ledger_create(session->arena, session->diagnostics), session_templates(session),
                   name, (Span){0}, &norm);
    return norm;
}

void write_norms(Manual *manual) {
    Arena *arena = manual->arena;
    manual_paragraph(
        manual,
        S("La norma da los valores que el proyecto no escribe y los límites de las verificaciones. "
          "Lo que no se pudo comprobar en su texto se imprime como «por verificar»."));
    manual_table(manual, "Norma|Qué es");
    Strs names = known_norms(manual->session);
    VEC_EACH (i, names) {
        NormFile norm = read_norm_file(manual->session, names.items[i]);
        manual_row(manual,
                   CELLS(as_code(arena, names.items[i]),
                         str_format(arena, "%.*s%s%.*s", SV(norm.country),
                                    norm.country.size ? ": " : "", SV(norm.name))),
                   true);
    }
    manual_paragraph(
        manual,
        S("Otra norma es un archivo `normas/NOMBRE.yaml`, en el proyecto o en la carpeta de "
          "`--plantillas`, con las claves `nombre`, `pais`, `nota`, `fuente`, `verificado` y "
          "`valores`; estos se escriben igual que los `criterios`. Con `base: NORMA` parte de "
          "otra, "
          "y basta escribir lo que cambia."));
}

static void add_part(Arena *arena, Strs *parts, Str name, NormValue value, bool *verified) {
    if (!value.present)
        return;
    *verified = *verified && value.setting.verified;
    VEC_PUSH(arena, *parts, str_format(arena, "%.*s%.*s", SV(name), SV(value.setting.text)));
}

static Str item_values(Arena *arena, const NormItem *item) {
    Strs parts = {0};
    bool verified = true;
    add_part(arena, &parts, S(""), item->value, &verified);
    add_part(arena, &parts, S("mínimo "), item->low, &verified);
    add_part(arena, &parts, S("máximo "), item->high, &verified);
    VEC_EACH (i, item->bands) {
        NormCase band = item->bands.items[i];
        Str name = band.limit.present
                       ? str_format(arena, "hasta %.*s: ", SV(band.limit.setting.text))
                       : S("más: ");
        add_part(arena, &parts, name, band.value, &verified);
    }
    VEC_EACH (i, item->cases)
        add_part(arena, &parts, str_format(arena, "%.*s: ", SV(item->cases.items[i].name)),
                 item->cases.items[i].value, &verified);
    return str_format(arena, "%.*s%s", SV(str_join(arena, parts, S("; "))),
                      verified ? "" : " (por verificar)");
}

void write_norm(Manual *manual, Str name) {
    Arena *arena = manual->arena;
    NormFile norm = read_norm_file(manual->session, name);
    manual_heading(manual, 3, str_format(arena, "`norma: %.*s`", SV(name)));
    manual_paragraph(manual,
                     str_trim(str_format(arena, "%.*s. %.*s", SV(norm.name), SV(norm.note))));
    manual_table(manual, "Criterio|Valor");
    VEC_EACH (i, norm.items) {
        const NormItem *item = norm.items.items[i];
        Str values = item_values(arena, item);
        if (!manual->markdown && item->label.size > 0)
            values = str_format(arena, "%.*s: %.*s", SV(item->label), SV(values));
        manual_row(manual, CELLS(as_code(arena, item->id), values), false);
    }
}

typedef struct {
    Str id, label;
    bool value, limits;
} Criterion;

typedef struct {
    VEC(Criterion) list;
    Map index;
} Criteria;

static void add_criterion(Arena *arena, Criteria *criteria, Criterion criterion) {
    size_t index = map_get_index(&criteria->index, criterion.id);
    if (index >= criteria->list.count) {
        map_put_index(arena, &criteria->index, criterion.id, criteria->list.count);
        VEC_PUSH(arena, criteria->list, criterion);
        return;
    }
    criteria->list.items[index].value |= criterion.value;
    criteria->list.items[index].limits |= criterion.limits;
}

static int by_id(const void *left, const void *right) {
    return str_compare(((const Criterion *)left)->id, ((const Criterion *)right)->id);
}

static Criteria every_criterion(CaudalSession *session) {
    Criteria criteria = {0};
    KeyPaths keys = every_key(session->arena, session->registry);
    VEC_EACH (i, keys) {
        const Key *key = keys.items[i].key;
        if (key->norm)
            add_criterion(session->arena, &criteria,
                          (Criterion){str_from(key->norm), str_from(key->label), true});
    }
    Strs names = known_norms(session);
    VEC_EACH (i, names) {
        NormFile norm = read_norm_file(session, names.items[i]);
        VEC_EACH (j, norm.items) {
            const NormItem *item = norm.items.items[j];
            bool value = item->value.present || item->bands.count + item->cases.count > 0;
            add_criterion(
                session->arena, &criteria,
                (Criterion){item->id, item->label, value, item->low.present || item->high.present});
        }
    }
    if (criteria.list.count > 1)
        qsort(criteria.list.items, criteria.list.count, sizeof(Criterion), by_id);
    return criteria;
}

void write_criteria(Manual *manual) {
    Arena *arena = manual->arena;
    manual_paragraph(
        manual,
        S("En `criterios`, el proyecto completa o cambia lo que da su norma. Cada criterio es un "
          "valor, "
          "como `demanda.factor_maximo_diario: 1.3`; un intervalo, como `impulsion.velocidad: 0.6 "
          "m/s .. 2 m/s`; o un grupo de estas claves:"));
    write_keys(manual, S(""), CRITERION_KEYS, false);
    manual_paragraph(manual, S("Estos son los que figuran en alguna norma o suplen a una clave:"));
    manual_table(manual, "Criterio|Qué es");
    Criteria criteria = every_criterion(manual->session);
    VEC_EACH (i, criteria.list) {
        Criterion criterion = criteria.list.items[i];
        const char *shape = !criterion.limits ? "valor"
                            : criterion.value ? "valor y límites"
                                              : "límites";
        manual_row(manual,
                   CELLS(as_code(arena, criterion.id),
                         str_format(arena, "%.*s (%s)", SV(criterion.label), shape)),
                   false);
    }
}

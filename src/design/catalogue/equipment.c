// Motors, fittings, and the tables of their losses.
#include "base/words.h"
#include "design/catalogue/store.h"
#include "hydraulics/interpolation.h"

#include <math.h>

// Within this ratio two nominal sizes are the same row of a table: 2 1/2" and DN 63, 4" and 110.
static const double SAME_SIZE_RATIO = 1.13;

static const Key MOTOR_COLUMNS[] = {
    {"potencia", KEY_QUANTITY, "Potencia", .unit = "HP", .range = "> 0 HP ..", .required = true},
    {0},
};

static const Key FITTING_COLUMNS[] = {
    {"accesorio", KEY_TEXT, "Accesorio", .required = true},
    {"nombre", KEY_TEXT, "Nombre", .required = true},
    {"longitud_como", KEY_TEXT, "Fila de longitudes equivalentes"},
    {"k", KEY_QUANTITY, "Coeficiente de pérdida", .unit = "", .range = "0 .."},
    {"le_d", KEY_QUANTITY, "Longitud equivalente en diámetros", .unit = "", .range = "0 .."},
    {"se_instala", KEY_TEXT, "Se instala"},
    {0},
};

static const Key LENGTH_COLUMNS[] = {
    {"accesorio", KEY_TEXT, "Accesorio", .required = true},
    {"diametro", KEY_QUANTITY, "Diámetro", .unit = "mm", .range = "> 0 mm ..", .required = true},
    {"longitud", KEY_QUANTITY, "Longitud", .unit = "m", .range = "0 m ..", .required = true},
    {0},
};

static const Key TRANSITION_COLUMNS[] = {
    {"relacion", KEY_QUANTITY, "Relación de diámetros", .unit = "", .range = "1 ..",
     .required = true},
    {"velocidad", KEY_QUANTITY, "Velocidad", .unit = "m/s", .range = "0 m/s ..", .required = true},
    {"k", KEY_QUANTITY, "Coeficiente de pérdida", .unit = "", .range = "0 ..", .required = true},
    {0},
};

typedef VEC(const Fitting *) Fittings;

static const void *load_motors(const Design *design) {
    Doubles *motors = NEW(design->arena, Doubles);
    Sections rows = catalogue_rows(design, "motores", MOTOR_COLUMNS);
    VEC_EACH (i, rows) {
        double power = peek_number(rows.items[i], "potencia");
        if (motors->count && power <= VEC_LAST(*motors))
            diag_error(design->diagnostics, input_span(rows.items[i], "potencia"),
                       "los motores del catálogo deben ir de menor a mayor");
        VEC_PUSH(design->arena, *motors, power);
    }
    return motors;
}

Doubles catalogue_motors(const Design *design) {
    return *(const Doubles *)catalogue_once(design, "motores", load_motors);
}

static const void *load_fittings(const Design *design) {
    Fittings *all = NEW(design->arena, Fittings);
    Sections rows = catalogue_rows(design, "accesorios", FITTING_COLUMNS);
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Str id = peek_text(row, "accesorio"), like = peek_text(row, "longitud_como");
        Fitting *fitting = NEW(design->arena, Fitting);
        *fitting = (Fitting){.id = id,
                             .name = peek_text(row, "nombre"),
                             .length_id = like.size ? like : id,
                             .k = peek_number(row, "k"),
                             .length_ratio = peek_number(row, "le_d"),
                             .installed =
                                 !fold_equal(design->arena, peek_text(row, "se_instala"), S("no")),
                             .span = input_span(row, "accesorio")};
        VEC_PUSH(design->arena, *all, fitting);
    }
    return all;
}

const Fitting *catalogue_fitting(const Design *design, Str name) {
    const Fittings *all = catalogue_once(design, "accesorios", load_fittings);
    VEC_EACH (i, *all)
        if (answers_to(design->arena, name, all->items[i]->id, all->items[i]->name))
            return all->items[i];
    return NULL;
}

Strs catalogue_fitting_names(const Design *design) {
    const Fittings *all = catalogue_once(design, "accesorios", load_fittings);
    Strs names = {0};
    VEC_EACH (i, *all)
        VEC_PUSH(design->arena, names, all->items[i]->id);
    return names;
}

static const void *load_lengths(const Design *design) {
    Sections rows = catalogue_rows(design, "longitud-equivalente", LENGTH_COLUMNS);
    return arena_copy(design->arena, &rows, 1, sizeof rows);
}

double catalogue_equivalent_length(const Design *design, const Fitting *fitting, double nominal) {
    const Sections *rows = catalogue_once(design, "longitudes", load_lengths);
    double nearest = INFINITY, length = NAN;
    VEC_EACH (i, *rows) {
        if (!str_equal(peek_text(rows->items[i], "accesorio"), fitting->length_id))
            continue;
        double scale = nominal / peek_number(rows->items[i], "diametro");
        double ratio = fmax(scale, 1 / scale);
        if (ratio < nearest) {
            nearest = ratio;
            length =
                peek_number(rows->items[i], "longitud") * (ratio > SAME_SIZE_RATIO ? scale : 1);
        }
    }
    return length;
}

// One row of a table of k: its values by velocity, for one ratio of diameters.
typedef struct {
    double ratio;
    Doubles velocity, k;
} TransitionRow;

typedef VEC(TransitionRow) TransitionTable;

static const TransitionTable *load_transitions(const Design *design, const char *name) {
    TransitionTable *table = NEW(design->arena, TransitionTable);
    Sections rows = catalogue_rows(design, name, TRANSITION_COLUMNS);
    VEC_EACH (i, rows) {
        double ratio = peek_number(rows.items[i], "relacion");
        double velocity = peek_number(rows.items[i], "velocidad");
        if (!table->count || ratio > VEC_LAST(*table).ratio)
            VEC_PUSH(design->arena, *table, (TransitionRow){.ratio = ratio});
        TransitionRow *row = &VEC_LAST(*table);
        if (ratio < row->ratio || (row->velocity.count && velocity <= VEC_LAST(row->velocity)))
            diag_error(design->diagnostics, input_span(rows.items[i], NULL),
                       "las filas deben ir de menor a mayor relación y, en cada una, velocidad");
        VEC_PUSH(design->arena, row->velocity, velocity);
        VEC_PUSH(design->arena, row->k, peek_number(rows.items[i], "k"));
    }
    return table;
}

static const void *load_expansions(const Design *design) {
    return load_transitions(design, "k-expansion");
}

static const void *load_contractions(const Design *design) {
    return load_transitions(design, "k-contraccion");
}

double catalogue_transition(const Design *design, Transition kind, double ratio, double velocity) {
    const TransitionTable *table = kind == TRANSITION_EXPANSION
                                       ? catalogue_once(design, "expansion", load_expansions)
                                       : catalogue_once(design, "contraccion", load_contractions);
    double *ratios = NEW_ARRAY(design->arena, double, table->count);
    double *k = NEW_ARRAY(design->arena, double, table->count);
    VEC_EACH (i, *table) {
        const TransitionRow *row = &table->items[i];
        ratios[i] = row->ratio;
        k[i] = interpolate_linear(row->velocity.items, row->k.items, row->k.count, velocity);
    }
    return table->count ? interpolate_linear(ratios, k, table->count, ratio) : NAN;
}

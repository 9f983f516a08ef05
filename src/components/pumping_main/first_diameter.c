#include "components/pumping_main/first_diameter.h"

#include "design/unused.h"

enum { BY_BRESSE, BY_DUPUIT, BY_POWER_LAW };

const Key FIRST_DIAMETER_KEYS[] = {
    {"metodo", KEY_CHOICE, "Fórmula del primer diámetro", .fallback = "bresse",
     .norm = "impulsion.primer_diametro", .choices = "bresse|dupuit|potencial",
     .labels = "Bresse|Dupuit|Potencial", .basic = true,
     .help = "La de Bresse, la de Dupuit, o la potencial D = 0.9 Q^0.45."},
    {"coeficiente", KEY_QUANTITY, "Coeficiente de Bresse", "K", "", "0.5 .. 2", .fallback = "1.3",
     .applies = "metodo=bresse", .help = "El coeficiente K de la fórmula de Bresse."},
    {0},
};

#define FIRST .title = "Primer diámetro", .topic = "diametro_economico"

FORMULA(BRESSE) = {
    FIRST,
    .equation = "D_0 = K * (N / 24)^0.25 * raiz(Q)",
    .symbols = {{"D_0", "primer diámetro", "m"},
                {"K", "coeficiente de Bresse", ""},
                {"N", "horas de bombeo al día", "h"},
                {"Q", "caudal de bombeo", "m³/s"}},
    .source = "Bresse",
    .example = "K = 1.3, N = 18 h, Q = 18.113333 l/s: 0.1628 m",
    .empirical = true,
};

FORMULA(DUPUIT) = {
    FIRST,
    .equation = "D_0 = 1.5 * raiz(Q)",
    .symbols = {{"D_0", "primer diámetro", "pulg"}, {"Q", "caudal de bombeo", "l/s"}},
    .source = "Dupuit",
    .example = "Q = 43.704 l/s: 9.92 pulg",
    .empirical = true,
};

FORMULA(POWER_LAW) = {
    FIRST,
    .equation = "D_0 = 0.9 * Q^0.45",
    .symbols = {{"D_0", "primer diámetro", "m"}, {"Q", "caudal de bombeo", "m³/s"}},
    .source = "fórmula empírica semejante a la de Bresse",
    .example = "Q = 2.5973156 l/s: 0.06177 m",
    .empirical = true,
};

FORMULA(BORE_FOR_VELOCITY) = {
    .title = "Diámetro que da una velocidad",
    .equation = "D = raiz(4 * Q / (pi * V))",
    .symbols = {{"D", "diámetro interior", "mm"},
                {"Q", "caudal", "m³/s"},
                {"V", "velocidad límite", "m/s"}},
    .source = "continuidad",
    .example = "Q = 7.8958333 l/s, V = 0.6 m/s: 129.44 mm",
};

static void bore_for(const Line *line, const char *name, const char *label, Ref velocity) {
    if (value_of(velocity) > 0)
        apply_as(line->scope, name, (Label){label}, &BORE_FOR_VELOCITY,
                 REFS(line->hydraulics.flow, velocity));
}

Ref first_diameter(const Line *line, Ref hours) {
    const Section *keys = subsection(line->keys, "primer_diametro");
    Ref flow = line->hydraulics.flow;
    int formula = input_choice(keys, "metodo");
    Label label = {.unit = formula == BY_DUPUIT ? "pulg" : "mm"};
    Ref first;
    if (formula == BY_BRESSE) {
        first = apply_as(line->scope, "diametro_inicial", label, &BRESSE,
                         REFS(input(keys, "coeficiente"), hours, flow));
    } else {
        warn_unused(keys, "coeficiente", "la fórmula no es la de Bresse");
        first = apply_as(line->scope, "diametro_inicial", label,
                         formula == BY_DUPUIT ? &DUPUIT : &POWER_LAW, REFS(flow));
    }
    bore_for(line, "diametro_velocidad_minima", "Diámetro que da la velocidad mínima",
             line->velocity.low);
    bore_for(line, "diametro_velocidad_maxima", "Diámetro que da la velocidad máxima",
             line->velocity.high);
    return first;
}

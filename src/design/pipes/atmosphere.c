#include "design/pipes/atmosphere.h"

SHARED_FORMULA(ATMOSPHERE) = {
    .title = "Presión atmosférica",
    .equation = "h_a = 10.33 * (760 - 0.081 * z) / 760",
    .symbols = {{"h_a", "presión atmosférica", "mca"}, {"z", "altitud", "m"}},
    .source = "descenso de 0.081 mmHg por metro de altitud",
    .example = "z = 30 m: 10.297 mca",
    .empirical = true,
    .safe = SAFE_BELOW,
};

SHARED_FORMULA(VAPOUR_HEAD) = {
    .title = "Presión de vapor",
    .equation = "h_v = 0.0624 * exp(17.27 * T / (T + 237.3))",
    .symbols = {{"h_v", "presión de vapor del agua", "mca"}, {"T", "temperatura del agua", "°C"}},
    .source = "Tetens",
    .example = "T = 20 °C: 0.239 mca",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

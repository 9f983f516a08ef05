#include "document/metrics.h"

double text_width(const Metrics *metrics, Face face, double size, Str text) {
    return metrics->width(metrics->fonts, face, text) * size;
}

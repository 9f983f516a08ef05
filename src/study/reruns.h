// Sensitivity and alternatives: the whole chain run again with other values, or from another file.
#pragma once

#include "study/study.h"

// Adds «evaluacion.sensibilidad» and «evaluacion.alternativas» to a study that has an evaluation.
// Each rerun lives in an arena of its own, and only its results are kept.
void study_reruns(Study *study);

// Stand-ins for the sections that are not written yet.
#pragma once

#include "input/keys.h"

__attribute__((unused)) static const Key NO_KEYS[] = {{0}};
#include "design/demand.h"
#include "design/environment.h"
#include "design/population.h"
#include "design/water.h"
#include "costs/costs.h"
#if __has_include("costs/evaluation.h")
#include "costs/evaluation.h"
#else
#define EVALUATION_KEYS NO_KEYS
#define evaluation_calculate(d, s) (void)0
#endif
#if __has_include("study/reruns.h")
#include "study/reruns.h"
#else
#define study_reruns(s) (void)0
#endif
#if __has_include("design/system_model.h")
#include "design/system_model.h"
#else
#define system_model_design(d) (void)0
#endif

// Stand-ins for the sections that are not written yet.
#pragma once

#include "input/keys.h"

__attribute__((unused)) static const Key NO_KEYS[] = {{0}};
#if __has_include("design/population.h")
#include "design/population.h"
#else
#define POPULATION_KEYS NO_KEYS
#define population_design(d, s) NULL
#endif
#if __has_include("design/demand.h")
#include "design/demand.h"
#else
#define DEMAND_KEYS NO_KEYS
#define demand_design(d, s) NULL
#define supply_design(d) (void)0
#endif
#if __has_include("design/water.h")
#include "design/water.h"
#else
#define WATER_KEYS NO_KEYS
#define water_design(d, s) (void)0
#endif
#if __has_include("design/environment.h")
#include "design/environment.h"
#else
#define ENVIRONMENT_KEYS NO_KEYS
#define environment_design(d, s) (void)0
#endif
#if __has_include("costs/costs.h")
#include "costs/costs.h"
#else
#define COST_KEYS NO_KEYS
#define costs_calculate(d, s) (void)0
#endif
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

// Runs other studies side by side, each in an arena of its own, and keeps their few results.
#pragma once

#include "study/study.h"

// Entries under «evaluacion».
typedef enum {
    RESULT_INVESTMENT,
    RESULT_YEARLY_COST,
    RESULT_PRESENT_COST,
    RESULT_NET_VALUE,
    RESULT_RETURN,
    RESULT_TARIFF,
    RESULT_COUNT
} Result;

const char *result_name(Result result);
Ref result_of(const Ledger *ledger, Result result); // NULL when absent

typedef struct {
    StudyRequest request;
    Str folder; // of its file within the project's folder: empty, or ending in "/"
    // The rest is filled in by `find_outcomes`, which skips one that already has a `problem`.
    double values[RESULT_COUNT]; // NaN where it has none
    size_t failures;             // of its checks
    Str problem;                 // why it could not be calculated
} Outcome;

// The files that they read are added to those of `study`, whose results now rest on them.
void find_outcomes(const Study *study, Outcome *outcomes, size_t count);

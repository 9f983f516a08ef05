// Finds the step at which a document went wrong, without blaming the figures that follow from it.
//
// A claim that does not agree is tried again with the document's other claims adopted upstream. An
// adoption keeps the value that it replaces, so one rerun of the study tries every claim at once.
#pragma once

#include "audit/claims.h"
#include "audit/compare.h"
#include "study/study.h"

typedef enum { FINDING_BLANK, FINDING_AGREES, FINDING_ERROR, FINDING_INHERITED } FindingKind;

typedef struct Finding {
    Claim claim;
    FindingKind kind;
    Ref redone; // of one that does not agree: calculated from the document's own operands
    // Of an inherited one: the errors that it comes from. None if it only carries a rounded claim.
    VEC(const struct Finding *) sources;
    bool follows; // it agrees once the first errors alone are adopted
    Str cause;    // of an error: what its ratio to the right value suggests, or empty
} Finding;

typedef struct {
    const Study *study;
    VEC(Finding) findings;
    Changes effects;    // from the document's figures to the right ones
    bool effects_known; // false if the document's figures stop the calculation
} Audit;

Audit *audit_run(const Study *study, Claims claims);
size_t count_findings(const Audit *audit, FindingKind kind);
const char *finding_id(FindingKind kind); // coincide, error, heredado; NULL for a blank
// What a claimed value, in SI, gives away beside the right one: «un factor 4/π». Empty when
// nothing.
Str likely_cause(double claimed, Ref right);

// The sizes that a line's main pipe may have, from «tuberia».
#pragma once

#include "design/line/state.h"

// «tuberia» in a pumping main, where candidates have prices, and in a gravity line.
extern const Key PRICED_PIPE_KEYS[];
extern const Key GRAVITY_PIPE_KEYS[];

typedef struct {
    PipeSpec spec;
    Variant variant;
} Candidate;

typedef VEC(Candidate) Candidates;

// The size that «tuberia» fixes, by its «diametro» or else its bore; NULL when it is left open.
Ref fixed_size(const Line *line);
// The rows of «candidatos», smallest first.
Candidates listed_candidates(const Line *line);
// Every size of the line's series. None after reporting that it has no series.
Candidates series_candidates(const Line *line);

// Enters the choice as «diametro». `text` names the size, and `rule` says why it was taken.
Ref choose_size(const Scope *scope, const Candidate *candidate, const char *rule, Refs operands);
// The candidate that `size` names, which may have been adopted, or else a new one of that size.
Candidate candidate_for(const Line *line, Candidates candidates, Ref size);
// The candidate's pipe, under its key or as the chosen one. NULL after an error.
const Pipe *candidate_pipe(const Line *line, const Candidate *candidate);
// The velocity in a size of the series, without entering the ledger.
double catalogue_velocity(const Line *line, const Candidate *candidate);

// A design norm: values and limits by id, each with its source and whether that was verified.
// The file's format is in docs/input.md. Every function takes a NULL norm, which has no values.
#pragma once

#include "input/files/files.h"
#include "input/keys/keys.h"
#include "input/yaml/node.h"
#include "ledger/check.h"

typedef struct Norm Norm;

// These enter the ledger on first use, as «norma.ID», «norma.ID.minimo» and «norma.ID.maximo».
Ref norm_value(const Norm *norm, const char *id); // NULL when the norm gives none
Limits norm_range(const Norm *norm, const char *id);
// The value of the band that `measure` falls in, as for an allowance by population; or NULL.
Ref norm_band(const Norm *norm, const char *id, Ref measure);
// The value for a named case, as for an allowance by region or a C by material; or NULL.
Ref norm_case(const Norm *norm, const char *id, Str name);
// The ids that start with `prefix`, in the order of the file.
Strs norm_ids(const Norm *norm, const char *prefix);
// What the file says of an id, without entering the ledger.
Strs norm_aliases(const Norm *norm, const char *id);
Strs norm_cases(const Norm *norm, const char *id);
// The norms that `files` can reach, by name.
Strs norm_names(Files *files);

// Once the design has run, reports each of the project's criteria that nothing asked for and that
// no built-in norm knows.
void norm_check_criteria(const Norm *norm);

// A value as it is typed in the norm, for the key that it stands in for.
typedef struct {
    Str text, source;
    Span span;
    Origin origin;
    bool verified, assumed;
    bool failed; // the norm could not be read, and that has been reported
} NormSetting;

bool norm_setting(const Norm *norm, const char *id, NormSetting *setting);
// The same, without counting as a use of it.
bool norm_peek(const Norm *norm, const char *id, NormSetting *setting);

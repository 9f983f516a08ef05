// What must be known before the rest of a project file can be checked: its format, its adopted
// values, its currencies and its norm.
#pragma once

#include "study/study.h"

// False when the file is of a format that this program cannot read.
bool read_format(const Study *study, const Node *root);
// Gives the ledger the file's «adoptado», and then the request's overrides.
void read_overrides(const Study *study, const Node *root);
void read_currencies(const Study *study, const Node *root);
const Norm *read_norm(const Study *study, const Node *root);

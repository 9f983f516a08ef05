// From a place in a YAML file to the path of its key.
#pragma once

#include "input/yaml/node.h"

// Gives the messages about `root`'s file their key paths, under `prefix` (empty for a project).
// Keys are spelt as tables of keys declare them, and «caudal.valor» is «caudal».
void yaml_guide(Diagnostics *diagnostics, const Node *root, Str prefix);

// A starting project, with the comments that the tables of keys give it.
#pragma once

#include "design/registry.h"
#include "input/section/section.h"

// `source` is a proyecto.yaml of templates/proyectos/. Its «norma:» is set to `norm_name`, and the
// values that this norm supplies are commented out; an example outside its limits takes the
// nearest. Empty after reporting an error.
Str starter_comment(Ledger *ledger, Files *files, const Registry *registry, const Source *source,
                    Str norm_name);

// The scopes in which a line's works keep what their take-off rules ask for.
#pragma once

#include "design/component.h"

// «PARENT.obra.GROUP.…[NUMBER]». Below a pipe's scope, the take-off also finds that pipe's entries.
Scope *work_scope(const Scope *parent, const char *group, size_t number, Str title);
// The same for things that are counted, with «nombre_pieza» and «cantidad».
Scope *piece_scope(const Scope *parent, const char *group, size_t number, Str name, Ref count);

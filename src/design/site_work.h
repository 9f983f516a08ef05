// Works that belong to a section of the project and to no component: connections, chlorination.
#pragma once

#include "design/component.h"

// As declare_work. The section that `about` lies in stands for the component.
void declare_site_work(const Design *design, const char *kind, const Scope *about);

// The graph of «sistema»: reading its components, joining and ordering them, running the stages.
#pragma once

#include "design/component.h"

// Fills `design->components`, and reports what is wrong with their keys and links. `project`
// is the whole project file.
void system_read(Design *design, const Node *project);
// Runs every stage, and stops after one that reports an error.
void system_design(Design *design);

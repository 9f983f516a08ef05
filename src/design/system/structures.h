// Takes a component's structures through the stages.
#pragma once

#include "design/structure.h"

void structures_read(Component *host);          // those that the project lists, before any stage
void structures_calculate(Component *host);     // the same, after its STAGE_REVIEW
void structures_declare(const Component *host); // all, after its STAGE_WORKS

// The shape of a pumping main that divides: a trunk that ends in branches, which may divide again.
//
// All the branches work at once, each with its share of the flow. Their heads are in pumping.h.
#pragma once

#include "design/component.h"

// Valves or taps shut its end with the pumps at work: it is part of a divided main, or feeds a
// network.
bool closes_under_pumps(const Component *main);
Component *station_of(const Component *main);

// At STAGE_LEVELS: refuses what a divided main cannot do.
void check_division(Component *main);
// Gives `main` the flow of its pumps, and every branch after it its share.
void take_flow(Component *main, Ref flow);

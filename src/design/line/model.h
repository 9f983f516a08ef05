// Pumping mains and gravity lines in the project's model, with a junction at each profile point.
#pragma once

#include "design/offers.h"

// For any type that sets the port `run`.
extern const ModelOffer LINE_MODEL;

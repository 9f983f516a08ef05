// The component types of distribution networks, for the registry.
#pragma once

#include "design/network.h"

#define NETWORK_TYPES &NETWORK_TYPE,

// A profile at a true scale, split by chainage over sheets, with its bands of figures below it.
#pragma once

#include "figures/sheet.h"

void profile_add_sheets(SheetSet *set, const ProfileFigure *profile);

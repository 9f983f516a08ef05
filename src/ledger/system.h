// The components of a study as its outputs see them: by what they do, and never by their type.
#pragma once

#include "base/noun.h"
#include "ledger/ledger.h"

typedef struct SystemPart SystemPart;
typedef VEC(const SystemPart *) SystemParts;

struct SystemPart {
    const Scope *scope;
    Noun noun; // what prose calls one of its type
    // «fuente», «bombas», «tuberia_bombeada», «tuberia_por_gravedad», «almacenamiento»,
    // «tratamiento», «distribucion»
    Strs offers;
    SystemParts upstream, downstream;
};

// In the order of the table «sistema».
void ledger_publish_system(const Scope *root, SystemParts parts);
SystemParts ledger_system(const Ledger *ledger); // empty when the project has none

// The components of a study as its outputs see them: by what they do, and never by their type.
#pragma once

#include "base/noun.h"
#include "ledger/icon.h"
#include "ledger/ledger.h"

// A structure with a calculation of its own, which the section of its host must show.
typedef struct {
    const char *kind; // «cruce»; also the name of its template, estructuras/KIND.md
    Noun noun;
    const Scope *scope;
} SystemStructure;

// What a component may do, as templates ask for it.
#define SYSTEM_OFFERS                                                                              \
    "fuente|bombas|tuberia_bombeada|tuberia_por_gravedad|almacenamiento|tratamiento|distribucion"

typedef struct SystemPart SystemPart;
typedef VEC(const SystemPart *) SystemParts;

struct SystemPart {
    const Scope *scope;
    Noun noun;   // what prose calls one of its type
    Strs offers; // of SYSTEM_OFFERS
    SystemParts upstream, downstream;
    VEC(SystemStructure) structures; // by kind, and then as the project lists them
    const Icon *icon;                // NULL is a plain box
    Strs key_figures;                // under the icon: «Q = 18.11 l/s»
};

// In the order of the table «sistema».
void ledger_publish_system(const Scope *root, SystemParts parts);
SystemParts ledger_system(const Ledger *ledger); // empty when the project has none

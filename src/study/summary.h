// The tables that every report draws from a finished ledger: its checks, its data, and what was
// adopted, assumed or taken from an unverified source.
#pragma once

#include "study/study.h"

// The entries of «proyecto» and «presentacion», and the ledger's number style.
void publish_identity(const Study *study);
// verificaciones, verificaciones_pendientes, datos, adoptados, supuestos and por_verificar.
void publish_summary(Ledger *ledger);

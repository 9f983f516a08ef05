// An audit's findings as text for a terminal, and as tables for its report and workbook.
#pragma once

#include "audit/audit.h"

Str findings_text(const Audit *audit);
// Adds to the study's ledger the tables auditoria.cifras, .observaciones and .efectos, and the
// counts auditoria.revisadas, .coinciden, .errores and .heredadas.
void publish_findings(const Audit *audit);

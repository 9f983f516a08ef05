#include "ledger/system.h"

#define ATTACHMENT_NAME "sistema.partes"
#define ATTACHMENT_KIND "sistema"

void ledger_publish_system(const Scope *root, SystemParts parts) {
    SystemParts *kept = NEW(root->arena, SystemParts);
    *kept = parts;
    ledger_attach(root, ATTACHMENT_NAME, ATTACHMENT_KIND, kept);
}

SystemParts ledger_system(const Ledger *ledger) {
    const SystemParts *parts = ledger_attachment(ledger, S(ATTACHMENT_NAME), ATTACHMENT_KIND);
    return parts ? *parts : (SystemParts){0};
}

#include "design/site_work.h"

void declare_site_work(const Design *design, const char *kind, const Scope *about) {
    static const Key KEYS[] = {{"existente", KEY_FLAG}, {0}};
    const Scope *section = scope_top(about);
    Component owner = {.name = section->prefix,
                       .keys = section_read(design->reader, NULL, KEYS, section),
                       .design = (Design *)design};
    declare_work(&owner, kind, about);
}

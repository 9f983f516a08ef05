// XML as a stream of elements, through expat. It refuses entities and deep nesting.
#pragma once

#include "base/diag.h"

typedef struct XmlReader {
    // Names come without their prefix. `text` is what the element holds after its last child, and
    // lasts only for the call.
    void (*open)(struct XmlReader *reader, Str name, const char **attributes);
    void (*close)(struct XmlReader *reader, Str name, Str text);
    void *data;
    size_t offset, size; // of the tag in hand
    bool stop;           // a handler sets it, after reporting why
} XmlReader;

// `source` is NULL, or the decoded text that `xml` is, for pointing at a fault in it; otherwise
// faults are reported at `span`, about the file `name`. False after any fault, or a stop.
bool xml_read(Diagnostics *diagnostics, Str name, Str xml, const Source *source, Span span,
              XmlReader *reader);
Str xml_attribute(const char **attributes, const char *name); // empty when absent

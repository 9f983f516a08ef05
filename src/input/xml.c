#include "input/xml.h"

#include "input/bounds.h"

#include <expat.h>

// expat 2.9 deprecates these two for their 64-bit forms, which earlier versions lack.
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
#define byte_index XML_GetCurrentByteIndex64
#define byte_count XML_GetCurrentByteCount64
#else
#define byte_index XML_GetCurrentByteIndex
#define byte_count XML_GetCurrentByteCount
#endif

enum { CHUNK_BYTES = 8 * MEGABYTE };

typedef enum { FAULT_SYNTAX, FAULT_ENTITIES, FAULT_DEPTH, FAULT_NAMES } Fault;

typedef struct {
    XmlReader *reader;
    XML_Parser parser;
    Buffer text;
    Map names;
    int depth;
    Fault fault;
    bool halted; // expat may still call a handler or two
} XmlStream;

static Str local_name(const char *name) {
    Str whole = str_from(name);
    return str_skip(whole, str_find_last(whole, ':') + 1);
}

Str xml_attribute(const char **attributes, const char *name) {
    for (; attributes[0]; attributes += 2)
        if (str_is(local_name(attributes[0]), name))
            return str_from(attributes[1]);
    return S("");
}

static void halt(XmlStream *stream, Fault fault) {
    stream->fault = fault;
    stream->halted = true;
    XML_StopParser(stream->parser, XML_FALSE);
}

static void locate(XmlStream *stream) {
    stream->reader->offset = (size_t)byte_index(stream->parser);
    stream->reader->size = (size_t)byte_count(stream->parser);
}

// expat keeps every different name for as long as it reads.
static void count_name(XmlStream *stream, const char *name) {
    if (!map_get(&stream->names, str_from(name)))
        map_put(stream->text.arena, &stream->names, str_copy(stream->text.arena, str_from(name)),
                stream);
}

// It also stores all of a tag's attributes before any handler can count them.
static bool has_crowded_tag(Str xml) {
    size_t signs = 0;
    for (size_t i = 0; i < xml.size && signs <= MOST_XML_NAMES; i++)
        signs = xml.data[i] == '<' ? 0 : signs + (xml.data[i] == '=');
    return signs > MOST_XML_NAMES;
}

static void on_open(void *data, const char *name, const char **attributes) {
    XmlStream *stream = data;
    if (stream->halted)
        return;
    stream->text.size = 0;
    locate(stream);
    count_name(stream, name);
    for (size_t i = 0; attributes[i]; i += 2)
        count_name(stream, attributes[i]);
    if (++stream->depth > MOST_XML_DEPTH)
        halt(stream, FAULT_DEPTH);
    else if (stream->names.count > MOST_XML_NAMES)
        halt(stream, FAULT_NAMES);
    else if (stream->reader->open)
        stream->reader->open(stream->reader, local_name(name), attributes);
    if (stream->reader->stop)
        halt(stream, FAULT_SYNTAX);
}

static void on_close(void *data, const char *name) {
    XmlStream *stream = data;
    if (stream->halted)
        return;
    stream->depth--;
    locate(stream);
    if (stream->reader->close)
        stream->reader->close(stream->reader, local_name(name), buffer_str(&stream->text));
    stream->text.size = 0;
    if (stream->reader->stop)
        halt(stream, FAULT_SYNTAX);
}

static void on_text(void *data, const char *text, int size) {
    buffer_add(&((XmlStream *)data)->text, (Str){text, (size_t)size});
}

static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int has_declarations) {
    (void)name, (void)system, (void)public;
    if (has_declarations)
        halt(data, FAULT_ENTITIES);
}

static void report(Diagnostics *diagnostics, Fault fault, Str name, Span span) {
    switch (fault) {
    case FAULT_SYNTAX:
        diag_error(diagnostics, span, "«%.*s» está dañado o incompleto: su XML no es válido",
                   SV(name));
        break;
    case FAULT_ENTITIES:
        diag_error(diagnostics, span, "«%.*s» declara entidades XML, que no se admiten", SV(name));
        break;
    case FAULT_NAMES:
        diag_error(diagnostics, span, "el XML de «%.*s» usa más de %d nombres, que es el límite",
                   SV(name), MOST_XML_NAMES);
        break;
    case FAULT_DEPTH:
        diag_error(diagnostics, span, "«%.*s» tiene más de %d niveles anidados, que es el límite",
                   SV(name), MOST_XML_DEPTH);
        break;
    }
    diag_code(diagnostics, DIAG_UNREADABLE_FILE);
    diag_hint(diagnostics, "guárdelo o expórtelo de nuevo desde el programa que lo creó");
}

bool xml_read(Diagnostics *diagnostics, Str name, Str xml, const Source *source, Span span,
              XmlReader *reader) {
    XmlStream stream = {reader, XML_ParserCreate(source ? "UTF-8" : NULL), {arena_create()}};
    stream.fault = has_crowded_tag(xml) ? FAULT_NAMES : FAULT_SYNTAX;
    bool valid = stream.parser && stream.fault != FAULT_NAMES;
    if (valid) {
        XML_SetUserData(stream.parser, &stream);
        XML_SetElementHandler(stream.parser, on_open, on_close);
        XML_SetCharacterDataHandler(stream.parser, on_text);
        XML_SetStartDoctypeDeclHandler(stream.parser, on_doctype);
    }
    for (size_t done = 0; valid && done <= xml.size; done += CHUNK_BYTES) {
        Str chunk = str_slice(xml, done, done + CHUNK_BYTES);
        valid = XML_Parse(stream.parser, chunk.data, (int)chunk.size,
                          done + CHUNK_BYTES > xml.size) == XML_STATUS_OK;
    }
    if (!valid && !reader->stop) {
        int64_t at = stream.parser ? byte_index(stream.parser) : -1;
        if (source && at >= 0 && (size_t)at <= xml.size)
            span = (Span){source, (uint32_t)at, 1};
        report(diagnostics, stream.fault, name, span);
    }
    XML_ParserFree(stream.parser);
    arena_destroy(stream.text.arena);
    return valid;
}

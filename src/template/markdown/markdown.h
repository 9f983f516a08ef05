// Markdown with numbered inserts in it, and its conversion to blocks.
#pragma once

#include "document/document.h"
#include "input/files/files.h"

typedef enum {
    INSERT_TEXT,
    INSERT_BLOCKS,  // their headings go below the last one before them, or to `level`
    INSERT_CAPTION, // `text`, `label` and `source` for the table that follows
    // These three change the heading that they stand in.
    INSERT_LABEL,
    INSERT_UNNUMBERED,
    INSERT_DIVIDER,
} InsertKind;

typedef struct {
    InsertKind kind;
    Span span;
    Inlines text, source;
    Blocks blocks;
    int level;
    Str label;
} Insert;

typedef struct {
    Files *files;         // for images
    const Source *source; // the template, for messages
    Buffer text;
    VEC(Insert) inserts;
    size_t ceiling; // parsing stops when memory_held() passes it
} Markdown;

// What the run has allocated, but for the files that it read: photographs are not a fault.
size_t memory_held(const Files *files);

void markdown_add_source(Markdown *markdown, Str text);
void markdown_add_insert(Markdown *markdown, Insert insert);
bool markdown_at_line_start(const Markdown *markdown);
// Removes the last line if it holds only spaces, and says whether it did.
bool markdown_drop_blank_line(Markdown *markdown);

Blocks markdown_parse(const Markdown *markdown);

// `name` is looked up beside the file of `span`, and then from the project's folder. NULL after
// reporting that it cannot be read.
const Image *image_read(Files *files, Str name, Span span);

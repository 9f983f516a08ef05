// Opens a table file as a grid, by what it holds and not by its extension: delimited text, a sheet
// of a workbook, or a line of a GPX, KML or KMZ.
#pragma once

#include "input/tables/header.h"
#include "input/yaml/node.h"

typedef struct {
    Files *files;
    Units *units;
    Str name; // a file, or «datos.xlsx#Hoja»
    Span span;
    Rules columns;
    const Matcher *matcher; // of those columns
    const Node *headers;    // NULL, or the list that names the file's columns in their order
    bool survey;            // it may be a GPX, KML or KMZ
    bool open_ended;        // its caller reads the other columns too, and checks the rows' widths
} TableFile;

// It is `failed` after reporting why it cannot be read.
Grid grid_open(const TableFile *file);

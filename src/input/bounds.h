// How much the readers take. Each is far above real use, and docs/limits.md lists them all.
#pragma once

enum {
    MEGABYTE = 1024 * 1024,
    MOST_FILE_BYTES = 32 * MEGABYTE,
    MOST_TEXT_LINES = 2000000,
    MOST_YAML_BYTES = 4 * MEGABYTE,
    MOST_YAML_DEPTH = 40,
    MOST_YAML_NODES = 500000, // with every alias expanded
    MOST_TABLE_ROWS = 200000,
    MOST_TABLE_COLUMNS = 1000,
    MOST_TABLE_CELLS = 1000000,
    MOST_ROWS_ABOVE_HEADER = 30,
    MOST_UNZIPPED_BYTES = 64 * MEGABYTE, // of one part of a workbook or a KMZ
    MOST_WORKBOOK_SHEETS = 1000,
    MOST_XML_DEPTH = 64,
    MOST_XML_NAMES = 10000, // different ones, of elements and attributes
    MOST_NORM_BASES = 8,
    MOST_FAULTS_IN_FILE = 200, // past these, a reader stops looking for more
};

// What the portable files of platform/ ask of each system's folder, and nobody else does.
#pragma once

// Where the system keeps hyphenation patterns, the usual folder first. It ends with NULL.
extern const char *const SYSTEM_HYPHENATION_FOLDERS[];

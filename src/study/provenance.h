// What it takes to reproduce a study: the files that it read, and one fingerprint over them.
#pragma once

#include "study/study.h"

typedef VEC(FileRead) FileList;

FileList files_of(const Study *study);  // those read so far, by root and then by name
Str digest_of(Arena *arena, Str bytes); // SHA-256, in hexadecimal

// Call once every file has been read, templates too. Publishes the table «archivos», with a SHA-256
// of each; «programa.opciones», the overrides as they would be typed; and «programa.huella», a
// SHA-256 over the program's version, those files and those options.
void publish_provenance(const Study *study);

// Those files and options as a zip of fixed bytes. Empty after reporting an error.
Str project_archive(const Study *study);

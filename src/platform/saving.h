// Replaces a set of files so that a failure leaves all the earlier ones, and a kill leaves each
// file whole. Add every file, and then either commit or abandon.
#pragma once

#include "platform/disk.h"

typedef struct SavedFile SavedFile;

// Start with `Saving saving = {arena}`.
typedef struct {
    Arena *arena;
    VEC(SavedFile *) files;
    Str failed; // the file or folder that a fault is about
} Saving;

// Writes the file beside its place, under a hidden name, making its folders if need be.
DiskFault saving_add(Saving *saving, Str path, Str bytes);
// Moves them all in; after a fault, it has put the earlier ones back.
DiskFault saving_commit(Saving *saving);
void saving_abandon(Saving *saving);

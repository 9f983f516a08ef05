// Files and folders on this machine, by their paths (platform/path.h). Bytes are never translated,
// and no file is left open. The arena holds results, and the system's own form of each path.
#pragma once

#include "base/str.h"

typedef enum { DISK_NOTHING, DISK_FILE, DISK_FOLDER, DISK_LINK, DISK_OTHER } DiskKind;

typedef enum {
    DISK_OK,
    DISK_FULL,
    DISK_TOO_LARGE,
    DISK_DENIED,
    DISK_BUSY,
    DISK_READ_ONLY,
    DISK_IS_FOLDER,
    DISK_NOT_FOLDER, // a part of the path is a file
    DISK_NAME_TOO_LONG,
    DISK_IS_LINK,
    DISK_FAILED, // for any other reason
} DiskFault;

DiskKind disk_kind(Arena *arena, Str path);     // of what a link leads to
DiskKind disk_own_kind(Arena *arena, Str path); // of the link itself
// Absolute, and through no link. Empty when there is nothing there.
Str disk_real_path(Arena *arena, Str path);
bool disk_same_file(Arena *arena, Str one, Str other);
// The names in a folder, hidden ones too, in no order. None when it cannot be read.
Strs disk_list(Arena *arena, Str folder);

// A whole file of up to `most` bytes, followed by a NUL. It follows no link in the last part of
// the path, and never waits on a pipe.
DiskFault disk_read(Arena *arena, Str path, size_t most, Str *bytes);
// A file's bytes, fetched as they are touched, for as long as `arena` lives: until then it must not
// be changed or removed. Empty when it cannot be read.
Str disk_map(Arena *arena, Str path);

// One folder, which may be there already.
DiskFault disk_make_folder(Arena *arena, Str path);
// With those above it. `failed`, unless NULL, is given the one that could not be made.
DiskFault disk_make_folders(Arena *arena, Str path, Str *failed);
// Writes a file that is not there yet, whole or not at all. To replace one, see platform/saving.h.
DiskFault disk_create(Arena *arena, Str path, Str bytes);
// In one step, over any file at `to`.
DiskFault disk_move(Arena *arena, Str from, Str to);
// Gives a file a second name, so that its first is never without a file. Where the disk cannot, the
// file is moved.
DiskFault disk_keep_as(Arena *arena, Str path, Str second_name);
void disk_remove(Arena *arena, Str path); // a file or a link, if it is there

Str disk_temporary_folder(Arena *arena);
// The path, NUL-terminated, of a new empty file in `folder` that only this user can read. The
// caller removes it. Empty on failure.
Str disk_temporary_file(Arena *arena, Str folder);

// For a library that does not check its writes: runs `writer`, and fails too if it ran out of room.
bool disk_write_checked(bool (*writer)(void *context), void *context);

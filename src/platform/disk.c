// The part of platform/disk.h that is the same on every system.
#include "platform/disk.h"

DiskFault disk_make_folders(Arena *arena, Str path, Str *failed) {
    for (size_t end = 1; end <= path.size; end++) {
        if (end < path.size && path.data[end] != '/')
            continue;
        Str folder = str_slice(path, 0, end);
        DiskFault fault = disk_make_folder(arena, folder);
        if (fault == DISK_OK)
            continue;
        if (failed)
            *failed = folder;
        return fault;
    }
    return DISK_OK;
}

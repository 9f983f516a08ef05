// platform/disk.h on POSIX.
#include "platform/disk.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static DiskFault fault_of(int error) {
    static const struct {
        int error;
        DiskFault fault;
    } FAULTS[] = {
        {ENOSPC, DISK_FULL},        {EDQUOT, DISK_FULL},
        {EFBIG, DISK_TOO_LARGE},    {EACCES, DISK_DENIED},
        {EPERM, DISK_DENIED},       {EBUSY, DISK_BUSY},
        {EROFS, DISK_READ_ONLY},    {EISDIR, DISK_IS_FOLDER},
        {ENOTDIR, DISK_NOT_FOLDER}, {ENAMETOOLONG, DISK_NAME_TOO_LONG},
        {ELOOP, DISK_IS_LINK},
    };
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++)
        if (FAULTS[i].error == error)
            return FAULTS[i].fault;
    return DISK_FAILED;
}

static DiskKind kind_of(const struct stat *status) {
    if (S_ISREG(status->st_mode))
        return DISK_FILE;
    if (S_ISDIR(status->st_mode))
        return DISK_FOLDER;
    return S_ISLNK(status->st_mode) ? DISK_LINK : DISK_OTHER;
}

DiskKind disk_kind(Arena *arena, Str path) {
    struct stat status;
    return stat(str_cstr(arena, path), &status) == 0 ? kind_of(&status) : DISK_NOTHING;
}

DiskKind disk_own_kind(Arena *arena, Str path) {
    struct stat status;
    return lstat(str_cstr(arena, path), &status) == 0 ? kind_of(&status) : DISK_NOTHING;
}

Str disk_real_path(Arena *arena, Str path) {
    char *real = realpath(str_cstr(arena, path), NULL);
    Str copy = str_copy(arena, str_from(real));
    free(real);
    return copy;
}

bool disk_same_file(Arena *arena, Str one, Str other) {
    struct stat first, second;
    return stat(str_cstr(arena, one), &first) == 0 && stat(str_cstr(arena, other), &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

Strs disk_list(Arena *arena, Str folder) {
    Strs names = {0};
    DIR *listing = opendir(str_cstr(arena, folder));
    if (!listing)
        return names;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        Str name = str_from(entry->d_name);
        if (!str_is(name, ".") && !str_is(name, ".."))
            VEC_PUSH(arena, names, str_copy(arena, name));
    }
    closedir(listing);
    return names;
}

static DiskFault read_whole(Arena *arena, int file, size_t most, Str *bytes) {
    struct stat status;
    if (fstat(file, &status) != 0 || !S_ISREG(status.st_mode))
        return DISK_FAILED;
    if ((uintmax_t)status.st_size > most)
        return DISK_TOO_LARGE;
    size_t size = (size_t)status.st_size;
    char *data = NEW_ARRAY(arena, char, size + 1);
    for (size_t done = 0; done < size;) {
        ssize_t count = read(file, data + done, size - done);
        if (count <= 0)
            return DISK_FAILED;
        done += (size_t)count;
    }
    *bytes = (Str){data, size};
    return DISK_OK;
}

DiskFault disk_read(Arena *arena, Str path, size_t most, Str *bytes) {
    int file = open(str_cstr(arena, path), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return fault_of(errno);
    DiskFault fault = read_whole(arena, file, most, bytes);
    close(file);
    return fault;
}

static void unmap(void *mapped) {
    const Str *bytes = mapped;
    munmap((void *)bytes->data, bytes->size);
}

Str disk_map(Arena *arena, Str path) {
    int file = open(str_cstr(arena, path), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0)
        return S("");
    struct stat status;
    void *memory = MAP_FAILED;
    if (fstat(file, &status) == 0)
        memory = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    if (memory == MAP_FAILED)
        return S("");
    Str *mapped = NEW(arena, Str);
    *mapped = (Str){memory, (size_t)status.st_size};
    arena_defer(arena, unmap, mapped);
    return *mapped;
}

DiskFault disk_make_folder(Arena *arena, Str path) {
    if (mkdir(str_cstr(arena, path), 0777) == 0)
        return DISK_OK;
    int error = errno;
    if (disk_kind(arena, path) == DISK_FOLDER)
        return DISK_OK;
    return error == EEXIST ? DISK_NOT_FOLDER : fault_of(error);
}

static DiskFault write_whole(int file, Str bytes) {
    while (bytes.size > 0) {
        ssize_t written = write(file, bytes.data, bytes.size);
        if (written >= 0)
            bytes = str_skip(bytes, (size_t)written);
        else if (errno != EINTR)
            return fault_of(errno);
    }
    return DISK_OK;
}

DiskFault disk_create(Arena *arena, Str path, Str bytes) {
    int file = open(str_cstr(arena, path), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return fault_of(errno);
    DiskFault fault = write_whole(file, bytes);
    if (close(file) != 0 && fault == DISK_OK)
        fault = fault_of(errno);
    if (fault != DISK_OK)
        disk_remove(arena, path);
    return fault;
}

DiskFault disk_move(Arena *arena, Str from, Str to) {
    return rename(str_cstr(arena, from), str_cstr(arena, to)) == 0 ? DISK_OK : fault_of(errno);
}

DiskFault disk_keep_as(Arena *arena, Str path, Str second_name) {
    if (link(str_cstr(arena, path), str_cstr(arena, second_name)) == 0)
        return DISK_OK;
    return disk_move(arena, path, second_name);
}

void disk_remove(Arena *arena, Str path) {
    unlink(str_cstr(arena, path));
}

Str disk_temporary_folder(Arena *arena) {
    const char *folder = getenv("TMPDIR");
    return str_copy(arena, str_from(folder && access(folder, W_OK) == 0 ? folder : "/tmp"));
}

Str disk_temporary_file(Arena *arena, Str folder) {
    Str path = str_format(arena, "%.*s/caudal-XXXXXX", SV(folder));
    int file = mkstemp((char *)path.data);
    if (file < 0)
        return S("");
    close(file);
    return path;
}

bool disk_write_checked(bool (*writer)(void *context), void *context) {
    errno = 0;
    bool written = writer(context);
    DiskFault last = fault_of(errno);
    return written && last != DISK_FULL && last != DISK_TOO_LARGE;
}

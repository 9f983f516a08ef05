// From a planned workbook to the bytes of its file.
#include "output/xlsx/book.h"

#include "base/task.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

// 2000-01-01. The library would otherwise stamp the file with the clock.
static const time_t CREATED = 946684800;

// The library formats that date with gmtime, whose one buffer all threads would share. The linker
// gives it this one instead; a lock around the closing of a workbook would hold up a batch.
struct tm *gmtime(const time_t *timer) {
    static _Thread_local struct tm fields;
    return gmtime_r(timer, &fields);
}

static void write_sheets(Book *book) {
    static void (*const WRITERS[])(Book *) = {
        [SHEET_INDEX] = write_index,       [SHEET_INPUTS] = write_list,
        [SHEET_CALCULATIONS] = write_list, [SHEET_TABLE] = write_table,
        [SHEET_CHECKS] = write_checks,     [SHEET_CHARTS] = write_charts,
        [SHEET_POINTS] = write_table};
    VEC_EACH (i, book->sheets) {
        Sheet *sheet = book->sheets.items[i];
        sheet->worksheet = workbook_add_worksheet(book->workbook, sheet->name.data);
        book->failed |= !sheet->worksheet;
    }
    for (size_t i = 0; i < book->sheets.count && !book->failed; i++) {
        book->current = book->sheets.items[i];
        WRITERS[book->current->kind](book);
    }
}

static Str read_back(Arena *arena, int file) {
    struct stat status;
    if (fstat(file, &status) != 0)
        return S("");
    char *bytes = NEW_ARRAY(arena, char, (size_t)status.st_size);
    bool whole = pread(file, bytes, (size_t)status.st_size, 0) == status.st_size;
    return (Str){bytes, whole ? (size_t)status.st_size : 0};
}

struct Workbook {
    Book *book;
    const char *folder; // of the temporary files: the library writes only to a named one
    char *path;
    int file;
    bool closed;
    Task closing;
};

// It touches only the library's own memory.
static void *close_workbook(void *context) {
    Workbook *workbook = context;
    // The library does not check the writes of its temporary files, and would zip a cut sheet.
    errno = 0;
    workbook->closed = workbook_close(workbook->book->workbook) == LXW_NO_ERROR &&
                       errno != ENOSPC && errno != EDQUOT && errno != EFBIG;
    return NULL;
}

Workbook *book_write(Book *book) {
    book_plan(book);
    const char *folder = getenv("TMPDIR");
    folder = folder && access(folder, W_OK) == 0 ? folder : "/tmp";
    Workbook *workbook = NEW(book->arena, Workbook);
    *workbook =
        (Workbook){book, folder, (char *)str_format(book->arena, "%s/caudal-XXXXXX", folder).data};
    workbook->file = mkstemp(workbook->path);
    if (workbook->file >= 0)
        book->workbook =
            workbook_new_opt(workbook->path, &(lxw_workbook_options){.tmpdir = (char *)folder});
    if (!book->workbook)
        return workbook;
    lxw_doc_properties properties = {
        .title = (char *)book->title, .author = (char *)"caudal", .created = CREATED};
    workbook_set_properties(book->workbook, &properties);
    write_sheets(book);
    workbook->closing = task_start(close_workbook, workbook);
    return workbook;
}

Str workbook_bytes(Workbook *workbook) {
    if (!workbook)
        return S("");
    task_wait(&workbook->closing);
    const Book *book = workbook->book;
    Str bytes = workbook->closed && !book->failed ? read_back(book->arena, workbook->file) : S("");
    if (workbook->file >= 0) {
        unlink(workbook->path);
        close(workbook->file);
    }
    if (bytes.size == 0) {
        diag_error(book->ledger->diagnostics, (Span){0}, "no se pudo escribir el libro «%s»",
                   book->title);
        diag_hint(book->ledger->diagnostics, "revise que quede espacio en «%s»", workbook->folder);
    }
    return bytes;
}

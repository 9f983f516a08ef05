// From a planned workbook to the bytes of its file.
#include "output/xlsx/book.h"

#include "platform/disk.h"
#include "platform/thread.h"

// 2000-01-01. The library would otherwise stamp the file with the clock.
enum { CREATED = 946684800 };

static void write_sheets(Book *book) {
    static void (*const WRITERS[])(Book *) = {
        [SHEET_INDEX] = write_index,       [SHEET_INPUTS] = write_list,
        [SHEET_CALCULATIONS] = write_list, [SHEET_TABLE] = write_table,
        [SHEET_CHECKS] = write_checks,     [SHEET_CHARTS] = write_charts,
        [SHEET_POINTS] = write_table};
    VEC_EACH (i, book->sheets) {
        BookSheet *sheet = book->sheets.items[i];
        sheet->worksheet = workbook_add_worksheet(book->workbook, sheet->name.data);
        book->failed |= !sheet->worksheet;
    }
    for (size_t i = 0; i < book->sheets.count && !book->failed; i++) {
        book->current = book->sheets.items[i];
        WRITERS[book->current->kind](book);
    }
}

struct PendingBook {
    Book *book;
    Str folder, path; // temporary: the library writes only to a file that has a name
    bool closed;
    Thread *closing;
};

static bool zip_sheets(void *workbook) {
    return workbook_close(workbook) == LXW_NO_ERROR;
}

// It touches only the library's own memory. The library dates the file with gmtime, and does not
// check the writes of its temporary files, so that it would zip a cut sheet.
static void close_workbook(void *context) {
    PendingBook *workbook = context;
    calendar_take();
    workbook->closed = disk_write_checked(zip_sheets, workbook->book->workbook);
    calendar_release();
}

PendingBook *book_write(Book *book) {
    Arena *arena = book->arena;
    book_plan(book);
    Str folder = disk_temporary_folder(arena);
    PendingBook *workbook = NEW(arena, PendingBook);
    *workbook =
        (PendingBook){.book = book, .folder = folder, .path = disk_temporary_file(arena, folder)};
    lxw_workbook_options options = {.tmpdir = (char *)str_cstr(arena, folder)};
    if (workbook->path.size > 0)
        book->workbook = workbook_new_opt(workbook->path.data, &options);
    if (!book->workbook)
        return workbook;
    lxw_doc_properties properties = {
        .title = (char *)book->title, .author = (char *)"caudal", .created = CREATED};
    workbook_set_properties(book->workbook, &properties);
    write_sheets(book);
    workbook->closing = thread_start(arena, close_workbook, workbook);
    return workbook;
}

Str workbook_bytes(PendingBook *workbook) {
    if (!workbook)
        return S("");
    thread_wait(workbook->closing);
    const Book *book = workbook->book;
    Str bytes = S("");
    bool whole = workbook->closed && !book->failed &&
                 disk_read(book->arena, workbook->path, SIZE_MAX, &bytes) == DISK_OK;
    if (workbook->path.size > 0)
        disk_remove(book->arena, workbook->path);
    if (!whole || bytes.size == 0) {
        diag_error(book->ledger->diagnostics, (Span){0}, "no se pudo escribir el libro «%s»",
                   book->title);
        diag_hint(book->ledger->diagnostics, "revise que quede espacio en «%.*s»",
                  SV(workbook->folder));
    }
    return bytes;
}

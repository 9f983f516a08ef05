// What the tests of the library share. Like any client, they know it by caudal.h alone.
#pragma once

#include "api/caudal.h"

#include <dirent.h>
#include <ftw.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include <cmocka.h>

#define NO_FILES ((CaudalFiles){0})
#define FILES(...)                                                                                 \
    ((CaudalFiles){(CaudalFile[]){__VA_ARGS__},                                                    \
                   sizeof((CaudalFile[]){__VA_ARGS__}) / sizeof(CaudalFile)})

// 864 people at 100 l a day take 1 l/s. It has four lines.
#define VILLAGE                                                                                    \
    "formato: 1\n"                                                                                 \
    "proyecto: {nombre: Prueba}\n"                                                                 \
    "poblacion: {habitantes: 864, crecimiento: {tasa: 0 %}, periodo: 10 años}\n"                  \
    "demanda: {dotacion: 100 l/hab/d, factor_maximo_diario: 1.3, factor_maximo_horario: 2}\n"

// A test that gets a fresh session as `*state`.
#define SESSION_TEST(function) cmocka_unit_test_setup_teardown(function, begin_session, end_session)

static inline int begin_session(void **state) {
    *state = caudal_begin();
    return 0;
}

static inline int end_session(void **state) {
    caudal_end(*state);
    return 0;
}

static inline CaudalFile text_file(const char *name, const char *text) {
    return (CaudalFile){name, text, strlen(text)};
}

static inline CaudalProject *open_text(CaudalSession *session, const char *yaml) {
    return caudal_open(session, NULL, FILES(text_file("proyecto.yaml", yaml)));
}

// Fails the test, with the session's messages, where `thing` is NULL.
static inline void *must(CaudalSession *session, const void *thing) {
    if (!thing) {
        fail_msg("it is missing\n%s", caudal_diagnostics_text(session));
        abort();
    }
    return (void *)thing;
}

static inline CaudalStudy *run(CaudalSession *session, CaudalProject *project) {
    return must(session, caudal_run(project));
}

static inline void assert_close(double actual, double expected, double tolerance) {
    if (!(fabs(actual - expected) <= tolerance))
        fail_msg("%.9g is not %.9g", actual, expected);
}

static inline void assert_mentions(const char *text, const char *part) {
    if (!text || !strstr(text, part))
        fail_msg("«%s» is not in:\n%.2000s", part, text ? text : "nothing");
}

static inline const char *text_of(CaudalSession *session, CaudalFile file) {
    return caudal_text(session, "%.*s", (int)file.size, (const char *)file.bytes);
}

static inline const CaudalFile *file_named(CaudalFiles files, const char *name) {
    for (size_t i = 0; i < files.count; i++)
        if (strcmp(files.items[i].name, name) == 0)
            return &files.items[i];
    return NULL;
}

static inline void assert_same_files(CaudalFiles files, CaudalFiles others) {
    assert_true(files.count > 0);
    assert_int_equal(files.count, others.count);
    for (size_t i = 0; i < files.count; i++) {
        CaudalFile file = files.items[i];
        const CaudalFile *other = file_named(others, file.name);
        if (!other || other->size != file.size || memcmp(other->bytes, file.bytes, file.size) != 0)
            fail_msg("«%s» differs", file.name);
    }
}

static inline CaudalFiles with_file(CaudalSession *session, CaudalFiles files, CaudalFile file) {
    CaudalFile *items = caudal_allocate(session, files.count + 1, sizeof *items);
    for (size_t i = 0; i < files.count; i++)
        items[i] = files.items[i];
    items[files.count] = file;
    return (CaudalFiles){items, files.count + 1};
}

// Adds all that is under the folder `path`, each name after `prefix`.
static inline CaudalFiles with_folder(CaudalSession *session, CaudalFiles files, const char *path,
                                      const char *prefix) {
    DIR *folder = must(session, opendir(path));
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (entry->d_name[0] == '.' || strcmp(entry->d_name, "salida") == 0)
            continue;
        const char *inner = caudal_text(session, "%s/%s", path, entry->d_name);
        const char *name = caudal_text(session, "%s%s", prefix, entry->d_name);
        struct stat status;
        assert_int_equal(stat(inner, &status), 0);
        if (S_ISDIR(status.st_mode)) {
            files = with_folder(session, files, inner, caudal_text(session, "%s/", name));
            continue;
        }
        FILE *stream = must(session, fopen(inner, "rb"));
        char *bytes = caudal_allocate(session, (size_t)status.st_size + 1, 1);
        size_t size = fread(bytes, 1, (size_t)status.st_size, stream);
        fclose(stream);
        files = with_file(session, files, (CaudalFile){name, bytes, size});
    }
    closedir(folder);
    return files;
}

static inline CaudalFiles read_folder(CaudalSession *session, const char *path) {
    return with_folder(session, NO_FILES, path, "");
}

static inline const char *make_scratch(CaudalSession *session) {
    const char *base = getenv("TMPDIR");
    char *path = (char *)caudal_text(session, "%s/caudal-XXXXXX", base ? base : "/tmp");
    return must(session, mkdtemp(path));
}

static inline int remove_entry(const char *path, const struct stat *status, int kind,
                               struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static inline void remove_scratch(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static inline CaudalDiagnostic only_diagnostic(CaudalSession *session) {
    CaudalDiagnostics all = caudal_diagnostics(session);
    if (all.count != 1)
        fail_msg("%zu messages:\n%s", all.count, caudal_diagnostics_text(session));
    return all.items[0];
}

static inline const CaudalKey *key_at(CaudalKeys keys, const char *path) {
    for (size_t i = 0; i < keys.count; i++)
        if (strcmp(keys.items[i].path, path) == 0)
            return &keys.items[i];
    fail_msg("there is no key «%s»", path);
    abort();
}

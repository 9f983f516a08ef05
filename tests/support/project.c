#include "support/project.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_tree(void *path) {
    nftw(path, remove_one, 16, FTW_DEPTH | FTW_PHYS);
}

Str scratch_folder(Arena *arena) {
    const char *base = getenv("TMPDIR");
    Str path = str_format(arena, "%s/caudal-XXXXXX", base ? base : "/tmp");
    assert_non_null(mkdtemp((char *)path.data));
    arena_defer(arena, remove_tree, (char *)path.data);
    return path;
}

void write_file(Arena *arena, Str folder, const char *name, Str bytes) {
    for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(str_format(arena, "%.*s/%.*s", SV(folder), (int)(slash - name), name).data, 0777);
    FILE *file = fopen(str_format(arena, "%.*s/%s", SV(folder), name).data, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes.data, 1, bytes.size, file), bytes.size);
    assert_int_equal(fclose(file), 0);
}

Str share_folder(Arena *arena) {
    Str program = str_from(getenv("CAUDAL") ? getenv("CAUDAL") : "build/caudal");
    return str_format(arena, "%.*s/share/caudal",
                      SV(str_slice(program, 0, str_find_last(program, '/'))));
}

StudyRequest project_request(Arena *arena, Project project) {
    Str folder = project.folder ? str_from(project.folder) : scratch_folder(arena);
    if (project.yaml) {
        bool whole = strstr(project.yaml, "formato:") != NULL;
        bool named = whole || strstr(project.yaml, "proyecto:");
        write_file(arena, folder, "proyecto.yaml",
                   str_format(arena, "%s\n%s%s", project.yaml, whole ? "" : "formato: 1\n",
                              named ? "" : "proyecto: {nombre: Prueba}\n"));
    }
    for (size_t i = 0; i < COUNT_OF(project.files) && project.files[i].name; i++)
        write_file(arena, folder, project.files[i].name, str_from(project.files[i].text));
    StudyRequest request = {{folder, .share = share_folder(arena)}, S("proyecto.yaml")};
    for (size_t i = 0; i < COUNT_OF(project.fixed) && project.fixed[i]; i++) {
        Diagnostics diagnostics = {arena};
        Override override = {0};
        assert_true(
            override_parse(&diagnostics, S("--fijar"), str_from(project.fixed[i]), &override));
        VEC_PUSH(arena, request.overrides, override);
    }
    return request;
}

Study *try_project(Arena *arena, Project project) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    return study_run(arena, diagnostics, project_request(arena, project));
}

Str messages(const Study *study) {
    return diag_render(study->diagnostics);
}

Study *run_project(Arena *arena, Project project) {
    Study *study = try_project(arena, project);
    if (study->diagnostics->errors > 0) {
        fputs(diag_render(study->diagnostics).data, stderr);
        fail_msg("%s", "the project has errors");
    }
    return study;
}

static const void *found(const void *thing, const char *id) {
    if (!thing) {
        fail_msg("there is no «%s»", id);
        abort();
    }
    return thing;
}

Ref entry_of(const Study *study, const char *id) {
    return found(ledger_find(study->ledger, str_from(id)), id);
}

double result(const Study *study, const char *id, const char *unit) {
    return value_in(entry_of(study, id), unit);
}

const Check *check_of(const Study *study, const char *id) {
    return found(ledger_check(study->ledger, str_from(id)), id);
}

const Table *table_of(const Study *study, const char *id) {
    return found(ledger_table(study->ledger, str_from(id)), id);
}

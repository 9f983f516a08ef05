// What a command asks of its call: its options, its project, and a place to print.
#include "cli/command.h"

#include <string.h>

const char *option_value(const Invocation *call, const Option *option) {
    for (size_t i = call->option_count; i-- > 0;)
        if (call->options[i].option == option)
            return call->options[i].value;
    return NULL;
}

bool has_option(const Invocation *call, const Option *option) {
    return option_value(call, option) != NULL;
}

CaudalProject *open_project(Invocation *call, const char *path) {
    CaudalProject *project = caudal_open(call->session, path, (CaudalFiles){0});
    for (size_t i = 0; i < call->option_count; i++) {
        GivenOption given = call->options[i];
        if (given.option == &FIX_OPTION)
            caudal_override(project, given.value);
        else if (given.option == &DOCUMENT_OPTION)
            caudal_set_document(project, given.value);
    }
    return project;
}

void print_bytes(Invocation *call, const char *bytes, size_t size) {
    Printout *out = &call->out;
    if (size == 0)
        return;
    if (size > out->capacity - out->size) {
        out->capacity = 2 * out->size + size;
        char *larger = caudal_allocate(call->session, out->capacity, 1);
        if (out->size > 0)
            memcpy(larger, out->bytes, out->size);
        out->bytes = larger;
    }
    memcpy(out->bytes + out->size, bytes, size);
    out->size += size;
}

void print_text(Invocation *call, const char *text) {
    if (text)
        print_bytes(call, text, strlen(text));
}

void print_paths(Invocation *call, CaudalTexts paths) {
    for (size_t i = 0; i < paths.count && !has_option(call, &JSON_OPTION); i++)
        print(call, "%s\n", paths.items[i]);
}

// A finished study as a client holds it.
#pragma once

#include "api/outputs.h"
#include "api/project.h"

struct CaudalStudy {
    CaudalSession *session;
    const Study *study;
    Rendition rendition;
};

// Reads the templates of the project's own document, unless it has. False after an error.
bool study_draft(CaudalStudy *study);

// A project that is ready to be run.
#pragma once

#include "api/session.h"
#include "study/study.h"

// The source that messages give an override, wherever it came from.
#define OVERRIDE_SOURCE "--fijar"

struct CaudalProject {
    CaudalSession *session;
    StudyRequest request;
    bool attach; // the report embeds the project
};

// With the session's registry, and stopped by its cancel.
CaudalProject *project_create(CaudalSession *session, Folders folders, Str file);

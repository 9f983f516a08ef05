// From a finished study to the bytes of its outputs.
#pragma once

#include "api/save.h"
#include "cli/command.h"
#include "template/template.h"
#include "typeset/fonts/fonts.h"

// Reads the templates of the document `name` (the project's own if empty), and then publishes the
// study's provenance. NULL after an error.
Draft *draft_report(const Study *study, Str name);

const Fonts *open_fonts(Invocation *call); // NULL after an error
// The PDF; empty after an error.
Str render_report(Draft *draft, const Fonts *fonts, Str attachment);

// Everything that `generar` writes. `attach` embeds the project in the PDF.
Outputs render_outputs(const Study *study, Draft *draft, const Fonts *fonts, bool attach);
void add_output(Arena *arena, Outputs *outputs, Str name, Str bytes); // unless `bytes` is empty
// Runs a study and saves all of that in `folder`.
Status generate_outputs(Invocation *call, StudyRequest request, Str folder, bool attach);
// Saves them and lists them on standard output, unless the run has had an error.
bool deliver(Invocation *call, Str folder, Outputs outputs, const Files *inputs);

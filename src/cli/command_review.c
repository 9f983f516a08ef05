// caudal revisar
#include "cli/command.h"

#include "output/results.h"

static Status review(Invocation *call) {
    Study *study = open_study(call, call->operands.items[0]);
    if (!study)
        return STATUS_BAD_INPUT;
    const Ledger *ledger = study->ledger;
    if (has_option(call, &JSON_OPTION))
        buffer_add(&call->out, results_json(ledger));
    else
        VEC_EACH (i, ledger->checks)
            buffer_format(&call->out, "%-13s %.*s\n",
                          verdict_label(ledger->checks.items[i]->verdict),
                          SV(ledger->checks.items[i]->message));
    return count_checks(ledger, VERDICT_FAIL) > 0 ? STATUS_FINDINGS : STATUS_DONE;
}

const Command REVIEW_COMMAND = {"revisar",
                                "PROYECTO",
                                1,
                                1,
                                "Calcula el proyecto y lista sus verificaciones.",
                                .options = {&JSON_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
                                .run = review};

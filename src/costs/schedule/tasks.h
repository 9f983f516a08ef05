// The activities of a schedule, and what each waits for. Private to schedule.c.
#pragma once

#include "costs/schedule/schedule.h"

#define DAYS(text, symbol) ((Label){text, symbol, "d", DECIMALS(0)})

// An activity, or a milestone: the opening or the end of a heading.
typedef struct ScheduleTask ScheduleTask;
typedef VEC(ScheduleTask *) ScheduleTasks;
struct ScheduleTask {
    const Item *item;
    const Scope *scope;
    const Section *row;
    bool activity, continuous, open;
    bool by_library; // the library chose its predecessors
    ScheduleTasks before;
    Strs named; // its own predecessors, for the table
    Ref lag, crews, slack;
    Ref wait; // that its successors must keep after it
    Timing timing;
    Refs limits; // the latest finishes that its successors allow
};

typedef struct {
    Costing *costing;
    const Section *keys;
    const Scope *scope;
    const Section **rows; // by item
    ScheduleTask **tasks; // by item: its activity, that of the heading over it, or a heading's end
    ScheduleTasks activities, ordered, path;
    Ref zero, term;
} Schedule;

// Makes a task for each item, with the predecessors that the project or the library gives it.
void plan_tasks(Schedule *schedule);
const Item *chapter_of(const Item *item);

#include "platform/thread.h"
#include "support/testing.h"

#include <time.h>

enum { WORKERS = 4, ROUNDS = 50000, FOUR_YEARS = 1461 * 86400 };

typedef struct {
    Lock *lock;
    volatile int *total;
    int number, right_years;
} Job;

static void run_all(Arena *arena, void (*run)(void *), Job *jobs) {
    Thread *threads[WORKERS];
    for (int i = 0; i < WORKERS; i++) {
        jobs[i].number = i;
        threads[i] = thread_start(arena, run, &jobs[i]);
    }
    for (int i = 0; i < WORKERS; i++)
        thread_wait(threads[i]);
    thread_wait(threads[0]);
    thread_wait(NULL);
}

static void count(void *context) {
    const Job *job = context;
    for (int i = 0; i < ROUNDS; i++) {
        lock_take(job->lock);
        *job->total += 1;
        lock_release(job->lock);
    }
}

static void a_lock_loses_no_update(void **state) {
    volatile int total = 0;
    Job job = {lock_create(*state), &total}, jobs[WORKERS] = {job, job, job, job};
    run_all(*state, count, jobs);
    assert_int_equal(total, WORKERS * ROUNDS);
}

static void read_dates(void *context) {
    Job *job = context;
    time_t instant = (time_t)job->number * FOUR_YEARS;
    for (int i = 0; i < ROUNDS; i++) {
        calendar_take();
        job->right_years += gmtime(&instant)->tm_year == 70 + 4 * job->number;
        calendar_release();
    }
}

static void each_thread_reads_its_own_date(void **state) {
    Job jobs[WORKERS] = {0};
    run_all(*state, read_dates, jobs);
    for (int i = 0; i < WORKERS; i++)
        assert_int_equal(jobs[i].right_years, ROUNDS);
}

static void no_more_threads_are_worth_it_than_there_are_jobs(void **state) {
    (void)state;
    assert_int_equal(threads_worth(0, 8), 1);
    assert_int_equal(threads_worth(1, 8), 1);
    assert_int_equal(threads_worth(8, 1), 1);
    assert_in_range(threads_worth(3, 8), 1, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_lock_loses_no_update),
        ARENA_TEST(each_thread_reads_its_own_date),
        ARENA_TEST(no_more_threads_are_worth_it_than_there_are_jobs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

// Drives the C from straight-c.js as pilogic.scenario.Benchmark drives the engine, and prints the same JSON keys.
// Its argument is the number of scans in the checksum.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CYCLE_MS = 10, ROUNDS = 15, SCANS_PER_ROUND = 1000000 };

uint8_t I[24], Q[20];
int32_t AI[8];

void scan(int32_t elapsed);
uint32_t add_outputs(uint32_t sum);

static uint32_t draw(uint64_t bound) {
    static uint32_t state = 1;
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state * bound >> 32;
}

static void stimulate_and_scan(void) {
    I[draw(24)] ^= 1;
    uint32_t channel = draw(8);
    AI[channel] = draw(1001);
    scan(CYCLE_MS);
}

static double thread_nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

static int ascending(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

int main(int argc, char **argv) {
    int checked_scans = argc > 1 ? atoi(argv[1]) : 0;
    uint32_t checksum = 0;
    for (int i = 0; i < checked_scans; i++) {
        stimulate_and_scan();
        checksum = add_outputs(checksum);
    }
    double nanos[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        double began = thread_nanos();
        for (int i = 0; i < SCANS_PER_ROUND; i++) stimulate_and_scan();
        nanos[round] = (thread_nanos() - began) / SCANS_PER_ROUND;
    }
    qsort(nanos, ROUNDS, sizeof *nanos, ascending);
    printf("{\"nsPerScan\": %.1f, \"checksum\": %u}\n", nanos[ROUNDS / 2], checksum);
}

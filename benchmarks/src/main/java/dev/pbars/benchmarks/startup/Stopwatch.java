package dev.pbars.benchmarks.startup;

/** Times work that happens once. */
final class Stopwatch {
    private final long start = System.nanoTime();

    /** Prints the milliseconds since this was made. */
    void print() {
        System.out.println((System.nanoTime() - start) / 1e6);
    }
}

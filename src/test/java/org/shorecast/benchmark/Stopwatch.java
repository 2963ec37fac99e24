package org.shorecast.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;

/** One run's time by the wall clock and by this thread's CPU clock. On a busy machine only the second means much. */
record Stopwatch<T>(T result, long wallMs, long cpuMs) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    static <T> Stopwatch<T> time(Supplier<T> work) {
        long wall = System.nanoTime();
        long cpu = THREADS.getCurrentThreadCpuTime();
        T result = work.get();
        return new Stopwatch<>(
                result, (System.nanoTime() - wall) / 1_000_000, (THREADS.getCurrentThreadCpuTime() - cpu) / 1_000_000);
    }

    @Override
    public String toString() {
        return wallMs + " (" + cpuMs + ")";
    }
}

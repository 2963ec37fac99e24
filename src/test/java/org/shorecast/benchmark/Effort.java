package org.shorecast.benchmark;

/** How thorough a run is to be. */
final class Effort {
    /** Set by {@code scripts/benchmark --quick}: fewer and shorter repeats of the same work. */
    static final boolean QUICK = Boolean.getBoolean("benchmark.quick");

    private Effort() {}
}

package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;

/** Notices when the wall clock has been set, by comparing it with one that cannot be. */
final class ClockStepDetector {
    /** Slewing, or a pause between reading the two clocks, stays below this. */
    private static final Duration SMALLEST_STEP = Duration.ofSeconds(2);

    private Instant wall;
    private long nanos;

    ClockStepDetector(Instant wall, long nanos) {
        this.wall = wall;
        this.nanos = nanos;
    }

    /** How far the clock has been set since the last look; zero if it has not. */
    Duration step(Instant wallNow, long nanosNow) {
        Duration step = Duration.between(wall.plusNanos(nanosNow - nanos), wallNow);
        wall = wallNow;
        nanos = nanosNow;
        return step.abs().compareTo(SMALLEST_STEP) < 0 ? Duration.ZERO : step;
    }
}

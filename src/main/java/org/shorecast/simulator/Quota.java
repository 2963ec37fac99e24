package org.shorecast.simulator;

import java.time.Instant;

/** The slots that a unit may take by random access in one frame, which is a UTC minute. */
final class Quota {
    private int limit = 20;
    private long frame;
    private int used;

    void limit(int slots) {
        limit = slots;
    }

    boolean take(int slots, Instant now) {
        turnTo(now);
        if (slots > limit - used) {
            return false;
        }
        used += slots;
        return true;
    }

    /** A retry of an accepted request is never refused, but leaves less for the next. */
    void charge(int slots, Instant now) {
        turnTo(now);
        used += slots;
    }

    private void turnTo(Instant now) {
        long current = Math.floorDiv(now.getEpochSecond(), 60);
        if (current != frame) {
            frame = current;
            used = 0;
        }
    }
}

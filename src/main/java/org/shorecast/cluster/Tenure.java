package org.shorecast.cluster;

import java.time.Duration;
import java.util.UUID;

/** One unbroken membership, timed by this machine's monotonic clock, which runs on while the process is paused. */
final class Tenure {
    private final UUID token = UUID.randomUUID();
    private final long lengthNanos;
    private volatile long renewedAt;
    private volatile boolean ended;

    /** Times are taken before the database is asked, so the tenure never outlasts its row. */
    Tenure(Duration length, long askedAt) {
        this.lengthNanos = length.toNanos();
        this.renewedAt = askedAt;
    }

    UUID token() {
        return token;
    }

    void renewed(long askedAt) {
        renewedAt = askedAt;
    }

    void end() {
        ended = true;
    }

    /** Another member may have taken over. */
    boolean isOver() {
        return ended || System.nanoTime() - renewedAt >= lengthNanos;
    }

    /** With a third of it to spare, for a write to end before anybody else can begin. */
    boolean isSafe() {
        return !ended && System.nanoTime() - renewedAt < lengthNanos / 3 * 2;
    }
}

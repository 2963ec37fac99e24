package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The intervals of the rules of the air. */
public final class Cadence {
    /** Circ.289: nothing is sent more than a day before its start. */
    public static final Duration EARLIEST_NOTICE = Duration.ofHours(24);

    public static final Duration LONGEST_MET_GAP = Duration.ofMinutes(12);

    /** The first transmission of an ABM, and the transponder's own three retries. */
    public static final int COPIES_OF_AN_ABM = 4;

    static final int QUICK_RETRIES = 3;

    /** Enough for a full slot budget to drain and a refused request to be tried again. */
    private static final Duration MET_MARGIN = Duration.ofSeconds(90);

    private static final Duration FIRST_RETRY = Duration.ofSeconds(10);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private Cadence() {}

    /** A met interval is a promise, so its repeat falls due early enough to wait its turn. */
    public static Duration metInterval(Duration every) {
        return every.compareTo(MET_MARGIN) <= 0 ? every : every.minus(least(MET_MARGIN, every.dividedBy(8)));
    }

    public static boolean nearMetDeadline(@Nullable Instant last, Instant now) {
        return last != null && !now.isBefore(last.plus(LONGEST_MET_GAP).minus(MET_MARGIN));
    }

    /** 10, 20 and 40 seconds, then a minute. */
    public static Duration afterRefusal(int refusals) {
        return refusals > QUICK_RETRIES ? MINUTE : FIRST_RETRY.multipliedBy(1L << (refusals - 1));
    }

    /** The earlier of two instants, where null is never. */
    public static @Nullable Instant earlier(@Nullable Instant a, @Nullable Instant b) {
        return a == null || (b != null && b.isBefore(a)) ? b : a;
    }

    public static Instant later(Instant a, @Nullable Instant b) {
        return b != null && b.isAfter(a) ? b : a;
    }

    private static Duration least(Duration a, Duration b) {
        return Collections.min(List.of(a, b));
    }
}

package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorecast.nmea.Inbound;

/**
 * Notices a station that has stopped reporting its position. OpenCPN forgets such a station after half an hour, and then
 * ignores its notices and their cancellations. Only a line that shows the station's own transmissions can tell.
 */
final class PositionReportWatch {
    private static final Duration LONGEST_GAP = Duration.ofMinutes(10);

    /** A base station's report, and those of the class A and B units that can stand in for one. */
    private static final Set<Integer> REPORTS = Set.of(1, 2, 3, 4, 11, 18);

    private volatile @Nullable Instant waitingSince;
    private volatile boolean showsOwnTransmissions;
    private volatile boolean reported;

    enum Finding {
        REPORTS,
        OVERDUE,
        NOT_KNOWN
    }

    /** True if it ends a gap that may have raised the alarm. */
    boolean transmitted(Inbound.Vdm own, Instant at) {
        showsOwnTransmissions = true;
        if (!REPORTS.contains(own.messageId())) {
            return false;
        }
        boolean endsAGap = finding(at) != Finding.REPORTS;
        reported = true;
        waitingSince = at;
        return endsAGap;
    }

    void linkChanged(boolean up, Instant at) {
        reported = false;
        waitingSince = up ? at : null;
    }

    Finding finding(Instant now) {
        Instant since = waitingSince;
        if (since != null && showsOwnTransmissions && !now.isBefore(since.plus(LONGEST_GAP))) {
            return Finding.OVERDUE;
        }
        return reported ? Finding.REPORTS : Finding.NOT_KNOWN;
    }
}

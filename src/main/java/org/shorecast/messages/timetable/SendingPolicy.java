package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When one kind of timetable entry goes out, and ahead of what. A policy keeps nothing itself. */
sealed interface SendingPolicy
        permits BroadcastPolicy, MarkPolicy, AddressedPolicy, LinkedTextPolicy, CancellationPolicy {
    /** How long a first copy may wait before it is late, and an alarm. */
    Duration USUAL_WAIT = Duration.ofMinutes(5);

    Duration URGENT_WAIT = Duration.ofMinutes(2);

    /** Until a distress notice is handed over. Its outcome may then take as long as an urgent message's. */
    Duration DISTRESS_WAIT = Duration.ofSeconds(5);

    Priority priority(TimetableEntry entry, Instant now);

    /** When the copy after this one is due; null if there is none. */
    @Nullable
    Instant nextCopy(TimetableEntry entry, Instant now);

    /** Whether a refusal is tried again every minute for as long as it lasts, and not only three times. */
    boolean outlastsRefusals(TimetableEntry entry);

    /** The slots a minute that its repeats ask for. */
    double load(TimetableEntry entry);

    /** No pause between two copies is longer than this. */
    default Duration interval(TimetableEntry entry) {
        return entry.part().every();
    }

    /** From when what it owes is late; null while it owes nothing. */
    default @Nullable Instant lateAt(TimetableEntry entry) {
        Instant owedSince = entry.schedule().owedSince();
        PartToSend part = entry.part();
        if (owedSince == null) {
            return null;
        } else if (part.distress() && !part.follower() && entry.isNew()) {
            return owedSince.plus(DISTRESS_WAIT);
        }
        return owedSince.plus(part.distress() || part.urgent() ? URGENT_WAIT : USUAL_WAIT);
    }

    static double perMinute(int slots, Duration interval) {
        return slots * 60_000.0 / interval.toMillis();
    }
}

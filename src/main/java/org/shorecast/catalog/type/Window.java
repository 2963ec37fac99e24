package org.shorecast.catalog.type;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.Lifetime;
import org.shorecast.input.Input;
import org.shorecast.input.IsoTime;
import tools.jackson.databind.node.ObjectNode;

/** The {@code start} and {@code end} of a content. */
public enum Window implements Element {
    /** Sent as a start and a duration, as in notices and routes. */
    ON_AIR,
    /** Not sent: they only say when the station broadcasts the message. */
    SENDING,
    /** The same for a text or a mark, which a ship reads as true at once, and so is not sent before its start. */
    SENDING_FROM,
    /** The same without a start, for content that speaks of now, and so must not go out a day early. */
    SENDING_UNTIL;

    private static final Stamp START = Stamp.monthToMinute("start", "Start");
    private static final int DURATION_BITS = 18;
    private static final int NO_END = (1 << DURATION_BITS) - 1;
    private static final int LONGEST_MINUTES = NO_END - 1;

    /** A month short of the 182 days that the duration holds, and after which a start without a year is ambiguous. */
    private static final Duration REISSUE_PERIOD = Duration.ofDays(150);

    private static final Bits CANCELLED = noStartOrDuration();

    private static Bits noStartOrDuration() {
        var out = new BitWriter();
        START.write(null, out);
        return out.unsigned(0, DURATION_BITS).toBits();
    }

    /** Writes the start and duration that mean "cancelled". */
    public static BitWriter cancelled(BitWriter out) {
        return out.append(CANCELLED);
    }

    /** The end that ships are given: sooner than the author's where the duration cannot reach that, and null for none. */
    public static @Nullable Instant endOnAir(Lifetime lifetime) {
        Instant reissueAt = lifetime.reissueAt();
        return reissueAt == null || lifetime.end() == null
                ? lifetime.end()
                : reissueAt.minus(REISSUE_PERIOD).plus(Duration.ofMinutes(LONGEST_MINUTES));
    }

    public static Instant minuteAtOrAfter(Instant instant) {
        return minuteOf(instant.getEpochSecond() + (instant.getNano() == 0 ? 59 : 60));
    }

    private static Instant minuteOf(long epochSecond) {
        return Instant.ofEpochSecond(Math.floorDiv(epochSecond, 60) * 60);
    }

    @Override
    public void write(Input content, Encoding out) {
        Instant given = this == SENDING_UNTIL ? null : content.get("start").instant();
        Instant start = Objects.requireNonNullElse(given, out.issuedAt());
        Input endInput = content.get("end");
        Instant end = endInput.instant();
        if (end != null && !end.isAfter(start) && (given != null || this == ON_AIR)) {
            endInput.fault(given == null ? "has already passed" : "must be after the start, " + start);
            end = null;
        }
        out.startsAt(start);
        if (end != null) {
            out.endsAt(end);
        }
        if (this == ON_AIR) {
            writeRounded(minuteOf(start.getEpochSecond()), end == null ? null : minuteAtOrAfter(end), content, out);
        }
    }

    private static void writeRounded(Instant first, @Nullable Instant end, Input content, Encoding out) {
        Instant now = out.now();
        Instant start = first;
        while (now != null && outlasts(start, end) && !now.isBefore(start.plus(REISSUE_PERIOD))) {
            start = start.plus(REISSUE_PERIOD);
        }
        if (outlasts(start, end)) {
            out.reissuedAt(start.plus(REISSUE_PERIOD));
        }
        if (end != null && outlasts(start, end)) {
            content.findings()
                    .warn("A duration holds 182 days at most, so ships are given an earlier end than " + end
                            + "; the message is to be reissued with a fresh start on " + out.reissueAt());
        }
        START.write(start, out.bits());
        out.bits().unsigned(end == null ? NO_END : Math.min(LONGEST_MINUTES, minutes(start, end)), DURATION_BITS);
    }

    private static boolean outlasts(Instant start, @Nullable Instant end) {
        return end == null || minutes(start, end) > LONGEST_MINUTES;
    }

    private static long minutes(Instant start, Instant end) {
        return (end.getEpochSecond() - start.getEpochSecond()) / 60;
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        if (this != ON_AIR) {
            return;
        }
        Instant start = START.read(in, in.near());
        int minutes = (int) in.unsigned(DURATION_BITS);
        if (start != null) {
            content.put("start", IsoTime.format(start));
        }
        if (minutes == 0) {
            content.put("cancelled", true);
        } else if (minutes != NO_END && start != null) {
            content.put("end", IsoTime.format(start.plusSeconds(minutes * 60L)));
        } else if (minutes != NO_END) {
            content.put("durationMinutes", minutes);
        }
    }

    @Override
    public void describe(Schema schema) {
        if (this != SENDING_UNTIL) {
            ObjectNode start = schema.instant("start", "Start", false);
            if (this == SENDING_FROM) {
                start.put("description", "Now, unless given. It is not sent before its start.")
                        .put("x-waits-for-start", true);
            } else {
                start.put("description", "Now, unless given. Sending begins up to 24 hours earlier.");
            }
        }
        ObjectNode end = schema.instant("end", this == ON_AIR ? "End" : "Send until", false);
        if (this == ON_AIR) {
            end.put("description", "Until cancelled, unless given.");
        }
    }

    @Override
    public void tabulate(Table table) {
        if (this == ON_AIR) {
            START.tabulate(table);
            String values = "1 to " + LONGEST_MINUTES + " minutes; 0 cancels";
            table.row("end", "Duration", DURATION_BITS, Table.Kind.UNSIGNED, values, String.valueOf(NO_END));
        }
    }
}

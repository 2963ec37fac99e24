package org.shorecast.dispatch;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Channel;
import org.shorecast.simulator.Aired;

/** A request as a transponder read it off the line. Fields are taken at the offsets of Circ.289, not by the codec. */
public record Received(Instant at, Envelope message, Channel channel, int id, List<String> sentences) {
    /** As it went on the air, be it a request or a transponder's own retry. */
    public static Received of(Aired aired) {
        return new Received(aired.at(), Envelope.openAny(aired.message()).orElseThrow(), aired.channel(), 0, List.of());
    }

    /** -1 for a mark or a safety text, which have none. */
    public int fi() {
        return message.carrier() == Carrier.binary(message.destination() != null) ? field(10, 6) : -1;
    }

    public int linkageId() {
        return field(16, 10);
    }

    public boolean isMark() {
        return message.carrier() == Carrier.AID_TO_NAVIGATION;
    }

    public boolean isSafetyText() {
        return message.carrier() == Carrier.ADDRESSED_SAFETY;
    }

    public boolean isNotice() {
        return fi() == 22 || fi() == 23;
    }

    public boolean isRoute() {
        return fi() == 27 || fi() == 28;
    }

    public boolean isText() {
        return fi() == 29 || fi() == 30;
    }

    public int notice() {
        return field(26, 7);
    }

    /** Of a notice whose first area is a circle at scale 1. */
    public int radiusM() {
        return field(71 + 57, 12);
    }

    public int durationMinutes() {
        return field(isNotice() ? 53 : 54, 18);
    }

    /** Null for none. The start has no year: a ship takes the latest such date that is not more than two days ahead. */
    public Instant endOnAir() {
        if (durationMinutes() == 262_143) {
            return null;
        }
        int month = isNotice() ? 33 : 34;
        var received = at.atOffset(ZoneOffset.UTC);
        var start = OffsetDateTime.of(
                received.getYear() + 1,
                field(month, 4),
                field(month + 4, 5),
                field(month + 9, 5),
                field(month + 14, 6),
                0,
                0,
                ZoneOffset.UTC);
        while (start.isAfter(received.plusDays(2))) {
            start = start.minusYears(1);
        }
        return start.plusMinutes(durationMinutes()).toInstant();
    }

    /** Whether it is of a type that a ship draws, and replaces or removes by its linkage ID. */
    public boolean isDrawn() {
        return message.carrier() == Carrier.binary(message.destination() != null) && (isNotice() || isRoute());
    }

    public boolean isCancellation() {
        return ((isNotice() && notice() == 126) || (isRoute() && field(29, 5) == 31)) && durationMinutes() == 0;
    }

    public String destination() {
        return message.destination() == null ? null : message.destination().toString();
    }

    /** Offsets count from the DAC. */
    public int field(int at, int width) {
        return (int) message.payload().unsigned(at, width);
    }
}

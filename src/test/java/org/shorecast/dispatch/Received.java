package org.shorecast.dispatch;

import java.time.Instant;
import java.util.List;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Channel;

/** A request as a transponder read it off the line. Fields are taken at the offsets of Circ.289, not by the codec. */
public record Received(Instant at, Envelope message, Channel channel, int id, List<String> sentences) {
    public int fi() {
        return field(10, 6);
    }

    public int linkageId() {
        return field(16, 10);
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

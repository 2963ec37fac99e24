package org.shorecast.stations;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.ChannelChoice;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceWriter;

/**
 * One message as it is handed to a station, in the station's dialect.
 *
 * @param id the BBM, ABM or VDM sentence ID
 * @param booking the reserved slots, in the dialect that has them
 */
public record Handover(
        Station station,
        Envelope message,
        Channel channel,
        int id,
        @Nullable Booking booking) {

    private static final int ROUTINE_TSA_PRIORITY = 2;

    /** A reservation in one particular frame. */
    public record Booking(ReservedSlots slots, Instant at) {
        public Channel channel() {
            return Channel.valueOf(slots.channel());
        }
    }

    /** What a first transmission could look like. */
    public static Handover example(Station station, Envelope message, Instant now) {
        Booking booking = station.reservedSlots().stream()
                .filter(slots -> slots.count() >= message.slots())
                .findFirst()
                .map(slots -> new Booking(slots, slots.nextStart(now)))
                .orElse(null);
        return new Handover(station, message, booking == null ? Channel.A : booking.channel(), 0, booking);
    }

    public List<String> sentences() {
        var writer = new SentenceWriter(station.talker());
        return switch (station.dialectFor(message.carrier())) {
            case BBM -> writer.request(message, ChannelChoice.of(channel), id);
            case VDM -> writer.vdm(message.toBits(), channel, id);
            case TSA -> writer.tsaAndVdm(tsa(Objects.requireNonNull(booking)), message.toBits());
        };
    }

    private Inbound.Tsa tsa(Booking booked) {
        LocalTime frame = LocalTime.ofInstant(booked.at().truncatedTo(ChronoUnit.MINUTES), ZoneOffset.UTC);
        String uid = Objects.requireNonNullElse(station.uid(), "");
        return new Inbound.Tsa(uid, id, channel, frame, booked.slots().slot(), ROUTINE_TSA_PRIORITY);
    }
}

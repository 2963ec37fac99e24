package org.shorecast.nmea;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;

/** Message 7, or 13 for a safety text: a station's radio confirms one to four addressed messages. */
public record Acknowledgement(Carrier of, Mmsi source, List<Receipt> receipts) {
    private static final int HEADER_BITS = 40;
    private static final int RECEIPT_BITS = 32;
    private static final int MOST_RECEIPTS = 4;

    /** Names a message by who sent it and its sequence number. */
    public record Receipt(Mmsi sender, int sequence) {}

    /** Empty for any other message. Bits after the last whole receipt are ignored. */
    public static Optional<Acknowledgement> open(Bits message) {
        if (message.length() < HEADER_BITS + RECEIPT_BITS) {
            return Optional.empty();
        }
        return Carrier.withMessageId((int) message.unsigned(0, 6) - 1)
                .filter(Carrier::addressed)
                .map(carrier ->
                        new Acknowledgement(carrier, new Mmsi((int) message.unsigned(8, 30)), receipts(message)));
    }

    private static List<Receipt> receipts(Bits message) {
        return IntStream.range(0, Math.min(MOST_RECEIPTS, (message.length() - HEADER_BITS) / RECEIPT_BITS))
                .map(i -> HEADER_BITS + i * RECEIPT_BITS)
                .mapToObj(
                        at -> new Receipt(new Mmsi((int) message.unsigned(at, 30)), (int) message.unsigned(at + 30, 2)))
                .toList();
    }

    /** What the destination of this message answers. */
    public static Acknowledgement to(Envelope message) {
        return new Acknowledgement(
                message.carrier(),
                Objects.requireNonNull(message.destination()),
                List.of(new Receipt(message.source(), message.sequence())));
    }

    public boolean confirms(Envelope message) {
        return of == message.carrier()
                && source.equals(message.destination())
                && receipts.contains(new Receipt(message.source(), message.sequence()));
    }

    public Bits toBits() {
        var out = new BitWriter()
                .unsigned(of.messageId() + 1, 6)
                .spare(2)
                .unsigned(source.value(), 30)
                .spare(2);
        receipts.forEach(receipt -> out.unsigned(receipt.sender().value(), 30).unsigned(receipt.sequence(), 2));
        return out.toBits();
    }
}

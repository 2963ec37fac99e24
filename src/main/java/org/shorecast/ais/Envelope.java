package org.shorecast.ais;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A whole Message 6, 8, 12, 14 or 21. The payload of a binary message starts at the DAC.
 *
 * @param source of Message 21, the aid that its payload names, whoever sends it
 */
public record Envelope(
        Carrier carrier, Mmsi source, @Nullable Mmsi destination, int sequence, boolean retransmit, Bits payload) {

    private static final int SOURCE_END = 38;

    public Envelope {
        if (carrier == Carrier.AID_TO_NAVIGATION && payload.length() >= SOURCE_END) {
            source = new Mmsi((int) payload.unsigned(8, 30));
        }
        if (carrier.addressed() != (destination != null)) {
            throw new IllegalArgumentException("Message " + carrier.messageId() + " with destination " + destination);
        }
    }

    /** As {@link #open}, and Message 21 too. */
    public static Optional<Envelope> openAny(Bits message) {
        Carrier aid = Carrier.AID_TO_NAVIGATION;
        return message.length() >= SOURCE_END && message.unsigned(0, 6) == aid.messageId()
                ? Optional.of(new Envelope(aid, new Mmsi(0), null, 0, false, message))
                : open(message);
    }

    /** Message 6, 8, 12 or 14. Empty for any other, and for one that ends inside its header. */
    public static Optional<Envelope> open(Bits message) {
        if (message.length() < 6) {
            return Optional.empty();
        }
        return Carrier.withMessageId((int) message.unsigned(0, 6))
                .filter(carrier -> message.length() >= carrier.headerBits())
                .map(carrier -> new Envelope(
                        carrier,
                        new Mmsi((int) message.unsigned(8, 30)),
                        carrier.addressed() ? new Mmsi((int) message.unsigned(40, 30)) : null,
                        carrier.addressed() ? (int) message.unsigned(38, 2) : 0,
                        carrier.addressed() && message.unsigned(70, 1) == 1,
                        message.slice(carrier.headerBits(), message.length())));
    }

    /** As it goes on the air: padded to a byte, and with repeat indicator 0 unless the payload has its own. */
    public Bits toBits() {
        if (carrier == Carrier.AID_TO_NAVIGATION) {
            return payload.padded();
        }
        var out = new BitWriter().unsigned(carrier.messageId(), 6).spare(2).unsigned(source.value(), 30);
        if (destination == null) {
            out.spare(2);
        } else {
            out.unsigned(sequence, 2).unsigned(destination.value(), 30);
            out.unsigned(retransmit ? 1 : 0, 1).spare(1);
        }
        return out.append(payload).toBits().padded();
    }

    public int slots() {
        return carrier.slots(payload.length());
    }
}

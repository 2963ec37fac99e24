package org.shorecast.ais;

import java.util.List;
import java.util.Optional;

/** The four AIS messages that carry a payload handed to the transponder. */
public enum Carrier {
    ADDRESSED_BINARY(6, true),
    BROADCAST_BINARY(8, false),
    ADDRESSED_SAFETY(12, true),
    BROADCAST_SAFETY(14, false);

    private static final List<Carrier> ALL = List.of(values());

    private final int messageId;
    private final boolean addressed;

    Carrier(int messageId, boolean addressed) {
        this.messageId = messageId;
        this.addressed = addressed;
    }

    public static Optional<Carrier> withMessageId(int messageId) {
        for (Carrier carrier : ALL) {
            if (carrier.messageId == messageId) {
                return Optional.of(carrier);
            }
        }
        return Optional.empty();
    }

    public static Carrier binary(boolean addressed) {
        return addressed ? ADDRESSED_BINARY : BROADCAST_BINARY;
    }

    public int messageId() {
        return messageId;
    }

    public boolean addressed() {
        return addressed;
    }

    /** The bits before the payload. */
    public int headerBits() {
        return addressed ? 72 : 40;
    }

    /** The size on the air, with header and padding. */
    public int bits(int payloadBits) {
        return headerBits() + (payloadBits + 7) / 8 * 8;
    }

    public int slots(int payloadBits) {
        return Slots.needed(bits(payloadBits));
    }
}

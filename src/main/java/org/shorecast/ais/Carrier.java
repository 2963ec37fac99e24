package org.shorecast.ais;

import java.util.List;
import java.util.Optional;

/** The AIS messages that carry a payload handed to the transponder. */
public enum Carrier {
    ADDRESSED_BINARY(6, true),
    BROADCAST_BINARY(8, false),
    ADDRESSED_SAFETY(12, true),
    BROADCAST_SAFETY(14, false),
    /** It bears the aid's MMSI and not the station's, so its payload is the whole message. BBM cannot carry it. */
    AID_TO_NAVIGATION(21, false);

    private static final List<Carrier> OF_REQUESTS =
            List.of(ADDRESSED_BINARY, BROADCAST_BINARY, ADDRESSED_SAFETY, BROADCAST_SAFETY);

    private final int messageId;
    private final boolean addressed;

    Carrier(int messageId, boolean addressed) {
        this.messageId = messageId;
        this.addressed = addressed;
    }

    /** Of the four that BBM and ABM can name. */
    public static Optional<Carrier> withMessageId(int messageId) {
        for (Carrier carrier : OF_REQUESTS) {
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
        if (this == AID_TO_NAVIGATION) {
            return 0;
        }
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

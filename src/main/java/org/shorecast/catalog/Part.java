package org.shorecast.catalog;

import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;

/**
 * One AIS payload, not yet padded, with its linkage ID still zero.
 *
 * @param linkage null for a part that has no linkage ID, or is sent with none
 * @param cancellation the payload that takes this part off a ship's display, where the type has one
 */
public record Part(
        Carrier carrier,
        Bits payload,
        @Nullable Linkage linkage,
        @Nullable Bits cancellation) {

    public static final int LARGEST_LINKAGE_ID = 1023;
    private static final int LINKAGE_BITS = 10;

    /**
     * Where a part's linkage ID goes.
     *
     * @param group parts of one group share an ID, as a notice and its text do; groups count from 0
     * @param at the bit offset in the payload and in the cancellation
     */
    public record Linkage(int group, int at) {}

    public Part(Carrier carrier, Bits payload) {
        this(carrier, payload, null, null);
    }

    /** With the ID written into the payload and the cancellation. */
    public Part linkedAs(int linkageId) {
        if (linkage == null) {
            return this;
        }
        return new Part(
                carrier,
                payload.with(linkage.at(), LINKAGE_BITS, linkageId),
                linkage,
                cancellation == null ? null : cancellation.with(linkage.at(), LINKAGE_BITS, linkageId));
    }

    /** Null for safety text, which has no application identifier. */
    public @Nullable Integer dac() {
        return isBinary() ? (int) payload.unsigned(0, 10) : null;
    }

    public @Nullable Integer fi() {
        return isBinary() ? (int) payload.unsigned(10, 6) : null;
    }

    /** The size on the air, with header and padding. */
    public int bits() {
        return carrier.bits(payload.length());
    }

    public int slots() {
        return carrier.slots(payload.length());
    }

    private boolean isBinary() {
        return carrier == Carrier.binary(carrier.addressed());
    }
}

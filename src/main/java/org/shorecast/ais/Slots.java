package org.shorecast.ais;

/** How many slots a message takes: M.1371-5 Tables 55 and 58, which leave room for bit stuffing. */
public final class Slots {
    /** The most that a station may take without reserved slots. */
    public static final int USUAL_LIMIT = 3;

    /** The most that any message may take. */
    public static final int HARD_LIMIT = 5;

    public static final int PER_FRAME = 2250;

    private static final int[] CAPACITY = {136, 360, 584, 808, 1008};
    private static final int BITS_PER_FURTHER_SLOT = 224;

    private Slots() {}

    /** The most bits, with header and padding, that 1 to 5 slots hold. */
    public static int capacity(int slots) {
        return CAPACITY[slots - 1];
    }

    /** For a whole message. Above {@link #HARD_LIMIT} the count only serves to tell an author how far off it is. */
    public static int needed(int bits) {
        for (int slots = 1; slots <= HARD_LIMIT; slots++) {
            if (bits <= capacity(slots)) {
                return slots;
            }
        }
        return HARD_LIMIT + 1 + (bits - capacity(HARD_LIMIT) - 1) / BITS_PER_FURTHER_SLOT;
    }
}

package org.shorecast.nmea;

import org.jspecify.annotations.Nullable;

/** One of the two AIS radio channels: 161.975 MHz and 162.025 MHz. */
public enum Channel {
    A,
    B;

    public Channel other() {
        return this == A ? B : A;
    }

    /** Receivers also write 1 and 2; any other mark says nothing that can be relied on. */
    static @Nullable Channel marked(char mark) {
        return switch (mark) {
            case 'A', '1' -> A;
            case 'B', '2' -> B;
            default -> null;
        };
    }
}

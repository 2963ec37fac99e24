package org.shorecast.nmea;

import java.util.stream.Stream;

/** The channel field of BBM and ABM. */
public enum ChannelChoice {
    ANY(0),
    A(1),
    B(2),
    BOTH(3);

    private final int digit;

    ChannelChoice(int digit) {
        this.digit = digit;
    }

    public static ChannelChoice of(Channel channel) {
        return channel == Channel.A ? A : B;
    }

    static ChannelChoice withDigit(int digit) {
        return Stream.of(values())
                .filter(choice -> choice.digit == digit)
                .findFirst()
                .orElseThrow();
    }

    int digit() {
        return digit;
    }
}

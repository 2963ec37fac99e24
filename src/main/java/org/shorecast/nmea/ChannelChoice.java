package org.shorecast.nmea;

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

    int digit() {
        return digit;
    }
}

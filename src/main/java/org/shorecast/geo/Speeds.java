package org.shorecast.geo;

import java.time.Duration;

public final class Speeds {
    private Speeds() {}

    /** How far a ship goes at this speed. */
    public static double metresIn(double speedKn, Duration time) {
        return speedKn * 1852 * time.toMillis() / 3_600_000;
    }
}

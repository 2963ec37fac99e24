package org.shorecast.formats.readings;

import java.time.Instant;
import tools.jackson.databind.node.StringNode;

/** Steady, falling or rising, from a change. */
public final class Trend {
    /** Over three hours, the period of the WMO's pressure tendency. Less is lost in a barometer's last digit. */
    private static final double STEADY_HPA = 0.5;

    private static final double STEADY_METRES_PER_HOUR = 0.03;

    private Trend() {}

    public static Reading ofPressure(Instant at, double hpaInThreeHours) {
        return of(Measurand.PRESSURE_TREND, at, hpaInThreeHours, STEADY_HPA);
    }

    public static Reading ofLevel(Instant at, double metresPerHour) {
        return of(Measurand.LEVEL_TREND, at, metresPerHour, STEADY_METRES_PER_HOUR);
    }

    private static Reading of(String field, Instant at, double change, double steady) {
        String direction = change > 0 ? "rising" : "falling";
        return Reading.of(field, at, StringNode.valueOf(Math.abs(change) < steady ? "steady" : direction));
    }
}

package org.shorecast.formats.readings;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The products of NOAA's CO-OPS data API that a site can use. */
public enum CoOpsProduct {
    WATER_LEVEL("v", Measurand.WATER_LEVEL, "m", "ft"),
    PREDICTIONS("v", Measurand.WATER_LEVEL, "m", "ft"),
    WIND("s", Measurand.WIND_SPEED, "m/s", "kn"),
    AIR_TEMPERATURE("v", Measurand.AIR_TEMPERATURE, "°C", "°F"),
    WATER_TEMPERATURE("v", Measurand.WATER_TEMPERATURE, "°C", "°F"),
    AIR_PRESSURE("v", Measurand.AIR_PRESSURE, "mb", "mb"),
    HUMIDITY("v", Measurand.HUMIDITY, "%", "%"),
    VISIBILITY("v", Measurand.VISIBILITY, "km", "nm"),
    SALINITY("s", Measurand.SALINITY, "psu", "psu"),
    CURRENTS("s", Measurand.CURRENT_SPEED, "cm/s", "kn"),
    AIR_GAP("v", Measurand.AIR_GAP, "m", "ft");

    public enum Units {
        METRIC,
        ENGLISH
    }

    final String member;
    final Measurand measurand;
    private final String metric;
    private final String english;

    CoOpsProduct(String member, Measurand measurand, String metric, String english) {
        this.member = member;
        this.measurand = measurand;
        this.metric = metric;
        this.english = english;
    }

    /** Takes CO-OPS's spelling, with underscores, and this API's, with hyphens. */
    public static CoOpsProduct parse(String text) {
        return Arrays.stream(values())
                .filter(product -> product.parameter().equals(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("must be one of " + names() + "; was \"" + text + "\""));
    }

    static String names() {
        return Arrays.stream(values()).map(CoOpsProduct::parameter).collect(Collectors.joining(", "));
    }

    public String parameter() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasDatum() {
        return measurand == Measurand.WATER_LEVEL;
    }

    /** The documentation's "metric" names cm/s for speeds, yet wind comes in m/s. Knots leave no doubt. */
    public Units unitsToAsk() {
        return this == WIND ? Units.ENGLISH : Units.METRIC;
    }

    /** Null if it depends on units that were not given. */
    @Nullable
    String unit(@Nullable Units units) {
        if (units == null) {
            return metric.equals(english) ? metric : null;
        }
        return units == Units.METRIC ? metric : english;
    }
}

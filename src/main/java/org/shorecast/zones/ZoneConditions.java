package org.shorecast.zones;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;

/**
 * What a ship must do or be for a zone to act. All that are given must hold.
 *
 * @param shipTypes codes as in Message 5, or names such as "tanker"
 * @param enteringWithin a ship outside counts too if her course and speed take her into the zone within this time
 */
record ZoneConditions(
        @Nullable Double fasterThanKn,
        @Nullable Double slowerThanKn,
        @Nullable Integer minLengthM,
        @Nullable List<JsonNode> shipTypes,
        @Nullable Duration enteringWithin) {

    static ZoneConditions read(Input when) {
        if (!when.isPresent() || !when.isObject()) {
            return new ZoneConditions(null, null, null, null, null);
        }
        Double faster = speed(when.get("fasterThanKn"), 0);
        Double slower = speed(when.get("slowerThanKn"), 0.1);
        if (faster != null && slower != null && slower <= faster) {
            when.get("slowerThanKn").fault("must be above fasterThanKn, or no ship could meet both");
        }
        List<JsonNode> types = ShipKinds.read(when.get("shipTypes"));
        var conditions = new ZoneConditions(
                faster,
                slower,
                when.get("minLengthM").integer(1, 1022),
                types.isEmpty() ? null : types,
                when.get("enteringWithin").duration(Duration.ofSeconds(10), Duration.ofMinutes(30)));
        when.rejectUnknown();
        return conditions;
    }

    private static @Nullable Double speed(Input input, double least) {
        Double speed = input.number();
        if (speed != null && (speed < least || speed > 100)) {
            input.fault("must be from " + least + " to 100 knots");
            return null;
        }
        return speed;
    }

    boolean metAt(double speedKn) {
        return (fasterThanKn == null || speedKn > fasterThanKn) && (slowerThanKn == null || speedKn < slowerThanKn);
    }

    /** A length or a type that she has not reported meets no condition. */
    boolean metBy(@Nullable Integer lengthM, @Nullable Integer type) {
        if (minLengthM != null && (lengthM == null || lengthM < minLengthM)) {
            return false;
        }
        return shipTypes == null
                || (type != null
                        && shipTypes.stream()
                                .map(ShipKinds::codes)
                                .anyMatch(codes -> codes != null && codes.first() <= type && type <= codes.last()));
    }
}

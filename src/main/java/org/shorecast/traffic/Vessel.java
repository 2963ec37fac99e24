package org.shorecast.traffic;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.decoder.AisMessage;
import org.shorecast.geo.Position;

/**
 * What is known of a ship or a search aircraft, gathered from its reports.
 *
 * @param simulated heard on a simulated station: there is no such ship
 * @param heardBy when each of our stations last heard it
 */
public record Vessel(
        Mmsi mmsi,
        boolean simulated,
        @JsonUnwrapped Particulars particulars,
        @JsonUnwrapped Motion motion,
        Instant lastHeardAt,
        Map<String, Instant> heardBy) {

    /** A ship at anchor reports every three minutes, so this allows for two lost reports. */
    public static final Duration LATELY = Duration.ofMinutes(10);

    /** Message 27 is only good to a tenth of a mile, so it does not replace a better position this young. */
    private static final Duration FINE_POSITION_HOLDS = Duration.ofMinutes(3);

    private static final int LONG_RANGE = 27;

    public record Particulars(
            @Nullable String name,
            @Nullable String callSign,
            @Nullable String shipType,
            @Nullable Integer lengthM,
            @Nullable String destination,
            @Nullable Integer shipTypeCode) {
        static final Particulars NONE = new Particulars(null, null, null, null, null, null);

        /** @deprecated give the ship type's code as well */
        @Deprecated
        public Particulars(
                @Nullable String name,
                @Nullable String callSign,
                @Nullable String shipType,
                @Nullable Integer lengthM,
                @Nullable String destination) {
            this(name, callSign, shipType, lengthM, destination, null);
        }

        Particulars with(AisMessage report) {
            Double bow = report.number("to_bow");
            Double stern = report.number("to_stern");
            Double type = report.number("shiptype");
            return new Particulars(
                    newer(report.words("shipname"), name),
                    newer(report.words("callsign"), callSign),
                    newer(type == null || type == 0 ? null : report.words("shiptype"), shipType),
                    newer(
                            bow == null || stern == null || bow + stern == 0
                                    ? null
                                    : Integer.valueOf((int) (bow + stern)),
                            lengthM),
                    report.type() == 5 ? report.words("destination") : destination,
                    newer(type == null || type == 0 ? null : Integer.valueOf(type.intValue()), shipTypeCode));
        }

        private Particulars over(Particulars older) {
            return new Particulars(
                    newer(name, older.name),
                    newer(callSign, older.callSign),
                    newer(shipType, older.shipType),
                    newer(lengthM, older.lengthM),
                    newer(destination, older.destination),
                    newer(shipTypeCode, older.shipTypeCode));
        }

        private static <T> @Nullable T newer(@Nullable T reported, @Nullable T known) {
            return reported == null ? known : reported;
        }
    }

    public record Motion(
            @Nullable Position position,
            @Nullable Instant positionAt,
            @Nullable Double speedKn,
            @Nullable Double courseDeg,
            @Nullable Double headingDeg,
            @Nullable String status) {
        static final Motion NONE = new Motion(null, null, null, null, null, null);

        @Nullable
        Position positionSince(Instant since) {
            return positionAt != null && positionAt.isAfter(since) ? position : null;
        }
    }

    static Vessel first(Mmsi mmsi, boolean simulated, Instant at) {
        return new Vessel(mmsi, simulated, Particulars.NONE, Motion.NONE, at, Map.of());
    }

    Vessel heard(String station, Instant at) {
        Map<String, Instant> stations = new TreeMap<>(heardBy);
        stations.put(station, at);
        return new Vessel(mmsi, simulated, particulars, motion, at, stations);
    }

    Vessel with(AisMessage report) {
        Position position = report.position();
        boolean worse =
                report.type() == LONG_RANGE && motion.positionSince(lastHeardAt.minus(FINE_POSITION_HOLDS)) != null;
        Motion latest = position == null || worse
                ? motion
                : new Motion(
                        position,
                        lastHeardAt,
                        report.number("speed"),
                        report.number("course"),
                        report.number("heading"),
                        report.words("status"));
        return new Vessel(mmsi, simulated, particulars.with(report), latest, lastHeardAt, heardBy);
    }

    /** With what another instance knows of her. */
    Vessel merged(Vessel other) {
        if (other.lastHeardAt.isAfter(lastHeardAt)) {
            return other.merged(this);
        }
        Map<String, Instant> stations = new TreeMap<>(heardBy);
        other.heardBy.forEach((station, at) -> stations.merge(station, at, (a, b) -> a.isAfter(b) ? a : b));
        boolean theirsIsNewer =
                other.motion.positionSince(Objects.requireNonNullElse(motion.positionAt(), Instant.MIN)) != null;
        return new Vessel(
                mmsi,
                simulated,
                particulars.over(other.particulars),
                theirsIsNewer ? other.motion : motion,
                lastHeardAt,
                stations);
    }

    /** "SIM TUG (366990003)", or the MMSI alone. */
    public String label() {
        return particulars.name() == null ? mmsi.toString() : particulars.name() + " (" + mmsi + ")";
    }

    boolean matches(String capitals) {
        return label().contains(capitals)
                || Objects.requireNonNullElse(particulars.callSign(), "").contains(capitals);
    }
}

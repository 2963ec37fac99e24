package org.shorecast.zones;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.geo.Position;
import org.shorecast.nmea.Inbound;

/** A position report that a ship has just sent herself, with a position and a speed that she stands by. */
record Sighting(
        Ship ship,
        Instant at,
        Position position,
        double speedKn,
        @Nullable Double courseDeg,
        Bits bits) {
    static final Duration FRESH = Duration.ofSeconds(30);

    private static final Set<Integer> POSITION_REPORTS = Set.of(1, 2, 3, 18, 19);

    /** It stands for "this or more". */
    private static final double TOP_SPEED_KN = 102.2;

    /** The time stamps above it say: entered by hand, dead reckoning, or no position fixing system. */
    private static final int NO_TIME_STAMP = 60;

    /** A simulated ship and a real one with the same MMSI have nothing to do with each other. */
    record Ship(Mmsi mmsi, boolean simulated) {}

    static boolean mayBeIn(Inbound.Vdm vdm) {
        return !vdm.own() && POSITION_REPORTS.contains(vdm.messageId());
    }

    /** Empty for a report that must not be acted on. */
    static Optional<Sighting> in(Inbound.Vdm vdm, boolean simulated, Instant heardAt, Instant now) {
        AisMessage report;
        try {
            report = AisMessage.of(vdm.bits());
        } catch (Undecodable e) {
            return Optional.empty();
        }
        Position position = report.position();
        Double speed = report.number("speed");
        if (position == null || speed == null || speed >= TOP_SPEED_KN || !isFromShip(report)) {
            return Optional.empty();
        }
        Instant tagged = vdm.metadata().time();
        Instant oldest = now.minus(FRESH);
        if (heardAt.isBefore(oldest)
                || (tagged != null && tagged.isBefore(oldest))
                || vdm.bits().unsigned(report.type() <= 3 ? 137 : 133, 6) > NO_TIME_STAMP) {
            return Optional.empty();
        }
        return Optional.of(new Sighting(
                new Ship(report.mmsi(), simulated), heardAt, position, speed, report.number("course"), vdm.bits()));
    }

    /** Not through a repeater, which the text would not pass, and not from a beacon, an aircraft or a set with no MMSI. */
    private static boolean isFromShip(AisMessage report) {
        int mmsi = report.mmsi().value();
        return report.repeat() == 0 && ((mmsi >= 201_000_000 && mmsi < 800_000_000) || mmsi / 10_000_000 == 98);
    }
}

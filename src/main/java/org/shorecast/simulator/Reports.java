package org.shorecast.simulator;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;

/** The routine messages of M.1371-5 Annex 8 that simulated stations send. */
final class Reports {
    private static final int STEPS_PER_DEGREE = 600_000;
    private static final int GPS = 1;
    private static final int SURVEYED = 7;
    private static final int NO_RATE_OF_TURN = -128;

    private Reports() {}

    /** Message 4. */
    static Bits baseStation(Mmsi mmsi, @Nullable Position position, Instant now) {
        OffsetDateTime utc = now.atOffset(ZoneOffset.UTC);
        BitWriter out = header(4, mmsi)
                .unsigned(utc.getYear(), 14)
                .unsigned(utc.getMonthValue(), 4)
                .unsigned(utc.getDayOfMonth(), 5)
                .unsigned(utc.getHour(), 5)
                .unsigned(utc.getMinute(), 6)
                .unsigned(utc.getSecond(), 6)
                .spare(1);
        return place(out, position).unsigned(SURVEYED, 4).spare(30).toBits();
    }

    /** Message 1, under way using engine. */
    static Bits position(Ship ship, Instant now) {
        return position(ship.mmsi(), ship.position(now), ship.kind().speedKn, ship.course(now), now);
    }

    static Bits position(Mmsi mmsi, Position position, double speedKn, double courseDeg, Instant now) {
        BitWriter out = header(1, mmsi)
                .spare(4)
                .signed(NO_RATE_OF_TURN, 8)
                .unsigned(Math.round(speedKn * 10), 10)
                .spare(1);
        long course = (long) (courseDeg * 10);
        return place(out, position)
                .unsigned(course, 12)
                .unsigned(course / 10, 9)
                .unsigned(Math.floorMod(now.getEpochSecond(), 60), 6)
                .spare(25)
                .toBits();
    }

    /** Message 1 from one of many ships that give neither position nor motion, and only fill a slot. */
    static Bits stranger(int number) {
        BitWriter out = header(1, new Mmsi(366_980_000 + number))
                .unsigned(15, 4)
                .signed(NO_RATE_OF_TURN, 8)
                .unsigned(1023, 10)
                .spare(1);
        return place(out, null)
                .unsigned(3600, 12)
                .unsigned(511, 9)
                .unsigned(60, 6)
                .spare(25)
                .toBits();
    }

    /** Message 5, without call sign, time of arrival, draught or destination. */
    static Bits voyage(Ship ship) {
        Ship.Kind kind = ship.kind();
        return voyage(ship.mmsi(), kind.shipName, kind.shipType, kind.lengthM);
    }

    static Bits voyage(Mmsi mmsi, String name, int shipType, int lengthM) {
        BitWriter out = header(5, mmsi).spare(74);
        name.chars().forEach(character -> out.unsigned(character & 63, 6));
        out.spare(120 - 6 * name.length()).unsigned(shipType, 8);
        int halfBeam = Math.min(63, lengthM / 10);
        out.unsigned(lengthM / 2, 9)
                .unsigned(lengthM - lengthM / 2, 9)
                .unsigned(halfBeam, 6)
                .unsigned(halfBeam, 6);
        return out.unsigned(GPS, 4)
                .spare(9)
                .unsigned(24, 5)
                .unsigned(60, 6)
                .spare(130)
                .toBits();
    }

    private static BitWriter place(BitWriter out, @Nullable Position position) {
        return out.signed(Math.round((position == null ? 181 : position.lon()) * STEPS_PER_DEGREE), 28)
                .signed(Math.round((position == null ? 91 : position.lat()) * STEPS_PER_DEGREE), 27);
    }

    private static BitWriter header(int messageId, Mmsi mmsi) {
        return new BitWriter().unsigned(messageId, 6).spare(2).unsigned(mmsi.value(), 30);
    }
}

package org.shorecast.testing;

import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.geo.Position;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;

/** What a ship's transponder sends, laid out by hand from ITU-R M.1371. */
public final class ShipReports {
    private ShipReports() {}

    /** Message 1. */
    public static Bits position(int mmsi, Position at, double speedKn, double courseDeg, int second) {
        return motion(
                new BitWriter().unsigned(1, 6).spare(2).unsigned(mmsi, 30).spare(12), at, speedKn, courseDeg, second);
    }

    /** Message 18. */
    public static Bits classB(int mmsi, Position at, double speedKn, double courseDeg, int second) {
        return motion(
                new BitWriter().unsigned(18, 6).spare(2).unsigned(mmsi, 30).spare(8), at, speedKn, courseDeg, second);
    }

    private static Bits motion(BitWriter head, Position at, double speedKn, double courseDeg, int second) {
        int rest = 168 - head.length() - 93;
        return head.unsigned(Math.round(speedKn * 10), 10)
                .spare(1)
                .signed(Math.round(at.lon() * 600_000), 28)
                .signed(Math.round(at.lat() * 600_000), 27)
                .unsigned(Math.round(courseDeg * 10), 12)
                .unsigned(511, 9)
                .unsigned(second, 6)
                .spare(rest)
                .toBits();
    }

    /** Message 5. */
    public static Bits particulars(int mmsi, String name, int type, int lengthM) {
        var bits = new BitWriter().unsigned(5, 6).spare(2).unsigned(mmsi, 30).spare(74);
        for (int i = 0; i < 20; i++) {
            bits.unsigned(i < name.length() ? name.charAt(i) & 63 : 0, 6);
        }
        return bits.unsigned(type, 8)
                .unsigned(lengthM / 2, 9)
                .unsigned(lengthM - lengthM / 2, 9)
                .spare(166)
                .toBits();
    }

    public static List<String> sentences(Bits report) {
        return new SentenceWriter().vdm(report, Channel.A, 0);
    }
}

package org.shorecast.simulator;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;

/** The routine messages of M.1371-5 Annex 8 that simulated stations send. */
final class Reports {
    private static final int STEPS_PER_DEGREE = 600_000;
    private static final int SURVEYED = 7;

    private Reports() {}

    /** Message 4. */
    static Bits baseStation(Mmsi mmsi, Instant now) {
        OffsetDateTime utc = now.atOffset(ZoneOffset.UTC);
        return header(4, mmsi)
                .unsigned(utc.getYear(), 14)
                .unsigned(utc.getMonthValue(), 4)
                .unsigned(utc.getDayOfMonth(), 5)
                .unsigned(utc.getHour(), 5)
                .unsigned(utc.getMinute(), 6)
                .unsigned(utc.getSecond(), 6)
                .spare(1)
                .signed(181 * STEPS_PER_DEGREE, 28)
                .signed(91 * STEPS_PER_DEGREE, 27)
                .unsigned(SURVEYED, 4)
                .spare(30)
                .toBits();
    }

    private static BitWriter header(int messageId, Mmsi mmsi) {
        return new BitWriter().unsigned(messageId, 6).spare(2).unsigned(mmsi.value(), 30);
    }
}

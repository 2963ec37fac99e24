package org.shorecast.ais.layout;

import java.time.temporal.ChronoField;

/** The parts that a time on the air is made of. None has a year. */
public enum TimeField {
    MONTH(ChronoField.MONTH_OF_YEAR, 4, 1, 12, 0),
    DAY(ChronoField.DAY_OF_MONTH, 5, 1, 31, 0),
    HOUR(ChronoField.HOUR_OF_DAY, 5, 0, 23, 24),
    MINUTE(ChronoField.MINUTE_OF_HOUR, 6, 0, 59, 60),
    SECOND(ChronoField.SECOND_OF_MINUTE, 6, 0, 59, 60),

    // The WMO weather report has codes of its own.
    WMO_MONTH(ChronoField.MONTH_OF_YEAR, 4, 1, 12, 15),
    WMO_DAY(ChronoField.DAY_OF_MONTH, 6, 1, 31, 63),
    WMO_HOUR(ChronoField.HOUR_OF_DAY, 5, 0, 23, 31),
    WMO_TEN_MINUTES(ChronoField.MINUTE_OF_HOUR, 3, 0, 5, 7);

    final ChronoField field;
    final int bits;
    final int min;
    final int max;
    final int absent;

    TimeField(ChronoField field, int bits, int min, int max, int absent) {
        this.field = field;
        this.bits = bits;
        this.min = min;
        this.max = max;
        this.absent = absent;
    }

    int step() {
        return this == WMO_TEN_MINUTES ? 10 : 1;
    }
}

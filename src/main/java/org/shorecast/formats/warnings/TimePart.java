package org.shorecast.formats.warnings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.Set;

/** One part of a phrase about times. A number that the text leaves out is 0. */
final class TimePart {
    static final char DAY = 'D';
    static final char CLOCK = 'C';
    /** A day with a time of day. */
    static final char MOMENT = 'M';

    static final char WEEKDAYS = 'W';
    static final char TO = '-';
    static final char UNTIL = 'u';
    static final char FROM = 'f';
    static final char BETWEEN = 'b';
    static final char AND = '&';
    static final char DAILY = 'y';
    static final char EXCEPT = 'x';
    static final char OPEN_END = 'n';

    char symbol;
    int day;
    int month;
    int year;
    int minuteOfDay;
    /** Those that it names; for a day, the one that it is said to be. */
    Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    /** Set once the year is known. */
    LocalDate date = LocalDate.EPOCH;

    /** A phrase that cannot be read. */
    static final class NotUnderstood extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** @param advice a clause that follows "was not understood", or nothing */
        NotUnderstood(String advice) {
            super(advice, null, false, false);
        }
    }

    TimePart(char symbol) {
        this.symbol = symbol;
    }

    boolean isDated() {
        return symbol == DAY || symbol == MOMENT;
    }

    LocalDateTime start() {
        return date.atStartOfDay().plusMinutes(minuteOfDay);
    }

    /** A day lasts to its end. */
    LocalDateTime end() {
        return symbol == DAY ? date.plusDays(1).atStartOfDay() : start();
    }
}

package org.shorecast.input;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Instants as ISO 8601 text. The usual form, whole seconds in UTC, is read and written directly, since the JDK's general
 * formatter takes as long over two times as the codec does over the rest of a message.
 */
public final class IsoTime {
    private static final String USUAL = "0000-00-00T00:00:00Z";
    private static final int SECONDS_A_DAY = 86_400;
    private static final long YEAR_10000 = 253_402_300_800L;

    private IsoTime() {}

    /** The same as {@link Instant#toString}. */
    public static String format(Instant instant) {
        long seconds = instant.getEpochSecond();
        if (instant.getNano() != 0 || seconds < 0 || seconds >= YEAR_10000) {
            return instant.toString();
        }
        LocalDate date = LocalDate.ofEpochDay(seconds / SECONDS_A_DAY);
        int time = (int) (seconds % SECONDS_A_DAY);
        byte[] text = USUAL.getBytes(StandardCharsets.ISO_8859_1);
        put(text, 0, date.getYear() / 100);
        put(text, 2, date.getYear() % 100);
        put(text, 5, date.getMonthValue());
        put(text, 8, date.getDayOfMonth());
        put(text, 11, time / 3600);
        put(text, 14, time / 60 % 60);
        put(text, 17, time % 60);
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    /**
     * Also as databases and strftime write it: with a space for the T, or an offset without its colon.
     *
     * @throws DateTimeException if it is no date and time with an offset
     */
    static Instant parse(String text) {
        Instant usual = usual(text);
        if (usual != null) {
            return usual;
        }
        String strict = text.replaceFirst("^(.{10}) ", "$1T").replaceFirst("([+-][0-9]{2})([0-9]{2})$", "$1:$2");
        return OffsetDateTime.parse(strict).toInstant();
    }

    /** Null for any other form, and for a date or time that does not exist. */
    static @Nullable Instant usual(String text) {
        if (text.length() != USUAL.length() || !hasUsualMarks(text)) {
            return null;
        }
        int century = pair(text, 0, 99);
        int year = pair(text, 2, 99);
        int month = pair(text, 5, 12);
        int day = pair(text, 8, 31);
        int hour = pair(text, 11, 23);
        int minute = pair(text, 14, 59);
        int second = pair(text, 17, 59);
        if ((century | year | (month - 1) | (day - 1) | hour | minute | second) < 0
                || day > Month.of(month).length(Year.isLeap(century * 100L + year))) {
            return null;
        }
        long days = LocalDate.of(century * 100 + year, month, day).toEpochDay();
        return Instant.ofEpochSecond(days * SECONDS_A_DAY + hour * 3600L + minute * 60L + second);
    }

    private static boolean hasUsualMarks(String text) {
        return text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && text.charAt(10) == 'T'
                && text.charAt(13) == ':'
                && text.charAt(16) == ':'
                && text.charAt(19) == 'Z';
    }

    /** Negative unless it is two digits, and no more than the largest. */
    private static int pair(String text, int at, int largest) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return (tens | ones) < 0 || ones > 9 || tens * 10 + ones > largest ? -1 : tens * 10 + ones;
    }

    private static void put(byte[] text, int at, int pair) {
        text[at] = (byte) ('0' + pair / 10);
        text[at + 1] = (byte) ('0' + pair % 10);
    }
}

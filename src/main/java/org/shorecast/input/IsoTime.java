package org.shorecast.input;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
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

    private static @Nullable Instant usual(String text) {
        if (text.length() != USUAL.length()) {
            return null;
        }
        for (int i = 0; i < USUAL.length(); i++) {
            char found = text.charAt(i);
            if (USUAL.charAt(i) == '0' ? found < '0' || found > '9' : found != USUAL.charAt(i)) {
                return null;
            }
        }
        return LocalDate.of(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8))
                .atTime(pair(text, 11), pair(text, 14), pair(text, 17))
                .toInstant(ZoneOffset.UTC);
    }

    private static int pair(String text, int at) {
        return (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0';
    }

    private static void put(byte[] text, int at, int pair) {
        text[at] = (byte) ('0' + pair / 10);
        text[at + 1] = (byte) ('0' + pair % 10);
    }
}

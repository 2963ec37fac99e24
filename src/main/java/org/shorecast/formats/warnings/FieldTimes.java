package org.shorecast.formats.warnings;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates and times as the fields of S-124, Niord, NGA and CAP write them. */
final class FieldTimes {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[T ]?(\\d\\d):?(\\d\\d)(?::?(\\d\\d)(?:\\.\\d{1,9})?)?)?(Z|[-+]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-4]):?([0-5]\\d)(?::?[0-5]\\d)?Z?");
    private static final DateTimeFormatter DATE_TIME_GROUP = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("ddHHmm'Z' MMM uuuu")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    private FieldTimes() {}

    /** To the second. A date alone is its first moment. */
    static Optional<Instant> instant(String written) {
        String text = written.strip();
        try {
            Matcher iso = ISO.matcher(text);
            if (text.matches("\\d{13}")) {
                return Optional.of(Instant.ofEpochSecond(Long.parseLong(text) / 1000));
            }
            if (!iso.matches()) {
                return Optional.of(LocalDateTime.parse(text, DATE_TIME_GROUP).toInstant(ZoneOffset.UTC));
            }
            int[] parts = IntStream.rangeClosed(1, 6)
                    .map(group -> iso.group(group) == null ? 0 : Integer.parseInt(iso.group(group)))
                    .toArray();
            return Optional.of(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]))
                    .filter(time -> time.getYear() >= 1970 && time.getYear() < 2200)
                    .map(time -> time.toInstant(iso.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(iso.group(7))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** From midnight. */
    static Optional<Duration> timeOfDay(String written) {
        Matcher time = TIME_OF_DAY.matcher(written);
        return time.matches()
                ? Optional.of(
                        Duration.ofHours(Integer.parseInt(time.group(1))).plusMinutes(Integer.parseInt(time.group(2))))
                : Optional.empty();
    }
}

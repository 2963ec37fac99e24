package org.shorecast.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one table's column, in the spellings of spreadsheets and loggers. It never guesses a time zone, or
 * whether 03/04 is in March. Faults are {@link IllegalArgumentException}s that continue a sentence about the cell.
 */
public final class TableTimes {
    public enum DateOrder {
        DMY,
        MDY
    }

    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
    private static final Pattern TIME = Pattern.compile("(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?"
            + "(?<a>\\d{1,4}|[A-Z]{3,9})(?<mark>[-/. ])(?<b>\\d{1,2}|[A-Z]{3,9}),?[-/. ](?<c>\\d{1,4})(?:T|,? +)"
            + "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d{1,9})?)? ?(?<half>[AP]M)? ?"
            + "(?<offset>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?");

    private final @Nullable ZoneId zone;
    private final @Nullable DateOrder order;
    private Instant previous = Instant.MIN;

    /** @param cells the whole column, where one date such as 13/04/2026 may settle the order for all */
    public TableTimes(List<String> cells, @Nullable ZoneId zone, @Nullable DateOrder order) {
        this.zone = zone;
        this.order = order == null ? orderOf(cells) : order;
    }

    public static ZoneId zone(String name) {
        try {
            // In a URL's query a plus sign arrives as a space.
            return ZoneId.of(name.equalsIgnoreCase("utc") ? "UTC" : name.replace(' ', '+'));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "must be a time zone such as UTC, +01:00 or Europe/Oslo; was \"" + name + "\"", e);
        }
    }

    public static boolean lacksOffset(String cell) {
        Matcher time = matcher(cell);
        return time.matches() && time.group("offset") == null;
    }

    /** To be called in the table's order, which tells the two passes of the hour apart when summer time ends. */
    public Instant read(String cell) {
        Matcher time = matcher(cell);
        if (!time.matches()) {
            throw new IllegalArgumentException("is not a date and time such as 2026-12-21 10:00");
        }
        try {
            previous = instant(local(time), time.group("offset"));
            return previous;
        } catch (DateTimeException | NumberFormatException e) {
            throw new IllegalArgumentException("is not a date and time that exists", e);
        }
    }

    private static Matcher matcher(String cell) {
        return TIME.matcher(
                StringUtils.normalizeSpace(cell.replace('\u202F', ' ')).toUpperCase(Locale.ROOT));
    }

    private static @Nullable DateOrder orderOf(List<String> cells) {
        for (String cell : cells) {
            Matcher time = matcher(cell);
            if (!time.matches() || !isTwoWay(time)) {
                return null;
            }
            // Nobody who writes dates with full stops puts the month first.
            if (Integer.parseInt(time.group("a")) > 12 || time.group("mark").equals(".")) {
                return DateOrder.DMY;
            }
            if (Integer.parseInt(time.group("b")) > 12) {
                return DateOrder.MDY;
            }
        }
        return null;
    }

    private static boolean isTwoWay(Matcher time) {
        return time.group("a").length() <= 2 && StringUtils.isNumeric(time.group("b"));
    }

    private LocalDateTime local(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("PM") ? 12 : 0);
        }
        int minute = Integer.parseInt(time.group("minute"));
        int second = time.group("second") == null ? 0 : Integer.parseInt(time.group("second"));
        return hour == 24 && minute + second == 0
                ? date(time).plusDays(1).atStartOfDay()
                : date(time).atTime(hour, minute, second);
    }

    private LocalDate date(Matcher time) {
        String first = time.group("a");
        String second = time.group("b");
        String third = time.group("c");
        if (first.length() == 4 && StringUtils.isNumeric(first)) {
            return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(third));
        }
        if (third.length() != 4) {
            throw new IllegalArgumentException("needs a year of four digits");
        }
        if (isTwoWay(time) && order == null && month(first) != month(second)) {
            throw new IllegalArgumentException(
                    "may have the day or the month first; say which with the option dates=dmy or dates=mdy");
        }
        boolean monthFirst = isTwoWay(time) ? order == DateOrder.MDY : !StringUtils.isNumeric(first);
        return LocalDate.of(
                Integer.parseInt(third),
                month(monthFirst ? first : second),
                Integer.parseInt(monthFirst ? second : first));
    }

    private static int month(String text) {
        return StringUtils.isNumeric(text) ? Integer.parseInt(text) : MONTHS.indexOf(text.substring(0, 3)) + 1;
    }

    private Instant instant(LocalDateTime local, @Nullable String offset) {
        if (offset != null) {
            return local.atZone(ZoneId.of(offset)).toInstant();
        }
        if (zone == null) {
            throw new IllegalArgumentException(
                    "has no time zone; give the table's with the option zone, such as UTC or Europe/Oslo");
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new IllegalArgumentException("does not exist in " + zone
                    + ", whose clocks go forward then; for a table in standard time give an offset such as +01:00");
        }
        Instant earlier = local.toInstant(offsets.get(0));
        return earlier.isAfter(previous) ? earlier : local.toInstant(offsets.get(offsets.size() - 1));
    }
}

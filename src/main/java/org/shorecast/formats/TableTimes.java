package org.shorecast.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
            + "(?:(?<hour>\\d{1,2})[:.H](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,]\\d{1,9})?)?|(?<packed>\\d{1,4}))"
            + " ?(?<half>[AP]M)? ?(?<offset>Z|[-+]\\d\\d(?::?\\d\\d)?|[A-Z]{2,4}(?:[-+][\\d:]{1,5})?)?");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20|21)\\d\\d)(\\d\\d)(\\d\\d)(?:[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(?=Z?$)|(?= ))");
    /** Excel counts days from the end of 1899. These are the years 1995 to 2099. */
    private static final Pattern SERIAL =
            Pattern.compile("(?<days>[3-7]\\d{4})(?:(?: 0?)?[.,](?<fraction>\\d{1,20})| 0| (?<clock>.*))?");

    private static final Pattern FRACTION_OF_A_DAY = Pattern.compile("(?<=\\d) 0[.,](\\d{4,20})$");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern HEADING = Pattern.compile(
            "(?:date(?:and)?time|timestamp|time|date)"
                    + "(?:in|utc?|gmt|z|local|lt|l[sd]t|(?:ce|ee|[ecmpa]|ak|ae|nz|[bjhi])[sd]?t|mes?z|msk|yyyy|yy|mm|dd|hh|ss|\\d)*");

    private final boolean packed;
    private boolean coarse;
    private boolean shortYears;
    private final @Nullable ZoneId zone;
    private final @Nullable DateOrder order;
    private Instant previous = Instant.MIN;

    /** @param cells the whole column, where one date such as 13/04/2026 may settle the order for all */
    public TableTimes(List<String> cells, @Nullable ZoneId zone, @Nullable DateOrder order) {
        this.zone = zone;
        this.order = order == null ? orderOf(cells) : order;
        List<String> first = cells.subList(0, Math.min(cells.size(), 50));
        // Only in a column of such times is "23" or "235" one, and not what is left of a row that was cut.
        this.packed = 2
                        * first.stream()
                                .map(TableTimes::matcher)
                                .filter(time -> time.matches() && StringUtils.length(time.group("packed")) > 2)
                                .count()
                > first.size();
        List<String> fractions = first.stream()
                .map(SERIAL::matcher)
                .filter(Matcher::matches)
                .map(serial -> Objects.toString(serial.group("fraction"), ""))
                .toList();
        this.coarse = fractions.stream().allMatch(fraction -> fraction.length() < 4)
                && fractions.stream().anyMatch(fraction -> Decimals.parse("0." + fraction) * 24 % 1 != 0);
    }

    /** True for the {@link CsvTable#key key} of a column of dates or times, perhaps with their zone or their format. */
    public static boolean isHeading(String key) {
        return key.length() < 60 && HEADING.matcher(key).matches();
    }

    /** Serial dates with fewer than four decimals are refused until this is called. It says what that costs, if anything. */
    public Optional<String> allowRounding() {
        boolean rounded = coarse;
        coarse = false;
        return Optional.of("The times are a spreadsheet's serial dates with few decimals, so they may be minutes off.")
                .filter(unused -> rounded);
    }

    /** What had to be assumed of the times that have been read. */
    public Optional<String> assumption() {
        return shortYears
                ? Optional.of(
                        "Years of two figures were taken to stand last in their dates, and to be of this century.")
                : Optional.empty();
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
        if (!time.matches() || (time.group("packed") != null && !packed && time.group("half") == null)) {
            throw new IllegalArgumentException("is not a date and time such as 2026-12-21 10:00");
        }
        if (coarse) {
            throw new IllegalArgumentException(
                    "is a spreadsheet's serial date, rounded by minutes; save it as a date, or with five decimals");
        }
        try {
            previous = instant(local(time), time.group("offset"));
            return previous;
        } catch (DateTimeException | NumberFormatException e) {
            throw new IllegalArgumentException("is not a date and time that exists", e);
        }
    }

    private static Matcher matcher(String cell) {
        String text = StringUtils.normalizeSpace(StringUtils.left(cell, 100).replace('\u202F', ' '))
                .toUpperCase(Locale.ROOT);
        Matcher usual = TIME.matcher(text);
        return usual.matches() && !text.contains(" 0.") && !text.contains(" 0,")
                ? usual
                : TIME.matcher(spelledOut(text));
    }

    /** Serial dates, and dates without marks between their parts. */
    private static String spelledOut(String text) {
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            LocalDate day = DAY_ZERO.plusDays(Integer.parseInt(serial.group("days")));
            return day + " "
                    + (serial.group("clock") != null
                            ? serial.group("clock")
                            : clockOf(Objects.toString(serial.group("fraction"), "0")));
        }
        return COMPACT.matcher(
                        FRACTION_OF_A_DAY.matcher(text).replaceFirst(fraction -> " " + clockOf(fraction.group(1))))
                .replaceFirst(date ->
                        "$1-$2-$3" + (date.group(4) == null ? "" : date.group(6) == null ? " $4:$5" : " $4:$5:$6"));
    }

    /** Fewer than six decimals cannot tell a second. */
    private static String clockOf(String fraction) {
        int step = fraction.length() < 6 ? 60 : 1;
        long seconds = Math.round(Double.parseDouble("0." + fraction) * 86_400 / step) * step;
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static @Nullable DateOrder orderOf(List<String> cells) {
        for (String cell : cells) {
            Matcher time = matcher(cell);
            if (!time.matches()) {
                continue;
            }
            if (!isTwoWay(time)) {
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
        String half = time.group("half");
        String figures = time.group("packed") == null
                ? StringUtils.leftPad(time.group("hour"), 2, '0') + time.group("minute")
                : StringUtils.leftPad(
                        time.group("packed")
                                + (half != null && time.group("packed").length() < 3 ? "00" : ""),
                        4,
                        '0');
        int hour = Integer.parseInt(figures.substring(0, 2));
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("PM") ? 12 : 0);
        }
        int minute = Integer.parseInt(figures.substring(2));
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
        if (third.length() != 4 && third.length() != 2) {
            throw new IllegalArgumentException("needs a year of four digits");
        }
        shortYears |= third.length() == 2;
        if (isTwoWay(time) && order == null && month(first) != month(second)) {
            throw new IllegalArgumentException(
                    "may have the day or the month first; say which with the option dates=dmy or dates=mdy");
        }
        boolean monthFirst = isTwoWay(time) ? order == DateOrder.MDY : !StringUtils.isNumeric(first);
        return LocalDate.of(
                Integer.parseInt(third) + (third.length() == 2 ? 2000 : 0),
                month(monthFirst ? first : second),
                Integer.parseInt(monthFirst ? second : first));
    }

    private static int month(String text) {
        return StringUtils.isNumeric(text) ? Integer.parseInt(text) : MONTHS.indexOf(text.substring(0, 3)) + 1;
    }

    private Instant instant(LocalDateTime local, @Nullable String offset) {
        if (offset != null) {
            ZoneId own = offset.matches("[Z+-].*")
                    ? ZoneId.of(offset)
                    : TimeZones.statedIn(offset)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "has a time zone that is not known, or can mean several"));
            return local.atZone(own).toInstant();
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

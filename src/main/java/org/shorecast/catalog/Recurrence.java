package org.shorecast.catalog;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;

/**
 * When a notice is in force again. Its content's start and end are those of the first occurrence.
 *
 * @param rule an RRULE of RFC 5545, such as {@code FREQ=WEEKLY;BYDAY=MO,TU;COUNT=20}
 * @param zone in which each occurrence starts at the same time of day
 * @param except the dates, in that zone, on which no occurrence starts
 */
public record Recurrence(String rule, String zone, List<LocalDate> except) {
    private static final int MOST_EXCEPTIONS = 1000;

    /** Null if it is left out or faulty. The rule is only read as text. */
    public static @Nullable Recurrence read(Input input) {
        if (!input.isPresent() || !input.isObject()) {
            return null;
        }
        String rule = input.get("rule").required().label(300);
        String zone = input.get("zone").required().parsed(60, Recurrence::checkedZone);
        List<LocalDate> except = input.get("except").items(0, MOST_EXCEPTIONS).stream()
                .map(date -> date.parsed(40, Recurrence::date))
                .filter(Objects::nonNull)
                .toList();
        input.rejectUnknown();
        return rule == null || zone == null ? null : new Recurrence(rule, zone, except);
    }

    private static String checkedZone(String name) {
        try {
            return ZoneId.of(name).getId();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "must be a time zone such as UTC or Europe/London; was \"" + name + "\"", e);
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("must be a date such as 2027-03-30; was \"" + text + "\"", e);
        }
    }
}

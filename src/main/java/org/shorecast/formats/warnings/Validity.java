package org.shorecast.formats.warnings;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Recurrence;
import tools.jackson.databind.node.ObjectNode;

/**
 * When a notice is in force, as a content and its recurrence can say it. An open start or end is null.
 *
 * @param lastEnd of the last occurrence
 */
record Validity(
        @Nullable Instant start,
        @Nullable Instant end,
        @Nullable Recurrence recurrence,
        @Nullable Instant lastEnd) {
    static final Validity ALWAYS = new Validity(null, null, null, null);

    private static final int MOST_EXCEPTIONS = 366;

    static Validity between(@Nullable Instant start, @Nullable Instant end) {
        return new Validity(start, end, null, end);
    }

    /**
     * Periods that follow no one rule are covered, never cut short.
     *
     * @param endless true if the periods go on by the same rule
     * @param doubts is given a clause where the result is more than the periods
     */
    static Validity of(List<Period> given, boolean endless, ZoneId zone, Consumer<String> doubts) {
        if (given.isEmpty()) {
            return ALWAYS;
        }
        List<Period> periods = merged(given);
        Period whole = new Period(
                periods.get(0).start(),
                endless ? null : periods.get(periods.size() - 1).end());
        if (periods.size() > 1 && periods.stream().allMatch(period -> period.start() != null && period.end() != null)) {
            Optional<Validity> exact = recurring(periods, endless, zone);
            Optional<Validity> widened = exact.or(() -> recurring(widened(periods), endless, zone));
            if (exact.isEmpty() && widened.isPresent()) {
                doubts.accept("has other hours on some days, so each day was given hours that cover them all");
            }
            if (widened.isPresent()) {
                return widened.get();
            }
        }
        if (periods.size() > 1) {
            doubts.accept("has " + periods.size()
                    + " periods that follow no one rule, so they were covered by one, with the gaps between them");
        }
        return between(instant(whole.start(), zone), instant(whole.end(), zone));
    }

    void writeTo(ObjectNode content) {
        if (start != null) {
            content.put("start", start.toString());
        }
        if (end != null) {
            content.put("end", end.toString());
        }
    }

    private static List<Period> merged(List<Period> periods) {
        var merged = new ArrayList<Period>();
        for (Period next : periods.stream()
                .sorted(Comparator.comparing(Period::start, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList()) {
            Period last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null
                    || (last.end() != null
                            && next.start() != null
                            && next.start().isAfter(last.end()))) {
                merged.add(next);
            } else {
                merged.set(
                        merged.size() - 1,
                        new Period(
                                last.start(),
                                last.end() == null || next.end() == null
                                        ? null
                                        : ObjectUtils.max(last.end(), next.end())));
            }
        }
        return merged;
    }

    /** On each of their days, from the earliest start to the latest end; none if that takes a whole day. */
    private static List<Period> widened(List<Period> periods) {
        long from = periods.stream()
                .mapToLong(period -> startOf(period).toLocalTime().toSecondOfDay())
                .min()
                .orElseThrow();
        long to = periods.stream()
                .mapToLong(period -> startOf(period).toLocalTime().toSecondOfDay()
                        + length(period).toSeconds())
                .max()
                .orElseThrow();
        return to - from >= Duration.ofDays(1).toSeconds()
                ? List.of()
                : periods.stream()
                        .map(period -> startOf(period).toLocalDate().atStartOfDay())
                        .distinct()
                        .map(midnight -> new Period(midnight.plusSeconds(from), midnight.plusSeconds(to)))
                        .toList();
    }

    private static Optional<Validity> recurring(List<Period> periods, boolean endless, ZoneId zone) {
        if (periods.size() < 2
                || periods.stream()
                                .map(period -> List.of(startOf(period).toLocalTime(), length(period)))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        var dates = periods.stream()
                .map(period -> startOf(period).toLocalDate())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<DayOfWeek> weekdays =
                dates.stream().map(LocalDate::getDayOfWeek).collect(Collectors.toCollection(TreeSet::new));
        long interval = dates.stream()
                .map(date -> BigInteger.valueOf(ChronoUnit.DAYS.between(dates.first(), date)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        List<LocalDate> daily = dates.first()
                .datesUntil(dates.last().plusDays(1), java.time.Period.ofDays((int) interval))
                .toList();
        List<LocalDate> weekly = dates.first()
                .datesUntil(dates.last().plusDays(1))
                .filter(date -> weekdays.contains(date.getDayOfWeek()))
                .toList();
        boolean byWeekday = weekly.size() < daily.size() && dates.size() > weekdays.size();
        List<LocalDate> all = byWeekday ? weekly : daily;
        List<LocalDate> except =
                all.stream().filter(date -> !dates.contains(date)).toList();
        String rule = byWeekday
                ? "FREQ=WEEKLY;BYDAY="
                        + weekdays.stream()
                                .map(day -> day.name().substring(0, 2))
                                .collect(Collectors.joining(","))
                : "FREQ=DAILY" + (interval > 1 ? ";INTERVAL=" + interval : "");
        return except.size() > MOST_EXCEPTIONS
                ? Optional.empty()
                : Optional.of(new Validity(
                        instant(periods.get(0).start(), zone),
                        instant(periods.get(0).end(), zone),
                        new Recurrence(
                                rule + (endless ? "" : ";COUNT=" + all.size()),
                                zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId(),
                                except),
                        endless ? null : instant(periods.get(periods.size() - 1).end(), zone)));
    }

    private static LocalDateTime startOf(Period period) {
        return Objects.requireNonNull(period.start());
    }

    private static Duration length(Period period) {
        return Duration.between(startOf(period), Objects.requireNonNull(period.end()));
    }

    private static @Nullable Instant instant(@Nullable LocalDateTime time, ZoneId zone) {
        return time == null ? null : time.atZone(zone).toInstant();
    }
}

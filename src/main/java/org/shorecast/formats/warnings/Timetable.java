package org.shorecast.formats.warnings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.warnings.TimePart.NotUnderstood;
import org.shorecast.formats.warnings.TimeSpans.Span;

/** Works out the periods that spans of days, hours and weekdays make together. */
final class Timetable {
    static final int MOST_PERIODS = 1500;
    /** So many days of an open run of days are enough to show its rule. */
    private static final int OPEN_DAYS = 28;

    final List<Period> periods = new ArrayList<>();
    /** The periods go on by the same rule. */
    boolean endless;

    private final LocalDate firstDay;
    private final @Nullable LocalDateTime cancelled;
    private final List<Span> days = new ArrayList<>();
    private final List<Span> hours = new ArrayList<>();
    private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    private final List<Span> exceptions;
    private final boolean daily;

    /** @param firstDay where days without a start begin */
    Timetable(TimeSpans phrase, LocalDate firstDay, @Nullable LocalDateTime cancelled) {
        this.firstDay = firstDay;
        this.cancelled = cancelled;
        this.daily = phrase.symbols().indexOf(TimePart.DAILY) >= 0;
        List<Span> spans = phrase.spans();
        this.exceptions = spans.stream().filter(Span::excepted).toList();
        if (exceptions.stream().anyMatch(span -> span.kind() != TimePart.DAY && span.kind() != TimePart.WEEKDAYS)) {
            throw new NotUnderstood("");
        }
        List<Span> named = spans.stream().filter(span -> !span.excepted()).toList();
        boolean momentsAreDays =
                named.stream().filter(span -> span.kind() == TimePart.MOMENT).count() == 1
                        && named.stream().noneMatch(span -> span.kind() == TimePart.DAY);
        char leading = ' ';
        for (Span span : named) {
            char kind = span.kind() == TimePart.MOMENT && momentsAreDays ? TimePart.DAY : span.kind();
            if (kind == leading && !days.isEmpty() && !hours.isEmpty()) {
                flush();
            }
            leading = days.isEmpty() && hours.isEmpty() && weekdays.isEmpty() ? kind : leading;
            take(kind, span);
        }
        flush();
    }

    private void take(char kind, Span span) {
        switch (kind) {
            case TimePart.MOMENT -> whole(span);
            case TimePart.DAY -> days.add(span);
            case TimePart.CLOCK -> hours.add(span);
            default -> {
                if (!weekdays.isEmpty() && !hours.isEmpty()) {
                    throw new NotUnderstood("");
                }
                weekdays.addAll(weekdaysOf(span));
            }
        }
    }

    private void flush() {
        if (days.isEmpty() && (!hours.isEmpty() || !weekdays.isEmpty())) {
            if (!daily && weekdays.size() < 2) {
                throw new NotUnderstood(": it names no date");
            }
            days.add(new Span(TimePart.DAY, null, null, false));
        }
        for (Span span : days) {
            if (hours.isEmpty() && weekdays.isEmpty() && exceptions.isEmpty()) {
                whole(span);
            } else {
                dayByDay(span);
            }
        }
        days.clear();
        hours.clear();
        weekdays.clear();
    }

    private void whole(Span span) {
        add(new Period(
                span.first() == null ? null : span.first().start(),
                span.last() == null ? null : span.last().end()));
    }

    private void dayByDay(Span span) {
        LocalDateTime from =
                span.first() == null ? firstDay.atStartOfDay() : span.first().start();
        LocalDateTime to = span.last() == null ? cancelled : span.last().end();
        endless |= to == null;
        to = to == null ? from.plusDays(OPEN_DAYS) : to;
        if (!to.isAfter(from) || to.isAfter(from.plusDays(MOST_PERIODS))) {
            throw new NotUnderstood(to.isAfter(from) ? "" : ": it ends before it starts");
        }
        // The night that begins on the last day is a part of it, but nothing outlasts a last moment.
        LocalDateTime limit = span.last() != null && span.last().symbol == TimePart.MOMENT ? to : LocalDateTime.MAX;
        for (LocalDate day = from.toLocalDate(); day.atStartOfDay().isBefore(to); day = day.plusDays(1)) {
            if (isPicked(day)) {
                onDay(day, from, to, limit);
            }
        }
    }

    private void onDay(LocalDate day, LocalDateTime from, LocalDateTime lastStart, LocalDateTime limit) {
        LocalDateTime midnight = day.atStartOfDay();
        for (int i = 0; i < Math.max(1, hours.size()); i++) {
            int first =
                    hours.isEmpty() ? 0 : Objects.requireNonNull(hours.get(i).first()).minuteOfDay;
            int last = hours.isEmpty() ? 0 : Objects.requireNonNull(hours.get(i).last()).minuteOfDay;
            LocalDateTime start = ObjectUtils.max(from, midnight.plusMinutes(first));
            LocalDateTime end =
                    ObjectUtils.min(limit, midnight.plusMinutes(last).plusDays(last > first ? 0 : 1));
            if (end.isAfter(start) && start.isBefore(lastStart)) {
                add(new Period(start, end));
            }
        }
    }

    private boolean isPicked(LocalDate day) {
        return (weekdays.isEmpty() || weekdays.contains(day.getDayOfWeek()))
                && exceptions.stream()
                        .noneMatch(span -> span.kind() == TimePart.WEEKDAYS
                                ? weekdaysOf(span).contains(day.getDayOfWeek())
                                : !day.isBefore(Objects.requireNonNull(span.first()).date)
                                        && !day.isAfter(Objects.requireNonNull(span.last()).date));
    }

    private static Set<DayOfWeek> weekdaysOf(Span span) {
        Set<DayOfWeek> last = Objects.requireNonNull(span.last()).weekdays;
        var all = EnumSet.copyOf(Objects.requireNonNull(span.first()).weekdays);
        for (DayOfWeek day = all.iterator().next(); !last.contains(day); day = day.plus(1)) {
            all.add(day);
        }
        all.addAll(last);
        return all;
    }

    private void add(Period period) {
        if (period.start() != null && period.end() != null && !period.end().isAfter(period.start())) {
            throw new NotUnderstood(": it ends before it starts");
        }
        if (periods.size() == MOST_PERIODS) {
            throw new NotUnderstood(": it has more than " + MOST_PERIODS + " periods");
        }
        periods.add(period);
    }
}

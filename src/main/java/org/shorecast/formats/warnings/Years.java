package org.shorecast.formats.warnings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.warnings.TimePart.NotUnderstood;

/** Gives dates the year, and date-time groups the month, that a warning leaves out. */
final class Years {
    /** Days of one phrase need not be in order, but none goes back further than this from the one before. */
    private static final int SLACK_DAYS = 40;
    /** A pasted warning is a current one. Further from today than this, its year is a guess. */
    private static final int CURRENT_DAYS = 90;

    private static final int LONGEST_LIKELY_DAYS = 300;

    private final LocalDate today;
    private final int numberYear;
    private @Nullable LocalDate issued;
    private @Nullable LocalDate cancelled;

    /** @param numberYear that of the warning's number; 0 if it has none */
    Years(LocalDate today, int numberYear) {
        this.today = today;
        this.numberYear = numberYear;
    }

    void issued(LocalDate date) {
        issued = date;
    }

    void cancelled(LocalDate date) {
        cancelled = date;
    }

    /** The day from which the warning speaks. */
    LocalDate reference() {
        return Objects.requireNonNullElse(issued, today);
    }

    /** Sets the date of each dated part. */
    void resolve(List<TimePart> parts, Consumer<String> doubts) {
        List<TimePart> dated = parts.stream().filter(TimePart::isDated).toList();
        if (dated.isEmpty()) {
            return;
        }
        dated.stream().filter(part -> part.month == 0).forEach(part -> giveMonth(part, doubts));
        int known = IntStream.range(0, dated.size())
                .filter(i -> dated.get(i).year != 0)
                .findFirst()
                .orElse(0);
        TimePart anchor = dated.get(known);
        anchor.date = anchor.year == 0
                ? guessed(anchor, parts.get(0).symbol == TimePart.UNTIL, doubts)
                : in(anchor, anchor.year).orElseThrow(Years::noSuchDate);
        for (int i = known - 1; i >= 0; i--) {
            dated.get(i).date = latest(dated.get(i), dated.get(i + 1).date.plusDays(SLACK_DAYS));
        }
        for (int i = known + 1; i < dated.size(); i++) {
            TimePart part = dated.get(i);
            part.date = part.year == 0
                    ? earliest(part, dated.get(i - 1).date.minusDays(SLACK_DAYS))
                    : in(part, part.year).orElseThrow(Years::noSuchDate);
        }
        check(dated, doubts);
    }

    private void check(List<TimePart> dated, Consumer<String> doubts) {
        for (int i = 0; i < dated.size(); i++) {
            TimePart part = dated.get(i);
            if (!part.weekdays.isEmpty() && !part.weekdays.contains(part.date.getDayOfWeek())) {
                doubts.accept("names a weekday that " + part.date + " is not");
            }
            if (part.date.isAfter(reference().plusYears(5))
                    || (issued != null && part.date.isBefore(issued.minusYears(1)))) {
                doubts.accept("has the unlikely year " + part.date.getYear());
            }
            boolean guessed = i > 0 && (part.year == 0 || dated.get(i - 1).year == 0);
            if (guessed
                    && part.date.getYear() != dated.get(i - 1).date.getYear()
                    && ChronoUnit.DAYS.between(dated.get(i - 1).date, part.date) > LONGEST_LIKELY_DAYS) {
                doubts.accept("was taken to run into the next year, to " + part.date);
            }
        }
    }

    private void giveMonth(TimePart part, Consumer<String> doubts) {
        if (part.symbol != TimePart.MOMENT) {
            throw new NotUnderstood(": a day has no month");
        }
        LocalDate near = issued != null ? issued : Objects.requireNonNullElse(cancelled, today);
        YearMonth month = IntStream.rangeClosed(-1, 1)
                .mapToObj(YearMonth.from(near)::plusMonths)
                .filter(each -> each.isValidDay(part.day))
                .min(Comparator.comparingLong(each -> Math.abs(ChronoUnit.DAYS.between(near, each.atDay(part.day)))))
                .orElseThrow(Years::noSuchDate);
        part.month = month.getMonthValue();
        part.year = month.getYear();
        doubts.accept("names no month, and was taken to be in " + month);
    }

    private LocalDate guessed(TimePart part, boolean isAnEnd, Consumer<String> doubts) {
        if (cancelled != null && issued == null) {
            return latest(part, cancelled.plusDays(SLACK_DAYS));
        }
        if (issued != null) {
            return earliest(part, issued.minusDays(isAnEnd ? SLACK_DAYS : 120));
        }
        LocalDate nearest = earliest(part, today.minusDays(182));
        boolean current = Math.abs(ChronoUnit.DAYS.between(today, nearest)) <= CURRENT_DAYS;
        if (numberYear != 0
                && !(current
                        && (nearest.getYear() == numberYear
                                || (nearest.getYear() == numberYear + 1 && nearest.getMonthValue() <= 3)))) {
            return in(part, numberYear).orElseThrow(Years::noSuchDate);
        }
        if (!current) {
            doubts.accept("names no year, and was taken to be in " + nearest.getYear());
        }
        return nearest;
    }

    private static LocalDate earliest(TimePart part, LocalDate from) {
        return Stream.of(from.getYear(), from.getYear() + 1)
                .flatMap(year -> in(part, year).stream())
                .filter(date -> !date.isBefore(from))
                .findFirst()
                .orElseThrow(Years::noSuchDate);
    }

    private static LocalDate latest(TimePart part, LocalDate upTo) {
        return Stream.of(upTo.getYear(), upTo.getYear() - 1)
                .flatMap(year -> in(part, year).stream())
                .filter(date -> !date.isAfter(upTo))
                .findFirst()
                .orElseThrow(Years::noSuchDate);
    }

    private static Optional<LocalDate> in(TimePart part, int year) {
        boolean exists = part.month >= 1
                && part.month <= 12
                && year >= 1970
                && year < 2200
                && YearMonth.of(year, part.month).isValidDay(part.day);
        return exists ? Optional.of(LocalDate.of(year, part.month, part.day)) : Optional.empty();
    }

    private static NotUnderstood noSuchDate() {
        return new NotUnderstood(": there is no such date");
    }
}

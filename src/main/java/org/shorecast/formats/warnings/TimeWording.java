package org.shorecast.formats.warnings;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.TableTimes;
import org.shorecast.formats.warnings.TimePart.NotUnderstood;

/** Reads the tokens of a phrase into days, times of day and the words that join them. */
final class TimeWording {
    private static final String MONTHS =
            "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC ЯНВ ФЕВ МАР АПР МАЙ ИЮН ИЮЛ АВГ СЕН ОКТ НОЯ ДЕК ";
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?)(?:[:.H]?(\\d\\d)(?::\\d\\d)?)? ?(?:([AP])\\.?M)?");
    private static final Pattern DATE = Pattern.compile("(\\d+)([./-])(\\d+)[./-](\\d+)T?");
    private static final Map<Term, Character> SYMBOLS = Map.ofEntries(
            Map.entry(Term.DASH, TimePart.TO),
            Map.entry(Term.TO, TimePart.TO),
            Map.entry(Term.THRU, TimePart.TO),
            Map.entry(Term.UNTIL, TimePart.UNTIL),
            Map.entry(Term.FROM, TimePart.FROM),
            Map.entry(Term.BETWEEN, TimePart.BETWEEN),
            Map.entry(Term.AND, TimePart.AND),
            Map.entry(Term.DAILY, TimePart.DAILY),
            Map.entry(Term.EACH, TimePart.DAILY),
            Map.entry(Term.EXCEPT, TimePart.EXCEPT),
            Map.entry(Term.FURTHER_NOTICE, TimePart.OPEN_END));

    final List<TimePart> parts = new ArrayList<>();
    /** As written, each once. */
    final Set<String> zones = new LinkedHashSet<>();

    final List<String> doubts = new ArrayList<>();

    private final Passage passage;
    private final TableTimes.@Nullable DateOrder order;
    private final List<TimePart> withoutMonth = new ArrayList<>();
    private Set<DayOfWeek> saidToBe = EnumSet.noneOf(DayOfWeek.class);
    /** The month of "December 28", which holds for the days after it. */
    private int monthAhead;

    TimeWording(Passage passage, TableTimes.@Nullable DateOrder order) {
        this.passage = passage;
        this.order = order;
    }

    /** @throws NotUnderstood for a word or a figure that has no place in a time */
    TimeWording read(TimePhrase phrase) {
        if (phrase.last() - phrase.first() > 10 * Passage.REACH) {
            throw new NotUnderstood("");
        }
        for (int i = phrase.first(); i <= phrase.last(); i++) {
            take(i);
        }
        return this;
    }

    private void take(int index) {
        String word = passage.word(index);
        switch (passage.term(index)) {
            case DTG ->
                day(TimePart.MOMENT, Integer.parseInt(word.substring(0, 2))).minuteOfDay = minuteOf(word.substring(2));
            case DATE -> date(word);
            case CLOCK -> clock(word);
            case NUMBER -> number(index, word.replaceFirst("[A-Z]+$", ""));
            case MONTH -> month(MONTHS.indexOf(word.replace("МАЯ", "МАЙ").substring(0, 3) + " ") / 4 % 12 + 1);
            case WEEKDAY -> weekday(index, word);
            case TIME_ZONE -> zones.add(word);
            case ALTERNATE -> doubts.add("has alternate times, which were taken as if they were certain");
            case VAGUE_TIME, DAYS, REFERENCE -> throw new NotUnderstood("");
            default ->
                Optional.ofNullable(SYMBOLS.get(passage.term(index)))
                        .ifPresent(symbol -> parts.add(new TimePart(symbol)));
        }
    }

    private void number(int index, String figures) {
        if (isYear(index, figures)) {
            lastDated().orElseThrow().year = Integer.parseInt(figures) % 100 + 2000;
        } else if (TimePhrase.isClock(passage, index)) {
            clock(figures);
        } else if (figures.matches("\\d\\d?") && !passage.is(index + 1, Term.HOURS)) {
            if (passage.is(index - 1, Term.MONTH) && monthAhead == 0 && passage.is(index + 1, Term.UNTIL, Term.TO)) {
                doubts.add("has a number after a month that was taken for a day, and may be a year");
            }
            day(TimePart.DAY, Integer.parseInt(figures));
            if (passage.is(index + 1, Term.UNTIL) && !passage.is(index - 1, Term.FROM, Term.MONTH)) {
                doubts.add("begins with a number that was taken for a day");
            }
        } else {
            throw new NotUnderstood("");
        }
    }

    /** After its month, unless it is the next day or a time of day. */
    private boolean isYear(int index, String figures) {
        if (lastDated().filter(part -> part.year == 0 && part.month > 0).isEmpty()
                || passage.is(index + 1, Term.MONTH)) {
            return false;
        }
        if (figures.length() == 2) {
            return passage.is(index - 1, Term.MONTH) && monthAhead == 0 && !passage.beginsLine(index);
        }
        boolean inRange = passage.is(index - 1, Term.FROM, Term.BETWEEN, Term.AT, Term.AND)
                || TimePhrase.isRange(passage, index - 1);
        boolean beginsRange = TimePhrase.isRange(passage, index + 1)
                && TimePhrase.isClock(passage, index + 2)
                && !passage.is(passage.past(index + 2, 1, EnumSet.of(Term.TIME_ZONE)), Term.ON, Term.NUMBER);
        return figures.matches("20\\d\\d")
                && !inRange
                && !beginsRange
                && !passage.is(index + 1, Term.TIME_ZONE, Term.HOURS);
    }

    private Optional<TimePart> lastDated() {
        return parts.stream().filter(TimePart::isDated).reduce((first, second) -> second);
    }

    private TimePart day(char symbol, int day) {
        var part = new TimePart(symbol);
        part.day = day;
        part.month = monthAhead;
        part.weekdays = saidToBe;
        saidToBe = EnumSet.noneOf(DayOfWeek.class);
        if (monthAhead == 0) {
            withoutMonth.add(part);
        }
        parts.add(part);
        return part;
    }

    private void month(int month) {
        if (withoutMonth.isEmpty()) {
            monthAhead = month;
        }
        int own = month;
        for (int i = withoutMonth.size() - 1; i >= 0; i--) {
            if (i + 1 < withoutMonth.size() && withoutMonth.get(i).day > withoutMonth.get(i + 1).day) {
                own = own == 1 ? 12 : own - 1;
                doubts.add("has a day that is later than the one after it, and was taken to be in the month before");
            }
            withoutMonth.get(i).month = own;
        }
        withoutMonth.clear();
    }

    private void date(String written) {
        Matcher date = DATE.matcher(written);
        if (!date.matches() || !withoutMonth.isEmpty()) {
            throw new NotUnderstood("");
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        int third = Integer.parseInt(date.group(4));
        boolean iso = date.group(1).length() == 4;
        boolean twoWay = !iso
                && Math.max(first, second) <= 12
                && first != second
                && !date.group(2).equals(".");
        if (twoWay && order == null) {
            throw new NotUnderstood(
                    ": it may have the day or the month first; say which with the option dates=dmy or dates=mdy");
        }
        boolean monthFirst = !iso && (twoWay ? order == TableTimes.DateOrder.MDY : second > 12);
        TimePart part = day(TimePart.DAY, iso ? third : monthFirst ? second : first);
        part.month = monthFirst ? first : second;
        part.year = iso ? first : third < 100 ? third + 2000 : third;
        withoutMonth.clear();
    }

    private void clock(String written) {
        var part = new TimePart(TimePart.CLOCK);
        part.minuteOfDay = minuteOf(written);
        parts.add(part);
    }

    private static int minuteOf(String written) {
        Matcher clock = CLOCK.matcher(written);
        if (!clock.matches()) {
            throw new NotUnderstood("");
        }
        int hour = Integer.parseInt(clock.group(1));
        int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
        if (minute > 59 || hour * 60 + minute > 24 * 60 || (clock.group(3) != null && hour > 12)) {
            throw new NotUnderstood("");
        }
        return (clock.group(3) == null ? hour : hour % 12 + (clock.group(3).equals("P") ? 12 : 0)) * 60 + minute;
    }

    /** In "Monday 28 Dec" it only names the day; in "Monday to Friday" and "every Monday" it picks days. */
    private void weekday(int index, String word) {
        Set<DayOfWeek> days = switch (word) {
            case "WEEKDAYS" -> EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
            case "WEEKENDS" -> EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
            default ->
                Stream.of(DayOfWeek.values())
                        .filter(day -> day.name().startsWith(word.substring(0, 3)))
                        .collect(Collectors.toCollection(() -> EnumSet.noneOf(DayOfWeek.class)));
        };
        int next = passage.past(index, 1, EnumSet.of(Term.COMMA, Term.FILLER));
        boolean beforeADay = passage.is(next, Term.DATE, Term.MONTH, Term.DTG)
                || (passage.is(next, Term.NUMBER) && !TimePhrase.isClock(passage, next));
        boolean picks = word.endsWith("DAYS")
                || days.size() > 1
                || passage.is(index - 1, Term.EACH, Term.EXCEPT)
                || passage.is(index - 2, Term.WEEKDAY);
        if (beforeADay && !picks) {
            saidToBe = days;
        } else {
            var part = new TimePart(TimePart.WEEKDAYS);
            part.weekdays = days;
            parts.add(part);
        }
    }
}

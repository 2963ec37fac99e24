package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.warnings.TimePart.NotUnderstood;

/** Joins the parts of a phrase into spans of days, of hours, of weekdays and of moments. */
final class TimeSpans {
    // Each is applied in turn to the symbols of the parts. What a group matches becomes "to", or is joined into one
    // moment.
    private static final Pattern BETWEEN = Pattern.compile("b[DMCW]{1,2}(&)");

    private static final Pattern UNTIL_AS_TO =
            Pattern.compile("(?:(?<![-DC])(?:[DMCW]|DC|CD)|(?<=f)[DMC]{1,2}|(?<=D)C(?=uC))(u)");
    private static final Pattern TWO_MOMENTS =
            Pattern.compile("(?<!-)(?:(DC)-(DC)|(CD)-(CD)|M-(DC|CD)|(DC|CD)-M)(?!-)");
    private static final Pattern ONE_MOMENT = Pattern.compile("^[fu]?(DC|CD)n?$|[u](DC|CD)$");
    private static final Pattern SPAN = Pattern.compile("([DMCW])(?:-([DMCW]))?");

    /** A single day is its own first and last. An open end is null. */
    record Span(
            char kind, @Nullable TimePart first, @Nullable TimePart last, boolean excepted) {}

    private final List<TimePart> parts;

    TimeSpans(List<TimePart> written) {
        parts = new ArrayList<>(written);
        for (int i = 0; i < parts.size(); i++) {
            // "To 31 Dec" at the start, and "daily thru 31 Dec".
            if (parts.get(i).symbol == TimePart.TO && (i == 0 || "DMCW".indexOf(parts.get(i - 1).symbol) < 0)) {
                parts.get(i).symbol = TimePart.UNTIL;
            }
        }
        BETWEEN.matcher(symbols()).results().forEach(found -> parts.get(found.start(1)).symbol = TimePart.TO);
        parts.removeIf(part -> part.symbol == TimePart.AND || part.symbol == TimePart.BETWEEN);
        UNTIL_AS_TO.matcher(symbols()).results().forEach(found -> parts.get(found.start(1)).symbol = TimePart.TO);
        joinMoments(TWO_MOMENTS);
        joinMoments(ONE_MOMENT);
    }

    List<TimePart> parts() {
        return parts;
    }

    String symbols() {
        return parts.stream().map(part -> String.valueOf(part.symbol)).collect(Collectors.joining());
    }

    List<Span> spans() {
        String symbols = symbols();
        var spans = new ArrayList<Span>();
        Matcher span = SPAN.matcher(symbols);
        char excepting = ' ';
        int end = 0;
        while (span.find()) {
            String before = symbols.substring(end, span.start());
            end = span.end();
            char kind = span.group(1).charAt(0);
            excepting =
                    before.indexOf(TimePart.EXCEPT) >= 0 ? kind : excepting == kind && before.isEmpty() ? kind : ' ';
            spans.add(span(span, before, excepting != ' '));
        }
        if (!symbols.substring(end).matches("[yn]*")) {
            throw new NotUnderstood("");
        }
        return spans;
    }

    private Span span(Matcher found, String before, boolean excepted) {
        TimePart first = parts.get(found.start());
        TimePart last = parts.get(found.end() - 1);
        boolean single = found.group(2) == null;
        if (before.indexOf(TimePart.TO) >= 0 || (before.indexOf(TimePart.UNTIL) >= 0 && !(single && first.isDated()))) {
            throw new NotUnderstood("");
        }
        if (before.indexOf(TimePart.UNTIL) >= 0) {
            return new Span(first.symbol, null, first, false);
        }
        if (single
                && first.isDated()
                && (before.indexOf(TimePart.FROM) >= 0 || symbols().startsWith("n", found.end()))) {
            return new Span(first.symbol, first, null, false);
        }
        return new Span(kindOf(first, last, single), first, last, excepted);
    }

    private static char kindOf(TimePart first, TimePart last, boolean single) {
        if (first.symbol == TimePart.MOMENT && last.symbol == TimePart.CLOCK) {
            last.symbol = TimePart.MOMENT;
            last.date = first.date.plusDays(last.minuteOfDay > first.minuteOfDay ? 0 : 1);
        }
        if (first.isDated() && last.isDated() && !(single && first.symbol == TimePart.MOMENT)) {
            return first.symbol == last.symbol ? first.symbol : TimePart.MOMENT;
        }
        if (first.symbol != last.symbol || (single && first.symbol != TimePart.WEEKDAYS)) {
            throw new NotUnderstood("");
        }
        return first.symbol;
    }

    private void joinMoments(Pattern pattern) {
        var joined = new ArrayList<TimePart>();
        pattern.matcher(symbols()).results().forEach(found -> {
            for (int group = 1; group <= found.groupCount(); group++) {
                if (found.group(group) != null) {
                    boolean dayFirst = found.group(group).charAt(0) == TimePart.DAY;
                    TimePart day = parts.get(found.start(group) + (dayFirst ? 0 : 1));
                    TimePart clock = parts.get(found.start(group) + (dayFirst ? 1 : 0));
                    day.symbol = TimePart.MOMENT;
                    day.minuteOfDay = clock.minuteOfDay;
                    joined.add(clock);
                }
            }
        });
        parts.removeAll(joined);
    }
}

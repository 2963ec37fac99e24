package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers in a warning: its own, and those of the warnings that it cancels. */
final class Headings {
    private static final int LONGEST_SERIES = 4;

    /** From the first word of the series to the number. */
    record Heading(int first, int reference) {}

    private Headings() {}

    /** The heading whose series is named at that token, unless it only speaks of another warning. */
    static Optional<Heading> at(Passage passage, int series) {
        int reference = passage.is(series, Term.SERIES)
                ? passage.find(series + 1, series + 1 + LONGEST_SERIES, Term.REFERENCE)
                : -1;
        if (reference < 0
                || passage.token(reference).line() != passage.token(series).line()) {
            return Optional.empty();
        }
        int first = series;
        while (first > series - LONGEST_SERIES && !passage.beginsLine(first) && isOfAName(passage, first - 1)) {
            first--;
        }
        boolean opens = passage.beginsLine(first)
                || passage.token(first - 1).bracketed()
                || passage.is(first - 1, Term.STOP, Term.MONTH, Term.NUMBER, Term.TIME_ZONE, Term.START_OF_MESSAGE)
                || passage.is(first - 2, Term.START_OF_MESSAGE);
        int before = passage.past(
                first, -1, EnumSet.of(Term.COLON, Term.COMMA, Term.AND, Term.TO, Term.REFERENCE, Term.FILLER));
        return opens
                        && !passage.is(before, Term.CANCEL, Term.REFER)
                        && !passage.is(reference + 1, Term.REFER, Term.CANCEL)
                ? Optional.of(new Heading(first, reference))
                : Optional.empty();
    }

    private static boolean isOfAName(Passage passage, int index) {
        return passage.is(index, Term.OTHER, Term.COMPASS, Term.SERIES)
                && !passage.token(index).bracketed()
                && passage.word(index).matches("\\p{L}+");
    }

    static Optional<Heading> first(Passage passage) {
        return IntStream.range(0, passage.size())
                .mapToObj(i -> at(passage, i))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Each with its series, where the text names that. */
    static List<String> cancelled(Passage passage) {
        var cancelled = new ArrayList<String>();
        for (int cancel = passage.find(0, passage.size(), Term.CANCEL);
                cancel >= 0;
                cancel = passage.find(cancel + 1, passage.size(), Term.CANCEL)) {
            int end = passage.sentenceEnd(cancel);
            int first = passage.find(
                    cancel + 1,
                    Math.min(end, cancel + 3 + LONGEST_SERIES),
                    Term.REFERENCE,
                    Term.THIS_MESSAGE,
                    Term.CANCEL);
            if (passage.is(first, Term.REFERENCE)) {
                String series = first == cancel + 1 ? "" : passage.quote(cancel + 1, first - 1) + " ";
                int last = first;
                for (int i = first;
                        i < end && passage.is(i, Term.REFERENCE, Term.COMMA, Term.AND, Term.LABEL, Term.NUMBER);
                        i++) {
                    if (passage.is(i, Term.REFERENCE)) {
                        cancelled.add(series + passage.word(i));
                        last = i;
                    }
                }
                passage.use(cancel, last, "Cancels another warning");
            }
        }
        return cancelled.stream().limit(100).toList();
    }
}

package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A run of tokens that speaks of times, from its first to its last. */
record TimePhrase(int first, int last) {
    private static final Set<Term> CONNECTORS = EnumSet.of(
            Term.DASH,
            Term.COMMA,
            Term.COLON,
            Term.TO,
            Term.THRU,
            Term.UNTIL,
            Term.FROM,
            Term.BETWEEN,
            Term.AND,
            Term.ON,
            Term.AT,
            Term.OF,
            Term.EACH,
            Term.EXCEPT,
            Term.TIME_FILLER,
            Term.ALTERNATE);
    private static final Set<Term> OPENERS = EnumSet.of(
            Term.UNTIL,
            Term.THRU,
            Term.TO,
            Term.FROM,
            Term.BETWEEN,
            Term.ON,
            Term.AT,
            Term.EACH,
            Term.EXCEPT,
            Term.ALTERNATE);
    private static final Set<Term> FIGURES = EnumSet.of(Term.DTG, Term.DATE, Term.CLOCK, Term.NUMBER);
    private static final Set<Term> WORDS = EnumSet.of(Term.DAILY, Term.FURTHER_NOTICE, Term.VAGUE_TIME, Term.TIME_ZONE);
    private static final Set<Term> RANGE = EnumSet.of(Term.DASH, Term.TO, Term.THRU, Term.UNTIL);
    private static final Set<Term> BESIDE_A_MONTH = EnumSet.of(Term.OF, Term.TIME_ZONE, Term.DASH);

    static List<TimePhrase> in(Passage passage) {
        var phrases = new ArrayList<TimePhrase>();
        int start = 0;
        for (int i = 0; i <= passage.size(); i++) {
            boolean belongs = belongs(passage, i);
            if (!belongs || followsIssue(passage, start, i)) {
                trimmed(passage, start, i - 1).ifPresent(phrases::add);
                start = belongs ? i : i + 1;
            }
        }
        return phrases;
    }

    static boolean isRange(Passage passage, int index) {
        return RANGE.contains(passage.term(index));
    }

    private static boolean belongs(Passage passage, int index) {
        Term term = passage.term(index);
        if (!passage.isFree(index)) {
            return false;
        }
        return switch (term) {
            // "May" is a verb too, and "Sat" and "Sun" are other words.
            case MONTH ->
                FIGURES.contains(passage.term(passage.past(index, -1, BESIDE_A_MONTH)))
                        || FIGURES.contains(passage.term(index + 1));
            case HOURS, DAYS -> FIGURES.contains(passage.term(index - 1));
            case WEEKDAY -> true;
            case REFERENCE -> passage.is(index - 1, Term.UNTIL, Term.FROM, Term.ON, Term.THRU);
            case FILLER -> passage.word(index).equals("THE") && FIGURES.contains(passage.term(index + 1));
            default -> FIGURES.contains(term) || WORDS.contains(term) || CONNECTORS.contains(term);
        };
    }

    /** The time of issue has a line of its own at the top, and a period may follow on the next. */
    private static boolean followsIssue(Passage passage, int start, int index) {
        return index > start
                && index - start <= 4
                && start < 12
                && passage.is(start, Term.DTG)
                && passage.beginsLine(start)
                && passage.beginsLine(index)
                && passage.is(index - 1, Term.MONTH, Term.NUMBER)
                && !isRange(passage, index)
                && !passage.is(index, Term.AND);
    }

    private static Optional<TimePhrase> trimmed(Passage passage, int from, int to) {
        int first = from;
        int last = to;
        while (first <= last && CONNECTORS.contains(passage.term(first)) && !OPENERS.contains(passage.term(first))) {
            first++;
        }
        while (last >= first && (CONNECTORS.contains(passage.term(last)) || isCount(passage, last))) {
            last--;
        }
        var phrase = new TimePhrase(first, last);
        return IntStream.rangeClosed(first, last).anyMatch(i -> phrase.isCertain(passage, i))
                ? Optional.of(phrase)
                : Optional.empty();
    }

    /** "31 DEC 2 vessels". */
    private static boolean isCount(Passage passage, int index) {
        return passage.is(index, Term.NUMBER)
                && passage.word(index).length() == 1
                && passage.is(index + 1, Term.OTHER, Term.MARKS)
                && passage.is(index - 1, Term.TIME_ZONE, Term.MONTH, Term.NUMBER, Term.COMMA)
                && (!passage.is(index - 1, Term.MONTH) || FIGURES.contains(passage.term(index - 2)));
    }

    /** Bare figures may be a telephone number, unless they make a range. */
    private boolean isCertain(Passage passage, int index) {
        return switch (passage.term(index)) {
            case DATE, CLOCK, MONTH, DAILY, FURTHER_NOTICE, VAGUE_TIME, TIME_ZONE, REFERENCE, DAYS, HOURS -> true;
            case WEEKDAY -> passage.word(index).length() > 3 || last > first;
            case DTG -> (index > first && OPENERS.contains(passage.term(index - 1))) || isRange(passage, index + 1);
            case NUMBER ->
                isClock(passage, index)
                        && ((index + 2 <= last
                                        && (isRange(passage, index + 1) || passage.is(index - 1, Term.BETWEEN))
                                        && isClock(passage, index + 2))
                                || passage.is(index - 1, Term.UNTIL));
            default -> false;
        };
    }

    static boolean isClock(Passage passage, int index) {
        return passage.is(index, Term.CLOCK)
                || (passage.is(index, Term.NUMBER)
                        && passage.word(index).matches("(?:[01]\\d|2[0-4])[0-5]\\d|(?:[01]?\\d|2[0-4])\\.[0-5]\\d"));
    }
}

package org.shorecast.formats.warnings;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Reports what no clause has taken, and could change a shape. */
final class Leftovers {
    private static final Set<Term> MARKS = EnumSet.of(Term.COMMA, Term.DASH, Term.COLON);
    private static final Set<Term> ARTICLES = EnumSet.of(Term.FILLER, Term.PLACE, Term.COLON, Term.LABEL);

    private static final Set<Term> BEFORE_A_RADIUS = EnumSet.of(Term.FILLER, Term.OF, Term.COLON);
    private static final String OF_TIMES = "speaks of times, and was not understood";

    private static final Pattern UNIT = Pattern.compile("MILES?|MET(?:RE|ER)S|YARDS|KILOMET(?:RE|ER)S");
    /** A day, a month or a weekday that has run together with the word after it. */
    private static final Pattern RUN_TOGETHER = Pattern.compile(
            "(?:\\d{1,6}Z?|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|[A-Z]+DAY)(?:TO|THRU|UNTIL|AND)|[A-Z]{3,}\\d{6}Z?");

    private Leftovers() {}

    static void report(Passage passage) {
        for (int i = 0; i < passage.size(); i++) {
            if (passage.isFree(i)) {
                String clause = clauseFor(passage, i);
                if (!clause.isEmpty()) {
                    passage.doubt(i, i, clause);
                }
            }
        }
    }

    private static String clauseFor(Passage passage, int index) {
        if (isBrokenDistance(passage, index)) {
            return "may be part of a distance that cannot be read, and is not drawn";
        }
        return switch (passage.term(index)) {
            case DISTANCE -> "is a distance that was not understood, and is not drawn";
            case BEARING -> "is a bearing that was not understood, and is not drawn";
            case GARBLED -> "has lost a character, and was not understood";
            case RADIUS, DIAMETER, CIRCLE, ARC, SECTOR, OTHER_SHAPE, THENCE, CLOCKWISE, ANTICLOCKWISE, EXCEPT ->
                "was not understood, and may change the shape or the times";
            case CANCEL -> "speaks of cancelling, but it is not clear of what or when";
            case DATUM_WORD -> "may name a datum that is not known; the positions were taken as WGS-84";
            case UNTIL, DAYS -> OF_TIMES;
            case MONTH -> passage.word(index).length() > 3 ? OF_TIMES : "";
            case HOURS, OTHER -> isDuration(passage, index) || isBrokenTime(passage, index) ? OF_TIMES : "";
            case NUMBER -> isBesidePosition(passage, index) ? "is a number beside a position, and was not used" : "";
            default ->
                isOffset(passage, index)
                        ? "places something in a direction from a position, but the position itself is drawn"
                        : "";
        };
    }

    /** A unit without its number, or a number without its unit where a radius should stand. */
    private static boolean isBrokenDistance(Passage passage, int index) {
        if (!passage.is(index, Term.OTHER, Term.NUMBER)) {
            return false;
        }
        String word = passage.word(index);
        boolean asRadius =
                passage.is(passage.past(index, -1, BEFORE_A_RADIUS), Term.WITHIN, Term.SAFETY_ZONE, Term.BERTH);
        return UNIT.matcher(word).matches()
                || (asRadius && (passage.is(index, Term.NUMBER) || Distances.mayBeginWith(word)))
                || (word.matches("CABLES|NM|KM") && passage.has(index - 3, index, Term.WITHIN, Term.SAFETY_ZONE));
    }

    /** "15THRU 22 FEB", and "WORK17 THRU 21 JAN". */
    private static boolean isBrokenTime(Passage passage, int index) {
        int next = passage.past(index, 1, EnumSet.of(Term.MONTH));
        return RUN_TOGETHER.matcher(passage.word(index)).matches()
                || (passage.word(index).matches("[A-Z]{3,}\\d\\d?")
                        && passage.is(next, Term.THRU, Term.TO)
                        && !passage.isFree(next));
    }

    /** "For two hours", and "for one day". */
    private static boolean isDuration(Passage passage, int index) {
        return index >= 2
                && passage.word(index - 2).equals("FOR")
                && passage.word(index).matches("HOURS?|HRS|MINUTES|DAY|NIGHT|MONTH");
    }

    /** A number after a word is a name, as in "buoy 7". */
    private static boolean isBesidePosition(Passage passage, int number) {
        int before = passage.past(number, -1, MARKS);
        boolean named = before == number - 1
                && passage.is(
                        before,
                        Term.OTHER,
                        Term.AREA,
                        Term.FILLER,
                        Term.PLACE,
                        Term.WAYPOINT,
                        Term.CORNER,
                        Term.COMPASS,
                        Term.BERTH);
        boolean counted = passage.is(number + 1, Term.OTHER, Term.MARKS) && passage.beginsLine(number);
        return passage.is(before, Term.WITHIN)
                || (passage.term(before).isPosition() && !counted)
                || (!named && passage.term(passage.past(number, 1, MARKS)).isPosition());
    }

    private static boolean isOffset(Passage passage, int index) {
        return passage.is(index, Term.COMPASS)
                && passage.is(index + 1, Term.OF, Term.FROM)
                && passage.term(passage.past(index + 1, 1, ARTICLES)).isPosition();
    }
}

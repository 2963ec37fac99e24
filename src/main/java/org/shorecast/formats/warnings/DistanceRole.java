package org.shorecast.formats.warnings;

import java.util.EnumSet;
import java.util.Set;

/** What a distance in a warning is for, by the words on either side of it. */
enum DistanceRole {
    RADIUS,
    DIAMETER,
    /** How far ships are asked to keep off. */
    BERTH,
    /** A depth, or the size of a thing. */
    SIZE,
    UNKNOWN;

    private static final Set<Term> BEFORE = EnumSet.of(Term.FILLER, Term.OF, Term.COLON, Term.DASH);
    private static final Set<Term> AFTER = EnumSet.of(Term.IN, Term.DASH);
    private static final Set<Term> ARTICLES = EnumSet.of(Term.FILLER, Term.OF, Term.FROM);
    private static final int NEARBY = 4;

    static DistanceRole of(Passage passage, int distance) {
        Term before = passage.term(passage.past(distance, -1, BEFORE));
        int next = passage.past(distance, 1, AFTER);
        Term after = passage.term(next);
        if (after == Term.COMPASS
                || after == Term.OTHER_SHAPE
                || passage.is(passage.past(distance, 1, ARTICLES), Term.SHORE)) {
            return UNKNOWN;
        }
        if (before == Term.RADIUS || (after == Term.RADIUS && before != Term.SIZE)) {
            return RADIUS;
        }
        if (before == Term.SIZE || (after == Term.SIZE && !passage.beginsLine(next))) {
            return SIZE;
        }
        return weaker(passage, distance, before, after);
    }

    private static DistanceRole weaker(Passage passage, int distance, Term before, Term after) {
        if (before == Term.DIAMETER || after == Term.DIAMETER) {
            return passage.has(
                            passage.sentenceStart(distance),
                            passage.sentenceEnd(distance),
                            Term.CIRCLE,
                            Term.AREA,
                            Term.SAFETY_ZONE)
                    ? DIAMETER
                    : UNKNOWN;
        }
        if (before == Term.WITHIN || before == Term.SAFETY_ZONE || after == Term.SAFETY_ZONE || after == Term.AROUND) {
            return RADIUS;
        }
        if (before == Term.BERTH || after == Term.BERTH) {
            return BERTH;
        }
        if (isFromTheCentre(passage, distance)) {
            return RADIUS;
        }
        boolean sized = after == Term.SIZE
                || passage.has(Math.max(distance - NEARBY, passage.sentenceStart(distance)), distance, Term.SIZE);
        return sized ? SIZE : UNKNOWN;
    }

    /** "A sector 270 to 030 degrees, 3 miles from ...". */
    private static boolean isFromTheCentre(Passage passage, int distance) {
        int sector = passage.find(passage.sentenceStart(distance), distance, Term.SECTOR);
        return sector >= 0
                && passage.word(sector).equals("SECTOR")
                && passage.count(sector, distance, Term.DISTANCE) == 0
                && passage.is(distance + 1, Term.FROM, Term.OF)
                && passage.is(passage.past(distance + 1, 1, EnumSet.of(Term.PLACE, Term.FILLER)), Term.POSITION);
    }

    boolean isAround() {
        return this == RADIUS || this == DIAMETER || this == BERTH;
    }
}

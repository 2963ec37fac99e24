package org.shorecast.formats.warnings;

import java.util.EnumSet;
import java.util.stream.IntStream;

/** The two bearings that make a sector of a circle, clockwise from the one to the other. */
record Sector(double fromDeg, double toDeg) {
    static final Sector WHOLE = new Sector(0, 0);

    /** From the sentence in which a list's one centre stands. */
    static Sector of(Passage passage, PositionList list) {
        int start = Math.max(list.leadFrom, passage.sentenceStart(list.first()));
        int end = passage.sentenceEnd(list.end);
        for (int second = start + 2; second < end && list.size() == 1; second++) {
            int first = passage.past(
                    second,
                    -1,
                    EnumSet.of(Term.AND, Term.TO, Term.THRU, Term.DASH, Term.CLOCKWISE, Term.ANTICLOCKWISE));
            if (first >= start && first < second - 1 && isPair(passage, first, second)) {
                return read(passage, list, first, second, start, end);
            }
        }
        return WHOLE;
    }

    /** "Between 346 and 049 degrees", and "bearings 346 to 049". */
    private static boolean isPair(Passage passage, int first, int second) {
        boolean figures = IntStream.of(first, second)
                .allMatch(i -> passage.is(i, Term.BEARING, Term.NUMBER)
                        && passage.isFree(i)
                        && passage.token(i).value() <= 360);
        return figures
                && (passage.is(second, Term.BEARING)
                        || passage.is(
                                passage.past(first, -1, EnumSet.of(Term.BETWEEN, Term.FROM, Term.OF, Term.COLON)),
                                Term.SECTOR));
    }

    private static Sector read(Passage passage, PositionList list, int first, int second, int start, int end) {
        boolean backwards = passage.has(start, end, Term.ANTICLOCKWISE);
        var sector = new Sector(
                passage.token(backwards ? second : first).value() % 360,
                passage.token(backwards ? first : second).value() % 360);
        double sweepDeg = (sector.toDeg - sector.fromDeg + 360) % 360;
        String magnetic = passage.token(first).doubt() + passage.token(second).doubt();
        if (!magnetic.isEmpty()) {
            list.doubt(passage.report(first, second, "are magnetic, and were taken as true"));
        } else if (passage.has(start, end, Term.COMPASS)) {
            list.doubt(passage.report(
                    first, second, "were taken as bearings from the centre, but the sentence names a direction too"));
        } else if (sweepDeg == 0 || (sweepDeg > 180 && !backwards && !passage.has(start, end, Term.CLOCKWISE))) {
            list.doubt(passage.report(first, second, "was taken clockwise, which is more than half a circle"));
        }
        passage.use(first, second, "The bearings of a sector");
        IntStream.range(start, end)
                .filter(i -> passage.is(i, Term.SECTOR, Term.ARC, Term.CLOCKWISE, Term.ANTICLOCKWISE))
                .forEach(i -> passage.use(i, "A sector"));
        return sector;
    }
}

package org.shorecast.formats.warnings;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shorecast.formats.Drawing;

/** Gives each distance of a warning to the lists that it is a radius of. */
final class Radii {
    private static final Term[] LEADING = {Term.OF, Term.FROM, Term.AROUND, Term.CENTRED, Term.ON};

    private static final String LAST_ALONE =
            "was taken for every position of its list, though it may be meant for the last alone";
    private static final int MOST_STEPS = 50_000;

    private final Passage passage;
    private final List<PositionList> lists;
    private final Predicate<PositionList> isPoints;
    private int steps;

    private Radii(Passage passage, List<PositionList> lists, Predicate<PositionList> isPoints) {
        this.passage = passage;
        this.lists = lists;
        this.isPoints = isPoints;
    }

    static void assign(Passage passage, List<PositionList> lists, Predicate<PositionList> isPoints) {
        var radii = new Radii(passage, lists, isPoints);
        int next = 0;
        int count = 0;
        for (int i = 0; i < passage.size() && !lists.isEmpty(); i++) {
            while (next < lists.size() && lists.get(next).first() < i) {
                next++;
            }
            if (passage.is(i, Term.DISTANCE) && passage.isFree(i)) {
                DistanceRole role = DistanceRole.of(passage, i);
                if (role == DistanceRole.SIZE) {
                    passage.pass(i, i, "A depth or a size");
                } else if (role.isAround()
                        && (next == 0 || i > lists.get(next - 1).end)
                        && ++count <= Drawing.MAX_ITEMS) {
                    radii.assign(i, next);
                }
            }
        }
    }

    /** A radius belongs to the list that follows in its sentence, else to the one before, else to the next. */
    private void assign(int distance, int next) {
        boolean forward = next == 0 || (next < lists.size() && leadsTo(distance, lists.get(next - 1), lists.get(next)));
        int own = forward ? next : next - 1;
        int start = passage.sentenceStart(distance);
        boolean each = passage.has(start, passage.sentenceEnd(distance), Term.EACH);
        boolean ownSentence = forward
                ? passage.has(distance, Math.min(lists.get(own).first(), distance + Passage.REACH), Term.STOP)
                : passage.is(start - 1, Term.STOP);
        lists.get(own).radii.add(distance);
        share(distance, own, forward ? 1 : -1, each, ownSentence);
        doubtLastAlone(distance, lists.get(own), each || forward);
    }

    /** With the lists of points on the far side of its own, as far as they have no radius of their own. */
    private void share(int distance, int own, int step, boolean each, boolean ownSentence) {
        boolean entry = true;
        for (int i = own + step; i >= 0 && i < lists.size(); i += step) {
            PositionList other = lists.get(i);
            entry &= lists.get(step > 0 ? i : i + 1).sibling;
            if (!(entry || each || ownSentence) || !mayShare(other, lists.get(own))) {
                return;
            }
            if (++steps > MOST_STEPS) {
                throw new Drawing.OverLimit(
                        "a warning has too many lists of positions and too many distances to match them up");
            }
            if (isPoints.test(other)) {
                offer(distance, other, each || entry, each || (entry && (step > 0 || isOfSeveral(distance))));
            }
        }
    }

    /** "Rigs are protected by a 500 metre safety zone". */
    private boolean isOfSeveral(int distance) {
        return passage.has(passage.sentenceStart(distance), distance, Term.MARKS);
    }

    private void offer(int distance, PositionList list, boolean taken, boolean certain) {
        if (taken) {
            list.radii.add(distance);
        }
        if (!certain) {
            list.doubt(passage.report(
                    distance,
                    distance,
                    taken
                            ? LAST_ALONE
                            : "was taken for one position or list only, though it may be meant for others too"));
        }
    }

    private boolean mayShare(PositionList other, PositionList own) {
        return other.radii.isEmpty() ? !hasOwnDistance(other) : own.radii.get(0).equals(other.radii.get(0));
    }

    private boolean hasOwnDistance(PositionList list) {
        int distance = passage.find(passage.sentenceStart(list.first()), list.first(), Term.DISTANCE);
        return distance >= 0 && DistanceRole.of(passage, distance).isAround();
    }

    /** In a list with a line for each position, a distance on the last line may be that position's own. */
    private void doubtLastAlone(int distance, PositionList list, boolean certain) {
        int line = passage.token(list.end).line();
        if (!certain
                && list.size() > 1
                && isPoints.test(list)
                && passage.token(distance).line() == line
                && passage.token(list.corners.get(list.size() - 2)).line() < line
                && !passage.has(list.end, distance, Term.STOP)) {
            list.doubt(passage.report(distance, distance, LAST_ALONE));
        }
    }

    /** True for "within 2 miles of ..."; false for "..., radius 500 m. Buoy at ...". */
    private boolean leadsTo(int distance, PositionList before, PositionList next) {
        if (next.first() - distance > Passage.REACH) {
            return false;
        }
        int lastWord =
                passage.past(next.first(), -1, EnumSet.of(Term.STOP, Term.LABEL, Term.COLON, Term.DASH, Term.NUMBER));
        if (passage.has(distance, lastWord, Term.STOP)) {
            return IntStream.rangeClosed(Math.max(before.end + 1, distance - Passage.REACH), distance)
                            .anyMatch(passage::beginsParagraph)
                    && IntStream.rangeClosed(distance + 1, next.first()).noneMatch(passage::beginsParagraph);
        }
        boolean newSentence = passage.is(passage.sentenceStart(distance) - 1, Term.STOP)
                && !passage.has(distance, next.first(), Term.STOP);
        boolean beforeHasItsOwn = !before.radii.isEmpty() && before.radii.get(0) < before.first();
        return passage.has(distance, next.first(), LEADING)
                || newSentence
                || (beforeHasItsOwn && !passage.has(distance, next.first(), Term.STOP));
    }
}

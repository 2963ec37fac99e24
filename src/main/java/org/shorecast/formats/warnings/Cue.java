package org.shorecast.formats.warnings;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the words before a list of positions say that it is.
 *
 * @param at the word that says so; -1 if there is none
 * @param mixed true if other words of the same sentence say otherwise
 * @param near true if hardly any unknown words stand between it and the list
 */
record Cue(Says says, int at, boolean mixed, boolean near) {
    static final Cue NONE = new Cue(Says.NOTHING, -1, false, false);

    private static final Set<Term> MARKS =
            EnumSet.of(Term.STOP, Term.COMMA, Term.COLON, Term.DASH, Term.LABEL, Term.NUMBER);
    private static final Set<Term> SLIGHT = EnumSet.of(
            Term.STOP,
            Term.COMMA,
            Term.COLON,
            Term.DASH,
            Term.LABEL,
            Term.NUMBER,
            Term.FILLER,
            Term.PLACE,
            Term.WAYPOINT,
            Term.OF);
    private static final Set<Term> ARTICLES = EnumSet.of(Term.FILLER, Term.OF);

    enum Says {
        BOUNDED,
        AREA,
        LINE,
        BETWEEN,
        FROM,
        CENTRE,
        /** "In positions". */
        POSITIONS,
        /** A bare "in" or "at". */
        IN,
        NOTHING
    }

    /** From the last sentence that has words: "bounded by the following positions." may end in a full stop. */
    static Cue before(Passage passage, int from, int list) {
        int last = Math.max(from - 1, passage.past(list, -1, MARKS));
        if (last < from) {
            return NONE;
        }
        int start = Math.max(from, passage.sentenceStart(last));
        int strongest = list - 1;
        while (strongest >= start && !(passage.isFree(strongest) && isStrong(passage, strongest))) {
            strongest--;
        }
        return new Reading(passage, start, strongest < start ? -1 : strongest, list).cue();
    }

    private static boolean isStrong(Passage passage, int index) {
        return passage.is(index, Term.BOUNDED, Term.CORNER, Term.LINE, Term.ALONG, Term.AREA, Term.SAFETY_ZONE)
                || isOfACentre(passage, index);
    }

    private static boolean isOfACentre(Passage passage, int index) {
        return passage.is(index, Term.CENTRED, Term.RADIUS, Term.CIRCLE)
                || (passage.is(index, Term.SAFETY_ZONE) && passage.is(index - 1, Term.DISTANCE))
                || (passage.is(index, Term.DISTANCE)
                        && DistanceRole.of(passage, index).isAround());
    }

    boolean isOfAPath() {
        return says == Says.BOUNDED || says == Says.AREA || says == Says.LINE;
    }

    private record Reading(Passage passage, int start, int strongest, int list) {
        Cue cue() {
            int nearest = passage.past(list, -1, SLIGHT);
            int joining = free(Math.max(start, strongest), Term.JOINING, Term.BETWEEN);
            boolean from = nearest >= start && passage.is(nearest, Term.FROM) && passage.isFree(nearest);
            if (isOfACentre(passage, strongest)) {
                boolean ownFrom =
                        from && !passage.is(nearest - 1, Term.DISTANCE, Term.RADIUS, Term.BERTH, Term.SAFETY_ZONE);
                return joining >= 0 || ownFrom ? plain(nearest, joining, from) : cue(Says.CENTRE, strongest, false);
            }
            int bounded = bounded();
            if (bounded >= 0) {
                return cue(Says.BOUNDED, bounded, false);
            }
            boolean in = nearest >= start && passage.is(nearest, Term.IN, Term.AT);
            return strongest < 0 || in ? plain(nearest, joining, from) : lineOrArea(joining);
        }

        private Cue lineOrArea(int joining) {
            if (!passage.is(strongest, Term.LINE, Term.ALONG)) {
                return cue(Says.AREA, strongest, passage.has(strongest, list, Term.MARKS) && joining < 0);
            }
            int before = passage.past(strongest, -1, ARTICLES);
            boolean area = passage.has(start, strongest, Term.AREA, Term.SAFETY_ZONE)
                    && !passage.has(start, list, Term.ALONG, Term.DISTANCE);
            return cue(
                    Says.LINE,
                    strongest,
                    area || (passage.is(before, Term.COMPASS) && passage.has(before, strongest, Term.OF)));
        }

        private Cue plain(int nearest, int joining, boolean from) {
            if (nearest >= start && passage.is(nearest, Term.IN, Term.AT)) {
                boolean positions = passage.has(nearest, list, Term.PLACE) || passage.has(start, list, Term.MARKS);
                return cue(positions ? Says.POSITIONS : Says.IN, nearest, strongest >= 0 || joining >= 0);
            }
            if (joining >= 0) {
                return cue(passage.is(joining, Term.JOINING) ? Says.LINE : Says.BETWEEN, joining, false);
            }
            if (from) {
                return cue(Says.FROM, nearest, passage.has(start, list, Term.MOVED));
            }
            int marks = passage.find(start, list, Term.MARKS);
            return marks < 0 ? NONE : cue(Says.POSITIONS, marks, false);
        }

        /** "Inside a line that begins at" bounds an area too. */
        private int bounded() {
            int within = free(start, Term.WITHIN);
            boolean inside = within >= 0
                    && passage.is(passage.past(within, 1, ARTICLES), Term.LINE, Term.PLACE, Term.POSITION, Term.COLON);
            return inside ? within : free(start, Term.BOUNDED, Term.CORNER);
        }

        private int free(int from, Term... terms) {
            return IntStream.range(from, list)
                    .filter(i -> passage.is(i, terms) && passage.isFree(i))
                    .max()
                    .orElse(-1);
        }

        private Cue cue(Says says, int at, boolean mixed) {
            return new Cue(says, at, mixed, passage.count(at, list, Term.OTHER) <= 2);
        }
    }
}

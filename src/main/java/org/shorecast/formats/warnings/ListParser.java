package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.warnings.Cue.Says;

/** Gathers a warning's positions into lists, by what stands between them. */
final class ListParser {
    private static final int MOST_NAMING_WORDS = 6;
    private static final int LONGEST_GAP = 40;
    private static final String JOINS = "Joins the positions";

    private final Passage passage;
    private final List<PositionList> lists = new ArrayList<>();
    private String style = "";
    private boolean placeWords;

    private ListParser(Passage passage) {
        this.passage = passage;
    }

    static List<PositionList> lists(Passage passage) {
        var parser = new ListParser(passage);
        PositionList list = null;
        for (int next = parser.positionFrom(0); next >= 0; next = parser.positionFrom(list.end + 1)) {
            if (list == null || !parser.joins(list, next)) {
                list = parser.open(list, next);
            }
        }
        parser.lists.forEach(parser::close);
        return parser.lists;
    }

    private int positionFrom(int index) {
        return passage.find(index, passage.size(), Term.POSITION, Term.BROKEN, Term.BOX);
    }

    private PositionList open(@Nullable PositionList before, int first) {
        if (lists.size() == Drawing.MAX_ITEMS) {
            throw new Drawing.OverLimit("the text has more than " + Drawing.MAX_ITEMS + " lists of positions");
        }
        var list = new PositionList(before == null ? 0 : before.end + 1, first);
        list.cue = Cue.before(passage, list.leadFrom, first);
        name(list);
        if (before != null) {
            follow(before, list, new Gap(passage, list.leadFrom, first));
        }
        style = "";
        placeWords = false;
        lists.add(list);
        return list;
    }

    private void name(PositionList list) {
        int start = Math.max(list.leadFrom, passage.sentenceStart(list.first()));
        int last = passage.past(list.first(), -1, EnumSet.of(Term.COLON, Term.DASH, Term.COMMA, Term.FILLER));
        list.label = last >= list.leadFrom && passage.is(last, Term.LABEL, Term.NUMBER) ? last : -1;
        for (int i = start; i < list.first(); i++) {
            String word = passage.word(i).replaceAll("\\W", "");
            boolean ofAnArea = passage.is(passage.past(i, -1, EnumSet.of(Term.COLON)), Term.AREA)
                    && !passage.is(i + 1, Term.LINE, Term.CIRCLE);
            if (word.matches("[A-Z]") && list.letter.isEmpty() && (ofAnArea || passage.is(i, Term.LABEL))) {
                list.letter = word;
            }
        }
    }

    /** "B." alone continues "areas bounded by: A.". */
    private void follow(PositionList before, PositionList list, Gap gap) {
        boolean entry = (gap.label() >= 0 && !passage.word(gap.label()).matches("\\d+\\.")) || gap.words() == 0;
        boolean plain = list.cue.says() == Says.NOTHING;
        if (plain && entry && !(gap.words() == 0 && gap.has(Term.PLACE) && gap.label() < 0) && !gap.governs()) {
            list.cue = before.cue;
            list.sibling = true;
        } else {
            list.sibling = gap.words() <= MOST_NAMING_WORDS
                    && (!gap.has(Term.STOP) || gap.label() >= 0)
                    && !gap.has(Term.DISTANCE)
                    && !list.cue.isOfAPath();
        }
        doubtTheCut(before, list, gap);
    }

    /** Without a full stop, a label or a shape of its own, what follows an area or a line may be the rest of it. */
    private void doubtTheCut(PositionList before, PositionList list, Gap gap) {
        boolean ownShape = switch (list.cue.says()) {
            case BOUNDED, AREA, CENTRE -> !list.sibling;
            case LINE, BETWEEN, FROM -> before.cue.says() != Says.BOUNDED;
            default -> false;
        };
        if (before.cue.isOfAPath()
                && !before.closed
                && !ownShape
                && !gap.has(Term.STOP)
                && gap.label() < 0
                && !passage.is(before.end, Term.BOX)) {
            String doubt = passage.report(
                    Math.max(gap.from, list.first() - 8),
                    list.first(),
                    "may continue the area or line before it, and was read apart from it");
            before.doubt(doubt);
            list.doubt(doubt);
        }
    }

    private boolean joins(PositionList list, int next) {
        if (list.closed
                || next - list.end > LONGEST_GAP
                || passage.is(next, Term.BOX)
                || passage.is(list.end, Term.BOX)) {
            return false;
        }
        var gap = new Gap(passage, list.end + 1, next);
        boolean goesOn = gap.isLeg() || (!gap.beginsSentence() && list.cue.isOfAPath());
        if (gap.has(Term.ORIGIN) && !(gap.words() == 1 && repeatsFirst(list, next))) {
            return false;
        }
        if (goesOn && gap.has(Term.ARC)) {
            arc(list, gap, next);
            return true;
        }
        if (!isSide(list, gap, goesOn, next)) {
            return false;
        }
        list.path |= gap.isLeg() || gap.has(Term.TO);
        corner(list, next);
        return true;
    }

    private boolean isSide(PositionList list, Gap gap, boolean goesOn, int next) {
        if (goesOn
                && gap.has(Term.SHORE)
                && gap.words() <= MOST_NAMING_WORDS
                && !gap.has(Term.AREA, Term.IN, Term.BOUNDED)) {
            list.doubt(passage.report(
                    gap.from,
                    gap.to - 1,
                    "follows the shore, but is drawn as a straight side; add corners along the shore if that matters"));
            return true;
        }
        if (gap.words() == 0 || gap.has(Term.ORIGIN)) {
            return isListed(list, gap, next);
        }
        if (gap.isLeg()
                && gap.words()
                        == passage.count(gap.from, gap.to, Term.LINE)
                                + passage.count(gap.from, gap.to, Term.ALONG)
                                + passage.count(gap.from, gap.to, Term.IN)
                                + passage.count(gap.from, gap.to, Term.AT)) {
            passage.use(gap.from, gap.to - 1, JOINS);
            return true;
        }
        return isNamed(list, gap);
    }

    private boolean isNamed(PositionList list, Gap gap) {
        boolean nextArea = gap.label() >= 0 && !list.labelled && list.size() > 1;
        boolean named = list.cue.isOfAPath()
                && (list.cue.near() || list.size() > 1 || list.cue.says() == Says.BOUNDED)
                && !gap.governs()
                && !nextArea
                && gap.words() <= MOST_NAMING_WORDS
                && (!gap.has(Term.STOP) || gap.label() >= 0);
        if (named || gap.isLeg()) {
            list.labelled |= gap.label() >= 0;
            list.doubt(passage.report(
                    gap.from, gap.to - 1, "stands between two positions, which were joined by a straight line"));
        }
        return named || gap.isLeg();
    }

    private boolean isListed(PositionList list, Gap gap, int next) {
        int label = gap.label() >= 0 ? gap.label() : countingNumber(list, gap);
        boolean continued = label < 0 ? isUnlabelled(list, gap, next) : isLabelled(list, label, next);
        for (int i = gap.from; continued && i < gap.to; i++) {
            if (i == label
                    || !(passage.is(i, Term.NUMBER, Term.COMMA, Term.STOP)
                            || passage.token(i).bracketed())) {
                passage.use(i, JOINS);
            }
        }
        placeWords |= gap.has(Term.PLACE);
        return continued;
    }

    /** A bare number is a label only if it counts on from the one before. */
    private int countingNumber(PositionList list, Gap gap) {
        int number = passage.find(gap.from, gap.to, Term.NUMBER);
        boolean counts = number >= 0
                && list.label >= 0
                && passage.token(number).value() == passage.token(list.label).value() + 1;
        if (counts) {
            passage.use(list.label, JOINS);
        }
        return counts ? number : -1;
    }

    private boolean isUnlabelled(PositionList list, Gap gap, int next) {
        boolean apart =
                gap.beginsSentence() || (gap.has(Term.PLACE) && gap.has(Term.AND) && list.size() > 1 && !placeWords);
        if (apart && !gap.isLeg() && !gap.has(Term.TO)) {
            return false;
        }
        // "And" stands before the last position, and a full stop after all of them or none.
        boolean odd = !style.isEmpty()
                && !style.equals(gap.style())
                && !(style.equals(",") && gap.style().equals("&"));
        if ((list.labelled || odd) && !gap.isLeg() && !gap.has(Term.TO)) {
            noteIrregular(list, next);
        }
        style = gap.style();
        return true;
    }

    /** A label that counts the positions so far goes on with their list, though some have lost theirs. */
    private boolean beginsAnother(PositionList list, double place, int next) {
        boolean counts = list.label >= 0 && passage.token(list.label).value() == 1 && place == list.size() + 1;
        return list.labelled ? place == 1 && !repeatsFirst(list, next) : !counts;
    }

    private void noteIrregular(PositionList list, int next) {
        if (list.irregular < 0 && !repeatsFirst(list, next)) {
            list.irregular = next;
        }
    }

    /** Numbering that starts again, or a label after positions that had none, begins the next area. */
    private boolean isLabelled(PositionList list, int label, int next) {
        double place = passage.token(label).value();
        if (list.size() > 1 && beginsAnother(list, place, next)) {
            return false;
        }
        boolean inStep = list.label >= 0 && place == passage.token(list.label).value() + 1;
        // Roman numbers have no place, and their I, V and X pass for letters.
        boolean roman =
                place < 0 || (list.label >= 0 && passage.token(list.label).value() < 0);
        if (!inStep && !roman) {
            noteIrregular(list, next);
        }
        if (!list.labelled
                && list.label >= 0
                && list.letter.equals(passage.word(list.label).replaceAll("\\W", ""))
                && !passage.has(list.leadFrom, list.label, Term.LABEL)) {
            list.letter = "";
        }
        list.labelled = true;
        list.label = label;
        return true;
    }

    /** The centre may stand before the arc's end or after it. */
    private void arc(PositionList list, Gap gap, int next) {
        list.path = true;
        int after = positionFrom(next + 1);
        Gap rest = after < 0 || after - next > LONGEST_GAP ? null : new Gap(passage, next + 1, after);
        boolean centreFirst = gap.has(Term.CENTRED, Term.AROUND);
        int origin = passage.find(next + 1, passage.sentenceEnd(next), Term.ORIGIN);
        if (centreFirst && origin >= 0) {
            list.arcs.put(list.size(), new PositionList.Arc(next, gap.from, origin + 1));
            list.end = origin;
            list.closed = true;
        } else if (rest != null && !rest.has(Term.STOP) && rest.has(centreFirst ? Term.TO : Term.CENTRED)) {
            list.arcs.put(list.size(), new PositionList.Arc(centreFirst ? next : after, gap.from, after));
            corner(list, centreFirst ? after : next);
            list.end = after;
        } else if (centreFirst) {
            list.end = next;
            list.doubt(passage.report(gap.from, next, "is an arc without an end, and is not drawn"));
        } else {
            corner(list, next);
            list.doubt(passage.report(gap.from, next, "is an arc without a centre, and is drawn as a straight side"));
        }
    }

    private void corner(PositionList list, int next) {
        list.closed = list.size() + list.arcs.size() > 2 && repeatsFirst(list, next);
        list.add(next);
    }

    private boolean repeatsFirst(PositionList list, int next) {
        return passage.is(next, Term.POSITION)
                && passage.token(next)
                        .positions()
                        .equals(passage.token(list.first()).positions());
    }

    /** The rest of its sentence may close it, along the shore or straight. */
    private void close(PositionList list) {
        int end = passage.sentenceEnd(
                passage.is(list.end + 1, Term.STOP) && passage.is(list.end + 2, Term.THENCE, Term.THEN)
                        ? list.end + 1
                        : list.end);
        int shore = passage.find(list.end + 1, end, Term.SHORE);
        int origin = passage.find(list.end + 1, end, Term.ORIGIN);
        boolean alongShore = shore >= 0 && list.cue.isOfAPath() && new Gap(passage, list.end + 1, shore).words() <= 2;
        if (alongShore && passage.isFree(shore)) {
            list.doubt(passage.report(
                    list.end + 1,
                    Math.max(shore, origin),
                    "follows the shore, but is drawn as a straight side; add corners along the shore if that matters"));
        } else if (origin >= 0
                && passage.isFree(origin)
                && !passage.has(list.end + 1, origin, Term.ARC, Term.DISTANCE, Term.BEARING)) {
            passage.use(list.end + 1, origin, "Closes the area");
        }
        list.closed |= origin >= 0 && list.size() > 2;
    }
}

package org.shorecast.formats.warnings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.crs.ReferenceSystem;
import org.shorecast.formats.warnings.WarningTimes.Statement;

/** Reads one warning: its number and times first, then its lists of positions and their clauses, and last what is left over. */
final class WarningText {
    private static final int LONGEST_TITLE = 30;

    /**
     * @param title the warning's number, or else its first words
     * @param letter of a lettered area, after a space; or empty
     */
    record Found(String title, String letter, String remark, Figure figure, Validity validity, List<String> doubts) {}

    final List<Found> found = new ArrayList<>();
    final List<String> cancels;
    /** Empty if it has none. */
    final String number;

    final WarningTimes times;
    /** True if it has a shape that could not be read, and was held back. */
    boolean heldBack;

    private final Passage passage;
    private final Drawing drawing;
    private final Consumer<String> reports;
    private String title = "";
    private @Nullable Validity ofAll;

    /** @param issued where a field gives it */
    WarningText(Passage passage, Drawing drawing, @Nullable Instant issued, Consumer<String> reports) {
        this.passage = passage;
        this.drawing = drawing;
        this.reports = reports;
        Optional<Headings.Heading> heading = Headings.first(passage);
        heading.ifPresent(own -> passage.use(own.first(), own.reference(), "The warning's number"));
        this.number =
                heading.map(own -> passage.quote(own.first(), own.reference())).orElse("");
        this.cancels = Headings.cancelled(passage);
        int year = heading.map(own -> 2000 + Integer.parseInt(StringUtils.right(passage.word(own.reference()), 2)))
                .orElse(0);
        this.times = new WarningTimes(passage, drawing, year, issued);
    }

    /** The times of the whole warning, whatever they belong to. */
    Validity validity() {
        if (ofAll == null) {
            ofAll = covering();
        }
        return ofAll;
    }

    private Validity covering() {
        List<Statement> all = times.statements();
        if (all.size() <= 1) {
            return times.ended(all.isEmpty() ? Validity.ALWAYS : all.get(0).validity());
        }
        List<Instant> starts = all.stream()
                .map(statement -> statement.validity().start())
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        List<Instant> ends = all.stream()
                .map(statement -> statement.validity().lastEnd())
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        // "From" in one sentence and "until" in another make one period; otherwise an open end stays open.
        boolean halves = starts.size() == 1
                && ends.size() == 1
                && all.size() == 2
                && ends.get(0).isAfter(starts.get(0));
        return times.ended(Validity.between(
                halves || starts.size() == all.size() ? starts.get(0) : null,
                halves || ends.size() == all.size() ? ends.get(ends.size() - 1) : null));
    }

    void readShapes() {
        List<PositionList> lists = ListParser.lists(passage);
        if (lists.isEmpty()) {
            return;
        }
        if (!takeDatum()) {
            heldBack = true;
            return;
        }
        Radii.assign(
                passage,
                lists,
                list -> list.cue.says() == Cue.Says.NOTHING || ListShape.kindOf(passage, list) == Kind.POINTS);
        boolean paired = arePaired(lists);
        for (int i = 0; i < lists.size(); i++) {
            PositionList list = lists.get(i);
            List<ListShape.Variant> variants = new ListShape(passage, list, drawing).variants();
            String name = (titleOf(list) + " " + list.letter).strip();
            if (variants.isEmpty()) {
                holdBack(list, name, i == 0 ? null : lists.get(i - 1), i + 1 < lists.size() ? lists.get(i + 1) : null);
            }
            Validity validity = paired ? times.ended(times.statements().get(i).validity()) : sharedBy(list);
            variants.forEach(variant -> found.add(new Found(
                    name,
                    list.letter.isEmpty() ? "" : " " + list.letter,
                    variant.remark(),
                    variant.figure(),
                    validity,
                    list.doubts)));
        }
        Spellings.check(passage);
        Leftovers.report(passage);
    }

    /** False if the warning must be held back. */
    private boolean takeDatum() {
        List<Integer> datums = IntStream.range(0, passage.size())
                .filter(i -> passage.is(i, Term.DATUM))
                .boxed()
                .toList();
        try {
            List<String> names =
                    datums.stream().map(passage::word).distinct().limit(10).toList();
            if (names.stream()
                            .map(name -> ReferenceSystem.named(name).conversion())
                            .distinct()
                            .count()
                    > 1) {
                passage.report(
                        datums.get(0),
                        datums.get(0),
                        "is one of several datums, so the warning was left out; import each part by itself");
                return false;
            }
            for (int datum : datums) {
                drawing.stated(
                        names.get(0), () -> "line " + passage.token(datum).line());
                passage.use(
                        passage.is(datum - 1, Term.DATUM_WORD)
                                ? datum - 1
                                : passage.is(datum - 2, Term.DATUM_WORD) ? datum - 2 : datum,
                        passage.is(datum + 1, Term.DATUM_WORD) ? datum + 1 : datum,
                        "The datum of the positions");
            }
        } catch (IllegalArgumentException e) {
            passage.report(
                    datums.get(0), datums.get(0), "is a datum that cannot be converted, so the warning was left out");
            return false;
        }
        return drawing.options().crs() != null || isDatumKnown();
    }

    /** "Datum" is also where a search begins, so only one with a name beside it stops the reading. */
    private boolean isDatumKnown() {
        for (int word = 0; word < passage.size(); word++) {
            boolean named = passage.is(word, Term.DATUM_WORD)
                    && passage.isFree(word)
                    && (passage.is(word - 1, Term.OTHER, Term.NUMBER)
                            || passage.is(passage.past(word, 1, EnumSet.of(Term.COLON)), Term.OTHER))
                    && !passage.term(passage.past(
                                    word, 1, EnumSet.of(Term.COLON, Term.PLACE, Term.IN, Term.AT, Term.FILLER)))
                            .isPosition();
            if (named) {
                passage.report(
                        Math.max(0, word - 1),
                        Math.min(word + 1, passage.size() - 1),
                        "names a datum that is not known, so the warning was left out; if you know its EPSG code, give that with the option crs");
                return false;
            }
        }
        return true;
    }

    /** A list that is only a damaged position may be a corner of the one beside it. */
    private void holdBack(PositionList list, String name, @Nullable PositionList before, @Nullable PositionList after) {
        heldBack = true;
        if (list.size() > 1) {
            reports.accept(
                    (name.isEmpty() ? "line " + passage.token(list.first()).line() : name)
                            + ": left out, because without its unreadable position it would have another shape. Correct the text and import it again.");
        }
        if (before != null
                && !passage.has(Math.max(list.leadFrom, list.first() - Passage.REACH), list.first(), Term.STOP)) {
            list.doubts.forEach(before::doubt);
        }
        if (after != null && !passage.has(list.end, Math.min(after.first(), list.end + Passage.REACH), Term.STOP)) {
            list.doubts.forEach(after::doubt);
        }
    }

    /** Each list has its own times, if they take turns and all stand before their lists or all after. */
    private boolean arePaired(List<PositionList> lists) {
        List<Statement> all = times.statements();
        if (all.size() < 2) {
            return false;
        }
        boolean paired = all.size() == lists.size()
                && (IntStream.range(0, all.size())
                                .allMatch(i -> all.get(i).first() >= lists.get(i).leadFrom
                                        && all.get(i).last() < lists.get(i).first())
                        || IntStream.range(0, all.size())
                                .allMatch(i -> all.get(i).first() > lists.get(i).end
                                        && (i + 1 == all.size()
                                                || all.get(i).last()
                                                        < lists.get(i + 1).first())));
        if (!paired) {
            passage.doubt(
                    all.get(1).first(),
                    all.get(1).last(),
                    "is one of " + all.size() + " statements of times, which were covered by one period");
        }
        return paired;
    }

    /** Times that stand with one list may not be meant for another that has a sentence of its own. */
    private Validity sharedBy(PositionList list) {
        if (times.statements().size() == 1) {
            Statement only = times.statements().get(0);
            boolean withAnEarlier = only.last() < list.leadFrom
                    && list.leadFrom > 0
                    && !list.sibling
                    && list.letter.isEmpty()
                    && passage.has(list.leadFrom, Math.min(list.first(), list.leadFrom + Passage.REACH), Term.STOP);
            int next =
                    passage.find(list.end + 1, Math.min(passage.size(), list.end + 5 * Passage.REACH), Term.POSITION);
            boolean withALater =
                    only.first() > list.end && next > only.last() && passage.has(list.end, only.first(), Term.STOP);
            if (withAnEarlier || withALater) {
                list.doubt(passage.report(
                        only.first(),
                        only.last(),
                        "stands with another list of positions, and was taken for all of them"));
            }
        }
        return validity();
    }

    /** The warning's number, else the first line of the list's paragraph, else the title of the list before. */
    private String titleOf(PositionList list) {
        if (!number.isEmpty()) {
            return number;
        }
        int start = IntStream.range(list.leadFrom, list.first())
                .filter(passage::beginsParagraph)
                .max()
                .orElse(-1);
        if (start == 0 || (start > 0 && !passage.is(start, Term.LABEL))) {
            int last = start;
            while (last + 1 < Math.min(list.first(), start + LONGEST_TITLE) && !passage.beginsLine(last + 1)) {
                last++;
            }
            title = StringUtils.stripEnd(passage.quote(start, last), " .:");
        }
        return title;
    }
}

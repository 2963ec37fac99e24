package org.shorecast.formats.tide;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shorecast.input.Refusal;

/** The level between a table's rows. Span {@code i} runs from row {@code i} to the next. */
final class TideCurve {
    private static final long LONGEST_STEP_S = Duration.ofHours(3).toSeconds();
    /** A diurnal tide's rise or fall, with room to spare. */
    private static final long LONGEST_HALF_TIDE_S = Duration.ofHours(16).toSeconds();

    /** No rise or fall of a tide that comes twice a day takes this long. Two of its high waters are 12 hours apart. */
    private static final long LONGEST_SEMIDIURNAL_S = Duration.ofMinutes(570).toSeconds();

    /** That of the Bay of Fundy. */
    private static final double GREATEST_RANGE_M = 17;

    private static final double LEAST_OUTLYING_M = 2;

    private final List<Prediction> rows = new ArrayList<>();
    private final boolean highsAndLows;
    private final long longestSpanS;

    TideCurve(List<Prediction> predictions, Consumer<String> warnings) {
        predictions.forEach(this::add);
        if (rows.size() < 2) {
            throw new Refusal("", "a tide table needs levels for at least two times");
        }
        long[] spans =
                IntStream.range(0, spans()).mapToLong(this::seconds).sorted().toArray();
        long usualS = spans[(spans.length - 1) / 2];
        highsAndLows = usualS > LONGEST_STEP_S || rows.stream().allMatch(row -> row.turn() != Prediction.Turn.UNSAID);
        longestSpanS = highsAndLows ? LONGEST_HALF_TIDE_S : Math.max(3600, Math.min(usualS * 5 / 2, LONGEST_STEP_S));
        if (highsAndLows) {
            requireLowWaters();
            requireAlternation();
            warnings.accept("The table has only high and low waters, so the level between them is a cosine curve."
                    + " In shallow water and rivers the real tide differs: allow a margin.");
        }
    }

    private void add(Prediction row) {
        Prediction last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
        if (last == null || !last.at().equals(row.at())) {
            rows.add(row);
        } else if (!last.equals(row)) {
            throw new Refusal("", "the table has two different rows for " + row.at());
        }
    }

    private void requireLowWaters() {
        if (IntStream.range(0, spans()).noneMatch(this::isKnown)) {
            boolean lows = rows.stream().allMatch(row -> row.turn() == Prediction.Turn.LOW);
            throw new Refusal(
                    "",
                    "the table has no " + (lows ? "high waters between its low" : "low waters between its high")
                            + " waters, so the level between its rows is unknown. Use a table with both"
                            + (rows.get(0).turn() == Prediction.Turn.UNSAID
                                    ? "; if this one has both, add a column that says HW or LW"
                                    : ""));
        }
    }

    private void requireAlternation() {
        for (int i = 0; i < spans(); i++) {
            if (isKnown(i)
                    && row(i).turn() != Prediction.Turn.UNSAID
                    && (row(i).turn() == Prediction.Turn.HIGH) == slope(i) > 0) {
                throw new Refusal(
                        "",
                        "between " + row(i).at() + " and " + row(i + 1).at()
                                + " the low water is higher than the high water");
            }
        }
        for (int i = 1; i < spans(); i++) {
            if (isKnown(i - 1) && isKnown(i) && slope(i - 1) * slope(i) > 0) {
                throw new Refusal(
                        "",
                        "the rows are more than three hours apart, yet " + row(i).at()
                                + " is neither a high nor a low water; use a table with a row at least every hour");
            }
        }
    }

    int spans() {
        return rows.size() - 1;
    }

    Prediction row(int index) {
        return rows.get(index);
    }

    /** False for a gap in the table. */
    boolean isKnown(int span) {
        return span >= 0 && span < spans() && seconds(span) <= longestSpanS && (!highsAndLows || isOneRiseOrFall(span));
    }

    /**
     * Where the table does not say which row is which, a long span is the half of a diurnal tide only if one end is near the
     * datum. Two high waters differ by much less than their height.
     */
    private boolean isOneRiseOrFall(int span) {
        Prediction from = row(span);
        Prediction to = row(span + 1);
        if (from.turn() != Prediction.Turn.UNSAID && to.turn() != Prediction.Turn.UNSAID) {
            return from.turn() != to.turn();
        }
        return seconds(span) <= LONGEST_SEMIDIURNAL_S
                || Math.min(from.levelM(), to.levelM()) < Math.max(from.levelM(), to.levelM()) / 3;
    }

    /** A level that no tide reaches from the others, as when a decimal point is lost; empty if there is none. */
    Optional<Prediction> outlier() {
        List<Prediction> byLevel = rows.stream()
                .sorted(Comparator.comparingDouble(Prediction::levelM))
                .toList();
        int last = byLevel.size() - 1;
        if (last < 2) {
            return Optional.empty();
        }
        double aboveM = byLevel.get(last).levelM() - byLevel.get(last - 1).levelM();
        double belowM = byLevel.get(1).levelM() - byLevel.get(0).levelM();
        double rangeM = byLevel.get(last).levelM() - byLevel.get(0).levelM();
        // Of three turns, one is alone at its end of the range.
        double likelyM =
                last == 2 ? GREATEST_RANGE_M : Math.max(LEAST_OUTLYING_M, 2 * (rangeM - Math.max(aboveM, belowM)));
        return Math.max(aboveM, belowM) > likelyM
                ? Optional.of(byLevel.get(aboveM > belowM ? last : 0))
                : Optional.empty();
    }

    /**
     * Near low water the tide runs below the straight line between two rows, so the line is bent down by the curvature
     * of the rows around it. Near high water the line is the lower, and is kept.
     */
    double levelM(int span, Instant at) {
        double share = share(span, at);
        double from = row(span).levelM();
        double rise = row(span + 1).levelM() - from;
        if (highsAndLows) {
            return from + rise * (1 - Math.cos(Math.PI * share)) / 2;
        }
        double curvature = Math.max(0, Math.max(curvature(span), curvature(span + 1)));
        double lengthS = (double) seconds(span);
        return from + rise * share - curvature / 2 * share * (1 - share) * lengthS * lengthS;
    }

    /** NaN where the table has none. */
    double currentKn(int span, Instant at) {
        Double from = row(span).currentKn();
        Double to = row(span + 1).currentKn();
        return from == null || to == null
                ? Double.NaN
                : Math.abs(from) + (Math.abs(to) - Math.abs(from)) * share(span, at);
    }

    Prediction nearestRow(int span, Instant at) {
        return row(share(span, at) < 0.5 ? span : span + 1);
    }

    private double share(int span, Instant at) {
        return (double) (at.getEpochSecond() - row(span).at().getEpochSecond()) / seconds(span);
    }

    private long seconds(int span) {
        return row(span + 1).at().getEpochSecond() - row(span).at().getEpochSecond();
    }

    private double slope(int span) {
        return (row(span + 1).levelM() - row(span).levelM()) / seconds(span);
    }

    private double curvature(int row) {
        return isKnown(row - 1) && isKnown(row)
                ? 2 * (slope(row) - slope(row - 1)) / (seconds(row - 1) + seconds(row))
                : 0;
    }
}

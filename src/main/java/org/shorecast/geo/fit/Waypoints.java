package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.shorecast.geo.Position;

/** Which points of a route or line to keep, so that the largest deviation is least. No point is ever moved. */
public final class Waypoints {
    /** The choice is exact among this many; a longer track is thinned to them first. */
    private static final int CANDIDATES = 250;
    /** Deviations nearer than this are equal, so that a point on a straight leg is not kept for nothing. */
    private static final double SAME_M = 0.01;

    private final List<Position> points;
    private final Chart chart;
    private final Coordinate[] path;
    private final int[] candidates;
    /** [to][from]: the deviation of a leg that skips the candidates between two. */
    private final double[][] skipping;
    /** [legs][to]: the least deviation that reaches a candidate in that many legs, and the candidate before it. */
    private final List<double[]> least = new ArrayList<>();

    private final List<int[]> before = new ArrayList<>();

    public Waypoints(List<Position> points) {
        this.points = points;
        this.chart = Chart.around(points.get(0));
        this.path = chart.plot(points);
        this.candidates = Thinning.of(path, CANDIDATES).kept();
        double[] scales = IntStream.of(candidates)
                .mapToDouble(i -> chart.scaleAt(path[i]))
                .toArray();
        this.skipping = new double[candidates.length][];
        Arrays.setAll(
                skipping,
                to -> IntStream.range(0, to)
                        .mapToDouble(from -> skipped(from, to, scales))
                        .toArray());
        double[] none = new double[candidates.length];
        Arrays.fill(none, 1, none.length, Double.POSITIVE_INFINITY);
        least.add(none);
        before.add(new int[candidates.length]);
    }

    /** No choice of that many points deviates less. */
    public double leastDeviationM(int count) {
        while (least.size() < Math.min(count, candidates.length)) {
            addLeg();
        }
        return least.stream()
                .limit(count)
                .mapToDouble(row -> row[row.length - 1])
                .min()
                .orElseThrow();
    }

    /** At most that many of the points, the first and the last among them. */
    public List<Position> best(int count) {
        int last = candidates.length - 1;
        double leastM = leastDeviationM(count);
        int needed = 1;
        while (least.get(needed)[last] > leastM + SAME_M) {
            needed++;
        }
        var kept = new Position[needed + 1];
        int at = last;
        for (int leg = needed; leg >= 0; leg--) {
            kept[leg] = points.get(candidates[at]);
            at = before.get(leg)[at];
        }
        return List.of(kept);
    }

    /** The greatest distance between that line and the original. */
    public double deviationM(List<Position> line) {
        return Deviation.from(Chart.SHAPES.createLineString(path))
                .metresTo(Chart.SHAPES.createLineString(chart.plot(line)), chart);
    }

    private void addLeg() {
        double[] shorter = least.get(least.size() - 1);
        double[] row = new double[candidates.length];
        int[] from = new int[candidates.length];
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        for (int to = 1; to < row.length; to++) {
            for (int i = 0; i < to; i++) {
                double metres = Math.max(shorter[i], skipping[to][i]);
                if (metres < row[to]) {
                    row[to] = metres;
                    from[to] = i;
                }
            }
        }
        least.add(row);
        before.add(from);
    }

    private double skipped(int from, int to, double[] scales) {
        Coordinate a = path[candidates[from]];
        Coordinate b = path[candidates[to]];
        // A ship would draw such a leg the other way round the globe.
        if (Math.abs(b.x - a.x) > chart.halfTurn() && to > from + 1) {
            return Double.MAX_VALUE;
        }
        double worst = 0;
        for (int i = from + 1; i < to; i++) {
            worst = Math.max(worst, Segments.distanceSquared(path[candidates[i]], a, b) * scales[i] * scales[i]);
        }
        return Math.sqrt(worst);
    }
}

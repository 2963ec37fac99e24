package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/**
 * Moves a ring's corners onto places that a polygon's bits can name, without crossing the guard. Those places depend on
 * the corner before, so this is a beam search. The encoder then has nothing left to round.
 */
final class Snap {
    private static final int BEAM = 5;
    private static final int[] OFFSETS = {0, 1, -1, 2, -2, 4, -4};
    /** How far, in units of the coarsest rounding, the offsets can carry a corner. */
    private static final int PLAY = 8;

    private final Chart chart;
    private final Lattice lattice;
    private final Coordinate[] ring;
    private final List<Position> aims;
    private final double[] legsM;

    /** @param outlook the cost so far and of a side to the next aim; the same ground for all that are compared */
    private record Way(
            Position end,
            Trail trail,
            double outlook,
            @Nullable Way before) {}

    /** @param ring its first corner is the anchor, and its last side the one that closes without being sent */
    Snap(Chart chart, Lattice lattice, Coordinate[] ring) {
        this.chart = chart;
        this.lattice = lattice;
        this.ring = ring;
        this.aims = chart.positions(ring);
        this.legsM = IntStream.range(1, ring.length)
                .mapToDouble(i -> Rhumb.distanceM(aims.get(i - 1), aims.get(i)))
                .toArray();
    }

    /** The ring from each of its corners, those that lose least to rounding first. */
    static List<Snap> rotations(Chart chart, Lattice lattice, Coordinate[] ring) {
        return IntStream.range(0, ring.length)
                .mapToObj(first -> new Snap(chart, lattice, Polish.rotated(ring, first)))
                .sorted(Comparator.comparingDouble(Snap::roundingArea))
                .toList();
    }

    /** The most that rounding moves a corner. */
    double coarsestM() {
        return IntStream.range(0, legsM.length)
                        .mapToDouble(this::roundingM)
                        .max()
                        .orElse(0)
                + lattice.anchorStepM();
    }

    Optional<List<Position>> outside(Coordinate[] guard, boolean byArea) {
        double coarsest = coarsestM() / chart.scaleAt(ring[0]);
        var all = new Sides(ring, guard, coarsest, byArea);
        List<Sides.Side> sides = IntStream.range(0, ring.length)
                .mapToObj(i -> all.side(i, PLAY * coarsest))
                .toList();
        List<Way> ways = best(anchors(sides.get(ring.length - 1), sides.get(0)), 1);
        Coordinate anchor = ways.isEmpty() ? ring[0] : ways.get(0).trail().end();
        for (int leg = 0; leg < legsM.length; leg++) {
            var longer = new ArrayList<Way>();
            for (Way way : ways) {
                extend(way, leg, sides, leg + 2 < ring.length ? ring[leg + 2] : anchor, longer);
            }
            ways = best(longer, BEAM);
        }
        return ways.stream()
                .filter(way -> Double.isFinite(way.outlook()))
                .findFirst()
                .map(Snap::corners);
    }

    private double roundingArea() {
        return IntStream.range(0, legsM.length)
                .mapToDouble(leg -> roundingM(leg) * legsM[leg])
                .sum();
    }

    private double roundingM(int leg) {
        return stepM(leg) + sidewaysM(legsM[leg]);
    }

    private double sidewaysM(double distanceM) {
        return distanceM * Math.toRadians(lattice.bearingStepDeg());
    }

    /** The legs of one sub-area share a scale. */
    private double stepM(int leg) {
        int first = leg - leg % lattice.legsPerBlock();
        double longestM = 0;
        for (int i = first; i < Math.min(first + lattice.legsPerBlock(), legsM.length); i++) {
            longestM = Math.max(longestM, legsM[i]);
        }
        return Lattice.stepM(longestM * 1.005, lattice.maxUnits() - 5);
    }

    private List<Way> anchors(Sides.Side closing, Sides.Side first) {
        var ways = new ArrayList<Way>();
        for (int north : OFFSETS) {
            for (int east : OFFSETS) {
                Position anchor = lattice.anchorNear(aims.get(0), north, east);
                Coordinate at = chart.plot(anchor, ring[0].x);
                double outlook = closing.cost(ring[ring.length - 1], at) + first.cost(at, ring[1]);
                ways.add(new Way(anchor, new Trail(at, 0, null), outlook, null));
            }
        }
        return ways;
    }

    private void extend(Way way, int leg, List<Sides.Side> sides, Coordinate nextAim, List<Way> into) {
        double stepM = stepM(leg);
        Rhumb.Leg exact = Rhumb.between(way.end(), aims.get(leg + 1));
        long units = Math.max(1, Math.round(exact.distanceM() / stepM));
        long halfDegrees = Math.round(exact.bearingDeg() / lattice.bearingStepDeg());
        // Where one kind of step is much the finer, several are taken at once.
        double ratio = sidewaysM(units * stepM) / stepM;
        long unitStride = Math.max(1, Math.round(ratio / 3));
        long turnStride = Math.max(1, Math.round(1 / ratio / 3));
        for (int further : OFFSETS) {
            long length = units + further * unitStride;
            for (int turn = 0; turn < OFFSETS.length && length >= 1 && length < lattice.maxUnits(); turn++) {
                double bearing = (halfDegrees + OFFSETS[turn] * turnStride) * lattice.bearingStepDeg();
                Position end = Rhumb.destination(way.end(), (bearing % 360 + 360) % 360, length * stepM);
                Coordinate at = chart.plot(end, way.trail().end().x);
                double cost =
                        way.trail().cost() + sides.get(leg).cost(way.trail().end(), at);
                if (Double.isFinite(cost)) {
                    double outlook = cost + sides.get(leg + 1).cost(at, nextAim);
                    into.add(new Way(end, new Trail(at, cost, way.trail()), outlook, way));
                }
            }
        }
    }

    private static List<Way> best(List<Way> ways, int count) {
        return ways.stream()
                .sorted(Comparator.comparingDouble(Way::outlook))
                .limit(count)
                .toList();
    }

    private static List<Position> corners(Way last) {
        var corners = new ArrayList<Position>();
        for (Way way = last; way != null; way = way.before()) {
            corners.add(0, way.end());
        }
        return corners;
    }
}

package org.shorecast.geo.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;

/**
 * Shifts a ring's corners to where they are least wrong. A side that rests on the guard can only turn if both its ends
 * move, so each pass finds the best moves of all corners together (Viterbi's algorithm), with ever smaller steps.
 */
final class Polish {
    private static final double FIRST_STEP = 0.25;
    private static final double LAST_STEP = 0.003;
    private static final double SHRINKING = 0.86;

    private Polish() {}

    static Coordinate[] of(Coordinate[] start, Coordinate[] guard, boolean byArea, Predicate<Coordinate[]> isSound) {
        Coordinate[] ring = start;
        for (double step = FIRST_STEP; step > LAST_STEP; step *= SHRINKING) {
            // The first corner stands still in a pass, so each pass has another.
            ring = rotated(ring, 1);
            Coordinate[] moved = pass(ring, new Sides(ring, guard, 0, byArea), step);
            ring = isSound.test(moved) ? moved : ring;
            moved = rolled(ring, new Sides(ring, guard, 0, byArea), step);
            ring = isSound.test(moved) ? moved : ring;
        }
        return ring;
    }

    static Coordinate[] rotated(Coordinate[] ring, int first) {
        var rotated = new Coordinate[ring.length];
        Arrays.setAll(rotated, i -> ring[(first + i) % ring.length]);
        return rotated;
    }

    private static Coordinate[] pass(Coordinate[] ring, Sides sides, double step) {
        Trail[] trails = {new Trail(ring[0], 0, null)};
        double play = 0;
        for (int i = 1; i <= ring.length; i++) {
            Coordinate corner = ring[i % ring.length];
            Coordinate[] places = i == ring.length
                    ? new Coordinate[] {corner}
                    : places(ring[i - 1], corner, Sides.next(ring, i), step);
            double ownPlay =
                    Arrays.stream(places).mapToDouble(corner::distance).max().orElse(0);
            Sides.Side side = sides.side(i - 1, Math.max(play, ownPlay));
            Trail[] before = trails;
            trails = Arrays.stream(places)
                    .map(place -> best(before, side, place))
                    .toArray(Trail[]::new);
            play = ownPlay;
        }
        return Double.isFinite(trails[0].cost()) ? Arrays.copyOf(trails[0].points(), ring.length) : ring;
    }

    /** Turns each side in turn about the guard, with its ends sliding along its neighbours. */
    private static Coordinate[] rolled(Coordinate[] start, Sides sides, double step) {
        Coordinate[] ring = start.clone();
        int count = ring.length;
        double play = 2
                * step
                * IntStream.range(0, count)
                        .mapToDouble(i -> start[i].distance(Sides.next(start, i)))
                        .max()
                        .orElse(0);
        List<Sides.Side> all =
                IntStream.range(0, count).mapToObj(i -> sides.side(i, play)).toList();
        for (int i = 0; i < count; i++) {
            for (double share : new double[] {step, -step, step / 4, -step / 4}) {
                roll(ring, i, all, share, play / 2);
            }
        }
        return ring;
    }

    private static void roll(Coordinate[] ring, int first, List<Sides.Side> sides, double share, double furthest) {
        int[] at = IntStream.range(first, first + 4).map(i -> i % ring.length).toArray();
        Coordinate from = Segments.between(ring[at[1]], ring[at[0]], share);
        Coordinate to = sides.get(at[1])
                .restFrom(from)
                .map(rest -> Intersection.intersection(from, clearOf(from, rest), ring[at[2]], ring[at[3]]))
                .orElse(ring[at[2]]);
        Coordinate[] rolled = {ring[at[0]], from, to, ring[at[3]]};
        double change = 0;
        for (int k = 0; k < 3; k++) {
            Sides.Side side = sides.get(at[k]);
            change += side.cost(rolled[k], rolled[k + 1]) - side.cost(ring[at[k]], ring[at[k + 1]]);
        }
        if (change < 0 && to.distance(ring[at[2]]) <= furthest) {
            ring[at[1]] = from;
            ring[at[2]] = to;
        }
    }

    /** A hair to the right of the point, as seen from the other. */
    private static Coordinate clearOf(Coordinate from, Coordinate point) {
        return new Coordinate(point.x + (point.y - from.y) * 1e-7, point.y - (point.x - from.x) * 1e-7);
    }

    private static Trail best(Trail[] trails, Sides.Side side, Coordinate place) {
        var best = new Trail(place, Double.POSITIVE_INFINITY, null);
        for (Trail trail : trails) {
            double cost = Double.isFinite(trail.cost()) ? trail.cost() + side.cost(trail.end(), place) : trail.cost();
            if (cost < best.cost()) {
                best = new Trail(place, cost, trail);
            }
        }
        return best;
    }

    /** Back and forth along each of the corner's two sides. */
    private static Coordinate[] places(Coordinate before, Coordinate corner, Coordinate after, double step) {
        double ratio = Math.sqrt(corner.distance(after) / corner.distance(before));
        double in = step * Math.min(1, ratio);
        double out = step * Math.min(1, 1 / ratio);
        var places = new Coordinate[9];
        Arrays.setAll(places, k -> {
            int back = k / 3 - 1;
            int forth = k % 3 - 1;
            return new Coordinate(
                    corner.x + back * in * (before.x - corner.x) + forth * out * (after.x - corner.x),
                    corner.y + back * in * (before.y - corner.y) + forth * out * (after.y - corner.y));
        });
        return places;
    }
}

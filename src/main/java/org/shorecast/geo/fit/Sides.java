package org.shorecast.geo.fit;

import static org.shorecast.geo.fit.Segments.distanceSquared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * What it costs to draw the sides of a ring a little differently. The guard, which they must not cross, lies on their
 * left. A side's cost is its share of the ring's area, plus a steep penalty on its error that presses the worst down.
 */
final class Sides {
    private static final int SAMPLES = 4;

    private final Coordinate[] ring;
    private final Coordinate[] guard;
    /** For each side, the guard's corners that are nearer to it than to any other. */
    private final List<List<Coordinate>> served = new ArrayList<>();

    private final double error;
    private final double weight;

    /** @param leastError an error so small that there is no point in pressing it down */
    Sides(Coordinate[] ring, Coordinate[] guard, double leastError, boolean byArea) {
        this.ring = ring;
        this.guard = guard;
        double length = 0;
        for (int i = 0; i < ring.length; i++) {
            served.add(new ArrayList<>());
            length += ring[i].distance(next(ring, i));
        }
        for (Coordinate corner : guard) {
            served.get(nearestSide(corner)).add(corner);
        }
        int[] all = IntStream.range(0, guard.length).toArray();
        double worst = leastError * leastError;
        for (int i = 0; i < ring.length; i++) {
            for (Coordinate corner : served.get(i)) {
                worst = Math.max(worst, distanceSquared(corner, ring[i], next(ring, i)));
            }
        }
        for (int i = 0; i < ring.length; i++) {
            worst = Math.max(worst, new Side(served.get(i), all).errorSquared(ring[i], next(ring, i)));
        }
        this.error = Math.sqrt(worst);
        this.weight = byArea ? 0 : length / ring.length;
    }

    /** The side from corner {@code i}, for ends that move by no more than {@code play}. */
    Side side(int i, double play) {
        Coordinate a = ring[i];
        Coordinate b = next(ring, i);
        double reach = (error + play) * (error + play);
        int[] near = IntStream.range(0, guard.length)
                .filter(g -> distanceSquared(guard[g], a, b) <= reach
                        || distanceSquared(next(guard, g), a, b) <= reach
                        || distanceSquared(a, guard[g], next(guard, g)) <= reach
                        || distanceSquared(b, guard[g], next(guard, g)) <= reach)
                .toArray();
        return new Side(served.get(i), near);
    }

    static Coordinate next(Coordinate[] ring, int i) {
        return ring[i + 1 == ring.length ? 0 : i + 1];
    }

    private int nearestSide(Coordinate point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i++) {
            double squared = distanceSquared(point, ring[i], next(ring, i));
            if (squared < least) {
                least = squared;
                nearest = i;
            }
        }
        return nearest;
    }

    final class Side {
        private final List<Coordinate> corners;
        private final int[] near;

        private Side(List<Coordinate> corners, int[] near) {
            this.corners = corners;
            this.near = near;
        }

        /** Infinite if it crosses the guard. */
        double cost(Coordinate a, Coordinate b) {
            for (int g : near) {
                if (Segments.cross(a, b, guard[g], next(guard, g))) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            double ratio = weight == 0 ? 0 : errorSquared(a, b) / (error * error);
            return Segments.side(guard[0], a, b) / 2 + ratio * ratio * ratio * error * weight;
        }

        /** The corner of the guard on which a side from there comes to rest, if it serves any. */
        Optional<Coordinate> restFrom(Coordinate a) {
            return corners.stream().reduce((rest, corner) -> Segments.side(a, rest, corner) < 0 ? corner : rest);
        }

        private double errorSquared(Coordinate a, Coordinate b) {
            double worst = 0;
            // To the side's line: a corner that its end slides past is taken over by the next side.
            for (Coordinate corner : corners) {
                worst = Math.max(worst, Math.abs(Segments.side(a, b, corner)));
            }
            worst = worst * worst / distanceSquared(a, b, b);
            for (int i = 0; i <= SAMPLES; i++) {
                double x = a.x + (b.x - a.x) * i / SAMPLES;
                double y = a.y + (b.y - a.y) * i / SAMPLES;
                double least = Double.POSITIVE_INFINITY;
                for (int k = 0; k < near.length && least > worst; k++) {
                    least = Math.min(least, distanceSquared(x, y, guard[near[k]], next(guard, near[k])));
                }
                worst = Math.max(worst, least);
            }
            return worst;
        }
    }
}

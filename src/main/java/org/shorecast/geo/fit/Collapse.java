package org.shorecast.geo.fit;

import static org.shorecast.geo.fit.Segments.distanceSquared;
import static org.shorecast.geo.fit.Segments.side;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;

/**
 * Takes corners off a ring one by one, cheapest first. Each step adds a triangle on the ring's right, so an
 * anticlockwise ring only ever grows and a clockwise one only shrinks.
 */
final class Collapse {
    private static final int SAMPLES = 4;

    private final Coordinate[] original;
    private final List<Corner> ring = new ArrayList<>();
    private final double usualSide;

    /** A corner of the ring, with the index of the original corner it stands for. */
    private static final class Corner {
        final Coordinate at;
        final int index;

        @Nullable
        Step step;

        Corner(Coordinate at, int index) {
            this.at = at;
            this.index = index;
        }
    }

    /** @param merged takes the place of a corner and the next; null if the corner is just cut */
    private record Step(@Nullable Coordinate merged, double error, double cost) {}

    /** @param usualSide how long the sides will be in the end, which weighs error against area */
    Collapse(Coordinate[] original, double usualSide) {
        this.original = original;
        this.usualSide = usualSide;
        for (int i = 0; i < original.length; i++) {
            ring.add(new Corner(original[i], i));
        }
    }

    /** Goes on until there are that few corners, or no step is left that stays within the error. */
    Coordinate[] downTo(int corners, double maxError) {
        int before = Integer.MAX_VALUE;
        // A step that the rest of the ring blocked may be free in the next round.
        while (ring.size() > corners && ring.size() < before) {
            before = ring.size();
            for (int i = 0; i < ring.size(); i++) {
                plan(i, maxError);
            }
            for (int i = cheapest(); i >= 0 && ring.size() > corners; i = cheapest()) {
                take(i, maxError);
            }
        }
        return ring.stream().map(corner -> corner.at).toArray(Coordinate[]::new);
    }

    private Corner corner(int i) {
        return ring.get(Math.floorMod(i, ring.size()));
    }

    private int cheapest() {
        int cheapest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            Step step = ring.get(i).step;
            if (step != null && step.cost() < least) {
                least = step.cost();
                cheapest = i;
            }
        }
        return cheapest;
    }

    private void take(int i, double maxError) {
        Corner corner = corner(i);
        Coordinate merged = corner.step == null ? null : corner.step.merged();
        corner.step = null;
        if (merged == null ? !isFree(i - 1, i + 1, corner.at) : !isFree(i, i + 1, merged)) {
            return;
        }
        if (merged != null) {
            Corner next = corner(i + 1);
            int middle = corner.index + Math.floorMod(next.index - corner.index, original.length) / 2;
            ring.set((i + 1) % ring.size(), new Corner(merged, middle % original.length));
        }
        ring.remove(i);
        for (int near = i - 2; near <= i + 1; near++) {
            plan(near, maxError);
        }
    }

    private void plan(int i, double maxError) {
        Step cut = cut(corner(i - 1), corner(i), corner(i + 1));
        Step merge = merge(corner(i - 1), corner(i), corner(i + 1), corner(i + 2));
        cut = cut == null || cut.error() > maxError ? null : cut;
        merge = merge == null || merge.error() > maxError ? null : merge;
        corner(i).step = cut == null || (merge != null && merge.cost() < cut.cost()) ? merge : cut;
    }

    /** Straight across a corner that turns right. */
    private @Nullable Step cut(Corner before, Corner corner, Corner after) {
        double added = side(before.at, after.at, corner.at) / 2;
        return added < 0 ? null : step(null, added, before, before.at, after);
    }

    /** Drops the side between two corners by drawing its neighbours on until they meet. */
    private @Nullable Step merge(Corner before, Corner first, Corner second, Corner after) {
        Coordinate met = Intersection.intersection(before.at, first.at, second.at, after.at);
        if (met == null || !isAhead(before.at, first.at, met) || !isAhead(after.at, second.at, met)) {
            return null;
        }
        double added = -side(first.at, second.at, met) / 2;
        return added < 0 ? null : step(met, added, before, met, after);
    }

    private static boolean isAhead(Coordinate from, Coordinate towards, Coordinate point) {
        return (towards.x - from.x) * (point.x - from.x) + (towards.y - from.y) * (point.y - from.y) > 0;
    }

    /** The error is measured both ways, between the new sides and the stretch of the original they stand for. */
    private Step step(@Nullable Coordinate merged, double added, Corner from, Coordinate via, Corner to) {
        int length = Math.floorMod(to.index - from.index, original.length);
        double worst = 0;
        for (int i = 1; i < length; i++) {
            Coordinate point = original[(from.index + i) % original.length];
            worst = Math.max(worst, Math.min(distanceSquared(point, from.at, via), distanceSquared(point, via, to.at)));
        }
        for (int i = 0; i < SAMPLES; i++) {
            double share = (double) i / SAMPLES;
            worst = Math.max(worst, toStretch(Segments.between(via, to.at, share), from.index, length));
            if (merged != null) {
                worst = Math.max(worst, toStretch(Segments.between(via, from.at, share), from.index, length));
            }
        }
        double error = Math.sqrt(worst);
        return new Step(merged, error, added + error * usualSide);
    }

    private double toStretch(Coordinate point, int from, int length) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = from; i < from + Math.max(length, 1); i++) {
            least = Math.min(
                    least, distanceSquared(point, original[i % original.length], original[(i + 1) % original.length]));
        }
        return least;
    }

    /** True if no other corner lies in the triangle of two corners and a point, and no other side runs through it. */
    private boolean isFree(int first, int last, Coordinate apex) {
        Coordinate a = corner(first).at;
        Coordinate b = corner(last).at;
        int end = first + ring.size();
        for (int i = last + 1; i < end; i++) {
            Coordinate p = corner(i).at;
            Coordinate q = corner(i + 1).at;
            double turn = side(a, b, p);
            boolean inside = turn * side(b, apex, p) > 0 && turn * side(apex, a, p) > 0;
            if (inside || (i + 1 < end && (Segments.cross(a, apex, p, q) || Segments.cross(apex, b, p, q)))) {
                return false;
            }
        }
        return true;
    }
}

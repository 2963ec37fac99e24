package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/**
 * Moves the corners of one notice's pieces onto places that their bits can name. A side that it shares with another notice
 * is pushed outwards, on a display that sails rhumb lines and on one that sails geodesics, so that the two overlap a little.
 * The two pieces of one notice must not overlap, since OpenCPN would leave that out; they begin with the very same leg.
 */
final class PieceSnap {
    private static final int REACH = 5;
    private static final int WIDENINGS = 6;
    private static final int WIDEST_TURN = 12;
    private static final double OVERLAP_M = 0.3;

    private final Chart chart;
    private final Lattice lattice;
    private final Coordinate[] ring;
    private final Partition.Notice notice;

    /** @param errorM how far the worse of the two displays has it from where it should be */
    private record Corner(Position rhumb, Position geodesic, double errorM) {}

    /** @param ring anticlockwise */
    PieceSnap(Chart chart, Lattice lattice, Coordinate[] ring, Partition.Notice notice) {
        this.chart = chart;
        this.lattice = lattice;
        this.ring = ring;
        this.notice = notice;
    }

    /** The least wrong of the ways round, among those that pass the test. */
    Optional<List<List<Position>>> pieces(Predicate<List<Position>> canBeSent) {
        var ways = new ArrayList<List<List<Corner>>>();
        for (List<List<Integer>> order : orders()) {
            snapped(order).ifPresent(ways::add);
        }
        return ways.stream()
                .sorted(Comparator.comparingDouble(way -> way.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Corner::errorM)
                        .max()
                        .orElse(0)))
                .map(way -> way.stream()
                        .map(piece -> piece.stream().map(Corner::rhumb).toList())
                        .toList())
                .filter(way -> way.stream().allMatch(canBeSent))
                .findFirst();
    }

    /** One piece can start at any corner and go either way. Two start at an end of their diagonal, and go along it. */
    private List<List<List<Integer>>> orders() {
        List<Integer> shared = notice.shared();
        var orders = new ArrayList<List<List<Integer>>>();
        if (shared.isEmpty()) {
            for (int first : notice.corners()) {
                orders.add(List.of(walk(first, 1, first)));
                orders.add(List.of(walk(first, -1, first)));
            }
            return orders;
        }
        for (int end = 0; end < 2; end++) {
            int anchor = shared.get(end);
            int far = shared.get(1 - end);
            orders.add(Stream.of(1, -1)
                    .map(direction -> Stream.concat(Stream.of(anchor), walk(far, direction, anchor).stream())
                            .toList())
                    .toList());
        }
        return orders;
    }

    /** The corners from one on, up to another. */
    private List<Integer> walk(int first, int direction, int before) {
        var corners = new ArrayList<>(List.of(first));
        for (int at = neighbour(first, direction); at != before; at = neighbour(at, direction)) {
            corners.add(at);
        }
        return corners;
    }

    private int neighbour(int corner, int direction) {
        List<Integer> corners = notice.corners();
        return corners.get(Math.floorMod(corners.indexOf(corner) + direction, corners.size()));
    }

    private Optional<List<List<Corner>>> snapped(List<List<Integer>> order) {
        double longestM = 0;
        for (List<Integer> piece : order) {
            for (int i = 1; i < piece.size(); i++) {
                longestM = Math.max(
                        longestM,
                        Rhumb.distanceM(chart.position(ring[piece.get(i - 1)]), chart.position(ring[piece.get(i)])));
            }
        }
        double stepM = Lattice.stepM(longestM * 1.03, lattice.maxUnits());
        if (longestM > stepM * lattice.maxUnits()) {
            // The nearest leg that can be sent would end far short of its corner.
            return Optional.empty();
        }
        var pieces = new ArrayList<List<Corner>>();
        for (List<Integer> piece : order) {
            var corners = new ArrayList<Corner>();
            for (int corner : piece) {
                Corner next =
                        corners.isEmpty() ? anchor(corner) : legTo(corner, corners.get(corners.size() - 1), stepM);
                if (next == null) {
                    return Optional.empty();
                }
                corners.add(next);
            }
            if (!keepsItsForm(piece, corners, Corner::rhumb) || !keepsItsForm(piece, corners, Corner::geodesic)) {
                return Optional.empty();
            }
            pieces.add(corners);
        }
        return Optional.of(pieces);
    }

    /** Rounding must neither make it cross itself nor turn it over. */
    private boolean keepsItsForm(List<Integer> piece, List<Corner> corners, Function<Corner, Position> display) {
        LinearRing drawn = chart.ring(corners.stream().map(display).toList());
        LinearRing asked = Chart.ring(piece.stream().map(i -> ring[i]).toArray(Coordinate[]::new));
        return drawn.isSimple()
                && Area.ofRingSigned(drawn.getCoordinates()) * Area.ofRingSigned(asked.getCoordinates()) > 0;
    }

    private @Nullable Corner anchor(int corner) {
        Position aim = chart.position(ring[corner]);
        for (int stride = 1; stride < 1 << WIDENINGS; stride *= 2) {
            Corner best = null;
            for (int north = -REACH; north <= REACH; north++) {
                for (int east = -REACH; east <= REACH; east++) {
                    Position at = lattice.anchorNear(aim, north * stride, east * stride);
                    double errorM = errorM(corner, at, new Coordinate(0, 0));
                    best = errorM < (best == null ? Double.POSITIVE_INFINITY : best.errorM())
                            ? new Corner(at, at, errorM)
                            : best;
                }
            }
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    private @Nullable Corner legTo(int corner, Corner from, double stepM) {
        Coordinate target = ring[corner];
        Rhumb.Leg direct = Rhumb.between(from.rhumb(), chart.position(target));
        Coordinate sailed =
                chart.plot(OpenCpnPicture.sail(from.geodesic(), direct.bearingDeg(), direct.distanceM()), target.x);
        var drift = new Coordinate(sailed.x - target.x, sailed.y - target.y);
        // Halfway, so that the two displays share the difference between them.
        Rhumb.Leg aim = Rhumb.between(
                from.rhumb(), chart.position(new Coordinate(target.x - drift.x / 2, target.y - drift.y / 2)));
        double sidewaysM = Math.max(stepM, aim.distanceM()) * Math.toRadians(lattice.bearingStepDeg());
        double strideM = Math.max(Math.max(stepM, sidewaysM) / 4, Math.hypot(drift.x, drift.y) / REACH);
        for (int widening = 0; widening < WIDENINGS; widening++, strideM *= 2) {
            long unitStride = Math.max(1, Math.round(strideM / stepM));
            long turnStride = Math.max(1, Math.min(WIDEST_TURN, Math.round(strideM / sidewaysM)));
            Rhumb.Leg best = null;
            double least = Double.POSITIVE_INFINITY;
            for (int further = -REACH; further <= REACH; further++) {
                long units = Math.round(aim.distanceM() / stepM) + further * unitStride;
                for (int turn = -REACH; turn <= REACH && units >= 1 && units <= lattice.maxUnits(); turn++) {
                    double bearing = (Math.rint(aim.bearingDeg() / lattice.bearingStepDeg()) + turn * turnStride)
                            * lattice.bearingStepDeg();
                    double errorM = errorM(corner, Rhumb.destination(from.rhumb(), bearing, units * stepM), drift);
                    best = errorM < least ? new Rhumb.Leg((bearing + 360) % 360, units * stepM) : best;
                    least = Math.min(least, errorM);
                }
            }
            if (best != null) {
                return new Corner(
                        Rhumb.destination(from.rhumb(), best.bearingDeg(), best.distanceM()),
                        OpenCpnPicture.sail(from.geodesic(), best.bearingDeg(), best.distanceM()),
                        least);
            }
        }
        return null;
    }

    /** Infinite if either display would leave a gap to another notice. */
    private double errorM(int corner, Position at, Coordinate drift) {
        Coordinate rhumb = chart.plot(at, ring[corner].x);
        var geodesic = new Coordinate(rhumb.x + drift.x, rhumb.y + drift.y);
        double margin = OVERLAP_M + 0.05 * Math.hypot(drift.x, drift.y);
        for (Coordinate drawn : List.of(rhumb, geodesic)) {
            if (!overlaps(neighbour(corner, -1), corner, drawn, margin)
                    || !overlaps(corner, neighbour(corner, 1), drawn, margin)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Math.max(rhumb.distance(ring[corner]), geodesic.distance(ring[corner]));
    }

    /** True for a side of the ring itself, which has nothing beyond it. The notice lies to the left of its sides. */
    private boolean overlaps(int from, int to, Coordinate drawn, double margin) {
        Coordinate a = ring[from];
        Coordinate b = ring[to];
        double toTheLeft = ((b.x - a.x) * (drawn.y - a.y) - (b.y - a.y) * (drawn.x - a.x)) / a.distance(b);
        return to == (from + 1) % ring.length || toTheLeft <= -margin;
    }
}

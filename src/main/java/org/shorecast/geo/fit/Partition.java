package org.shorecast.geo.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts a ring along its diagonals into pieces of at most five corners, in the fewest notices and slots. Two pieces that share
 * a diagonal can go in one notice. The search is exhaustive, by dynamic programming over the diagonals.
 */
final class Partition {
    static final int MOST_CORNERS = 5;

    /** A notice's linkage ID and its slots, weighed far above any preference among diagonals. */
    private static final double SINGLE = 3000;

    private static final double PAIR = 4000;

    /** A diagonal that passes a corner by less than this share of its length leaves a sliver that rounding can turn over. */
    private static final double SAFE_CLEARANCE = 0.006;

    private static final double LEAST_CLEARANCE = 1e-4;
    private static final double SLIVER = 3500;

    /**
     * What one notice draws.
     *
     * @param corners indices into the ring, in its order
     * @param shared the ends of the diagonal between its two pieces; empty for one piece
     */
    record Notice(List<Integer> corners, List<Integer> shared) {}

    /** Some sides of a piece, in a row. At most one of them is shared with a second piece of the same notice. */
    private record Sides(double cost, @Nullable Sides before, int from, int to, boolean shared) {}

    private final Coordinate[] ring;
    private final boolean pairs;
    /** [whether one is shared][how many][from][to]. */
    private final @Nullable Sides[][][][] rows;

    private Partition(Coordinate[] ring, boolean pairs) {
        this.ring = ring;
        this.pairs = pairs;
        this.rows = new Sides[2][MOST_CORNERS][ring.length][ring.length];
    }

    /** The fewest notices that so many corners could take. */
    static int fewestNotices(int corners, boolean pairs) {
        return -Math.floorDiv(2 - corners, (pairs ? 2 : 1) * (MOST_CORNERS - 2));
    }

    /** Empty if the ring is so thin that it has no usable diagonal. */
    static Optional<List<Notice>> of(Coordinate[] ring, boolean pairs) {
        var search = new Partition(ring, pairs);
        Coordinate[] closed = Chart.ring(ring).getCoordinates();
        double length = Chart.ring(ring).getLength();
        for (int span = 1; span < ring.length; span++) {
            for (int from = 0; from + span < ring.length; from++) {
                search.fill(from, from + span, closed, length);
            }
        }
        return Optional.ofNullable(search.notice(0, ring.length - 1)).map(whole -> {
            var notices = new ArrayList<Notice>();
            search.collect(whole, notices);
            return notices;
        });
    }

    private void fill(int from, int to, Coordinate[] closed, double length) {
        for (int count = 2; count < MOST_CORNERS; count++) {
            for (int at = from + 1; at < to; at++) {
                extend(0, count, rows[0][count - 1][from][at], rows[0][1][at][to], from, to);
                extend(1, count, rows[1][count - 1][from][at], rows[0][1][at][to], from, to);
                extend(1, count, rows[0][count - 1][from][at], rows[1][1][at][to], from, to);
            }
        }
        if (to == from + 1) {
            rows[0][1][from][to] = new Sides(0, null, from, to, false);
            return;
        }
        Sides beyond = notice(from, to);
        double clearance = beyond == null ? 0 : clearance(from, to, closed);
        if (beyond != null && clearance >= LEAST_CLEARANCE) {
            double diagonal =
                    ring[from].distance(ring[to]) / length + (clearance < SAFE_CLEARANCE ? SLIVER : 0.01 / clearance);
            rows[0][1][from][to] = new Sides(diagonal + beyond.cost(), null, from, to, false);
            Sides partner = pairs ? piece(0, from, to) : null;
            rows[1][1][from][to] = partner == null ? null : new Sides(diagonal + partner.cost(), null, from, to, true);
        }
    }

    private void extend(int shared, int count, @Nullable Sides before, @Nullable Sides side, int from, int to) {
        Sides known = rows[shared][count][from][to];
        if (before != null && side != null && (known == null || before.cost() + side.cost() < known.cost())) {
            rows[shared][count][from][to] =
                    new Sides(before.cost() + side.cost(), before, side.from(), to, side.shared());
        }
    }

    /** The cheapest piece that closes with the side between two corners, with all that lies beyond it. */
    private @Nullable Sides piece(int shared, int from, int to) {
        Sides best = null;
        for (int count = 2; count < MOST_CORNERS; count++) {
            Sides row = rows[shared][count][from][to];
            best = row != null && (best == null || row.cost() < best.cost()) ? row : best;
        }
        return best;
    }

    /** The same, with the cost of the notice that this piece begins. */
    private @Nullable Sides notice(int from, int to) {
        Sides single = piece(0, from, to);
        Sides pair = piece(1, from, to);
        boolean paired = pair != null && (single == null || pair.cost() + PAIR < single.cost() + SINGLE);
        Sides best = paired ? pair : single;
        return best == null
                ? null
                : new Sides(best.cost() + (paired ? PAIR : SINGLE), best.before(), best.from(), to, best.shared());
    }

    private void collect(Sides first, List<Notice> notices) {
        var corners = new TreeSet<Integer>();
        var shared = new ArrayList<Integer>();
        var open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            for (Sides side = open.pop(); side != null; side = side.before()) {
                corners.addAll(List.of(side.from(), side.to()));
                if (side.shared()) {
                    shared.addAll(List.of(side.from(), side.to()));
                    open.push(Objects.requireNonNull(piece(0, side.from(), side.to())));
                } else if (side.to() > side.from() + 1) {
                    collect(Objects.requireNonNull(notice(side.from(), side.to())), notices);
                }
            }
        }
        notices.add(new Notice(List.copyOf(corners), List.copyOf(shared)));
    }

    /** How near a diagonal passes another corner, as a share of its length; 0 if it leaves the ring. */
    private double clearance(int from, int to, Coordinate[] closed) {
        Coordinate a = ring[from];
        Coordinate b = ring[to];
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i++) {
            int next = (i + 1) % ring.length;
            if (i == from || i == to) {
                continue;
            } else if (next != from && next != to && Segments.cross(a, b, ring[i], ring[next])) {
                return 0;
            }
            nearest = Math.min(nearest, Segments.distanceSquared(ring[i], a, b));
        }
        return PointLocation.isInRing(Segments.between(a, b, 0.5), closed) ? Math.sqrt(nearest) / a.distance(b) : 0;
    }
}

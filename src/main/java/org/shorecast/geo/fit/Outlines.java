package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.shorecast.geo.Position;

/**
 * Polygons that keep a zone's promise.
 *
 * @param received the corners that a ship gets when these are sent; none if they cannot be. The promise is checked on them
 */
public record Outlines(Lattice lattice, UnaryOperator<List<Position>> received) {
    /** Beyond this, less area is preferred to fewer metres. */
    public static final double USUAL_GROWTH = 0.15;

    /** Room for rounding, in units of the coarsest step, tried in turn. */
    private static final double[] SLACKS = {0, 0.25, 0.5, 1, 2, 4};

    private static final double[] OVERLAPS = {0.02, 0.06, 0.18};
    static final double[] SHARES_OF_TOLERANCE = {0.9, 0.6, 0.3, 0};
    private static final double SLIVER = 0.005;
    private static final int ROTATIONS = 3;
    private static final int FEW_REMOVED = 2;

    /** @param areaRatio the area of all the polygons together, as a multiple of the original's */
    public record Fitted(List<List<Position>> polygons, double errorM, double areaRatio) {
        /** The share by which the area changes. */
        public double growth() {
            return Math.abs(areaRatio - 1);
        }
    }

    /** One polygon of at most that many corners. */
    public Optional<Fitted> simplified(Zone zone, int corners) {
        Optional<Fitted> nearest = fitted(zone, corners, false);
        if (nearest.isEmpty() || nearest.get().growth() <= USUAL_GROWTH) {
            return nearest;
        }
        return fitted(zone, corners, true)
                .filter(smallest -> smallest.growth() <= USUAL_GROWTH)
                .or(() -> nearest);
    }

    /** About how few corners that error allows. */
    public static int cornersWithin(Zone zone, double errorM) {
        return zone.guard(0)
                .map(ring -> new Collapse(ring, zone.size()).downTo(3, errorM).length)
                .orElse(Integer.MAX_VALUE);
    }

    /**
     * Polygons of at most that many corners each, with no gap between them.
     *
     * @param toleranceM the error aimed at; with 0 only corners that make no difference are dropped
     */
    public Optional<Fitted> split(Zone zone, int corners, double toleranceM, int maxPolygons) {
        Optional<Fitted> best = Optional.empty();
        for (double share : toleranceM > 0 ? SHARES_OF_TOLERANCE : new double[] {0}) {
            double allowed = Math.max(0, toleranceM * share - zone.thinnedBy()) + 2 * zone.margin();
            // Thinning that gave away more than rounding would is a simplification, which needs the author's word.
            boolean faithful = zone.thinnedBy() <= toleranceM + 2 * zone.margin();
            Optional<Fitted> pieces = zone.guard(0)
                    .filter(unused -> faithful)
                    .map(ring -> new Collapse(ring, zone.size()).downTo(3, allowed))
                    .flatMap(ring -> cut(zone, ring, corners, maxPolygons));
            if (pieces.isEmpty() || pieces.get().errorM() <= toleranceM) {
                return pieces.isEmpty() ? best : pieces;
            }
            best = pieces;
        }
        return best;
    }

    private Optional<Fitted> cut(Zone zone, Coordinate[] ring, int corners, int maxPolygons) {
        Polygon area = Chart.SHAPES.createPolygon(Chart.ring(ring));
        int estimate = new Cutting(corners, 0).estimate(ring.length);
        if (estimate > maxPolygons || !zone.isKeptBy(ring)) {
            return Optional.empty();
        }
        // Pieces that shrink must overlap to leave no gap; pieces that grow do so anyway.
        for (double overlap : zone.promise() == Promise.INSIDE ? OVERLAPS : new double[] {0}) {
            List<Polygon> pieces = new Cutting(corners, overlap * Math.sqrt(area.getArea() / estimate)).pieces(area);
            Optional<Fitted> fitted = pieces.size() > maxPolygons ? Optional.empty() : joined(zone, pieces, corners);
            if (fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    private Optional<Fitted> joined(Zone zone, List<Polygon> pieces, int corners) {
        var polygons = new ArrayList<List<Position>>();
        for (Polygon piece : pieces) {
            List<Position> outline = zone.chart().positions(piece.getCoordinates());
            var part = new Zone(outline.subList(1, outline.size()), zone.promise());
            List<List<Position>> sound = candidates(part, corners, false, 1);
            // A sliver at the edge of an inviting area may hold no polygon at all; anything larger would be a gap.
            if (sound.isEmpty() && zone.areaRatio(piece) > SLIVER) {
                return Optional.empty();
            }
            polygons.addAll(sound);
        }
        if (polygons.isEmpty()) {
            return Optional.empty();
        }
        Geometry union = OverlayNGRobust.union(polygons.stream()
                .<Geometry>map(
                        polygon -> Chart.SHAPES.createPolygon(zone.chart().ring(received.apply(polygon))))
                .toList());
        return union instanceof Polygon whole && zone.isKeptBy(whole)
                ? Optional.of(new Fitted(polygons, zone.errorM(whole.getExteriorRing()), zone.areaRatio(whole)))
                : Optional.empty();
    }

    private Optional<Fitted> fitted(Zone zone, int corners, boolean byArea) {
        return candidates(zone, corners, byArea, ROTATIONS).stream()
                .map(polygon -> new Fitted(
                        List.of(polygon),
                        zone.errorM(received.apply(polygon)),
                        zone.areaRatio(received.apply(polygon))))
                .min(Comparator.comparingDouble(byArea ? Fitted::growth : Fitted::errorM));
    }

    private List<List<Position>> candidates(Zone zone, int corners, boolean byArea, int wanted) {
        Optional<Coordinate[]> guard = zone.guard(0);
        double coarsestM = 0;
        for (double slack : SLACKS) {
            Optional<Coordinate[]> ring = ideal(zone, corners, slack * coarsestM, byArea);
            if (guard.isEmpty() || ring.isEmpty()) {
                break;
            }
            List<Snap> rotations = Snap.rotations(zone.chart(), lattice, ring.get());
            coarsestM = rotations.get(0).coarsestM();
            List<List<Position>> sound = rotations.stream()
                    .limit(ROTATIONS)
                    .flatMap(snap -> snap.outside(guard.get(), byArea).stream())
                    .filter(polygon -> zone.isKeptBy(received.apply(polygon)))
                    .limit(wanted)
                    .toList();
            if (!sound.isEmpty()) {
                return sound;
            }
        }
        return List.of();
    }

    /** The best ring that rounding does not yet constrain. */
    static Optional<Coordinate[]> ideal(Zone zone, int corners, double slack, boolean byArea) {
        return zone.guard(slack + zone.margin()).flatMap(start -> {
            double usualSide = byArea ? 0 : Chart.ring(start).getLength() / corners;
            var collapse = new Collapse(start, usualSide);
            collapse.downTo(3, zone.margin());
            Coordinate[] ring = collapse.downTo(corners, Double.POSITIVE_INFINITY);
            if (ring.length > corners) {
                return Optional.empty();
            }
            return start.length - ring.length <= FEW_REMOVED && corners > 2 * FEW_REMOVED + 1
                    ? Optional.of(ring)
                    : zone.guard(slack)
                            .map(guard -> Polish.of(ring, guard, byArea, moved -> isSound(moved, guard, zone)));
        });
    }

    /** Its sides are known not to cross the guard, so one point tells which of the two is inside the other. */
    private static boolean isSound(Coordinate[] ring, Coordinate[] guard, Zone zone) {
        boolean covers = zone.promise() == Promise.COVERS;
        return Chart.ring(ring).isSimple()
                && PointLocation.isInRing(
                        (covers ? guard : ring)[0],
                        Chart.ring(covers ? ring : guard).getCoordinates());
    }
}

package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;

/**
 * A polygon as pieces of at most five corners with no gap between them, on a display that follows the standard and on
 * OpenCPN. Each result is checked on both.
 *
 * @param received the corners that a ship gets when these are sent; none if they cannot be
 * @param pairs whether a notice has room for two pieces
 */
public record Pieces(Lattice lattice, UnaryOperator<List<Position>> received, boolean pairs) {
    public static final int MOST_CORNERS = Partition.MOST_CORNERS;

    /** Room for rounding, as shares of the area's diagonal, tried in turn. */
    private static final double[] SLACKS = {0.0005, 0.001, 0.002, 0.004, 0.008, 0.016, 0.03, 0.06};

    /**
     * @param notices for each, its one or two pieces
     * @param errorM on the worse of the two displays
     */
    public record Cut(List<List<List<Position>>> notices, double errorM, double areaRatio) {}

    private record Drawn(List<List<List<Position>>> notices, Polygon standard, Polygon openCpn) {
        Cut measured(Zone zone) {
            return new Cut(
                    notices,
                    Math.max(zone.errorM(standard.getBoundary()), zone.errorM(openCpn.getBoundary())),
                    zone.areaRatio(standard));
        }
    }

    public boolean couldFit(int corners, int notices) {
        return Partition.fewestNotices(corners, pairs) <= notices;
    }

    /** The author's own corners, only rounded. */
    public Optional<Cut> exact(Zone zone, List<Position> corners, int mostNotices) {
        return drawn(zone, zone.chart().plot(corners), mostNotices).map(drawn -> drawn.measured(zone));
    }

    /** One notice of at most that many corners, which keeps the zone's promise. */
    public Optional<Cut> inOneNotice(Zone zone, int corners) {
        for (int fewer = corners; fewer >= Math.min(corners, MOST_CORNERS); fewer--) {
            int allowed = fewer;
            Optional<Cut> cut = promised(zone, slack -> Outlines.ideal(zone, allowed, slack, false), 1);
            if (cut.isPresent()) {
                return cut;
            }
        }
        return Optional.empty();
    }

    /**
     * As many notices as it takes, which together keep the zone's promise.
     *
     * @param toleranceM the error aimed at; with 0 only corners that rounding would hide are dropped
     */
    public Optional<Cut> split(Zone zone, double toleranceM, int mostNotices) {
        // Thinning that gave away more than rounding would is a simplification, which needs the author's word.
        if (zone.thinnedBy() > toleranceM + 2 * zone.margin()) {
            return Optional.empty();
        }
        Optional<Cut> best = Optional.empty();
        for (double share : toleranceM > 0 ? Outlines.SHARES_OF_TOLERANCE : new double[] {0}) {
            double allowed = Math.max(0, toleranceM * share - zone.thinnedBy()) + 2 * zone.margin();
            Optional<Cut> cut = promised(
                    zone,
                    slack -> zone.guard(slack).map(ring -> new Collapse(ring, zone.size()).downTo(3, allowed)),
                    mostNotices);
            if (cut.isEmpty() || cut.get().errorM() <= toleranceM) {
                return cut.isEmpty() ? best : cut;
            }
            best = cut;
        }
        return best;
    }

    /** The ring is laid further and further on the safe side, until rounding on neither display breaks the promise. */
    private Optional<Cut> promised(Zone zone, DoubleFunction<Optional<Coordinate[]>> ringWithSlack, int mostNotices) {
        for (double share : SLACKS) {
            double slack = share * (zone.size() + 200 * lattice.anchorStepM());
            Optional<Coordinate[]> ring = ringWithSlack.apply(slack);
            if (ring.isEmpty() || !couldFit(ring.get().length, mostNotices)) {
                break;
            }
            Optional<Drawn> kept = drawn(zone, ring.get(), mostNotices)
                    .filter(drawn -> zone.isKeptBy(drawn.standard()) && zone.isKeptBy(drawn.openCpn()));
            if (kept.isPresent()) {
                return kept.map(drawn -> drawn.measured(zone));
            }
        }
        return Optional.empty();
    }

    private Optional<Drawn> drawn(Zone zone, Coordinate[] corners, int mostNotices) {
        Coordinate[] ring = corners.clone();
        if (!Orientation.isCCWArea(Chart.ring(ring).getCoordinates())) {
            CoordinateArrays.reverse(ring);
        }
        List<Partition.Notice> partition =
                couldFit(ring.length, mostNotices) ? Partition.of(ring, pairs).orElse(List.of()) : List.of();
        if (partition.isEmpty() || partition.size() > mostNotices) {
            return Optional.empty();
        }
        var notices = new ArrayList<List<List<Position>>>();
        for (Partition.Notice notice : partition) {
            Optional<List<List<Position>>> pieces = new PieceSnap(zone.chart(), lattice, ring, notice)
                    .pieces(piece -> received.apply(piece).size() == piece.size());
            if (pieces.isEmpty()) {
                return Optional.empty();
            }
            notices.add(pieces.get());
        }
        Geometry standard = water(zone, notices, UnaryOperator.identity(), OverlayNG.UNION);
        Geometry openCpn = water(
                zone, notices, piece -> OpenCpnPicture.corners(new Shape.Polygon(piece)), OverlayNG.SYMDIFFERENCE);
        return standard instanceof Polygon one && openCpn instanceof Polygon other
                ? Optional.of(new Drawn(notices, one, other))
                : Optional.empty();
    }

    /** @param withinANotice how a display combines two pieces of one notice */
    private Geometry water(
            Zone zone, List<List<List<Position>>> notices, UnaryOperator<List<Position>> display, int withinANotice) {
        return OverlayNGRobust.union(notices.stream()
                .map(pieces -> pieces.stream()
                        .<Geometry>map(piece ->
                                Chart.SHAPES.createPolygon(zone.chart().ring(display.apply(received.apply(piece)))))
                        .reduce((one, other) -> OverlayNGRobust.overlay(one, other, withinANotice))
                        .orElseThrow())
                .toList());
    }
}

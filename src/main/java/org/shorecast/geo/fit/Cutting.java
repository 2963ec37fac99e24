package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts a polygon along parallels and meridians into pieces of few corners.
 *
 * @param overlap how far each piece reaches over a cut
 */
record Cutting(int maxCorners, double overlap) {
    /** A piece between two cuts has four corners that the outline did not. */
    private static final int CUT_CORNERS = 4;

    /** About how many pieces that many corners make. */
    int estimate(int corners) {
        return corners <= maxCorners ? 1 : -Math.floorDiv(2 - corners, Math.max(1, maxCorners - CUT_CORNERS));
    }

    /** A piece that no cut makes simpler is left with too many corners. */
    List<Polygon> pieces(Polygon area) {
        if (corners(area) <= maxCorners) {
            return List.of(area);
        }
        return bestCut(area)
                .map(halves ->
                        halves.stream().flatMap(half -> pieces(half).stream()).toList())
                .orElse(List.of(area));
    }

    private Optional<List<Polygon>> bestCut(Polygon area) {
        int corners = corners(area);
        int count = estimate(corners);
        int middle = corners * (count / 2) / count;
        var cuts = new ArrayList<List<Polygon>>();
        for (boolean meridian : List.of(true, false)) {
            double[] places = Arrays.stream(area.getCoordinates(), 0, corners)
                    .mapToDouble(corner -> meridian ? corner.x : corner.y)
                    .sorted()
                    .toArray();
            for (int rank = Math.max(1, middle - 2); rank <= Math.min(corners - 1, middle + 2); rank++) {
                cuts.add(cut(area, meridian, (places[rank - 1] + places[rank]) / 2));
            }
        }
        return cuts.stream()
                .filter(halves -> halves.stream().allMatch(half -> corners(half) < corners))
                .min(Comparator.<List<Polygon>>comparingInt(halves -> halves.stream()
                                .mapToInt(half -> estimate(corners(half)))
                                .sum())
                        .thenComparingDouble(halves ->
                                halves.stream().mapToDouble(Polygon::getLength).sum()));
    }

    private List<Polygon> cut(Polygon area, boolean meridian, double at) {
        Envelope all = area.getEnvelopeInternal();
        all.expandBy(all.getDiameter());
        var halves = new ArrayList<Polygon>();
        for (int side : new int[] {-1, 1}) {
            double edge = at - side * overlap;
            Envelope half = meridian
                    ? new Envelope(edge, side < 0 ? all.getMinX() : all.getMaxX(), all.getMinY(), all.getMaxY())
                    : new Envelope(all.getMinX(), all.getMaxX(), edge, side < 0 ? all.getMinY() : all.getMaxY());
            halves.addAll(
                    polygons(OverlayNGRobust.overlay(area, Chart.SHAPES.toGeometry(half), OverlayNG.INTERSECTION)));
        }
        return halves;
    }

    static List<Polygon> polygons(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    private static int corners(Polygon area) {
        return area.getNumPoints() - 1;
    }
}

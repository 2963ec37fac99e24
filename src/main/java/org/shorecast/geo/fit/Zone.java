package org.shorecast.geo.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.shorecast.geo.Position;

/** An area as its author gave it, and the judge of whatever is to be sent in its place. */
public final class Zone {
    /** The searches work on no more corners than this, which bounds their time. */
    private static final int WORKING_CORNERS = 500;
    /** Kept clear of the original for the receiver's own rounding and chart: a quarter metre and 1 part in 10,000. */
    private static final double MARGIN_M = 0.25;

    private static final double MARGIN_SHARE = 1e-4;

    private final Chart chart;
    private final Promise promise;
    private final LinearRing outline;
    private final Deviation deviation;
    private final Geometry thinned;
    private final double thinnedBy;
    private final double margin;

    /** @param corners an outline without a {@link org.shorecast.geo.Outline#defect defect} */
    public Zone(List<Position> corners, Promise promise) {
        Chart first = Chart.around(corners.get(0));
        this.chart = Chart.around(
                first.position(first.ring(corners).getEnvelopeInternal().centre()));
        this.promise = promise;
        this.outline = chart.ring(corners);
        this.deviation = Deviation.from(outline);
        Coordinate[] points = outline.getCoordinates();
        Thinning thinning = Thinning.of(points, WORKING_CORNERS);
        this.thinned = Chart.SHAPES.createLineString(thinning.from(points));
        // A little more, since JTS buffers to within one per cent.
        this.thinnedBy = thinning.deviation() * 1.05;
        this.margin = MARGIN_M + MARGIN_SHARE * size();
    }

    /** True if that outline is sound, and covers the original or lies inside it, as promised. */
    public boolean isKeptBy(List<Position> corners) {
        return corners.size() >= 3 && isKeptBy(chart.plot(corners));
    }

    /** The greatest distance between that outline and the original. */
    public double errorM(List<Position> corners) {
        return errorM(chart.ring(corners));
    }

    /** The area within that outline, as a multiple of the original's. */
    public double areaRatio(List<Position> corners) {
        return areaRatio(Chart.SHAPES.createPolygon(chart.ring(corners)));
    }

    boolean isKeptBy(Coordinate[] corners) {
        LinearRing ring = Chart.ring(corners);
        return ring.isSimple() && isKeptBy(Chart.SHAPES.createPolygon(ring));
    }

    /** A hole is a gap if it lies in the original; parts that close off a bay leave one that does not. */
    boolean isKeptBy(Polygon sent) {
        Coordinate[] original = outline.getCoordinates();
        for (int i = 0; i < sent.getNumInteriorRing(); i++) {
            if (PointLocation.isInRing(sent.getInteriorRingN(i).getCoordinate(), original)) {
                return false;
            }
        }
        PreparedGeometry area = PreparedGeometryFactory.prepare(sent);
        return promise == Promise.COVERS
                ? area.containsProperly(outline)
                : !area.intersects(outline) && PointLocation.isInRing(sent.getCoordinate(), original);
    }

    double errorM(Geometry outlines) {
        return deviation.metresTo(outlines, chart);
    }

    double areaRatio(Geometry area) {
        return area.getArea() / Area.ofRing(outline.getCoordinates());
    }

    /**
     * The line that a fitted outline must not cross, with the forbidden side on its left. Empty if, with that much
     * slack, nothing is left inside.
     */
    Optional<Coordinate[]> guard(double slack) {
        // A corner of the author's stays one corner. Those of a thinned outline are noise, and must not grow spikes.
        var corners = new BufferParameters(
                1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, thinnedBy > margin ? 1.1 : 5);
        Geometry band = BufferOp.bufferOp(thinned, thinnedBy + margin + slack, corners);
        Stream<Polygon> polygons =
                IntStream.range(0, band.getNumGeometries()).mapToObj(i -> (Polygon) band.getGeometryN(i));
        Stream<Coordinate[]> rings = promise == Promise.COVERS
                ? polygons.map(polygon -> polygon.getExteriorRing().getCoordinates())
                : polygons.flatMap(this::holesInside);
        return rings.filter(ring -> ring.length > 3)
                .max(Comparator.comparingDouble(Area::ofRing))
                .map(this::oriented);
    }

    Chart chart() {
        return chart;
    }

    Promise promise() {
        return promise;
    }

    double margin() {
        return margin;
    }

    /** What the working outline has already given away. */
    double thinnedBy() {
        return thinnedBy;
    }

    /** The diagonal of its bounds, in metres near enough. */
    public double size() {
        return outline.getEnvelopeInternal().getDiameter();
    }

    private Stream<Coordinate[]> holesInside(Polygon band) {
        return IntStream.range(0, band.getNumInteriorRing())
                .mapToObj(i -> band.getInteriorRingN(i).getCoordinates())
                .filter(hole -> PointLocation.isInRing(hole[0], thinned.getCoordinates()));
    }

    private Coordinate[] oriented(Coordinate[] closed) {
        Coordinate[] ring = Arrays.copyOf(closed, closed.length - 1);
        if (Orientation.isCCWArea(closed) != (promise == Promise.COVERS)) {
            CoordinateArrays.reverse(ring);
        }
        return ring;
    }
}

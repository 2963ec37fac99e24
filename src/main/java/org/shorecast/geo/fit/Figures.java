package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;

/** Circles, rectangles and sectors that keep a zone's promise. Each takes one sub-area. */
public final class Figures {
    private static final int RADIUS_UNITS = 4095;
    private static final int SIDE_UNITS = 255;
    /** Further room, as shares of the zone's size, tried in turn until the figure as received keeps the promise. */
    private static final double[] ALLOWANCES = {0, 0.0005, 0.001, 0.002, 0.004, 0.008, 0.016, 0.032};

    private static final int APEXES = 4;

    private final Zone zone;
    private final Lattice lattice;
    private final Function<Shape, Optional<Shape>> received;
    private final Coordinate[] guard;
    private final Polygon area;
    private final List<Position> corners;
    private final int sign;

    /** @param areaRatio its area as a multiple of the original's */
    public record Figure(Shape shape, double errorM, double areaRatio) {}

    private Figures(Zone zone, Lattice lattice, Function<Shape, Optional<Shape>> received, Coordinate[] guard) {
        this.zone = zone;
        this.lattice = lattice;
        this.received = received;
        this.guard = guard;
        this.area = Chart.SHAPES.createPolygon(Chart.ring(guard));
        this.corners = zone.chart().positions(guard);
        this.sign = zone.promise().sign();
    }

    /**
     * The one that is least wrong, among those that change the area by no more than a share of it.
     *
     * @param received what a ship gets when a shape is sent; empty if it cannot be
     */
    public static Optional<Figure> best(
            Zone zone, double maxGrowth, Lattice lattice, Function<Shape, Optional<Shape>> received) {
        return zone.guard(0)
                .map(guard -> new Figures(zone, lattice, received, guard))
                .flatMap(figures -> figures.families()
                        .flatMap(family -> figures.firstSound(family, maxGrowth).stream())
                        .min(Comparator.comparingDouble(Figure::errorM)));
    }

    /** Each gives a figure for an allowance in metres, which is negative for one that must stay inside. */
    private Stream<DoubleFunction<Shape>> families() {
        var families = new ArrayList<DoubleFunction<Shape>>();
        families.add(circle());
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(area).getCoordinates();
        double turnDeg = (360 - Math.toDegrees(Angle.angle(box[0], box[1]))) % 90;
        for (double rotationDeg : new double[] {Math.floor(turnDeg), Math.ceil(turnDeg) % 90}) {
            families.add(allowance -> rectangle(rotationDeg, allowance));
        }
        apexes().forEach(apex -> families.add(allowance -> sector(apex, allowance)));
        return families.stream();
    }

    private Optional<Figure> firstSound(DoubleFunction<Shape> family, double maxGrowth) {
        for (double allowance : ALLOWANCES) {
            Shape shape = family.apply(sign * allowance * zone.size());
            List<List<Position>> outlines =
                    Rims.isDrawable(shape) ? received.apply(shape).map(Rims::of).orElse(List.of()) : List.of();
            if (outlines.isEmpty() || sign * (zone.areaRatio(outlines.get(0)) - 1) > maxGrowth) {
                break;
            }
            if (outlines.stream().allMatch(zone::isKeptBy)) {
                return Optional.of(new Figure(shape, zone.errorM(outlines.get(0)), zone.areaRatio(outlines.get(0))));
            }
        }
        return Optional.empty();
    }

    private DoubleFunction<Shape> circle() {
        if (zone.promise() == Promise.COVERS) {
            Position centre = snapped(zone.chart().position(new MinimumBoundingCircle(area).getCentre()));
            double radiusM = farthestM(centre);
            return allowance -> new Shape.Circle(centre, rounded(radiusM + allowance, RADIUS_UNITS));
        }
        var inscribed = new MaximumInscribedCircle(area, zone.size() / 1000);
        Coordinate centre = inscribed.getCenter().getCoordinate();
        double radiusM = inscribed.getRadiusLine().getLength() * zone.chart().scaleAt(centre);
        return allowance ->
                new Shape.Circle(snapped(zone.chart().position(centre)), rounded(radiusM + allowance, RADIUS_UNITS));
    }

    private Shape rectangle(double rotationDeg, double allowance) {
        Position corner = corners.get(0);
        // Bearings from the corner are the truest, so it is found twice, the second time from nearly there.
        for (int i = 0; i < 2; i++) {
            double east = along(corner, rotationDeg + 90).getMin() - allowance;
            double north = along(corner, rotationDeg).getMin() - allowance;
            corner = Rhumb.destination(
                    corner, rotationDeg + Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north));
        }
        corner = snapped(corner);
        double eastM = along(corner, rotationDeg + 90).getMax() + allowance;
        double northM = along(corner, rotationDeg).getMax() + allowance;
        double stepM = Lattice.stepM(Math.max(eastM, northM), SIDE_UNITS);
        return new Shape.Rectangle(corner, inSteps(eastM, stepM), inSteps(northM, stepM), rotationDeg);
    }

    private DoubleSummaryStatistics along(Position from, double bearingDeg) {
        return corners.stream()
                .map(corner -> Rhumb.between(from, corner))
                .mapToDouble(leg -> leg.distanceM() * Math.cos(Math.toRadians(leg.bearingDeg() - bearingDeg)))
                .summaryStatistics();
    }

    /** The sharpest corners, and for a half circle the middle of the longest side. */
    private Stream<Position> apexes() {
        Coordinate[] ring = new Collapse(guard, zone.size()).downTo(6 * APEXES, Double.POSITIVE_INFINITY);
        int count = ring.length;
        Stream<Coordinate> sharpest = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> Angle.angleBetween(ring[(i + count - 1) % count], ring[i], Sides.next(ring, i))))
                .limit(APEXES)
                .map(i -> ring[i]);
        Stream<Coordinate> middle = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(i -> ring[i].distance(Sides.next(ring, i))))
                .map(i -> Segments.between(ring[i], Sides.next(ring, i), 0.5))
                .stream();
        return Stream.concat(sharpest, middle).map(zone.chart()::position);
    }

    /** Its bounds are those of the widest stretch of bearings in which nothing of the zone lies. */
    private Shape sector(Position apex, double allowance) {
        double radiusM = farthestM(apex);
        double[] bearings = corners.stream()
                .map(corner -> Rhumb.between(apex, corner))
                .filter(leg -> leg.distanceM() >= radiusM / 4)
                .mapToDouble(Rhumb.Leg::bearingDeg)
                .sorted()
                .toArray();
        double from = bearings[0];
        double to = bearings[bearings.length - 1];
        for (int i = 1; i < bearings.length; i++) {
            if (bearings[i - 1] + 360 - bearings[i] < to - from) {
                from = bearings[i];
                to = bearings[i - 1] + 360;
            }
        }
        Position centre = snapped(Rhumb.destination(apex, (from + to) / 2 + 180, allowance));

        return new Shape.Sector(
                centre, rounded(radiusM + 2 * allowance, RADIUS_UNITS), Math.rint(from) % 360, Math.rint(to) % 360);
    }

    private double farthestM(Position from) {
        return corners.stream()
                .mapToDouble(corner -> Rhumb.distanceM(from, corner))
                .max()
                .orElse(0);
    }

    private Position snapped(Position position) {
        return lattice.anchorNear(position, 0, 0);
    }

    private double rounded(double metres, int units) {
        return inSteps(metres, Lattice.stepM(metres, units));
    }

    /** Up for a figure that must cover, down for one that must stay inside. */
    private double inSteps(double value, double step) {
        return sign * Math.ceil(sign * value / step) * step;
    }
}

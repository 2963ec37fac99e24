package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;

/**
 * What OpenCPN 5.10.2 draws for the shapes of one notice. It puts the corners of them all on one path, and fills that once.
 * It sails legs as geodesics, and starts every sub-area of legs again from the shape's first point.
 *
 * @param circles at the size that they are drawn
 * @param lined how many of the path's points are joined by a line, where it is not filled
 */
public record OpenCpnPicture(List<Shape.Circle> circles, List<Position> path, boolean filled, int lined) {
    private static final int SIDES_OF_AN_ARC = 18;
    private static final int LEGS_PER_SUB_AREA = 4;

    public static OpenCpnPicture of(List<Shape> notice) {
        var circles = new ArrayList<Shape.Circle>();
        var path = new ArrayList<Position>();
        boolean filled = false;
        int lined = 0;
        for (Shape shape : notice) {
            path.addAll(corners(shape));
            if (shape instanceof Shape.Circle circle) {
                circles.add(new Shape.Circle(circle.center(), circle.radiusM() * shareOfRadius(circle.center())));
            } else {
                filled |= Shapes.isArea(shape);
            }
            lined = shape instanceof Shape.Polyline ? path.size() : lined;
        }
        return new OpenCpnPicture(circles, path, filled, lined);
    }

    /** A circle is drawn at the chart's scale for the equator. */
    public static double shareOfRadius(Position center) {
        return Math.cos(Math.toRadians(center.lat()));
    }

    /** The points that one shape adds to the path. */
    public static List<Position> corners(Shape shape) {
        Position anchor = Shapes.anchor(shape);
        var corners = new ArrayList<>(List.of(anchor));
        if (shape instanceof Shape.Rectangle box) {
            Position east = sail(anchor, box.rotationDeg() + 90, box.eastM());
            corners.addAll(List.of(
                    east, sail(east, box.rotationDeg(), box.northM()), sail(anchor, box.rotationDeg(), box.northM())));
        } else if (shape instanceof Shape.Sector sector) {
            int sweep = (int) (sector.toDeg() - sector.fromDeg());
            for (int i = 0; i <= SIDES_OF_AN_ARC; i++) {
                int wholeDegrees = i * sweep / SIDES_OF_AN_ARC;
                corners.add(sail(anchor, sector.fromDeg() + wholeDegrees, sector.radiusM()));
            }
        }
        List<Position> points = Shapes.points(shape);
        for (int i = 1; i < points.size(); i++) {
            Rhumb.Leg leg = Rhumb.between(points.get(i - 1), points.get(i));
            Position from = (i - 1) % LEGS_PER_SUB_AREA == 0 ? anchor : corners.get(i - 1);
            corners.add(sail(from, leg.bearingDeg(), leg.distanceM()));
        }
        return corners;
    }

    /** How far it moves a corner of a rectangle, or of a line or polygon of up to five points, by sailing geodesics. */
    public static double driftM(Shape shape) {
        List<Position> asked = Shapes.outline(shape);
        boolean hasLegs =
                shape instanceof Shape.Rectangle || !Shapes.points(shape).isEmpty();
        return (hasLegs ? corners(shape).stream() : Stream.<Position>empty())
                .mapToDouble(drawn -> asked.stream()
                        .mapToDouble(corner -> Rhumb.distanceM(corner, drawn))
                        .min()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    /** The share of these areas' water that more than one of them covers. */
    public static double overlap(List<Shape> areas) {
        Chart chart = Chart.around(Shapes.anchor(areas.get(0)));
        List<Geometry> each = areas.stream()
                .map(area -> GeometryFixer.fix(Chart.SHAPES.createPolygon(chart.ring(Shapes.outline(area)))))
                .toList();
        double together = OverlayNGRobust.union(each).getArea();
        return together == 0 ? 0 : each.stream().mapToDouble(Geometry::getArea).sum() / together - 1;
    }

    /** As shapes that any chart can draw: the circles, the line, and what the even-odd rule fills. */
    public List<Shape> shapes() {
        var shapes = new ArrayList<Shape>(circles);
        if (filled) {
            shapes.addAll(faces());
            shapes.add(new Shape.Polyline(
                    Stream.concat(path.stream(), Stream.of(path.get(0))).toList()));
        } else if (lined > 1) {
            shapes.add(new Shape.Polyline(path.subList(0, lined)));
        }
        return shapes;
    }

    private List<Shape> faces() {
        Chart chart = Chart.around(path.get(0));
        LinearRing ring = chart.ring(path);
        var faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(Chart.SHAPES.createLineString(ring.getCoordinates())));
        return Cutting.polygons(faces.getGeometry()).stream()
                .filter(face -> PointLocation.isInRing(face.getInteriorPoint().getCoordinate(), ring.getCoordinates()))
                .map(face -> chart.positions(PolygonHoleJoiner.join(face)))
                .<Shape>map(corners -> new Shape.Polygon(corners.subList(1, corners.size())))
                .toList();
    }

    static Position sail(Position from, double bearingDeg, double distanceM) {
        GeodesicData end = Geodesic.WGS84.Direct(from.lat(), from.lon(), bearingDeg, distanceM);
        return new Position(end.lat2, end.lon2);
    }
}

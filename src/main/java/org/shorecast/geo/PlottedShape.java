package org.shorecast.geo;

import java.util.ArrayList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.shorecast.geo.fit.Chart;

/** A shape on a Mercator chart of its own, where its sides are straight. */
public final class PlottedShape {

    private static final GeometryFactory PLANE = new GeometryFactory();

    private final Chart chart;
    private final Geometry geometry;

    public PlottedShape(Shape shape) {
        chart = Chart.around(Shapes.anchor(shape));
        var corners = new ArrayList<Coordinate>();
        for (Position corner : Shapes.outline(shape)) {
            corners.add(chart.plot(corner, corners.isEmpty() ? 0 : corners.get(corners.size() - 1).x));
        }
        if (corners.size() == 1) {
            geometry = PLANE.createPoint(corners.get(0));
        } else if (Shapes.isArea(shape) && corners.size() > 2) {
            corners.add(corners.get(0));
            geometry = PLANE.createPolygon(corners.toArray(Coordinate[]::new));
        } else {
            geometry = PLANE.createLineString(corners.toArray(Coordinate[]::new));
        }
    }

    public Geometry geometry() {
        return geometry;
    }

    public Coordinate plot(Position position) {
        return chart.plot(position);
    }

    public Position position(Coordinate plotted) {
        return chart.position(plotted);
    }

    /** Half-way along a line. Of an area its centre, or a place inside it where that lies outside. */
    public Coordinate middle() {
        if (geometry.getDimension() == 1) {
            return new LengthIndexedLine(geometry).extractPoint(geometry.getLength() / 2);
        }
        Geometry centre = geometry.getCentroid();
        return (geometry.intersects(centre) ? centre : geometry.getInteriorPoint()).getCoordinate();
    }
}

package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/** Brings a line or an area with sides that no leg can hold down to ones that it can. The new points lie on the old sides. */
public final class LongSides {
    private static final int MOST_TILES = 64;

    private LongSides() {}

    public static boolean anyLongerThan(List<Position> points, double metres) {
        return IntStream.range(1, points.size())
                .anyMatch(i -> Rhumb.distanceM(points.get(i - 1), points.get(i)) > metres);
    }

    /** Each long leg in equal parts. */
    public static List<Position> divided(List<Position> points, double longestM) {
        var divided = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            Rhumb.Leg leg = Rhumb.between(points.get(i - 1), points.get(i));
            int parts = (int) Math.ceil(leg.distanceM() / longestM);
            for (int part = 1; part < parts; part++) {
                divided.add(Rhumb.destination(points.get(i - 1), leg.bearingDeg(), leg.distanceM() * part / parts));
            }
            divided.add(points.get(i));
        }
        return divided;
    }

    /** An area cut along meridians and parallels into pieces that are nowhere wider than that; none if they are too many. */
    public static List<List<Position>> tiles(List<Position> corners, double widestM) {
        // The chart's unit is longest at the latitude nearest to the equator.
        Position origin = corners.stream()
                .min(Comparator.comparingDouble(corner -> Math.abs(corner.lat())))
                .orElseThrow();
        boolean across = corners.stream().anyMatch(corner -> corner.lat() * origin.lat() < 0);
        Chart chart = Chart.around(across ? new Position(0, origin.lon()) : origin);
        Polygon area = Chart.SHAPES.createPolygon(chart.ring(corners));
        Envelope all = area.getEnvelopeInternal();
        int columns = (int) Math.ceil(all.getWidth() * Math.sqrt(2) / widestM);
        int rows = (int) Math.ceil(all.getHeight() * Math.sqrt(2) / widestM);
        var tiles = new ArrayList<List<Position>>();
        for (int cell = 0;
                cell < columns * rows && (long) columns * rows <= 10 * MOST_TILES && tiles.size() <= MOST_TILES;
                cell++) {
            double west = all.getMinX() + all.getWidth() * (cell % columns) / columns;
            double south = all.getMinY() + all.getHeight() * Math.floorDiv(cell, columns) / rows;
            var box = new Envelope(west, west + all.getWidth() / columns, south, south + all.getHeight() / rows);
            for (Polygon piece : Cutting.polygons(
                    OverlayNGRobust.overlay(area, Chart.SHAPES.toGeometry(box), OverlayNG.INTERSECTION))) {
                if (piece.getArea() > 1) {
                    tiles.add(chart.positions(piece.getExteriorRing().getCoordinates())
                            .subList(1, piece.getExteriorRing().getNumPoints()));
                }
            }
        }
        return tiles.size() > MOST_TILES ? List.of() : tiles;
    }
}

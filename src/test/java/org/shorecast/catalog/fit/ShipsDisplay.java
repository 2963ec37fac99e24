package org.shorecast.catalog.fit;

import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.Bits;
import org.shorecast.catalog.Part;
import org.shorecast.geo.Position;

/**
 * A second opinion that shares no code with the product: it reads the sub-areas of 8/1/22 from the bits by the table of
 * SN.1/Circ.289, sails each leg by numerical integration, and draws with Java 2D rather than JTS.
 */
final class ShipsDisplay {
    private static final double A = 6_378_137;
    private static final double E2 = 0.00669437999014;
    private static final int HEAD_BITS = 71;
    private static final int BLOCK_BITS = 87;

    private final Position origin;

    ShipsDisplay(Position origin) {
        this.origin = origin;
    }

    /** The outline of every shape in the parts. */
    static List<List<Position>> outlines(List<Part> parts) {
        var outlines = new ArrayList<List<Position>>();
        for (Part part : parts) {
            Bits bits = part.payload();
            for (int at = HEAD_BITS; part.fi() == 22 && at + BLOCK_BITS <= bits.length(); at += BLOCK_BITS) {
                long shape = bits.unsigned(at, 3);
                double scale = Math.pow(10, bits.unsigned(at + 3, 2));
                if (shape <= 2) {
                    outlines.add(figure(bits, at, shape, scale));
                }
                for (int leg = at + 5; (shape == 3 || shape == 4) && leg < at + 85; leg += 20) {
                    List<Position> line = outlines.get(outlines.size() - 1);
                    if (bits.unsigned(leg, 10) < 720) {
                        line.add(sail(
                                line.get(line.size() - 1),
                                bits.unsigned(leg, 10) / 2.0,
                                bits.unsigned(leg + 10, 10) * scale));
                    }
                }
            }
        }
        return outlines;
    }

    private static List<Position> figure(Bits bits, int at, long shape, double scale) {
        var anchor = new Position(bits.signed(at + 30, 24) / 60_000.0, bits.signed(at + 5, 25) / 60_000.0);
        var outline = new ArrayList<>(List.of(anchor));
        if (shape == 1) {
            double east = bits.unsigned(at + 57, 8) * scale;
            double turn = bits.unsigned(at + 73, 9);
            Position north = sail(anchor, turn, bits.unsigned(at + 65, 8) * scale);
            return List.of(anchor, north, sail(north, turn + 90, east), sail(anchor, turn + 90, east));
        }
        double radius = bits.unsigned(at + 57, 12) * scale;
        long from = shape == 2 ? bits.unsigned(at + 69, 9) : 0;
        long sweep = shape == 2 ? Math.floorMod(bits.unsigned(at + 78, 9) - from, 360) : 360;
        for (int step = 0; radius > 0 && step <= sweep * 2; step++) {
            outline.add(sail(anchor, from + step / 2.0, radius));
        }
        return shape == 0 && radius > 0 ? outline.subList(2, outline.size()) : outline;
    }

    /** A steady course, in short steps by the midpoint rule. */
    static Position sail(Position from, double bearingDeg, double metres) {
        int steps = 1 + (int) (metres / 200);
        double north = metres / steps * Math.cos(Math.toRadians(bearingDeg));
        double east = metres / steps * Math.sin(Math.toRadians(bearingDeg));
        double lat = Math.toRadians(from.lat());
        double lon = Math.toRadians(from.lon());
        for (int i = 0; i < steps; i++) {
            double middle = lat + north / meridianRadius(lat) / 2;
            lon += east / parallelRadius(middle);
            lat += north / meridianRadius(middle);
        }
        return new Position(Math.toDegrees(lat), Math.IEEEremainder(Math.toDegrees(lon), 360));
    }

    /** On a Mercator chart, in metres at the origin. */
    Point2D plot(Position position) {
        double scale = parallelRadius(Math.toRadians(origin.lat()));
        return new Point2D.Double(
                Math.toRadians(Math.IEEEremainder(position.lon() - origin.lon(), 360)) * scale,
                (meridionalParts(position) - meridionalParts(origin)) * scale);
    }

    Area area(List<List<Position>> outlines) {
        var union = new Area();
        for (List<Position> outline : outlines) {
            var path = new Path2D.Double();
            path.moveTo(plot(outline.get(0)).getX(), plot(outline.get(0)).getY());
            outline.stream().map(this::plot).forEach(point -> path.lineTo(point.getX(), point.getY()));
            union.add(new Area(path));
        }
        return union;
    }

    /** What lies in one area and not in the other. */
    static double squareMetresOutside(Area area, Area other) {
        var rest = (Area) area.clone();
        rest.subtract(other);
        return squareMetres(rest);
    }

    static double squareMetres(Area area) {
        return Math.abs(rings(area).stream().mapToDouble(Double::doubleValue).sum());
    }

    /** The signed square metres of each piece and hole. */
    static List<Double> rings(Area area) {
        var rings = new ArrayList<Double>();
        double twice = 0;
        double[] first = new double[6];
        double[] last = first;
        for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
            double[] next = new double[6];
            int kind = path.currentSegment(next);
            if (kind == PathIterator.SEG_MOVETO) {
                first = next;
                twice = 0;
            } else if (kind == PathIterator.SEG_CLOSE) {
                rings.add(twice / 2);
            } else {
                twice += (last[0] - first[0]) * (next[1] - first[1]) - (next[0] - first[0]) * (last[1] - first[1]);
            }
            last = next;
        }
        return rings;
    }

    /** How far the farthest of the points is from the line. */
    double farthestM(List<Position> points, List<Position> line) {
        List<Point2D> drawn = line.stream().map(this::plot).toList();
        double farthest = 0;
        for (Position point : points) {
            double least = Double.POSITIVE_INFINITY;
            Point2D plotted = plot(point);
            for (int i = 1; i < drawn.size(); i++) {
                least = Math.min(least, new Line2D.Double(drawn.get(i - 1), drawn.get(i)).ptSegDist(plotted));
            }
            double scale = parallelRadius(Math.toRadians(point.lat())) / parallelRadius(Math.toRadians(origin.lat()));
            farthest = Math.max(farthest, least * scale);
        }
        return farthest;
    }

    private static double meridionalParts(Position position) {
        double lat = Math.toRadians(position.lat());
        double eSin = Math.sqrt(E2) * Math.sin(lat);
        return Math.log(Math.tan(Math.PI / 4 + lat / 2) * Math.pow((1 - eSin) / (1 + eSin), Math.sqrt(E2) / 2));
    }

    private static double meridianRadius(double lat) {
        return A * (1 - E2) / Math.pow(1 - E2 * Math.sin(lat) * Math.sin(lat), 1.5);
    }

    private static double parallelRadius(double lat) {
        return A * Math.cos(lat) / Math.sqrt(1 - E2 * Math.sin(lat) * Math.sin(lat));
    }
}

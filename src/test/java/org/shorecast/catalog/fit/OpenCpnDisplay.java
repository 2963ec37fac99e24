package org.shorecast.catalog.fit;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.shorecast.ais.Bits;
import org.shorecast.catalog.Part;
import org.shorecast.geo.Position;

/**
 * What OpenCPN 5.10.2 draws of one 8/1/22, read from the bits, sharing no code with the product. scripts/displays holds it
 * against the real program.
 *
 * @param circles each as an outline
 * @param path every corner of every shape, in one row
 * @param filled whether the path is closed and filled, by the even-odd rule; if not, it is a line as far as it is drawn
 */
record OpenCpnDisplay(List<List<Position>> circles, List<Position> path, boolean filled) {
    static List<OpenCpnDisplay> of(List<Part> parts) {
        return parts.stream()
                .filter(part -> part.fi() == 22)
                .map(part -> of(part.payload()))
                .toList();
    }

    static OpenCpnDisplay of(Bits bits) {
        var circles = new ArrayList<List<Position>>();
        var path = new ArrayList<Position>();
        Position anchor = null;
        boolean filled = false;
        int lined = 0;
        for (int at = 71; at + 87 <= bits.length(); at += 87) {
            long shape = bits.unsigned(at, 3);
            double scale = Math.pow(10, bits.unsigned(at + 3, 2));
            filled |= shape == 1 || shape == 2 || shape == 4;
            if (shape <= 2) {
                anchor = new Position(bits.signed(at + 30, 24) / 60_000.0, bits.signed(at + 5, 25) / 60_000.0);
                path.add(anchor);
                figure(bits, at, anchor, scale, path, circles);
            } else if (shape <= 4) {
                Position from = anchor;
                for (int leg = at + 5; leg < at + 85 && bits.unsigned(leg, 10) < 720; leg += 20) {
                    from = sail(from, bits.unsigned(leg, 10) / 2.0, bits.unsigned(leg + 10, 10) * scale);
                    path.add(from);
                }
                lined = path.size();
            }
        }
        return new OpenCpnDisplay(circles, filled ? path : path.subList(0, lined), filled);
    }

    private static void figure(
            Bits bits, int at, Position anchor, double scale, List<Position> path, List<List<Position>> circles) {
        long shape = bits.unsigned(at, 3);
        double radius = bits.unsigned(at + 57, 12) * scale;
        if (shape == 0 && radius > 0) {
            double drawn = radius * Math.cos(Math.toRadians(anchor.lat()));
            circles.add(IntStream.range(0, 120)
                    .mapToObj(i -> sail(anchor, 3 * i, drawn))
                    .toList());
        } else if (shape == 1) {
            double turn = bits.unsigned(at + 73, 9);
            double north = bits.unsigned(at + 65, 8) * scale;
            Position east = sail(anchor, turn + 90, bits.unsigned(at + 57, 8) * scale);
            path.addAll(List.of(east, sail(east, turn, north), sail(anchor, turn, north)));
        } else if (shape == 2) {
            long left = bits.unsigned(at + 69, 9);
            long right = bits.unsigned(at + 78, 9);
            LongStream.rangeClosed(0, 18).forEach(i -> path.add(sail(anchor, left + i * (right - left) / 18, radius)));
        }
    }

    private static Position sail(Position from, double bearingDeg, double metres) {
        GeodesicData end = Geodesic.WGS84.Direct(from.lat(), from.lon(), bearingDeg, metres);
        return new Position(end.lat2, end.lon2);
    }

    /** Every line that is drawn. */
    List<List<Position>> lines() {
        return Stream.concat(circles.stream().map(OpenCpnDisplay::closed), Stream.of(filled ? closed(path) : path))
                .filter(line -> line.size() > 1)
                .toList();
    }

    /** The water that the notices mark, on some chart. */
    static Area water(List<OpenCpnDisplay> notices, Function<Position, Point2D> chart) {
        var water = new Area();
        for (OpenCpnDisplay notice : notices) {
            notice.circles.forEach(circle -> water.add(fill(circle, chart)));
            if (notice.filled) {
                water.add(fill(notice.path, chart));
            }
        }
        return water;
    }

    static Area fill(List<Position> outline, Function<Position, Point2D> chart) {
        return new Area(line(closed(outline), chart));
    }

    static Path2D line(List<Position> points, Function<Position, Point2D> chart) {
        var line = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        line.moveTo(
                chart.apply(points.get(0)).getX(), chart.apply(points.get(0)).getY());
        points.stream().skip(1).map(chart).forEach(point -> line.lineTo(point.getX(), point.getY()));
        return line;
    }

    static List<Position> closed(List<Position> corners) {
        return Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
    }
}

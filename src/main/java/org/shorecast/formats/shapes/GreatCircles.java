package org.shorecast.formats.shapes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.LineSegment;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.fit.Chart;

/** A ship draws every leg it receives as a rhumb line. Says where a leg planned as a great circle runs elsewhere. */
final class GreatCircles {
    /** About a ship's beam. */
    private static final double MATTERS_M = 50;
    /** No shorter leg strays that far, up to 85 degrees of latitude. */
    private static final double SHORTEST_M = 14_000;

    private static final int STEPS = 8;

    private GreatCircles() {}

    /** @param leg counted from 1: leg 1 joins the first two points */
    static Optional<String> warning(List<Position> points, int leg) {
        double apartM = apartM(points.get(leg - 1), points.get(leg));
        String apart = apartM < 1852 ? Math.round(apartM) + " m" : String.format(Locale.ROOT, "%.1f NM", apartM / 1852);
        return apartM < MATTERS_M
                ? Optional.empty()
                : Optional.of("the leg from point " + leg + " to " + (leg + 1)
                        + " is a great circle, but ships will read it as a rhumb line, up to " + apart
                        + " away. Add points along it if that matters.");
    }

    private static double apartM(Position from, Position to) {
        if (Rhumb.distanceM(from, to) < SHORTEST_M) {
            return 0;
        }
        Chart chart = Chart.around(from);
        var rhumb = new LineSegment(chart.plot(from), chart.plot(to));
        GeodesicLine circle = Geodesic.WGS84.InverseLine(from.lat(), from.lon(), to.lat(), to.lon());
        double apartM = 0;
        for (int i = 1; i < STEPS; i++) {
            GeodesicData on = circle.Position(circle.Distance() * i / STEPS);
            var point = new Position(on.lat2, on.lon2);
            apartM = Math.max(apartM, Rhumb.distanceM(point, chart.position(rhumb.closestPoint(chart.plot(point)))));
        }
        return apartM;
    }
}

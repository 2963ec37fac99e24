package org.shorecast.geo.fit;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** How far two outlines or lines lie apart at the worst place, whichever of them it is on: their Hausdorff distance. */
final class Deviation {
    private static final int SAMPLES = 500;
    private static final int CLOSER_SAMPLES = 16;
    /** Up to this many corners, trying every side beats an index. */
    private static final int FEW_CORNERS = 400;

    private final Geometry to;
    private final IndexedFacetDistance index;
    private final Coordinate[] few;

    private Deviation(Geometry to) {
        this.to = to;
        this.index = new IndexedFacetDistance(to);
        this.few = to.getNumGeometries() == 1 && to.getNumPoints() <= FEW_CORNERS
                ? to.getCoordinates()
                : new Coordinate[0];
    }

    static Deviation from(Geometry lines) {
        return new Deviation(lines);
    }

    double metresTo(Geometry other, Chart chart) {
        return Math.max(farthestM(other, chart), from(other).farthestM(to, chart));
    }

    private double farthestM(Geometry lines, Chart chart) {
        double worstM = 0;
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            worstM = Math.max(
                    worstM, farthestM(lines.getGeometryN(i).getCoordinates(), lines.getLength() / SAMPLES, chart));
        }
        return worstM;
    }

    private double farthestM(Coordinate[] path, double spacing, Chart chart) {
        double worstM = 0;
        double scale = 0;
        double scaleY = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < path.length; i++) {
            int steps = (int) Math.ceil(path[i].distance(path[i + 1]) / spacing);
            for (int k = 0; k < Math.max(steps, 1) + (i + 2 == path.length ? 1 : 0); k++) {
                Coordinate point = Segments.between(path[i], path[i + 1], (double) k / Math.max(steps, 1));
                if (Math.abs(point.y - scaleY) > spacing) {
                    scaleY = point.y;
                    scale = chart.scaleAt(point);
                }
                double metres = distance(point) * scale;
                // The worst place on a long side may lie between two samples.
                if (steps > 1 && metres > worstM * 0.98) {
                    metres = Math.max(metres, around(path[i], path[i + 1], k, steps) * scale);
                }
                worstM = Math.max(worstM, metres);
            }
        }
        return worstM;
    }

    private double around(Coordinate a, Coordinate b, int k, int steps) {
        double worst = 0;
        for (int j = -CLOSER_SAMPLES / 2; j <= CLOSER_SAMPLES / 2; j++) {
            double share = (k + 2.0 * j / CLOSER_SAMPLES) / steps;
            worst = Math.max(worst, distance(Segments.between(a, b, Math.max(0, Math.min(1, share)))));
        }
        return worst;
    }

    private double distance(Coordinate point) {
        if (few.length == 0) {
            return index.distance(Chart.SHAPES.createPoint(point));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < few.length; i++) {
            least = Math.min(least, Segments.distanceSquared(point, few[i - 1], few[i]));
        }
        return Math.sqrt(least);
    }
}

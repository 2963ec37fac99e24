package org.shorecast.geo.fit;

import org.locationtech.jts.geom.Coordinate;

/** Plain floating-point tests for the searches' inner loops. Their results are verified with JTS's robust ones. */
final class Segments {
    private Segments() {}

    /** Twice the area of the triangle; positive if {@code p} is left of the line from {@code a} to {@code b}. */
    static double side(Coordinate a, Coordinate b, Coordinate p) {
        return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
    }

    static boolean cross(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        return (side(a, b, c) > 0) != (side(a, b, d) > 0) && (side(c, d, a) > 0) != (side(c, d, b) > 0);
    }

    static double distanceSquared(double x, double y, Coordinate a, Coordinate b) {
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double along = (x - a.x) * dx + (y - a.y) * dy;
        double length = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
        double offX = a.x + share * dx - x;
        double offY = a.y + share * dy - y;
        return offX * offX + offY * offY;
    }

    static double distanceSquared(Coordinate p, Coordinate a, Coordinate b) {
        return distanceSquared(p.x, p.y, a, b);
    }

    static Coordinate between(Coordinate a, Coordinate b, double share) {
        return new Coordinate(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share);
    }
}

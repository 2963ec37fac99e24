package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.fit.OpenCpnPicture;

/** A point, circle, rectangle or sector. Each takes one notice, whatever the fit. */
record PortableFigure(Shape asked, Medium medium) implements PortableShape {
    /** What OpenCPN's sector of 18 sides keeps of its radius between two corners. A circle as near as that needs none. */
    static final double AS_ROUND = Math.cos(Math.toRadians(10));

    private static final double POINT_RADIUS_M = 100;
    private static final double SMALLEST_DRAWN_M = 50;
    private static final double LARGEST_POINT_RADIUS_M = 1000;
    private static final int LAST_DEGREE = 359;

    @Override
    public Optional<Notices> exact(int mostNotices) {
        return medium.send(asked).map(sent -> {
            Shape shape = sent.received();
            if (shape instanceof Shape.Point point) {
                return visible(point, sent.errorM());
            } else if (shape instanceof Shape.Circle circle
                    && OpenCpnPicture.shareOfRadius(circle.center()) < AS_ROUND) {
                return one(
                        sent.errorM(), "", circle, new Shape.Sector(circle.center(), circle.radiusM(), 0, LAST_DEGREE));
            } else if (shape instanceof Shape.Sector sector && sector.fromDeg() > sector.toDeg()) {
                return cutAtNorth(sector, sent.errorM());
            }
            return one(sent.errorM() + OpenCpnPicture.driftM(shape), "", asked);
        });
    }

    private static Notices visible(Shape.Point point, double errorM) {
        double drawnLargeEnough = Math.ceil(SMALLEST_DRAWN_M / OpenCpnPicture.shareOfRadius(point.center()));
        double radiusM = Math.min(LARGEST_POINT_RADIUS_M, Math.max(POINT_RADIUS_M, drawnLargeEnough));
        return one(
                errorM + radiusM,
                "the point is sent as a circle of " + Choice.metres(radiusM) + ", so that every display shows it",
                new Shape.Circle(point.center(), radiusM));
    }

    /** No bound can be 360, so the degree before north stays open. */
    private static Notices cutAtNorth(Shape.Sector sector, double errorM) {
        Position center = sector.center();
        double radiusM = sector.radiusM();
        var pieces = new ArrayList<Shape>();
        if (sector.fromDeg() < LAST_DEGREE) {
            pieces.add(new Shape.Sector(center, radiusM, sector.fromDeg(), LAST_DEGREE));
        }
        if (sector.toDeg() > 0) {
            pieces.add(new Shape.Sector(center, radiusM, 0, sector.toDeg()));
        }
        if (pieces.isEmpty()) {
            pieces.add(new Shape.Rectangle(center, Math.ceil(radiusM * Math.toRadians(1)), radiusM, LAST_DEGREE));
        }
        double openM = radiusM * Math.toRadians(1) / pieces.size();
        return new Notices(List.of(pieces), errorM + openM, "");
    }

    private static Notices one(double errorM, String remark, Shape... shapes) {
        return new Notices(List.of(List.of(shapes)), errorM, remark);
    }
}

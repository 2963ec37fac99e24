package org.shorecast.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.ImportOptions.As;
import org.shorecast.geo.Outline;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/** Makes a figure what it was meant to be: no repeated corners, a line that closes an outline. */
record Tidier(@Nullable As as, Consumer<String> doubts) {
    /** A line traced by hand closes when its ends are this near, as a share of its length. */
    private static final double CLOSING_GAP = 0.005;
    /** Looking for a crossing can take quadratic time; a preview finds those of larger outlines. */
    private static final int MAX_CORNERS_CHECKED = 2000;

    Figure tidy(Figure figure) {
        Kind kind = figure.radiusM() > 0 ? Kind.POINTS : meant(figure);
        if (kind == Kind.POINTS) {
            return new Figure(kind, figure.points(), figure.radiusM(), figure.fromDeg(), figure.toDeg());
        }
        List<Position> points = withoutRepeats(figure.points());
        if (points.size() > Position.LONGEST_LIST + (kind == Kind.OUTLINE ? 1 : 0)) {
            warn("it has " + points.size() + " points, and a message takes " + Position.LONGEST_LIST
                    + " at most, even to fit them");
        }
        if (kind == Kind.OUTLINE || (kind == Kind.LINE && as == null && closes(points))) {
            return outline(points);
        }
        if (points.size() < 2) {
            warn(points.isEmpty() ? "a line without positions was left out" : "a line of one position became a point");
            return new Figure(Kind.POINTS, points);
        }
        return new Figure(kind, points);
    }

    private Kind meant(Figure figure) {
        if (as == null || (figure.kind() == Kind.POINTS && figure.points().size() == 1)) {
            return figure.kind();
        }
        return switch (as) {
            case AREA -> Kind.OUTLINE;
            case LINE -> Kind.LINE;
            case POINTS, MARKS -> Kind.POINTS;
            case ROUTE -> Kind.ROUTE;
        };
    }

    private boolean closes(List<Position> points) {
        if (points.size() < 4) {
            return false;
        }
        double gapM = Rhumb.distanceM(points.get(points.size() - 1), points.get(0));
        double lengthM = 0;
        for (int i = 1; i < points.size() && gapM > lengthM * CLOSING_GAP; i++) {
            lengthM += Rhumb.distanceM(points.get(i - 1), points.get(i));
        }
        if (gapM > lengthM * CLOSING_GAP) {
            return false;
        }
        if (gapM > 0) {
            warn("the line ends " + (long) Math.ceil(gapM)
                    + " m from its start and was closed into an area; the option as=line keeps it open");
        }
        return true;
    }

    private Figure outline(List<Position> points) {
        boolean repeatsStart = points.size() > 1 && points.get(0).isAt(points.get(points.size() - 1));
        List<Position> corners = repeatsStart ? points.subList(0, points.size() - 1) : points;
        if (corners.size() < 3) {
            warn("an area needs three corners and has " + corners.size() + ", so it is given as a line or point");
            return new Figure(corners.size() == 2 ? Kind.LINE : Kind.POINTS, corners);
        }
        if (corners.size() <= MAX_CORNERS_CHECKED) {
            Outline.defect(corners).ifPresent(defect -> warn("it cannot be sent as it is: the outline " + defect));
        }
        return new Figure(Kind.OUTLINE, corners);
    }

    private static List<Position> withoutRepeats(List<Position> points) {
        var kept = new ArrayList<Position>(points.size());
        for (Position point : points) {
            if (kept.isEmpty() || !kept.get(kept.size() - 1).isAt(point)) {
                kept.add(point);
            }
        }
        return kept;
    }

    private void warn(String detail) {
        doubts.accept(detail + ".");
    }
}

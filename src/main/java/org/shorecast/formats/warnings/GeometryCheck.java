package org.shorecast.formats.warnings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;

/** Holds the geometry of a warning's fields against the positions in its text, and settles which shapes to offer. */
final class GeometryCheck {
    /** A text gives its positions to a tenth of a minute at least. */
    private static final double SAME_PLACE_M = 250;

    private static final double SAME_RADIUS = 0.05;
    /** No station is heard further, and none is set up for warnings from further away. */
    private static final double NEAR_A_STATION_M = 400_000;

    private static final double SOUTHERN_OCEAN_DEG = -55;
    /** Only so many positions and corners are compared, which keeps the time linear. */
    private static final int MOST_COMPARED = 100;

    static final String ITEM_FOR_EACH = "so there is an item for each";

    enum Order {
        /** The format allows one order only. */
        FIXED,
        /** It should be latitude first, and names a system that says so. */
        STATED,
        UNSTATED,
        /** Real files of this edition have the longitude first, whatever they say. */
        OFTEN_SWAPPED
    }

    record Shapes(String letter, String remark, List<Figure> figures, Validity validity, List<String> doubts) {}

    private final FieldWarning warning;
    private final WarningText words;
    private final Drawing drawing;
    private final List<Position> inText;

    GeometryCheck(FieldWarning warning, Passage passage, WarningText words, Drawing drawing) {
        this.warning = warning;
        this.words = words;
        this.drawing = drawing;
        this.inText = IntStream.range(0, passage.size())
                .mapToObj(passage::token)
                .flatMap(token -> token.positions().stream())
                .limit(MOST_COMPARED)
                .toList();
    }

    List<Shapes> shapes() {
        if (warning.figures.isEmpty()) {
            return warning.navigational ? ofText() : List.of();
        }
        List<Figure> figures = warning.figures;
        boolean free = warning.order != Order.FIXED && drawing.options().axes() == null;
        if (inText.isEmpty() || !warning.navigational) {
            return List.of(ofFields(free ? byPlace(figures) : figures));
        }
        if (share(figures) < 1
                && share(swapped(figures)) > share(figures)
                && drawing.options().axes() == null) {
            figures = swapped(figures);
            warning.doubt(
                    "its geometry has latitude and longitude the other way round than its text, and was turned to fit that");
        }
        if (share(figures) == 0) {
            warning.doubt("its geometry lies elsewhere than the positions in its text, "
                    + (words.found.isEmpty() ? "so it was left out" : "which were taken instead"));
            words.heldBack |= words.found.isEmpty();
            return ofText();
        }
        if (share(figures) < 1) {
            warning.doubt("its text has positions that are not in its geometry");
        }
        return combined(figures);
    }

    /** Points in the fields are often only the places of a circle, a line or an area that the text describes. */
    private List<Shapes> combined(List<Figure> figures) {
        boolean bare = figures.stream().allMatch(figure -> figure.kind() == Kind.POINTS && figure.radiusM() == 0);
        boolean textHasMore = words.found.stream()
                .anyMatch(found ->
                        found.figure().kind() != Kind.POINTS || found.figure().radiusM() > 0);
        if (bare && textHasMore) {
            boolean allInText = figures.stream()
                    .flatMap(figure -> figure.points().stream())
                    .limit(MOST_COMPARED)
                    .allMatch(
                            point -> inText.stream().anyMatch(other -> Rhumb.distanceM(point, other) <= SAME_PLACE_M));
            if (!allInText) {
                warning.doubt("its geometry has points that are not in its text, whose shape was taken");
            }
            return ofText();
        }
        for (WarningText.Found found : words.found) {
            double radiusM = found.figure().radiusM();
            if (radiusM > 0
                    && figures.stream()
                            .noneMatch(figure ->
                                    hasRadius(figure, found.figure().points().get(0), radiusM))) {
                warning.doubt("its text also gives a " + found.remark() + ", which is not drawn");
            }
        }
        Shapes shapes = ofFields(figures);
        List<String> ofLists = words.found.stream()
                .flatMap(found -> found.doubts().stream())
                .filter(doubt -> !doubt.contains(ITEM_FOR_EACH))
                .distinct()
                .limit(Passage.REACH)
                .toList();
        return List.of(new Shapes("", "", shapes.figures(), shapes.validity(), ofLists));
    }

    /** A circle may come as a polygon. */
    private static boolean hasRadius(Figure figure, Position centre, double radiusM) {
        return figure.radiusM() > 0
                ? Math.abs(figure.radiusM() - radiusM) <= SAME_RADIUS * radiusM
                : figure.kind() == Kind.OUTLINE
                        && figure.points().stream()
                                .limit(MOST_COMPARED)
                                .allMatch(corner ->
                                        Math.abs(Rhumb.distanceM(centre, corner) - radiusM) <= SAME_RADIUS * radiusM);
    }

    /** With no position in the text, only where the two readings lie can tell them apart. */
    private List<Figure> byPlace(List<Figure> figures) {
        List<Figure> swapped = swapped(figures);
        if (swapped.isEmpty() || isNearAStation(figures)) {
            return figures;
        }
        boolean polar = figures.stream()
                .flatMap(figure -> figure.points().stream())
                .anyMatch(point -> point.lat() < SOUTHERN_OCEAN_DEG);
        if (isNearAStation(swapped) || (polar && warning.order == Order.OFTEN_SWAPPED)) {
            warning.doubt("read latitude first it lies " + (polar ? "in the Southern Ocean" : "far from every station")
                    + ", so it was read longitude first; the option axes=lat-lon keeps the order");
            return swapped;
        }
        if (polar || warning.order != Order.STATED) {
            warning.doubt(
                    "nothing confirms that its geometry has the latitude first; if it lies wrong, import it with the option axes=lon-lat");
        }
        return figures;
    }

    private boolean isNearAStation(List<Figure> figures) {
        return drawing.surroundings().stations().stream()
                .anyMatch(station -> distanceM(figures, station) < NEAR_A_STATION_M);
    }

    /** Of the positions in the text, those that are on or in the figures. */
    private double share(List<Figure> figures) {
        return (double) inText.stream()
                        .filter(position -> distanceM(figures, position) <= SAME_PLACE_M)
                        .count()
                / inText.size();
    }

    private static double distanceM(List<Figure> figures, Position from) {
        return figures.stream()
                .limit(MOST_COMPARED)
                .flatMap(GeometryCheck::shapesOf)
                .mapToDouble(shape -> org.shorecast.geo.Shapes.distanceM(shape, from))
                .min()
                .orElse(Double.MAX_VALUE);
    }

    private static Stream<Shape> shapesOf(Figure figure) {
        int step = 1 + figure.points().size() / (5 * MOST_COMPARED);
        List<Position> points = IntStream.iterate(0, i -> i < figure.points().size(), i -> i + step)
                .mapToObj(figure.points()::get)
                .toList();
        if (figure.kind() == Kind.POINTS || points.size() < 2) {
            return points.stream()
                    .map(point ->
                            figure.radiusM() > 0 ? new Shape.Circle(point, figure.radiusM()) : new Shape.Point(point));
        }
        return Stream.of(
                figure.kind() == Kind.OUTLINE && points.size() > 2
                        ? new Shape.Polygon(points)
                        : new Shape.Polyline(points));
    }

    /** None if a longitude is too large for a latitude. */
    private static List<Figure> swapped(List<Figure> figures) {
        return figures.stream()
                        .flatMap(figure -> figure.points().stream())
                        .anyMatch(point -> Math.abs(point.lon()) > 90)
                ? List.of()
                : figures.stream()
                        .map(figure -> figure.at(figure.points().stream()
                                .map(point -> new Position(point.lon(), point.lat()))
                                .toList()))
                        .toList();
    }

    private Shapes ofFields(List<Figure> figures) {
        return new Shapes("", "", figures, words.validity(), List.of());
    }

    private List<Shapes> ofText() {
        return words.found.stream()
                .map(found -> new Shapes(
                        found.letter(), found.remark(), List.of(found.figure()), found.validity(), found.doubts()))
                .toList();
    }
}

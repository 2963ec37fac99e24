package org.shorecast.marks;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.catalog.notice.NoticeShapes;
import org.shorecast.geo.PlottedShape;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.MessageView;
import tools.jackson.databind.JsonNode;

/** Where to put marks for a notice, and what to call them. */
final class MarkProposal {

    private static final int SPECIAL_MARK = 30;
    private static final int MOST_CORNERS = 8;

    /** What every display shows of a name, less a number. */
    private static final int NAME_CHARACTERS = 17;

    enum Placing {
        CENTRE,
        CORNERS
    }

    private MarkProposal() {}

    static List<JsonNode> of(MessageView notice, Placing placing) {
        // The author's shapes, since those on the air may be cut into pieces.
        List<Position> places =
                NoticeShapes.read(Input.of(Json.MAPPER.readTree(notice.content().toString()))
                                .get("areas"))
                        .stream()
                        .flatMap(
                                shape -> (placing == Placing.CENTRE ? List.of(centre(shape)) : corners(shape)).stream())
                        .distinct()
                        .toList();
        String name = nameOf(notice);
        return IntStream.range(0, places.size())
                .<JsonNode>mapToObj(i -> Json.MAPPER
                        .createObjectNode()
                        .put("type", AidToNavigation.TYPE.name())
                        .put("kind", "virtual")
                        .put("aidType", SPECIAL_MARK)
                        .put("name", places.size() == 1 ? name : name + " " + (i + 1))
                        .set("position", places.get(i).toJson()))
                .toList();
    }

    /** "Caution: divers down" gives "DIVERS DOWN". */
    private static String nameOf(MessageView notice) {
        String words = notice.asReceived().path("text").asString(notice.title().replaceFirst("^.*: ", ""));
        String name =
                words.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", " ").strip();
        return name.length() <= NAME_CHARACTERS
                ? name
                : StringUtils.left(
                        StringUtils.substringBeforeLast(name.substring(0, NAME_CHARACTERS + 1), " "), NAME_CHARACTERS);
    }

    private static Position centre(Shape shape) {
        if (shape instanceof Shape.Point || shape instanceof Shape.Circle) {
            return Shapes.anchor(shape);
        }
        var plotted = new PlottedShape(shape);
        return plotted.position(plotted.middle());
    }

    private static List<Position> corners(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return Stream.of(0, 90, 180, 270)
                    .map(bearing -> Rhumb.destination(circle.center(), bearing, circle.radiusM()))
                    .toList();
        } else if (shape instanceof Shape.Sector sector) {
            double middle = sector.fromDeg() + (sector.toDeg() - sector.fromDeg() + 360) % 360 / 2;
            return Stream.concat(
                            Stream.of(sector.center()),
                            Stream.of(sector.fromDeg(), middle, sector.toDeg())
                                    .map(bearing -> Rhumb.destination(sector.center(), bearing, sector.radiusM())))
                    .toList();
        }
        List<Position> outline = Shapes.outline(shape);
        if (outline.size() <= MOST_CORNERS) {
            return outline;
        }
        var plotted = new PlottedShape(shape);
        Geometry edge = plotted.geometry() instanceof Polygon area ? area.getExteriorRing() : plotted.geometry();
        List<Position> kept = outline;
        for (double tolerance = edge.getLength() / 1000; kept.size() > MOST_CORNERS; tolerance *= 1.25) {
            kept = Stream.of(DouglasPeuckerSimplifier.simplify(edge, tolerance).getCoordinates())
                    .map(plotted::position)
                    .distinct()
                    .toList();
        }
        return kept;
    }
}

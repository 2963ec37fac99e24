package org.shorecast.zones;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.api.Problem;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.notice.NoticeShapes;
import org.shorecast.catalog.type.Edition;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.MessageView;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.shorecast.zones.ZoneDefinition.ZoneMode;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** Reads a zone from a request, and refuses one that could never act. */
@Component
class ZoneReader {
    private static final int USUAL_PER_HOUR = 20;

    private final Stations stations;
    private final MessageQueries messages;
    private final Clock clock;

    ZoneReader(Stations stations, MessageQueries messages, Clock clock) {
        this.stations = stations;
        this.messages = messages;
        this.clock = clock;
    }

    ZoneDefinition read(String id, JsonNode json) {
        if (!Stations.isId(id)) {
            throw Problem.badRequest("A zone's id is 1 to 64 letters, digits, '-' or '_'.");
        }
        Input body = Input.of(json);
        // What an answer adds is taken back without complaint, so that a zone can be read, changed and put.
        List.of("id", "shapes", "idle").forEach(body::get);
        List<JsonNode> areas = areas(body.get("areas"));
        UUID notice = notice(body.get("message"));
        if (hasAreas(body.get("areas")) == body.get("message").isPresent()) {
            body.get("areas").fault("give either areas or the message to follow, and not both");
        }
        var zone = new ZoneDefinition(
                id,
                Objects.requireNonNullElse(body.get("name").required().label(100), ""),
                stations.read(body.get("stations")).stream().map(Station::id).toList(),
                areas,
                notice,
                ZoneConditions.read(body.get("when")),
                body.get("except").items(0, 1000).stream()
                        .map(Mmsi::read)
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .distinct()
                        .toList(),
                text(body.get("text")),
                Objects.requireNonNullElse(
                        body.get("again").duration(Duration.ofMinutes(5), Duration.ofDays(30)), Duration.ofHours(1)),
                Objects.requireNonNullElse(body.get("mode").choice(ZoneMode.class), ZoneMode.PROPOSE),
                body.get("maxPerHour").integer(1, 600, USUAL_PER_HOUR));
        body.rejectUnknown();
        body.findings().refuseIfFaulty();
        return zone;
    }

    private static boolean hasAreas(Input areas) {
        return areas.isPresent() && !(areas.node() instanceof ArrayNode list && list.isEmpty());
    }

    private static List<JsonNode> areas(Input areas) {
        if (!hasAreas(areas)) {
            return List.of();
        }
        List<Shape> shapes = NoticeShapes.read(areas);
        if (!shapes.stream().allMatch(Shapes::isArea)) {
            areas.fault("must be circles, rectangles, sectors or polygons: no ship is inside a point or a line");
        }
        return shapes.stream().<JsonNode>map(Shapes::toJson).toList();
    }

    private @Nullable UUID notice(Input input) {
        String id = input.text(40);
        if (id == null) {
            return null;
        }
        MessageView notice = messages.find(id).orElse(null);
        if (notice == null) {
            input.fault("there is no such message");
            return null;
        }
        if (notice.destination() != null) {
            input.fault("is addressed to one ship; a zone follows a notice that is broadcast");
        } else if (ZoneExtent.shapesOf(notice).isEmpty()) {
            input.fault("has no area that a ship could be inside");
        }
        return notice.id();
    }

    /** It is tried as a safety text now, so that it is not refused when a ship needs it. */
    private String text(Input input) {
        String text = input.required().label(1000);
        if (text == null) {
            return "";
        }
        Input content = Input.of(ZoneTexts.content(text));
        var terms = new Terms(Edition.IMO289.id(), true, Slots.USUAL_LIMIT, Fit.EXACT, null, clock.instant(), null);
        try {
            content.findings().sound(Catalog.compile(content, terms));
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> input.fault(fault.detail()));
        }
        return text;
    }
}

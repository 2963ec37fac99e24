package org.shorecast.zones;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.MessageState;
import org.shorecast.messages.MessageView;
import tools.jackson.databind.JsonNode;

/**
 * Where and when a zone acts.
 *
 * @param times those of the notice that it follows; one without limits for a zone with its own shapes
 * @param practiceOnly its notice is on simulated stations alone, and so must not cause a real text
 */
record ZoneExtent(ZoneDefinition zone, List<Shape> shapes, List<InForce> times, boolean practiceOnly) {
    record InForce(Instant start, Instant end) {}

    static ZoneExtent of(ZoneDefinition zone, MessageQueries messages) {
        if (zone.message() == null) {
            return new ZoneExtent(zone, zone.shapes(), List.of(new InForce(Instant.MIN, Instant.MAX)), false);
        }
        return messages.find(zone.message().toString())
                .map(notice -> new ZoneExtent(zone, shapesOf(notice), timesOf(notice), notice.simulated()))
                .orElseGet(() -> new ZoneExtent(zone, List.of(), List.of(), false));
    }

    /** As ships receive them, which is what they can be held to. */
    static List<Shape> shapesOf(MessageView notice) {
        JsonNode received = notice.asReceived();
        return received == null
                ? List.of()
                : Shapes.in(received.path("areas")).stream()
                        .filter(Shapes::isArea)
                        .toList();
    }

    private static List<InForce> timesOf(MessageView notice) {
        if (notice.state() != MessageState.ACTIVE && notice.state() != MessageState.SCHEDULED) {
            return List.of();
        }
        var occurrences = notice.occurrences();
        if (occurrences != null && !occurrences.isEmpty()) {
            return occurrences.stream()
                    .map(time -> new InForce(time.start(), time.end()))
                    .toList();
        }
        return List.of(new InForce(
                Objects.requireNonNullElse(notice.startsAt(), Instant.MIN),
                Objects.requireNonNullElse(notice.endsAt(), Instant.MAX)));
    }

    boolean actsOn(boolean simulated, Instant now) {
        return (simulated || !practiceOnly) && idle(now) == null;
    }

    /** Why it does not act at this time; null if it does. */
    @Nullable
    String idle(Instant now) {
        if (times.stream().noneMatch(time -> !now.isBefore(time.start()) && now.isBefore(time.end()))) {
            return "The notice that it follows is not in force.";
        }
        return shapes.isEmpty() ? "The notice that it follows has no area." : null;
    }
}

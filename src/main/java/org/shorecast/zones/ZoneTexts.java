package org.shorecast.zones;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;
import org.shorecast.messages.Authoring;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.MessageState;
import org.shorecast.messages.MessageView;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.StationDelivery.DeliveryStatus;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.shorecast.stations.Switchboard;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Sends an event's text as an ordinary addressed message, and reads from that message how far it has got. */
@Component
class ZoneTexts {
    /** A warning about where she is now is of no use much later. A second person needs some time, though. */
    private static final Duration LIFE = Duration.ofMinutes(5);

    static final Duration LIFE_WITH_APPROVAL = Duration.ofMinutes(15);

    private final Authoring authoring;
    private final MessageQueries messages;
    private final Stations stations;
    private final Switchboard switchboard;
    private final Clock clock;

    /** Why no station can take a text. */
    record Obstacle(ZoneEventStatus status, String detail) {}

    ZoneTexts(Authoring authoring, MessageQueries messages, Stations stations, Switchboard switchboard, Clock clock) {
        this.authoring = authoring;
        this.messages = messages;
        this.stations = stations;
        this.switchboard = switchboard;
        this.clock = clock;
    }

    static ObjectNode content(String text) {
        return Json.MAPPER.createObjectNode().put("type", "safety-text").put("text", text);
    }

    /** Publishes it on the best station that can take it. */
    Optional<Obstacle> send(ZoneEvent event, Caps caps) {
        stations.hold(event.heardBy());
        List<Station> able = event.heardBy().stream()
                .flatMap(id -> stations.find(id).stream())
                .filter(station -> station.simulated() == event.ship().simulated() && switchboard.clears(station))
                .toList();
        if (able.isEmpty()) {
            return Optional.of(
                    new Obstacle(ZoneEventStatus.FAILED, "The stations that hear her are silenced or down."));
        }
        Station station =
                able.stream().filter(each -> !caps.reachedBy(each)).findFirst().orElse(null);
        if (station == null) {
            return Optional.of(new Obstacle(
                    ZoneEventStatus.CAPPED,
                    "The stations that hear her have sent as many zone texts in this hour as they may."));
        }
        Instant end = clock.instant().plus(station.requireApproval() ? LIFE_WITH_APPROVAL : LIFE);
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("destination", event.ship().mmsi().toString());
        body.putArray("stations").add(station.id());
        body.set(
                "content",
                content(event.text())
                        .put("end", end.truncatedTo(ChronoUnit.SECONDS).toString()));
        MessageView text = authoring.create(body, null);
        event.textedAs(text.id(), station.id());
        follow(event, Optional.of(text), "");
        return Optional.empty();
    }

    /** Stops whatever has not gone out yet. */
    void withdraw(ZoneEvent event, String why) {
        UUID message = event.message();
        follow(event);
        if (event.isOpen()) {
            follow(event, message == null ? Optional.empty() : Optional.of(authoring.withdraw(message)), why);
        }
    }

    /** True if the event has changed. */
    boolean follow(ZoneEvent event) {
        UUID message = event.message();
        return event.status() != ZoneEventStatus.PROPOSED
                && follow(
                        event,
                        message == null ? Optional.empty() : messages.find(message.toString()),
                        "The text was withdrawn.");
    }

    private boolean follow(ZoneEvent event, Optional<MessageView> found, String whyWithdrawn) {
        Instant now = clock.instant();
        if (found.isEmpty()) {
            return event.isOpen() && event.become(ZoneEventStatus.DROPPED, whyWithdrawn, now);
        }
        MessageView text = found.get();
        StationDelivery best = text.delivery().stream()
                .max(Comparator.comparing(StationDelivery::status))
                .orElse(null);
        DeliveryStatus got = best == null ? DeliveryStatus.NOT_SENT : best.status();
        String detail = best == null ? null : best.detail();
        if (got == DeliveryStatus.DELIVERED) {
            return event.become(ZoneEventStatus.ACKNOWLEDGED, null, now);
        }
        boolean handedOver = got.compareTo(DeliveryStatus.UNCONFIRMED) >= 0;
        return switch (text.state()) {
            case AWAITING_APPROVAL -> event.become(ZoneEventStatus.AWAITING_APPROVAL, null, now);
            case DRAFT -> event.become(ZoneEventStatus.DISMISSED, "The text was not approved.", now);
            case SCHEDULED, ACTIVE ->
                event.become(handedOver ? ZoneEventStatus.SENT : ZoneEventStatus.QUEUED, detail, now);
            default -> end(event, text.state(), handedOver, detail, whyWithdrawn);
        };
    }

    private boolean end(
            ZoneEvent event, MessageState state, boolean handedOver, @Nullable String detail, String whyWithdrawn) {
        Instant now = clock.instant();
        if (handedOver) {
            return event.become(ZoneEventStatus.UNACKNOWLEDGED, detail, now);
        }
        return (state == MessageState.CANCELLED || state == MessageState.CANCELLING)
                ? event.become(ZoneEventStatus.DROPPED, whyWithdrawn, now)
                : event.become(
                        ZoneEventStatus.FAILED,
                        ("It did not go out in time. " + Objects.requireNonNullElse(detail, "")).strip(),
                        now);
    }
}

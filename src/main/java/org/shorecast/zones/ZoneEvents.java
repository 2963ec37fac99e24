package org.shorecast.zones;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Input;
import org.shorecast.messages.MessageQueries;
import org.shorecast.zones.ZoneDefinition.ZoneMode;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Opens, decides and closes events. All instances take turns at it, so that no ship is told twice. */
@Service
@Transactional
class ZoneEvents {
    static final String EVENT = "zone-event";

    /** How often an open event records that she still meets the conditions. */
    static final Duration REFRESH = Duration.ofSeconds(20);

    /** A ship at anchor reports every three minutes. */
    private static final Duration SILENCE = Duration.ofMinutes(4);

    /** A text that is on the air is given time for its acknowledgement, even if she has left. */
    private static final Duration ANSWER_TIME = Duration.ofSeconds(30);

    private final ZoneEvent.Repository stored;
    private final ZoneEntity.Repository zones;
    private final ZoneTexts texts;
    private final MessageQueries messages;
    private final ZoneAlarms alarms;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Events events;
    private final Clock clock;

    ZoneEvents(
            ZoneEvent.Repository stored,
            ZoneEntity.Repository zones,
            ZoneTexts texts,
            MessageQueries messages,
            ZoneAlarms alarms,
            JdbcClient jdbc,
            Audit audit,
            Events events,
            Clock clock) {
        this.stored = stored;
        this.zones = zones;
        this.texts = texts;
        this.messages = messages;
        this.alarms = alarms;
        this.jdbc = jdbc;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /** Until the end of the transaction. It is taken before any lock on a station or a message. */
    void lock() {
        jdbc.sql("select pg_advisory_xact_lock(hashtext('shorecast zones'))")
                .query()
                .listOfRows();
    }

    /**
     * Acts on an encounter, unless she has an open event or was told lately.
     *
     * @param refusal why an earlier try to publish the text was refused; null at the first try
     * @return until when more encounters of this ship with this zone can be passed over
     */
    Instant take(Encounter encounter, @Nullable String refusal) {
        lock();
        Instant now = clock.instant();
        ZoneDefinition zone = encounter.zone();
        Sighting.Ship ship = encounter.sighting().ship();
        ZoneEvent last = stored.findFirstByZoneAndMmsiAndSimulatedOrderByIdDesc(
                        zone.id(), ship.mmsi().value(), ship.simulated())
                .orElse(null);
        if (last != null && last.isOpen()) {
            last.seen(encounter);
            return now.plus(REFRESH);
        }
        if (last != null && last.quietUntil(zone.again()).isAfter(now)) {
            return last.quietUntil(zone.again());
        }
        // Another instance may have changed the zone or its notice a moment ago.
        if (extent(zone.id())
                .filter(is -> is.zone().equals(zone) && is.actsOn(ship.simulated(), now))
                .isEmpty()) {
            return now;
        }
        var event = new ZoneEvent(encounter);
        Caps caps = Caps.at(now, stored);
        if (refusal != null) {
            event.become(ZoneEventStatus.FAILED, refusal, now);
        } else if (caps.reachedBy(zone, ship.simulated())) {
            event.become(
                    ZoneEventStatus.CAPPED,
                    "The zone has reached its cap of " + zone.maxPerHour() + " in an hour.",
                    now);
        } else if (zone.mode() == ZoneMode.SEND) {
            texts.send(event, caps).ifPresent(obstacle -> event.become(obstacle.status(), obstacle.detail(), now));
        }
        changed(stored.save(event));
        return now.plus(REFRESH);
    }

    ZoneEventView get(long id) {
        return existing(id).view();
    }

    ZoneEventView send(long id) {
        ZoneEvent event = proposal(id);
        Instant now = clock.instant();
        reasonToDrop(event, extent(event.zone()), now).ifPresent(why -> {
            throw Problem.conflict("The text was not sent. " + why);
        });
        texts.send(event, Caps.at(now, stored)).ifPresent(obstacle -> {
            throw Problem.conflict("The text was not sent. " + obstacle.detail());
        });
        return decided("send", event);
    }

    ZoneEventView dismiss(long id) {
        ZoneEvent event = proposal(id);
        event.become(ZoneEventStatus.DISMISSED, null, clock.instant());
        return decided("dismiss", event);
    }

    /** She no longer meets the conditions. */
    void left(long id) {
        lock();
        stored.findById(id)
                .ifPresent(event -> drop(event, "She has left the zone, or no longer meets its conditions."));
    }

    /** What was decided under the old zone does not go out under the new one. */
    void dropAll(String zone, String why) {
        for (ZoneEvent event : stored.findByStatusInOrderById(ZoneEventStatus.OPEN)) {
            if (event.zone().equals(zone)) {
                drop(event, why);
                event.allowAnotherAtOnce();
            }
        }
    }

    /** Brings the events up to date with their texts and with the time, and gives those that are still open. */
    List<ZoneEvent> review() {
        lock();
        Instant now = clock.instant();
        // An acknowledgement can come after the last attempt was given up.
        for (ZoneEvent event :
                stored.findByStatusAndChangedAtAfter(ZoneEventStatus.UNACKNOWLEDGED, now.minus(SILENCE))) {
            if (texts.follow(event)) {
                changed(event);
            }
        }
        List<ZoneEvent> open = stored.findByStatusInOrderById(ZoneEventStatus.OPEN);
        var extents = new HashMap<String, Optional<ZoneExtent>>();
        for (ZoneEvent event : open) {
            if (texts.follow(event)) {
                changed(event);
            }
            reasonToDrop(event, extents.computeIfAbsent(event.zone(), this::extent), now)
                    .ifPresent(why -> drop(event, why));
        }
        return open.stream().filter(ZoneEvent::isOpen).toList();
    }

    private static Optional<String> reasonToDrop(ZoneEvent event, Optional<ZoneExtent> zone, Instant now) {
        if (zone.filter(extent -> extent.actsOn(event.ship().simulated(), now)).isEmpty()) {
            return Optional.of("The zone is no longer in force.");
        }
        if (event.status() == ZoneEventStatus.AWAITING_APPROVAL
                && !event.changedAt().plus(ZoneTexts.LIFE_WITH_APPROVAL).isAfter(now)) {
            return Optional.of("Nobody approved it in time.");
        }
        return event.lastSeenAt().plus(SILENCE).isBefore(now)
                ? Optional.of("No report has placed her there for " + SILENCE.toMinutes() + " minutes.")
                : Optional.empty();
    }

    private void drop(ZoneEvent event, String why) {
        boolean answerIsDue = event.status() == ZoneEventStatus.SENT
                && event.changedAt().plus(ANSWER_TIME).isAfter(clock.instant());
        if (event.isOpen() && !answerIsDue) {
            texts.withdraw(event, why);
            changed(event);
        }
    }

    private Optional<ZoneExtent> extent(String zone) {
        return zones.findById(zone).map(found -> ZoneExtent.of(found.definition(), messages));
    }

    private ZoneEvent existing(long id) {
        return stored.findById(id).orElseThrow(() -> Problem.notFound("There is no zone event " + id + "."));
    }

    private ZoneEvent proposal(long id) {
        lock();
        ZoneEvent event = existing(id);
        if (event.status() != ZoneEventStatus.PROPOSED) {
            throw Problem.conflict("This text is no longer proposed: it is " + Input.nameOf(event.status()) + ". "
                    + Objects.requireNonNullElse(event.view().detail(), ""));
        }
        return event;
    }

    private ZoneEventView decided(String action, ZoneEvent event) {
        event.decidedBy(Caller.name());
        audit.record(
                EVENT + "." + action,
                Zones.subject(event.zone()),
                "Event " + event.id() + ", ship " + event.ship().mmsi());
        changed(event);
        return event.view();
    }

    private void changed(ZoneEvent event) {
        if (event.status() == ZoneEventStatus.FAILED) {
            ZoneEventView view = event.view();
            Sql.afterCommit(() -> alarms.failed(view));
        }
        events.publish(EVENT, String.valueOf(event.id()));
    }
}

package org.shorecast.zones;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;
import org.shorecast.zones.Sighting.Ship;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

/** The record of one encounter. It is changed only under {@link ZoneEvents#lock}. */
@Entity
class ZoneEvent {
    /** So that a ship on the edge of a zone, or of its speed, does not cause one event after another. */
    private static final Duration PAUSE = Duration.ofMinutes(5);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String zone;
    private String zoneName;
    private int mmsi;
    private @Nullable String ship;
    private boolean simulated;
    private Instant at;
    private double lat;
    private double lon;
    private double speedKn;
    private @Nullable Double courseDeg;
    private boolean inside;
    private String text;

    @Enumerated(EnumType.STRING)
    private ZoneEventStatus status = ZoneEventStatus.PROPOSED;

    private @Nullable String detail;
    private Instant changedAt;
    private List<String> heardBy;
    private Instant lastSeenAt;
    private @Nullable String station;
    private @Nullable UUID message;
    private @Nullable String decidedBy;
    private @Nullable Instant actedAt;
    private @Nullable Instant retryAt;

    interface Repository extends JpaRepository<ZoneEvent, Long> {
        Optional<ZoneEvent> findFirstByZoneAndMmsiAndSimulatedOrderByIdDesc(String zone, int mmsi, boolean simulated);

        List<ZoneEvent> findByStatusInOrderById(Set<ZoneEventStatus> statuses);

        List<ZoneEvent> findByStatusAndChangedAtAfter(ZoneEventStatus status, Instant since);

        List<ZoneEvent> findByStatusOrActedAtAfter(ZoneEventStatus status, Instant since);

        @Query("""
                select e from ZoneEvent e
                where e.id < :before and (:zone = '' or e.zone = :zone) and e.status in :statuses
                  and e.at >= :since and e.at < :until
                order by e.id desc""")
        List<ZoneEvent> search(
                String zone, Set<ZoneEventStatus> statuses, Instant since, Instant until, long before, Limit limit);
    }

    protected ZoneEvent() {}

    ZoneEvent(Encounter encounter) {
        Sighting sighting = encounter.sighting();
        zone = encounter.zone().id();
        zoneName = encounter.zone().name();
        text = encounter.zone().text();
        mmsi = sighting.ship().mmsi().value();
        simulated = sighting.ship().simulated();
        ship = encounter.name();
        at = sighting.at();
        lat = sighting.position().lat();
        lon = sighting.position().lon();
        speedKn = sighting.speedKn();
        courseDeg = sighting.courseDeg();
        inside = encounter.inside();
        heardBy = encounter.heardBy();
        changedAt = at;
        lastSeenAt = at;
    }

    void seen(Encounter encounter) {
        lastSeenAt = encounter.sighting().at();
        heardBy = encounter.heardBy();
        ship = encounter.name() == null ? ship : encounter.name();
    }

    void textedAs(@Nullable UUID text, String through) {
        message = text;
        station = through;
    }

    void decidedBy(String operator) {
        decidedBy = operator;
    }

    /** False if nothing changed. */
    boolean become(ZoneEventStatus next, @Nullable String why, Instant now) {
        if (next == status && Objects.equals(why, detail)) {
            return false;
        }
        if (next != status) {
            changedAt = now;
            if (next.cameToNothing()) {
                actedAt = null;
                retryAt = now.plus(next == ZoneEventStatus.CAPPED ? PAUSE.multipliedBy(2) : PAUSE);
            } else if (status != ZoneEventStatus.SENT && status != ZoneEventStatus.UNACKNOWLEDGED) {
                actedAt = now;
            }
        }
        status = next;
        detail = why;
        return true;
    }

    void allowAnotherAtOnce() {
        retryAt = null;
    }

    /** Before this time the ship causes no other event in the zone. */
    Instant quietUntil(Duration again) {
        return actedAt == null ? Objects.requireNonNullElse(retryAt, Instant.MIN) : actedAt.plus(again);
    }

    boolean isOpen() {
        return ZoneEventStatus.OPEN.contains(status);
    }

    long id() {
        return id;
    }

    String zone() {
        return zone;
    }

    Ship ship() {
        return new Ship(new Mmsi(mmsi), simulated);
    }

    String text() {
        return text;
    }

    ZoneEventStatus status() {
        return status;
    }

    Instant changedAt() {
        return changedAt;
    }

    List<String> heardBy() {
        return heardBy;
    }

    Instant lastSeenAt() {
        return lastSeenAt;
    }

    @Nullable
    String station() {
        return station;
    }

    @Nullable
    UUID message() {
        return message;
    }

    ZoneEventView view() {
        return new ZoneEventView(
                id,
                zone,
                zoneName,
                new Mmsi(mmsi).toString(),
                ship,
                simulated,
                at,
                new Position(lat, lon),
                speedKn,
                courseDeg,
                inside,
                text,
                status,
                detail,
                changedAt,
                station,
                message,
                decidedBy);
    }
}

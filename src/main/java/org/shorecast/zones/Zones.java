package org.shorecast.zones;

import java.util.List;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Input;
import org.shorecast.messages.MessageQueries;
import org.shorecast.stations.Stations;
import org.shorecast.zones.ZoneDefinition.ZoneMode;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the zones. */
@Service
@Transactional
class Zones {
    static final String EVENT = "zone";

    private static final int MOST = 500;

    private final ZoneEntity.Repository zones;
    private final ZoneEvents zoneEvents;
    private final MessageQueries messages;
    private final Stations stations;
    private final ZoneAlarms alarms;
    private final Audit audit;
    private final Events events;

    Zones(
            ZoneEntity.Repository zones,
            ZoneEvents zoneEvents,
            MessageQueries messages,
            Stations stations,
            ZoneAlarms alarms,
            Audit audit,
            Events events) {
        this.zones = zones;
        this.zoneEvents = zoneEvents;
        this.messages = messages;
        this.stations = stations;
        this.alarms = alarms;
        this.audit = audit;
        this.events = events;
    }

    static String subject(String id) {
        return EVENT + ":" + id;
    }

    List<ZoneExtent> all() {
        return zones.findAllByOrderByName().stream()
                .map(zone -> ZoneExtent.of(zone.definition(), messages))
                .toList();
    }

    ZoneExtent get(String id) {
        return ZoneExtent.of(existing(id).definition(), messages);
    }

    /** True if it is new. */
    boolean put(ZoneDefinition zone) {
        zoneEvents.lock();
        stations.hold(zone.stations());
        var next = new ZoneEntity(zone);
        ZoneDefinition before =
                zones.findById(zone.id()).map(ZoneEntity::definition).orElse(null);
        // As it reads back, since JSON does not keep the Java type of a number.
        ZoneDefinition after = next.definition();
        if (after.equals(before)) {
            return false;
        }
        if (zone.mode() == ZoneMode.SEND && !Caller.isAdmin()) {
            throw Problem.forbidden(
                    "Only an admin may set up or change a zone that sends by itself. Use the mode \"propose\".");
        }
        if (before == null && zones.count() >= MOST) {
            throw Problem.conflict("There can be " + MOST + " zones at most. Delete one first.");
        }
        zoneEvents.dropAll(zone.id(), "The zone was changed.");
        zones.save(next);
        audit.record(
                EVENT + (before == null ? ".create" : ".change"),
                subject(zone.id()),
                before == null
                        ? zone.name() + ", " + Input.nameOf(zone.mode()) + ": " + zone.text()
                        : audit.difference(before, after));
        events.publish(EVENT, zone.id());
        return before == null;
    }

    void delete(String id) {
        zoneEvents.lock();
        ZoneEntity zone = existing(id);
        zoneEvents.dropAll(id, "The zone was deleted.");
        zones.delete(zone);
        audit.record(EVENT + ".delete", subject(id), zone.name());
        events.publish(EVENT, id);
        Sql.afterCommit(() -> alarms.deleted(id));
    }

    private ZoneEntity existing(String id) {
        return zones.findById(id).orElseThrow(() -> Problem.notFound("There is no zone \"" + id + "\"."));
    }
}

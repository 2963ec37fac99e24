package org.shorecast.stations;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;

/**
 * A base station's settings.
 *
 * @param expectAck whether the station reports what it has sent, by ABK or VDO
 * @param uid the station's identifier in TSA sentences
 */
public record Station(
        String id,
        String name,
        Mmsi mmsi,
        String link,
        Dialect dialect,
        int slotsPerMinute,
        int maxSlots,
        boolean allowDraftLayouts,
        @Nullable Position position,
        String talker,
        boolean expectAck,
        Duration broadcastAckTimeout,
        Duration addressedAckTimeout,
        LinkageRange linkageIds,
        @Nullable String uid,
        List<ReservedSlots> reservedSlots) {

    /** Nothing that a simulated station sends reaches a ship. */
    public boolean simulated() {
        return link.startsWith("simulator:");
    }

    /** What alarms and the audit trail call this station. */
    public String subject() {
        return subject(id);
    }

    public static String subject(String id) {
        return "station:" + id;
    }
}

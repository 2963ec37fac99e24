package org.shorecast.zones;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Position;

/**
 * A ship that met a zone's conditions, and what was done about it.
 *
 * @param ship her name, if it was known
 * @param at when the deciding report was heard. The position, speed and course are those of that report
 * @param inside false if she was about to enter
 * @param detail why it has this status, in a sentence
 * @param message the safety text, once there is one
 * @param decidedBy who sent or dismissed it; absent where the zone sent it by itself
 */
record ZoneEventView(
        long id,
        String zone,
        String zoneName,
        String mmsi,
        @Nullable String ship,
        boolean simulated,
        Instant at,
        Position position,
        double speedKn,
        @Nullable Double courseDeg,
        boolean inside,
        String text,
        ZoneEventStatus status,
        @Nullable String detail,
        Instant changedAt,
        @Nullable String station,
        @Nullable UUID message,
        @Nullable String decidedBy) {}

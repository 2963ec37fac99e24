package org.shorecast.alarms;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A condition that needs attention. It is active until cleared; acknowledging only says that someone has seen it. */
public record Alarm(
        long id,
        String kind,
        String subject,
        String text,
        Instant raisedAt,
        @Nullable Instant clearedAt,
        @Nullable String acknowledgedBy,
        @Nullable Instant acknowledgedAt) {}

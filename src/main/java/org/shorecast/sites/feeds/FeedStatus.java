package org.shorecast.sites.feeds;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a feed is doing.
 *
 * @param lastReadAt when it last gave any reading
 * @param failure what was wrong the last time, if anything
 */
public record FeedStatus(
        String name,
        @Nullable Instant lastTriedAt,
        @Nullable Instant lastReadAt,
        Instant nextAt,
        @Nullable String failure,
        List<String> warnings) {}

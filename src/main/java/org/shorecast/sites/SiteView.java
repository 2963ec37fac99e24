package org.shorecast.sites;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.geo.Position;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.feeds.FeedStatus;
import org.shorecast.sites.reports.Broadcast;

/**
 * A site's settings, and how it is doing.
 *
 * @param simulated none of its stations reaches a ship
 * @param withheld readings that came after those in {@code latest}, and are not sent
 */
record SiteView(
        String id,
        String name,
        Position position,
        List<String> stations,
        Duration maxAge,
        List<Broadcast> broadcasts,
        List<Feed> feeds,
        List<String> instances,
        @Nullable String chartDatum,
        Map<String, Double> datumOffsetsM,
        ReadingOptions table,
        boolean checkSpikes,
        boolean checkStuck,
        boolean simulated,
        List<LatestReading> latest,
        List<LatestReading> withheld,
        List<FeedStatus> feedStatus,
        @Nullable Instant lastBroadcastAt,
        @Nullable Instant nextBroadcastAt,
        List<String> warnings) {

    /** The members that are not settings. */
    static final List<String> STATUS = List.of(
            "id", "simulated", "latest", "withheld", "feedStatus", "lastBroadcastAt", "nextBroadcastAt", "warnings");
}

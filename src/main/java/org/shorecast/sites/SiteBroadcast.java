package org.shorecast.sites;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that a site sends again and again.
 *
 * @param key tells it from the site's other broadcasts
 * @param newsAt when readings arrived that should go out without waiting for the interval
 */
public record SiteBroadcast(
        String siteId, String key, Duration every, @Nullable Instant newsAt) {}

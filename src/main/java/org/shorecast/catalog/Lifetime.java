package org.shorecast.catalog;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a content holds.
 *
 * @param end only a cancellation is sent from then on; null means until cancelled
 * @param reissueAt when the parts must be compiled again, because their duration field cannot reach the end
 * @param defaultEvery the type's repetition interval
 */
public record Lifetime(
        Instant start, @Nullable Instant end, @Nullable Instant reissueAt, Duration defaultEvery) {}

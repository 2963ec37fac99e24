package org.shorecast.sites;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.readings.Held;
import org.shorecast.sites.readings.Latest;
import org.shorecast.sites.readings.Quality;
import org.shorecast.sites.reports.Broadcast;
import org.shorecast.sites.reports.Conditions;

/**
 * A site as it stands.
 *
 * @param news when its last few readings arrived that did not wait for the interval, oldest first
 * @param awakeSince when it last began to have something to say
 */
record Site(String id, SiteSettings settings, Latest latest, List<Instant> news, Instant awakeSince) {
    /** A program that posts every few seconds must not fill the link; a person who mends a typo must get through. */
    private static final int NEWS_IN_A_ROW = 3;

    private static final Duration NEWS_SPAN = Duration.ofMinutes(12);

    static String subject(String id) {
        return "site:" + id;
    }

    @Nullable
    Instant newsAt() {
        return news.isEmpty() ? null : news.get(news.size() - 1);
    }

    Map<String, Held> newest(Instant now) {
        return latest.newest(settings.datum(), now.minus(settings.maxAge()));
    }

    /** True if none of its broadcasts has anything to say. */
    boolean isSilent(Instant now) {
        Conditions conditions = conditions(null, now);
        return settings.broadcasts().stream()
                .allMatch(broadcast -> broadcast
                        .compose(conditions, Broadcast.USUAL_SLOTS, leftOut -> {})
                        .isEmpty());
    }

    Map<String, Reading> fresh(Instant now) {
        var fresh = new TreeMap<String, Reading>();
        newest(now).values().stream()
                .map(Held::reading)
                .filter(reading -> Quality.isFresh(reading, settings.maxAge(), now))
                .forEach(reading -> fresh.put(reading.field(), reading));
        return fresh;
    }

    Conditions conditions(@Nullable Reading forecast, Instant now) {
        List<Reading> lastLevels = latest.held().stream()
                .map(Held::reading)
                .filter(reading -> reading.is(Measurand.WATER_LEVEL) && !Quality.isFuture(reading, now))
                .toList();
        return new Conditions(settings.position(), fresh(now), settings.datum(), lastLevels, forecast, awakeSince, now);
    }

    /** True once the clock has been set back past something that it holds. */
    boolean isAheadOf(Instant now) {
        return !setBackTo(now).equals(this);
    }

    Site setBackTo(Instant now) {
        Instant limit = now.plus(Quality.CLOCK_SKEW);
        return new Site(
                id,
                settings,
                latest.asOf(now),
                news.stream().filter(at -> !at.isAfter(limit)).toList(),
                awakeSince.isAfter(limit) ? now : awakeSince);
    }

    /** A change to what is sent goes out at once. */
    Site with(SiteSettings changed, Instant now) {
        return changed.equals(settings) ? this : new Site(id, changed, latest, List.of(now), now);
    }

    /** @param from null for readings that were posted */
    Site with(List<Held> arrivals, @Nullable Feed from, Instant now) {
        var next = new Site(id, settings, latest.with(arrivals), news, awakeSince);
        Map<String, Reading> before = fresh(now);
        Map<String, Reading> after = next.fresh(now);
        String level = Measurand.WATER_LEVEL.field();
        boolean woke = before.isEmpty() && !after.isEmpty();
        boolean urgent = from == null
                ? !after.equals(before)
                        && news.stream()
                                        .filter(at -> at.plus(NEWS_SPAN).isAfter(now))
                                        .count()
                                < NEWS_IN_A_ROW
                : from.type() == Feed.Type.COOPS && !Objects.equals(after.get(level), before.get(level));
        if (!woke && !urgent) {
            return next;
        }
        List<Instant> told = Stream.concat(
                        news.stream().skip(Math.max(0, news.size() + 1 - NEWS_IN_A_ROW)), Stream.of(now))
                .toList();
        return new Site(id, settings, next.latest, told, woke ? now : awakeSince);
    }
}

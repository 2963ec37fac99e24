package org.shorecast.sites;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The age of each site's newest sound reading. Every instance reports every site. */
@Component
class SiteMeters {
    private static final String AGE = "shorecast.reading.age";
    private static final String SITE = "site";

    private final MeterRegistry registry;
    private final Sites sites;
    private final Clock clock;

    SiteMeters(MeterRegistry registry, Sites sites, Clock clock) {
        this.registry = registry;
        this.sites = sites;
        this.clock = clock;
        sites.all().forEach(site -> watch(site.id()));
    }

    @EventListener
    synchronized void on(SiteChanged change) {
        if (sites.find(change.siteId()).isPresent()) {
            watch(change.siteId());
        } else {
            registry.find(AGE).tag(SITE, change.siteId()).gauges().forEach(registry::remove);
        }
    }

    private void watch(String id) {
        if (registry.find(AGE).tag(SITE, id).gauge() == null) {
            Gauge.builder(AGE, () -> ageOf(id))
                    .tag(SITE, id)
                    .baseUnit("seconds")
                    .register(registry);
        }
    }

    /** Infinite while there is none, so that a rule for "older than" fires then too. */
    private double ageOf(String id) {
        Instant now = clock.instant();
        return sites.find(id).stream()
                .flatMap(site -> site.newest(now).values().stream())
                .map(held -> held.reading().at())
                .max(Comparator.naturalOrder())
                .map(at -> (double) Duration.between(at, now).toSeconds())
                .orElse(Double.POSITIVE_INFINITY);
    }
}

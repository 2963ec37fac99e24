package org.shorecast.sites;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.shorecast.alarms.Alarms;
import org.shorecast.catalog.Part;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.sites.readings.ReadingStore;
import org.shorecast.sites.reports.Broadcast;
import org.shorecast.sites.reports.Conditions;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Says when a site is silent, or holds readings that do not go out. */
@Component
class SiteAlarms {

    /** Time enough to connect a new site's instrument, or the program that posts to it. */
    private static final Duration WAIT_FOR_FIRST_READING = Duration.ofDays(1);

    private final Sites sites;
    private final ReadingStore readings;
    private final Alarms alarms;
    private final Clock clock;

    SiteAlarms(Sites sites, ReadingStore readings, Alarms alarms, Clock clock) {
        this.readings = readings;
        this.sites = sites;
        this.alarms = alarms;
        this.clock = clock;
    }

    /** Readings grow old without any event, also while their station's link is down. */
    @Scheduled(fixedDelay = 30, timeUnit = TimeUnit.SECONDS)
    void reviewAll() {
        sites.all().forEach(site -> review(site.id()));
    }

    @EventListener
    void changed(SiteChanged change) {
        review(change.siteId());
    }

    synchronized void review(String siteId) {
        String subject = Site.subject(siteId);
        Site site = sites.find(siteId).orElse(null);
        if (site == null) {
            alarms.clearAll(subject);
            return;
        }
        Instant now = clock.instant();
        Conditions conditions = site.conditions(null, now);
        var silent = new ArrayList<String>();
        var leftOut = new LinkedHashSet<String>();
        for (Broadcast broadcast : site.settings().stations().isEmpty()
                ? List.<Broadcast>of()
                : site.settings().broadcasts()) {
            List<Part> parts = broadcast.compose(
                    conditions,
                    Broadcast.USUAL_SLOTS,
                    reason -> leftOut.add("left out of " + broadcast.key() + ": " + reason));
            if (parts.isEmpty() || conditions.fresh().isEmpty()) {
                silent.add(broadcast.key());
            }
        }
        alarms.set(
                "site-silent",
                subject,
                silent.isEmpty() || awaitsFirstReading(site, now)
                        ? ""
                        : site.settings().name() + " has no fresh reading for " + String.join(", ", silent) + ".");
        alarms.set("readings-left-out", subject, about(site, String.join("; ", leftOut)));
        alarms.set("readings-withheld", subject, about(site, withheld(site, now)));
    }

    private boolean awaitsFirstReading(Site site, Instant now) {
        return site.latest().held().isEmpty()
                && now.isBefore(site.awakeSince().plus(WAIT_FOR_FIRST_READING))
                && !readings.hasAny(site.id());
    }

    private static String about(Site site, String trouble) {
        return trouble.isEmpty() ? "" : site.settings().name() + ": " + trouble + ".";
    }

    private static String withheld(Site site, Instant now) {
        Instant since = now.minus(site.settings().maxAge());
        return site.latest().withheld().stream()
                .filter(held ->
                        held.receivedAt().isAfter(since) && held.reading().at().isAfter(since))
                .map(held -> Measurand.inWords(held.reading().field()) + " (" + held.source() + ") is withheld: "
                        + held.reading().withheld())
                .sorted()
                .collect(Collectors.joining("; "));
    }
}

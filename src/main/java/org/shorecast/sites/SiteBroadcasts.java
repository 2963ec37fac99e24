package org.shorecast.sites;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Part;
import org.shorecast.formats.readings.Reading;
import org.shorecast.sites.readings.ReadingStore;
import org.shorecast.sites.reports.Broadcast;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** What the sites have for the dispatcher. */
@Component
public class SiteBroadcasts {
    private final Sites sites;
    private final ReadingStore store;
    private final SiteAlarms alarms;

    SiteBroadcasts(Sites sites, ReadingStore store, SiteAlarms alarms) {
        this.sites = sites;
        this.store = store;
        this.alarms = alarms;
    }

    /** From memory. */
    public List<SiteBroadcast> on(String stationId) {
        return sites.on(stationId).stream()
                .flatMap(site -> site.settings().broadcasts().stream()
                        .map(broadcast ->
                                new SiteBroadcast(site.id(), broadcast.key(), broadcast.every(), site.newsAt())))
                .toList();
    }

    /** When the site last began to have something to say. From memory. */
    public Optional<Instant> awakeSince(String siteId) {
        return sites.find(siteId).map(Site::awakeSince);
    }

    /** Reads a station's sites from the database, before a new line sends what another instance has just withheld. */
    public void refresh(String stationId) {
        sites.on(stationId).forEach(site -> sites.reload(site.id()));
    }

    /** @deprecated use {@link #compose(SiteBroadcast, Station, Instant)} */
    @Deprecated
    public List<Part> compose(SiteBroadcast due, int maxSlots, Instant now) {
        return compose(due, maxSlots, DrawingStyle.STANDARD, now);
    }

    /** The latest fresh readings as parts for that station; none when nothing is fresh. */
    public List<Part> compose(SiteBroadcast due, Station station, Instant now) {
        return compose(due, station.maxSlots(), station.drawing(), now);
    }

    private List<Part> compose(SiteBroadcast due, int maxSlots, DrawingStyle drawing, Instant now) {
        List<Part> parts = sites.find(due.siteId()).stream()
                .flatMap(site -> site.settings().broadcasts().stream()
                        .filter(broadcast -> broadcast.key().equals(due.key()))
                        .flatMap(broadcast -> compose(site, broadcast, maxSlots, drawing, now).stream()))
                .toList();
        if (parts.isEmpty()
                || sites.find(due.siteId())
                        .filter(site -> site.fresh(now).isEmpty())
                        .isPresent()) {
            alarms.review(due.siteId());
        }
        return parts;
    }

    private List<Part> compose(Site site, Broadcast broadcast, int maxSlots, DrawingStyle drawing, Instant now) {
        Reading forecast = broadcast.type().equals(Broadcast.ENVIRONMENTAL)
                ? store.forecast(site.id(), now).orElse(null)
                : null;
        // What is left out is in the site's alarms.
        return broadcast.compose(site.conditions(forecast, now), maxSlots, drawing, leftOut -> {});
    }
}

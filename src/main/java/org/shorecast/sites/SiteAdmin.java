package org.shorecast.sites;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shorecast.access.Audit;
import org.shorecast.api.Problem;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.feeds.Feeds;
import org.shorecast.sites.readings.Latest;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/** Creates, changes and deletes sites, and keeps their feeds running. */
@Component
class SiteAdmin implements SmartInitializingSingleton {
    private final Sites sites;
    private final Stations stations;
    private final Observations observations;
    private final Feeds feeds;
    private final Audit audit;
    private final Clock clock;

    SiteAdmin(Sites sites, Stations stations, Observations observations, Feeds feeds, Audit audit, Clock clock) {
        this.sites = sites;
        this.stations = stations;
        this.observations = observations;
        this.feeds = feeds;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public synchronized void afterSingletonsInstantiated() {
        sites.all().forEach(this::runFeeds);
    }

    /** True if the site is new. */
    synchronized boolean put(String id, Input body) {
        boolean created = sites.find(id).isEmpty();
        sites.change(id, () -> {
            SiteSettings settings = SiteSettings.read(body, stations.ids());
            body.findings().refuseIfFaulty();
            List<Station> chosen = stations.hold(settings.stations());
            if (chosen.size() < settings.stations().size()) {
                throw Problem.conflict("One of the stations has just been deleted.");
            }
            for (Station station : chosen) {
                if (station.maxSlots() < 2 && !settings.broadcasts().isEmpty()) {
                    throw new Refusal(
                            "/stations",
                            "\"" + station.id() + "\" allows one slot a message, and a site's reports need two");
                }
            }
            refuseTakenNumbers(id, settings);
            for (int i = 0; i < settings.feeds().size(); i++) {
                refuseTakenLink(settings.feeds().get(i), "/feeds/" + i + "/link");
            }
            audit.record(
                    created ? "site.create" : "site.update",
                    Site.subject(id),
                    Json.MAPPER.writeValueAsString(settings));
            Instant now = clock.instant();
            return Optional.of(sites.find(id)
                    .map(site -> site.with(settings, now))
                    .orElseGet(() -> new Site(id, settings, Latest.NONE, List.of(), now)));
        });
        runFeeds(sites.get(id));
        return created;
    }

    synchronized void delete(String id) {
        sites.change(id, () -> {
            audit.record(
                    "site.delete", Site.subject(id), sites.get(id).settings().name());
            return Optional.empty();
        });
        feeds.run(id, List.of(), ReadingOptions.NONE, (feed, readings) -> {});
    }

    /** Listening on a transponder's serial port would take its answers away from it. */
    void refuseTakenLink(Feed feed, String pointer) {
        String place = String.valueOf(feed.link()).split("\\?")[0];
        for (Station station : place.startsWith("serial:") ? stations.all() : List.<Station>of()) {
            if (station.link().split("\\?")[0].equals(place)) {
                throw new Refusal(pointer, "is the serial port of the station \"" + station.id() + "\"");
            }
        }
    }

    /** Ships tell environmental sites apart by the sender's MMSI and this number alone. */
    private void refuseTakenNumbers(String id, SiteSettings settings) {
        for (Site other : sites.all()) {
            if (other.id().equals(id) || Collections.disjoint(other.settings().stations(), settings.stations())) {
                continue;
            }
            for (int i = 0; i < settings.broadcasts().size(); i++) {
                Integer number = settings.broadcasts().get(i).siteId();
                if (number != null
                        && other.settings().broadcasts().stream().anyMatch(it -> number.equals(it.siteId()))) {
                    throw new Refusal(
                            "/broadcasts/" + i + "/siteId",
                            "is that of the site \"" + other.id() + "\" on the same station");
                }
            }
        }
    }

    private void runFeeds(Site site) {
        feeds.run(
                site.id(),
                site.settings().feeds(),
                site.settings().table(),
                (feed, readings) -> observations.add(site.id(), feed, readings));
    }
}

package org.shorecast.sites;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.shorecast.access.Audit;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.readings.Latest;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;

/** Creates, changes and deletes sites, and keeps their feeds running. */
@Component
class SiteAdmin {
    private final Sites sites;
    private final Stations stations;
    private final SiteStore store;
    private final FeedRoster roster;
    private final PracticeReadings practice;
    private final Audit audit;
    private final Clock clock;

    SiteAdmin(
            Sites sites,
            Stations stations,
            SiteStore store,
            FeedRoster roster,
            PracticeReadings practice,
            Audit audit,
            Clock clock) {
        this.practice = practice;
        this.sites = sites;
        this.stations = stations;
        this.store = store;
        this.roster = roster;
        this.audit = audit;
        this.clock = clock;
    }

    /** True if the site is new. */
    synchronized boolean put(String id, Input body) {
        var created = new AtomicBoolean();
        sites.change(id, stored -> {
            created.set(stored.isEmpty());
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
            store.lockAllSettings();
            refuseTakenNumbers(id, settings);
            for (int i = 0; i < settings.feeds().size(); i++) {
                refuseTakenLink(settings.feeds().get(i), "/feeds/" + i + "/link");
            }
            audit.record(
                    created.get() ? "site.create" : "site.update",
                    Site.subject(id),
                    audit.difference(stored.map(Site::settings).orElse(null), settings));
            Instant now = clock.instant();
            return Optional.of(stored.map(site -> practice.withholdIfPracticeEnds(
                                    site,
                                    stations.byId(site.settings().stations()).values(),
                                    chosen,
                                    now)
                            .with(settings, now))
                    .orElseGet(() -> new Site(id, settings, Latest.NONE, List.of(), now)));
        });
        roster.callTheRoll();
        return created.get();
    }

    synchronized void delete(String id) {
        sites.change(id, stored -> {
            Site site = stored.orElseThrow(() -> Sites.notFound(id));
            audit.record("site.delete", Site.subject(id), site.settings().name());
            return Optional.empty();
        });
        roster.callTheRoll();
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
        for (Site other : sites.stored()) {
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
}

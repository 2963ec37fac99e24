package org.shorecast.sites;

import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.api.Problem;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.geo.Shape;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.feeds.Feeds;
import org.shorecast.sites.feeds.Harvest;
import org.shorecast.sites.readings.Intake;
import org.shorecast.sites.readings.Quality;
import org.shorecast.stations.Coverage;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/sites")
class SiteController {
    private final Sites sites;
    private final SiteAdmin admin;
    private final Stations stations;
    private final Feeds feeds;
    private final BroadcastSchedule schedule;
    private final Clock clock;

    record FeedTestRequest(Feed feed, @Nullable ReadingOptions table) {}

    /** @param readings how many were read; {@code latest} has the newest of each field, as measured */
    record FeedTest(
            int readings, int predictions, List<LatestReading> latest, List<String> warnings, List<String> failures) {}

    SiteController(
            Sites sites, SiteAdmin admin, Stations stations, Feeds feeds, BroadcastSchedule schedule, Clock clock) {
        this.sites = sites;
        this.admin = admin;
        this.stations = stations;
        this.feeds = feeds;
        this.schedule = schedule;
        this.clock = clock;
    }

    @GetMapping
    Page<SiteView> listSites() {
        List<Station> all = stations.all();
        return Page.of(sites.stored().stream().map(site -> view(site, all)).toList());
    }

    @GetMapping("/{id}")
    SiteView getSite(@PathVariable String id) {
        return view(sites.get(id), stations.all());
    }

    @PutMapping("/{id}")
    @Body(SiteSettings.SiteRequest.class)
    ResponseEntity<SiteView> putSite(@PathVariable String id, @RequestBody JsonNode body) {
        if (!Stations.isId(id)) {
            throw new Refusal("", "a site's id is 1 to 64 letters, digits, '-' or '_', such as \"sewells-point\"");
        }
        return admin.put(id, Input.of(body))
                ? ResponseEntity.created(URI.create("/api/v1/sites/" + id)).body(getSite(id))
                : ResponseEntity.ok(getSite(id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteSite(@PathVariable String id) {
        admin.delete(id);
    }

    /** Reads a feed once and stores nothing, so the site need not exist yet. */
    @PostMapping("/test-feed")
    @Body(FeedTestRequest.class)
    FeedTest testFeed(@RequestBody JsonNode json) throws InterruptedException {
        Input body = Input.of(json);
        Feed read = Feed.read(body.get("feed").required());
        ReadingOptions table = ReadingOptions.read(body.get("table"));
        body.rejectUnknown();
        Feed feed = body.findings().sound(read);
        admin.refuseTakenLink(feed, "/feed/link");
        refuseLinkHeldElsewhere(feed);

        Harvest harvest = feeds.test(feed, table);
        Instant now = clock.instant();
        var newest = new TreeMap<String, LatestReading>();
        for (Reading reading : new Intake(new Quality(true, true), List.of(), harvest.readings(), now).taken()) {
            if (!reading.predicted()) {
                newest.put(reading.field(), LatestReading.of(reading, feed.name(), SiteSettings.USUAL_MAX_AGE, now));
            }
        }
        int predictions =
                (int) harvest.readings().stream().filter(Reading::predicted).count();
        return new FeedTest(
                harvest.readings().size() - predictions,
                predictions,
                List.copyOf(newest.values()),
                harvest.warnings(),
                harvest.failures());
    }

    /** A second connection to a device server may throw out the first. */
    private void refuseLinkHeldElsewhere(Feed feed) {
        for (Site site : feed.link() == null ? List.<Site>of() : sites.stored()) {
            if (site.settings().feeds().stream().anyMatch(its -> Objects.equals(its.link(), feed.link()))) {
                feeds.otherHolder(site.id()).ifPresent(holder -> {
                    throw Problem.conflict("The instance \"" + holder + "\" is listening on this link for the site \""
                            + site.id() + "\". Try the feed there.");
                });
            }
        }
    }

    private SiteView view(Site site, List<Station> all) {
        SiteSettings settings = site.settings();
        List<Station> senders = all.stream()
                .filter(station -> settings.stations().contains(station.id()))
                .toList();
        Instant now = clock.instant();
        return new SiteView(
                site.id(),
                settings.name(),
                settings.position(),
                settings.stations(),
                settings.maxAge(),
                settings.broadcasts(),
                Caller.isAdmin()
                        ? settings.feeds()
                        : settings.feeds().stream().map(Feed::withoutSecrets).toList(),
                settings.instances(),
                settings.chartDatum(),
                settings.datumOffsetsM(),
                settings.table(),
                settings.checkSpikes(),
                settings.checkStuck(),
                !senders.isEmpty() && senders.stream().allMatch(Station::simulated),
                LatestReading.sound(site, now),
                LatestReading.withheld(site, now),
                settings.feeds().isEmpty() ? List.of() : feeds.status(site.id()),
                schedule.lastAt(site.id()).orElse(null),
                site.isSilent(now) ? null : schedule.nextAt(site.id()).orElse(null),
                Coverage.warning(List.of(new Shape.Point(settings.position())), senders, () -> all).stream()
                        .toList());
    }
}

package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.shorecast.ais.Mmsi;
import org.shorecast.stations.LinkOpener;
import org.shorecast.stations.Station;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.MovableClock;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

/** The real service and database on a moved clock, with a {@link Radio} for each station. Nothing runs unasked. */
public final class Shore implements AutoCloseable {
    private static final int MOST_STEPS_AT_ONE_INSTANT = 20_000;
    private static Shore shared;

    private final MovableClock clock = new MovableClock(Instant.parse("2027-01-04T08:00:00Z"));
    private final SteppedWorkers workers = new SteppedWorkers(clock);
    private final Map<String, Radio> radios = new ConcurrentHashMap<>();
    private final LocalWeb web = new LocalWeb();
    private final Service service = new Service()
            .property("shorecast.feeds.coops-url", web.url("/coops"))
            .property("shorecast.feeds.ndbc-url", web.url("/ndbc"))
            .property("shorecast.feeds.timeout-seconds", 3)
            .property("shorecast.feeds.timer", false)
            .clock(clock)
            .property("shorecast.lease", "PT1H")
            .replacing(Workers.class, workers)
            .replacing(LinkOpener.class, new LinkOpener(clock) {
                @Override
                public Link open(Station station, LinkListener listener) {
                    return radio(station.id(), station.mmsi()).connect(listener);
                }
            });
    private final Map<String, Map<String, Object>> settings = new HashMap<>();
    private int stationCount;

    /** Not yet started. */
    public Shore() {}

    public Shore start() {
        service.start();
        return this;
    }

    public Radio radio(String stationId) {
        return radios.get(stationId);
    }

    /** Also before the station's line is opened, for a test that must set it up first. */
    public Radio radio(String stationId, Mmsi mmsi) {
        return radios.computeIfAbsent(stationId, id -> new Radio(id, mmsi, clock));
    }

    /** One for all tests that make their own stations, and {@link #tidy} up after themselves. */
    public static synchronized Shore shared() {
        if (shared == null) {
            shared = new Shore().start();
        }
        return shared;
    }

    public Service service() {
        return service;
    }

    /** Plays CO-OPS at /coops, and NDBC under /ndbc. */
    public LocalWeb web() {
        return web;
    }

    public Client api() {
        return service.operator();
    }

    public Instant now() {
        return clock.instant();
    }

    public Instant in(Duration duration) {
        return now().plus(duration);
    }

    /** A new station in a linkage pool of its own, unless the settings name an MMSI. */
    public Radio station(Map<String, ?> chosen) {
        int number = ++stationCount;
        var body = new HashMap<String, Object>(
                Map.of("mmsi", new Mmsi(2_000_001 + number * 1000).toString(), "link", "tcp://127.0.0.1:" + number));
        body.putAll(chosen);
        settings.put("s" + number, body);
        service.admin().put("/stations/s" + number, body).expect(201);
        return radios.get("s" + number);
    }

    public Radio station() {
        return station(Map.of());
    }

    public Radio simulator() {
        return station(Map.of("link", "simulator:"));
    }

    /** Changes these settings, and leaves the rest as the station was made. */
    public Answer change(Radio station, Map<String, ?> changes) {
        var body = new HashMap<>(settings.get(station.id()));
        body.putAll(changes);
        Answer answer = service.admin().put("/stations/" + station.id(), body);
        if (answer.status() == 200) {
            settings.put(station.id(), body);
        }
        return answer;
    }

    /** A site that sends met/hydro every 12 minutes, and whose readings stay fresh for so long. */
    public void site(String id, Duration maxAge, Radio... on) {
        service.admin()
                .put(
                        "/sites/" + id,
                        Map.of(
                                "name",
                                id,
                                "position",
                                "36.9 -76.3",
                                "maxAge",
                                maxAge.toString(),
                                "stations",
                                Stream.of(on).map(Radio::id).toList(),
                                "broadcasts",
                                List.of(Map.of("type", "met-hydro", "every", "PT12M"))))
                .ok();
    }

    public void observe(String siteId, int windSpeedKn) {
        api().post(
                        "/sites/" + siteId + "/observations",
                        Map.of("observedAt", now().toString(), "windSpeedKn", windSpeedKn))
                .ok();
    }

    public JsonNode publish(Requests request) {
        return api().post("/messages", request.json()).expect(201);
    }

    public JsonNode revise(JsonNode message, Requests request) {
        return api().put(path(message), request.json()).expect(200);
    }

    public JsonNode cancel(JsonNode message) {
        return api().post(path(message) + "/cancel").expect(200);
    }

    public JsonNode read(JsonNode message) {
        return api().get(path(message)).expect(200);
    }

    public String state(JsonNode message) {
        return read(message).path("state").asString();
    }

    /** Oldest first. */
    public List<String> outcomes(JsonNode message) {
        List<JsonNode> items = api().get(path(message) + "/transmissions").items();
        return items.stream()
                .sorted((a, b) ->
                        Long.compare(a.path("id").asLong(), b.path("id").asLong()))
                .map(item -> item.path("outcome").asString())
                .toList();
    }

    /** The kinds of the active alarms on a subject. */
    public List<String> alarms(String subject) {
        return api().all("/alarms?limit=1000").stream()
                .filter(alarm -> alarm.path("subject").asString().equals(subject))
                .map(alarm -> alarm.path("kind").asString())
                .toList();
    }

    public List<String> alarms(JsonNode message) {
        return alarms("message:" + message.path("id").asString());
    }

    public List<String> alarms(Radio station) {
        return alarms("station:" + station.id());
    }

    /** How far the message has got on the station, as of now. */
    public JsonNode delivery(JsonNode message, Radio station) {
        return read(message)
                .path("delivery")
                .valueStream()
                .filter(each -> each.path("station").asString().equals(station.id()))
                .findFirst()
                .orElseThrow();
    }

    public static String path(JsonNode message) {
        return "/messages/" + message.path("id").asString();
    }

    /** Does all that is due now. */
    public void settle() {
        advance(Duration.ZERO);
    }

    /** Moves the clock from each due time to the next, doing all that falls due on the way and at the end. */
    public void advance(Duration duration) {
        Instant end = in(duration);
        while (true) {
            Instant next = runDue().filter(due -> due.isBefore(end)).orElse(end);
            if (now().equals(end)) {
                return;
            }
            clock.set(next);
        }
    }

    /** Moves the clock and does nothing, so that what a test does next comes plainly after all that has been sent. */
    public void skip(Duration duration) {
        clock.advance(duration);
    }

    /** Sets the clock, as an administrator or a time server might. */
    public void setClock(Duration step) {
        clock.advance(step);
        workers.clockStepped(step);
    }

    private Optional<Instant> runDue() {
        for (int i = 0; i < MOST_STEPS_AT_ONE_INSTANT; i++) {
            Optional<Instant> next = radios.values().stream()
                    .map(Radio::advance)
                    .flatMap(Optional::stream)
                    .min(Instant::compareTo);
            if (!workers.step(now())) {
                return Stream.of(next, workers.nextDue())
                        .flatMap(Optional::stream)
                        .min(Instant::compareTo);
            }
        }
        throw new AssertionError("dispatch never comes to rest at " + now());
    }

    /** The whole application stops, stays down for a while, and starts on the same database. */
    public void restart(Duration downtime) {
        service.close();
        advance(downtime);
        service.start();
    }

    /** As {@link #restart}, but far quicker: only dispatch, which holds all that is not in the database. */
    public void restartDispatch(Duration downtime) {
        Dispatchers dispatchers = service.bean(Dispatchers.class);
        dispatchers.stop();
        advance(downtime);
        dispatchers.start();
        settle();
    }

    /** Cancels every message, and deletes every site and station. */
    public void tidy() {
        Client admin = service.admin();
        admin.get("/zones")
                .items()
                .forEach(zone ->
                        admin.delete("/zones/" + zone.path("id").asString()).ok());
        admin.all("/messages?limit=1000&state=awaiting-approval,scheduled,active,delivered,unconfirmed")
                .forEach(this::cancel);
        admin.get("/mark-sets")
                .items()
                .forEach(set ->
                        admin.delete("/mark-sets/" + set.path("id").asString()).ok());
        admin.get("/sites")
                .items()
                .forEach(site ->
                        admin.delete("/sites/" + site.path("id").asString()).ok());
        for (JsonNode station : admin.get("/stations").items()) {
            admin.delete("/stations/" + station.path("id").asString() + "?force=true")
                    .ok();
        }
        radios.clear();
        for (JsonNode alarm : admin.all("/alarms?limit=1000")) {
            admin.post("/alarms/" + alarm.path("id").asString() + "/acknowledge")
                    .ok();
        }
    }

    @Override
    public void close() {
        service.close();
        web.close();
    }
}

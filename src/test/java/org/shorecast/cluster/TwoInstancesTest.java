package org.shorecast.cluster;

import static java.time.Duration.ofHours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.BitWriter;
import org.shorecast.catalog.Catalog;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.drills.TcpStation;
import org.shorecast.geo.Position;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.sites.feeds.Feeds;
import org.shorecast.testing.Client;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;

/** What one instance is told or hears, the other knows. Polls are started by hand, so it shows who makes them. */
class TwoInstancesTest {
    private static final LocalWeb WEB = new LocalWeb();
    private static Service north;
    private static Service south;
    private static TcpStation station;

    @BeforeAll
    static void start() throws IOException {
        north = named("north", new Service());
        south = named("south", new Service(north.database()));
        station = new TcpStation("002190001");
        var settings = new HashMap<>(station.settings(200));
        settings.put("instances", List.of("north"));
        south.admin().put("/stations/mast", settings).ok();
        await().until(() -> south.admin()
                .get("/stations/mast")
                .ok()
                .at("/health/link")
                .asString()
                .equals("up"));
    }

    @AfterAll
    static void stop() throws IOException {
        south.close();
        north.close();
        station.close();
        WEB.close();
    }

    @Test
    void aReadingPostedToOneGoesOutAtOnceOnTheOthersStation() {
        putSite(
                south,
                "pier",
                Map.of(
                        "stations",
                        List.of("mast"),
                        "broadcasts",
                        List.of(Map.of("type", "met-hydro", "every", "PT12M"))));
        observe(south, "pier", "waterLevelM", 1.5);
        await().until(() -> levelsOnTheAir().contains(1.5));

        observe(south, "pier", "waterLevelM", 1.6);
        await().until(() -> levelsOnTheAir().contains(1.6));
        north.admin().delete("/sites/pier").ok();
        south.admin().get("/sites/pier").expect(404);
    }

    @Test
    void theStandbySaysWhyADistressNoticeWaitsAndItsAlarmClearsWhenTheOwnerSendsIt() {
        Client api = south.admin();
        api.post("/stations/mast/silence").ok();
        JsonNode notice =
                api.post("/messages", circle(74, 100).on("mast").json()).expect(201);
        assertThat(notice.at("/delivery/0/reason").asString()).isEqualTo("silenced");
        await().untilAsserted(() -> assertThat(api.get("/alarms").text()).contains("message-late"));

        api.post("/stations/mast/resume").ok();

        await().untilAsserted(() -> {
            assertThat(api.get(Shore.path(notice)).ok().at("/delivery/0/status").asString())
                    .isEqualTo("sent");
            assertThat(api.get("/alarms").text()).doesNotContain("message-late");
        });
        assertThat(api.post(Shore.path(notice) + "/cancel")
                        .ok()
                        .at("/delivery/0/reason")
                        .asString())
                .isEqualTo("next");
        api.post(Shore.path(notice) + "/give-up").ok();
    }

    @Test
    void aRecurringNoticeFromTheStandbyGoesOutAndIsCalledOffThroughTheOwner() {
        Instant start = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        Requests daily = divers().on("mast")
                .starting(start)
                .until(start.plus(ofHours(1)))
                .top("lead", "PT0S");
        JsonNode notice = south.admin()
                .post(
                        "/messages",
                        daily.top("recurrence", Map.of("rule", "FREQ=DAILY;COUNT=3", "zone", "UTC"))
                                .json())
                .expect(201);
        await().until(() -> south.admin()
                .get(Shore.path(notice))
                .ok()
                .at("/delivery/0/status")
                .asString()
                .equals("sent"));

        daily.top(
                "recurrence",
                Map.of(
                        "rule",
                        "FREQ=DAILY;COUNT=3",
                        "zone",
                        "UTC",
                        "except",
                        List.of(start.toString().substring(0, 10))));
        assertThat(south.admin().put(Shore.path(notice), daily.json()).ok().path("occurrences"))
                .hasSize(2);
        await().until(() -> north.admin()
                .get(Shore.path(notice))
                .ok()
                .path("delivery")
                .valueStream()
                .anyMatch(each -> each.path("cancellation").asBoolean()
                        && each.path("status").asString().equals("sent")));
        south.admin().post(Shore.path(notice) + "/cancel").ok();
        south.admin().post(Shore.path(notice) + "/give-up").ok();
    }

    @Test
    void aChartIsShownOnlyByAnInstanceThatHasItsNewestFile() throws IOException {
        byte[] first = Files.readAllBytes(Path.of("src/test/resources/charts/quarters.mbtiles"));
        Supplier<List<Boolean>> present = () -> Stream.of(north, south)
                .map(each -> each.admin()
                        .get("/chart-files")
                        .ok()
                        .at("/items/0/present")
                        .asBoolean())
                .toList();
        north.admin().put("/chart-files/port", first).ok();
        assertThat(present.get()).containsExactly(true, false);
        south.admin().put("/chart-files/port", first).ok();
        assertThat(present.get()).containsExactly(true, true);

        south.admin()
                .put("/chart-files/port", Files.readAllBytes(Path.of("src/test/resources/charts/quarters.pmtiles")))
                .ok();
        assertThat(present.get()).containsExactly(false, true);
    }

    @Test
    void readingsPostedToBothAtOnceAreAllKept() {
        List<String> fields = List.of("windSpeedKn", "windGustKn", "airTemperatureC", "waterTemperatureC");
        for (int round = 0; round < 5; round++) {
            String id = "race" + round;
            putSite(north, id, Map.of());
            CompletableFuture.allOf(IntStream.range(0, fields.size())
                            .mapToObj(i -> CompletableFuture.runAsync(
                                    () -> observe(i % 2 == 0 ? north : south, id, fields.get(i), 10),
                                    task -> new Thread(task).start()))
                            .toArray(CompletableFuture[]::new))
                    .join();

            assertThat(site(south, id).path("latest").findValuesAsString("field"))
                    .containsExactlyInAnyOrderElementsOf(fields);
        }
    }

    @Test
    void aFeedIsReadByOneShownByBothAndPassesOnWithItsLease() {
        String url = WEB.serve("/tied.csv", csv(7));
        putSite(south, "tied", feed(url, "north"));
        await().until(() -> pollOnBoth()
                && site(south, "tied").at("/feedStatus/0/lastReadAt").isString());
        assertThat(WEB.asked()).containsOnlyOnce("/tied.csv");
        assertThat(north.bean(Leases.class).holders(Feeds.LEASE)).containsEntry("tied", "north");

        WEB.serve("/tied.csv", csv(8));
        putSite(south, "tied", feed(url, "south"));
        await().until(() ->
                poll(south) && site(north, "tied").at("/latest/0/value").asInt() == 8);
        north.admin().delete("/sites/tied").ok();
    }

    @Test
    void whatAHolderFetchedBeforeItLostItsLeaseIsNotStored() throws InterruptedException {
        var asked = new CountDownLatch(1);
        var answer = new CompletableFuture<String>();
        String url = WEB.route("/late.csv", exchange -> {
            asked.countDown();
            LocalWeb.answer(exchange, 200, answer.join());
        });
        putSite(north, "late", feed(url, "north"));
        CompletableFuture<Void> polling = north.bean(Feeds.class).pollDue();
        assertThat(asked.await(1, TimeUnit.MINUTES)).isTrue();

        north.database()
                .execute("update lease set holder = (select token from member where name = 'south') where id = 'late'");
        answer.complete(csv(9));
        polling.join();

        assertThat(site(north, "late").path("latest")).isEmpty();
        north.admin().delete("/sites/late").ok();
    }

    @Test
    void feedsThatNoRunningInstanceMayReadAreAnAlarmUntilOneTakesThemOver() {
        String url = WEB.serve("/far.csv", csv(7));
        putSite(north, "far", feed(url, "west"));
        await().untilAsserted(() -> assertThat(south.admin().get("/alarms").text())
                .contains("feeds-unattended", "none of its instances (west)"));

        putSite(north, "far", feed(url, "west", "north", "south"));
        await().untilAsserted(
                        () -> assertThat(south.admin().get("/alarms").text()).doesNotContain("feeds-unattended"));
        assertThat(north.bean(Leases.class).holders(Feeds.LEASE)).containsEntry("far", "north");
        north.close();
        await().until(() ->
                poll(south) && site(south, "far").at("/latest/0/value").asInt() == 7);
        north.start();
        south.admin().delete("/sites/far").ok();
    }

    @Test
    void theShipsAndTheLoadThatOneHearsAreShownByTheOther() {
        var report = new BitWriter()
                .unsigned(1, 6)
                .spare(2)
                .unsigned(219_000_123, 30)
                .spare(23)
                .signed(12 * 600_000, 28)
                .signed(56 * 600_000, 27)
                .spare(52);
        await().untilAsserted(() -> {
            new SentenceWriter().vdm(report.toBits(), Channel.A, 0).forEach(station::say);
            JsonNode vessel = south.admin().get("/vessels/219000123").ok();
            assertThat(vessel.at("/position/lat").asDouble()).isEqualTo(56);
            assertThat(vessel.path("heardBy").propertyNames()).containsExactly("mast");
            assertThat(south.admin()
                            .get("/channel-load")
                            .ok()
                            .at("/items/0/slots")
                            .asInt())
                    .isPositive();
        });
    }

    @Test
    void aChartLayerAddedOnOneMayBeLoadedByTheOthersPages() {
        north.admin()
                .put(
                        "/chart-layers/port",
                        Map.of("name", "Port", "kind", "xyz", "url", "https://tiles.example.org/{z}/{x}/{y}"))
                .ok();

        await().untilAsserted(() -> assertThat(south.anonymous().page("/").header("Content-Security-Policy"))
                .contains("https://tiles.example.org"));
    }

    private static Service named(String name, Service service) {
        return service.property("shorecast.instance-name", name)
                .property("shorecast.lease", "PT1M")
                .property("shorecast.feeds.timer", false)
                .start();
    }

    private static ConditionFactory await() {
        return Awaitility.await().atMost(Duration.ofMinutes(1));
    }

    private static boolean pollOnBoth() {
        return poll(north) && poll(south);
    }

    private static boolean poll(Service service) {
        service.bean(Feeds.class).pollDue().join();
        return true;
    }

    private static Map<String, ?> feed(String url, String... instances) {
        return Map.of("feeds", List.of(Map.of("type", "csv", "url", url)), "instances", instances);
    }

    private static String csv(int degrees) {
        return "time,water temperature (C)\n" + Instant.now().truncatedTo(ChronoUnit.SECONDS) + "," + degrees + "\n";
    }

    private static void putSite(Service service, String id, Map<String, ?> more) {
        var body = new HashMap<String, Object>(
                Map.of("name", id, "position", Map.of("lat", 56, "lon", 12), "stations", List.of()));
        body.putAll(more);
        service.admin().put("/sites/" + id, body).ok();
    }

    private static JsonNode site(Service service, String id) {
        return service.admin().get("/sites/" + id).ok();
    }

    private static void observe(Service service, String id, String field, double value) {
        service.admin()
                .post(
                        "/sites/" + id + "/observations",
                        Map.of("observedAt", Instant.now().toString(), field, value))
                .ok();
    }

    private static List<Double> levelsOnTheAir() {
        return station.received().stream()
                .flatMap(sent -> Catalog.decode(sent.message(), sent.at()).stream())
                .map(decoded -> decoded.content().path("waterLevelM").asDouble())
                .toList();
    }

    @Test
    void aShipThatBothInstancesHearIsProposedOnceAndCanBeSentFromEither() throws IOException {
        try (var second = new TcpStation("002191001")) {
            var settings = new HashMap<>(second.settings(200));
            settings.put("instances", List.of("south"));
            north.admin().put("/stations/pier", settings).ok();
            north.admin()
                    .put(
                            "/zones/cable",
                            Map.of(
                                    "name",
                                    "Cable",
                                    "stations",
                                    List.of("mast", "pier"),
                                    "text",
                                    "KEEP CLEAR",
                                    "areas",
                                    divers().content().path("areas")))
                    .ok();
            await().until(() -> south.admin()
                    .get("/stations/pier")
                    .ok()
                    .at("/health/link")
                    .asString()
                    .equals("up"));
            var reports = new AtomicInteger();
            Runnable report = () -> ShipReports.sentences(ShipReports.position(
                            219_000_777, new Position(36.95, -76.33), 0, reports.incrementAndGet() % 360, 0))
                    .forEach(line -> List.of(station, second).forEach(each -> each.say(line)));
            await().untilAsserted(() -> {
                report.run();
                assertThat(south.admin().get("/zone-events").items()).isNotEmpty();
            });
            String event = "/zone-events/"
                    + south.admin().get("/zone-events").items().get(0).path("id");

            south.admin().post(event + "/send").ok();

            north.admin().post(event + "/send").expect(409);
            await().untilAsserted(() -> {
                report.run();
                assertThat(north.admin().get("/zone-events").items())
                        .map(each -> each.path("status").asString())
                        .containsExactly("acknowledged");
            });
            assertThat(station.received(Received::isSafetyText).size()
                            + second.received(Received::isSafetyText).size())
                    .isOne();
            north.admin().delete("/zones/cable").ok();
            north.admin().delete("/stations/pier?force=true").ok();
        }
    }

    @Test
    void aMarkFromTheStandbyGoesOutThroughTheOwnerAndIsNoForeignMarkToEither() throws IOException {
        var settings = new HashMap<>(station.settings(200));
        settings.putAll(Map.of("instances", List.of("north"), "acceptsVdm", true));
        south.admin().put("/stations/mast", settings).ok();

        JsonNode mark = south.admin()
                .post(
                        "/messages",
                        Requests.mark(992_196_001, "WRECK").on("mast").json())
                .expect(201);

        await().until(() -> south.admin()
                .get(Shore.path(mark))
                .ok()
                .at("/delivery/0/status")
                .asString()
                .equals("sent"));
        assertThat(south.admin().get("/alarms").text()).doesNotContain("foreign-mark");
        north.admin().post(Shore.path(mark) + "/cancel").ok();
    }
}

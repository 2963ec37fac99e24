package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/** The largest of everything, many at once, under a heap of 256 MB, while notices are published and must go out. */
@FullDrillOnly
class LimitsIT {
    private static final int UPLOAD = (20 << 20) - 1000;

    @TempDir
    private static Path folder;

    private static RunningJar jar;
    private static TcpStation station;
    private static Client api;
    private static int radius;
    private final Instant first = Instant.now()
            .minus(Duration.ofDays(900))
            .truncatedTo(ChronoUnit.MINUTES)
            .plusNanos(123_456_789);

    @BeforeAll
    static void start() throws IOException {
        station = new TcpStation("002197001");
        jar = new RunningJar(folder).distribution().start();
        api = jar.admin().withNewKey("admin");
        api.put("/stations/mast", station.settings(400)).ok();
        api.put("/sites/pier", Map.of("name", "Pier", "position", Map.of("lat", 37, "lon", -76), "stations", List.of()))
                .ok();
    }

    /** Names the cause when a request has gone unanswered. */
    @AfterEach
    void theHeapHeld() {
        assertThat(jar.output()).doesNotContain("OutOfMemoryError", "A request failed");
    }

    @AfterAll
    static void stop() throws IOException {
        jar.close();
        station.close();
    }

    @Test
    void importsOfTwentyMegabytes() throws IOException {
        List<byte[]> files = List.of(
                filled(
                        UPLOAD,
                        "{\"type\":\"LineString\",\"coordinates\":[",
                        i -> (i == 0 ? "[" : ",[") + place(i, ",") + " ".repeat(90) + "]",
                        "]}"),
                filled(UPLOAD, "[", i -> "{\"a\":{\"b\":{\"c\":\"\u20ac\"}}},", "{}]"),
                filled(UPLOAD, "lon,lat\n", i -> place(i, ",") + "\n", ""),
                kml(UPLOAD),
                filled(UPLOAD, "<gpx>", i -> "<a b=\"c\"/>", "</gpx>"),
                filled(UPLOAD, "LINESTRING(", i -> place(i, " ") + ",", "1 1)"),
                filled(
                        UPLOAD,
                        "time,level (m),x\n",
                        i -> first.plusSeconds(60L * i) + "," + i / 60 % 6 + ",\u20ac" + "x".repeat(58) + "\n",
                        ""),
                zipped(kml(49 << 20)));

        assertThat(endure(
                        "imports of 20 MB",
                        16,
                        16,
                        i -> api.post(
                                i % 8 == 6 ? "/imports?requiredLevelM=2" : "/imports", files.get(i % files.size()))))
                .containsKey(200);
    }

    @Test
    void observationsOfTwentyMegabytes() {

        List<byte[]> files = List.of(
                filled(
                        UPLOAD,
                        "time,water temperature (C),remark\n",
                        i -> first.plusSeconds(60L * i) + "," + i % 20 + "," + "x".repeat(80) + "\n",
                        ""),
                filled(UPLOAD, "time,water temperature (C)\n", i -> first.plusSeconds(60L * i) + ",1\n", ""),
                filled(
                        UPLOAD,
                        "time,water level (m),x\n",
                        i -> first.plusSeconds(60L * i) + "," + i % 9 / 10.0 + ",\u20ac" + "x".repeat(72) + "\n",
                        ""),
                filled(UPLOAD, "time" + ",a".repeat(400) + "\n", i -> "1" + ",1".repeat(400) + "\n", ""));

        assertThat(endure(
                        "observations of 20 MB",
                        8,
                        8,
                        i -> api.post("/sites/pier/observations", files.get(i % files.size()))))
                .containsKey(201);
        endure("lists of 1000 observations", 20, 40, i -> api.get("/sites/pier/observations?limit=1000"));
    }

    @Test
    void outlinesOfAHundredThousandCornersAndTheListsThatHoldThem() {
        String outline = Requests.outline(100_000).on("mast").json();
        JsonNode message = api.post("/messages", outline).expect(201);
        String path = Shore.path(message);
        api.put(path, outline).ok();

        assertThat(endure(
                        "fits of 100,000 corners", 8, 8, i -> api.post(i % 4 == 0 ? "/preview" : "/messages", outline)))
                .containsKeys(200, 201);
        List<String> reads = List.of(
                "/messages?limit=1000",
                path,
                path + "/vessels",
                "/messages?limit=1000&q=polygon",
                path + "/revisions",
                "/exports/messages.geojson");
        assertThat(endure("lists and exports of those", 48, 48, i -> api.get(reads.get(i % reads.size()))))
                .containsKey(200);
        api.post(path + "/cancel").ok();
    }

    @Test
    void bodiesThatAreNothingButBrackets() {
        List<String> bodies = List.of(
                "[".repeat(1_000_000),
                "[" + "{},".repeat(340_000) + "{}]",
                "{\"a\":[" + "{\"a\":{\"a\":{}}},".repeat(500_000) + "{}]}");

        assertThat(endure("deep and dense JSON", 30, 60, i -> api.post("/preview", bodies.get(i % bodies.size())))
                        .keySet())
                .isSubsetOf(400, 422, 429);
    }

    @Test
    void everyEventStreamAndAFloodOfRequests() {
        List<HttpResponse<Stream<String>>> streams =
                IntStream.range(0, 205).mapToObj(i -> api.stream("/events")).toList();
        try {
            assertThat(streams).filteredOn(stream -> stream.statusCode() == 200).hasSize(200);
            List<String> reads = List.of(
                    "/stations", "/alarms", "/sites", "/message-types", "/audit?limit=1000", "/messages?limit=1");
            assertThat(endure("a flood beside 200 event streams", 250, 3000, i -> api.get(reads.get(i % reads.size()))))
                    .containsKey(200);
        } finally {
            streams.forEach(stream -> stream.body().close());
        }
    }

    /** How many were answered with each status. */
    private static Map<Integer, Long> endure(String what, int atOnce, int count, IntFunction<Answer> request) {
        var clients = Executors.newFixedThreadPool(atOnce);
        try {
            Instant began = Instant.now();
            List<CompletableFuture<Integer>> answers = IntStream.range(0, count)
                    .mapToObj(i ->
                            CompletableFuture.supplyAsync(() -> request.apply(i).status(), clients))
                    .toList();
            var all = CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new));
            var waits = new ArrayList<Duration>();
            do {
                waits.add(publishAndHear());
            } while (!all.copy()
                    .completeOnTimeout(null, 2, TimeUnit.SECONDS)
                    .thenApply(done -> all.isDone())
                    .join());
            Map<Integer, Long> statuses = answers.stream()
                    .collect(Collectors.groupingBy(CompletableFuture::join, TreeMap::new, Collectors.counting()));
            Drill.figure(
                    what + ", " + atOnce + " at once",
                    statuses + " in " + Duration.between(began, Instant.now()).toSeconds() + " s; the slowest of "
                            + waits.size() + " notices meanwhile reached the line in "
                            + Collections.max(waits).toMillis() + " ms");
            assertThat(statuses.keySet()).allMatch(status -> status < 500);
            return statuses;
        } finally {
            clients.shutdownNow();
        }
    }

    private static Duration publishAndHear() {
        int own = ++radius;
        Instant asked = Instant.now();
        String notice = circle(12, own).on("mast").json();
        Answer answer;
        do {
            answer = api.post("/messages", notice);
        } while (answer.status() == 429 && asked.plusSeconds(60).isAfter(Instant.now()));
        assertThat(answer.status()).as(jar.output()).isEqualTo(201);
        Predicate<Received> ours = sent -> sent.at().isAfter(asked) && sent.radiusM() == own;
        Drill.until("a notice under load", () -> !station.received(ours).isEmpty());
        return Duration.between(asked, station.received(ours).get(0).at());
    }

    private static byte[] kml(int bytes) {
        return filled(
                bytes,
                "<kml><Placemark><name>\u20ac</name><LineString><coordinates>",
                i -> place(i, ",") + " ",
                "</coordinates></LineString></Placemark></kml>");
    }

    private static String place(int i, String between) {
        return (-76_000_000 + i) / 1e6 + between + (37_000_000 + i % 7 * 10) / 1e6;
    }

    private static byte[] filled(int bytes, String head, IntFunction<String> item, String tail) {
        var out = new ByteArrayOutputStream(bytes + 1000);
        out.writeBytes(head.getBytes(StandardCharsets.UTF_8));
        for (int i = 0; out.size() < bytes - 1000; i++) {
            out.writeBytes(item.apply(i).getBytes(StandardCharsets.UTF_8));
        }
        out.writeBytes(tail.getBytes(StandardCharsets.UTF_8));
        return out.toByteArray();
    }

    private static byte[] zipped(byte[] kml) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(kml);
        }
        return out.toByteArray();
    }
}

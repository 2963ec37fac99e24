package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.tidalWindow;
import static org.shorecast.testing.Requests.weather;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Json;
import org.shorecast.testing.Client;
import org.shorecast.testing.FarEnd;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.Libais;
import org.shorecast.testing.Requests;
import org.shorecast.testing.SampleData;
import org.shorecast.testing.SerialPair;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

/** From the API, through jSerialComm and a pseudo-terminal, to what gpsd and libais make of it. On the real clock. */
class SerialLineTest {
    private static final String STATION = "serial-line";
    private static final String MMSI = "003669999";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static SerialPair cable;
    private static FarEnd transponder;
    private static Client api;

    private final Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);

    @BeforeAll
    static void connect() throws IOException {
        cable = new SerialPair();
        transponder = new FarEnd(cable.farAddress(), MMSI);
        await().atMost(PATIENCE).until(transponder::isUp);
        api = Service.shared().admin();
        api.put("/stations/" + STATION, Map.of("mmsi", MMSI, "link", cable.nearAddress(), "slotsPerMinute", 200))
                .expect(201);
    }

    @AfterAll
    static void disconnect() throws IOException {
        api.get("/messages?station=" + STATION)
                .items()
                .forEach(message -> api.post(Shore.path(message) + "/cancel").ok());
        api.delete("/stations/" + STATION + "?force=true").ok();
        transponder.close();
        cable.close();
    }

    @Test
    void aNoticeIsSentRevisedAndCancelled() {
        Requests request = circle(10, 300).starting(now).until(now.plusSeconds(7200));
        Sent first = send("POST", "/messages", request);
        JsonNode original = first.libais();
        assertThat(original.path("mmsi").asInt()).isEqualTo(3_669_999);
        assertThat(original.path("link_id")).isEqualTo(first.answer().path("linkageId"));
        assertThat(original.path("notice_type").asInt()).isEqualTo(10);
        assertThat(original.path("hour").asInt())
                .isEqualTo(now.atOffset(ZoneOffset.UTC).getHour());
        assertThat(original.at("/sub_areas/0/x").asDouble()).isCloseTo(-76.33, within(1e-5));
        assertThat(original.at("/sub_areas/0/y").asDouble()).isCloseTo(36.95, within(1e-5));
        assertThat(original.at("/sub_areas/0/radius").asInt()).isEqualTo(300);

        JsonNode revised =
                send("PUT", Shore.path(first.answer()), circle(10, 500)).libais();
        assertThat(revised.path("link_id")).isEqualTo(original.path("link_id"));
        assertThat(revised.at("/sub_areas/0/radius").asInt()).isEqualTo(500);

        JsonNode cancellation =
                send("POST", Shore.path(first.answer()) + "/cancel", null).libais();
        assertThat(cancellation.path("link_id")).isEqualTo(original.path("link_id"));
        assertThat(cancellation.path("notice_type").asInt()).isEqualTo(126);
        assertThat(List.of("month", "day", "hour", "minute"))
                .map(field -> cancellation.path(field).asInt())
                .containsExactly(0, 0, 24, 60);
    }

    @Test
    void aDistressNoticePassesAFullQueueWhichTheAnswerTellsOf() throws IOException {
        try (var full = new SerialPair();
                var unit = new FarEnd(full.farAddress(), "003668888")) {
            await().atMost(PATIENCE).until(unit::isUp);
            api.put("/stations/full-line", Map.of("mmsi", "003668888", "link", full.nearAddress()))
                    .expect(201);
            List<JsonNode> bulk = IntStream.range(0, 40)
                    .mapToObj(i -> api.post(
                                    "/messages", circle(10, 100).on("full-line").json())
                            .ok())
                    .toList();
            await().atMost(PATIENCE).until(() -> unit.onAir().size() >= 8);

            JsonNode distress = api.post(
                            "/messages", circle(74, 100).on("full-line").json())
                    .ok();
            await().atMost(PATIENCE)
                    .until(() -> api.get(Shore.path(distress))
                            .ok()
                            .at("/delivery/0/status")
                            .asString()
                            .equals("sent"));

            assertThat(distress.at("/delivery/0/reason").asString()).isEqualTo("next");
            assertThat(api.get(Shore.path(bulk.get(39)))
                            .ok()
                            .at("/delivery/0/reason")
                            .asString())
                    .isEqualTo("budget");
            assertThat(unit.onAir())
                    .anySatisfy(line -> assertThat(new Sent(distress, List.of(line))
                                    .libais()
                                    .path("notice_type")
                                    .asInt())
                            .isEqualTo(74));
            Stream.concat(bulk.stream(), Stream.of(distress))
                    .forEach(
                            message -> api.post(Shore.path(message) + "/cancel").ok());
            api.delete("/stations/full-line?force=true").ok();
        }
    }

    @Test
    void aRouteIsSentWithItsLinkedText() {
        Sent route = publish(route(8).starting(now).until(now.plusSeconds(3600)));
        JsonNode text =
                publish(text("Keep to starboard").linkedTo(route.answer())).gpsd();

        assertThat(route.gpsd().path("rtype").asInt()).isEqualTo(2);
        assertThat(route.gpsd().path("duration").asInt()).isEqualTo(60);
        assertThat(route.gpsd().at("/waypoints/7").toString()).isEqualTo("{\"lon\":-45225000,\"lat\":22650000}");
        assertThat(text.path("text").asString()).isEqualTo("KEEP TO STARBOARD");
        assertThat(text.path("linkage")).isEqualTo(route.gpsd().path("linkage"));
    }

    @Test
    void aTidalWindowIsAddressedAndAcknowledged() {
        Instant from = now.truncatedTo(ChronoUnit.HOURS).plusSeconds(3600);
        Sent window = publish(tidalWindow(from, from.plusSeconds(45 * 60)).to("366123456"));

        assertThat(window.gpsd().path("dest_mmsi").asInt()).isEqualTo(366_123_456);
        JsonNode first = window.gpsd().at("/tidals/0");
        assertThat(List.of("lat", "lon", "from_hour", "to_min", "cdir", "cspeed"))
                .map(field -> first.path(field).asInt())
                .containsExactly(
                        2_214_000, -4_578_000, from.atOffset(ZoneOffset.UTC).getHour(), 45, 123, 25);
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(api.get(Shore.path(window.answer()))
                                .ok()
                                .path("state")
                                .asString())
                        .isEqualTo("delivered"));
    }

    @Test
    void aWeatherReportIsSentWithWhatIsAbsentMarkedSo() {
        JsonNode report = publish(weather(now)).gpsd();

        assertThat(List.of("wspeed", "airtemp", "waterlevel", "wgust", "pressure"))
                .map(field -> report.path(field).asInt())
                .containsExactly(15, -53, 1123, 127, 511);
    }

    @Test
    void theCornersOfARealExerciseAreaReachTheLine() throws IOException {
        JsonNode ring = Json.MAPPER
                .readTree(Files.readString(SampleData.path("inputs/geojson/baltic-exercise-area.geojson")))
                .at("/geometry/coordinates/0");
        var corners = ring.valueStream()
                .map(corner -> Map.of("lat", corner.get(1), "lon", corner.get(0)))
                .toList();

        JsonNode areas = publish(circle(36, 1).with("areas", List.of(Map.of("shape", "polygon", "points", corners))))
                .libais()
                .path("sub_areas");

        assertThat(areas.at("/0/y").asDouble()).isCloseTo(ring.at("/0/1").asDouble(), within(1e-5));
        assertThat(areas.at("/0/x").asDouble()).isCloseTo(ring.at("/0/0").asDouble(), within(1e-5));
        // East by 17' of longitude, south by 12.4' of latitude, and west again. libais gives half degrees.
        assertThat(areas.at("/1/angles").valueStream().map(JsonNode::asInt)).containsExactly(180, 360, 540);
        assertThat(areas.at("/1/dists_m").valueStream().map(JsonNode::asInt)).containsExactly(18_000, 23_000, 18_100);
    }

    @Test
    void thePointsOfARealRouteReachTheLine() throws IOException {
        var points = Pattern.compile("<rtept lat=\"(.+?)\" lon=\"(.+?)\"")
                .matcher(Files.readString(SampleData.path("inputs/gpx/opencpn-beaufort-st-marys.gpx")))
                .results()
                .map(point -> Map.of("lat", Double.valueOf(point.group(1)), "lon", Double.valueOf(point.group(2))))
                .toList();

        JsonNode waypoints = publish(route(2).with("waypoints", points)).gpsd().path("waypoints");

        assertThat(waypoints
                        .valueStream()
                        .map(point -> List.of(
                                point.path("lat").asLong(), point.path("lon").asLong())))
                .hasSize(7)
                .isEqualTo(points.stream()
                        .map(point ->
                                List.of(Math.round(point.get("lat") * 600_000), Math.round(point.get("lon") * 600_000)))
                        .toList());
    }

    @Test
    void aRealBuoyReadingReachesTheLine() throws IOException {
        String[] row = Files.readAllLines(SampleData.path("inputs/ndbc/44013.txt"))
                .get(3)
                .split(" +");
        double knots = 3600 / 1852.0;
        Requests reading = weather(now)
                .with("airTemperatureC", null)
                .with("waterLevelM", null)
                .with("windDirectionDeg", Double.valueOf(row[5]))
                .with("windSpeedKn", Double.parseDouble(row[6]) * knots)
                .with("waveHeightM", Double.valueOf(row[8]))
                .with("airPressureHpa", Double.valueOf(row[12]))
                .with("waterTemperatureC", Double.valueOf(row[14]));

        JsonNode report = publish(reading).gpsd();

        assertThat(List.of("wdir", "wspeed", "waveheight", "pressure", "watertemp", "airtemp"))
                .map(field -> report.path(field).asLong())
                .containsExactly(
                        Long.valueOf(row[5]),
                        Math.round(Double.parseDouble(row[6]) * knots),
                        Math.round(Double.parseDouble(row[8]) * 10),
                        Math.round(Double.parseDouble(row[12])) - 799,
                        Math.round(Double.parseDouble(row[14]) * 10),
                        -1024L);
    }

    private record Sent(JsonNode answer, List<String> sentences) {
        JsonNode gpsd() {
            return Gpsd.decode(sentences).get(0);
        }

        JsonNode libais() {
            return Libais.decode(sentences).get(0);
        }
    }

    private static Sent publish(Requests request) {
        return send("POST", "/messages", request);
    }

    /** Waits for the transmission that the request causes. A cancellation's repeats may come between; none is taken. */
    private static Sent send(String method, String path, Requests request) {
        int before = transponder.onAir().size();
        JsonNode answer = api.send(
                        method,
                        path,
                        request == null ? null : request.on(STATION).json())
                .ok();
        String payload = answer.at("/parts/0/sentences/vdm/0").asString().split(",")[5];
        // Through the FI and the linkage ID, less the character that holds an addressed message's sequence number.
        Pattern start = Pattern.compile(",1,\\d?,[AB]," + Pattern.quote(payload.substring(0, 6)) + "."
                + Pattern.quote(payload.substring(7, 11)));
        List<String> sentences = await().atMost(PATIENCE)
                .until(
                        () -> {
                            List<String> since = transponder.onAir().stream()
                                    .skip(before)
                                    .dropWhile(line -> !start.matcher(line).find())
                                    .toList();
                            int total = since.isEmpty() ? 1 : since.get(0).charAt(7) - '0';
                            return since.size() < total ? List.<String>of() : since.subList(0, total);
                        },
                        found -> !found.isEmpty());
        return new Sent(answer, sentences);
    }

    @Test
    void marksWithEveryLengthOfNameAreReadBackByBothDecoders() throws IOException {
        String longest = "ABCDEFGHIJKLMNOPQRSTUVWXYZ01234567";
        try (var line = new SerialPair();
                var unit = new FarEnd(line.farAddress(), "003667777")) {
            await().atMost(PATIENCE).until(unit::isUp);
            api.put(
                            "/stations/mark-line",
                            Map.of(
                                    "mmsi",
                                    "003667777",
                                    "link",
                                    line.nearAddress(),
                                    "dialect",
                                    "vdm",
                                    "slotsPerMinute",
                                    200))
                    .expect(201);
            List<String> names = IntStream.rangeClosed(1, 34)
                    .mapToObj(length -> longest.substring(0, length))
                    .toList();
            List<JsonNode> marks = names.stream()
                    .map(name -> api.post(
                                    "/messages",
                                    Requests.mark(993_666_100 + name.length(), name)
                                            .on("mark-line")
                                            .json())
                            .expect(201))
                    .toList();
            await().atMost(PATIENCE).until(() -> unit.onAir().size() >= names.size());

            List<JsonNode> gpsd = Gpsd.decode(unit.onAir());
            List<JsonNode> libais = Libais.decode(unit.onAir());

            // libais keeps the @ that fills a short name, and the one that six bits of padding look like.
            for (List<JsonNode> read : List.of(gpsd, libais)) {
                assertThat(read)
                        .map(mark -> mark.path("name").asString().replaceFirst("@+$", ""))
                        .containsExactlyInAnyOrderElementsOf(names);
            }
            assertThat(gpsd).allSatisfy(mark -> {
                assertThat(mark.path("mmsi").asInt())
                        .isEqualTo(993_666_100 + mark.path("name").asString().length());
                assertThat(List.of("aid_type", "lat", "lon"))
                        .map(field -> mark.path(field).asInt())
                        .containsExactly(28, 25_350_000, -42_300_000);
                assertThat(mark.path("virtual_aid").asBoolean()).isTrue();
            });
            marks.forEach(mark -> api.post(Shore.path(mark) + "/cancel").ok());
            api.delete("/stations/mark-line?force=true").ok();
        }
    }
}

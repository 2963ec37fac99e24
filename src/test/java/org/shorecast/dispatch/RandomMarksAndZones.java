package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.shorecast.geo.Position;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;

/** The marks and the zone of the seven-day test, and the rules that they must keep on the air. */
final class RandomMarksAndZones {
    private static final Position CENTRE = new Position(36.95, -76.33);
    private static final Duration AGAIN = Duration.ofHours(1);
    private static final int EXEMPT = 366_000_003;
    private static final int SIMULATED = 366_000_009;

    private final List<Spell> spells = new ArrayList<>();
    private final Map<JsonNode, Spell> live = new LinkedHashMap<>();
    private final List<Visit> visits = new ArrayList<>();
    private final Shore shore;
    private final Random random;
    private final List<Radio> stations;
    private final Radio markStation;
    private final String zone;

    /** One revision of a mark, known on the air by its name. */
    private static final class Spell {
        String name;
        double lat;
        Instant from;
        Instant to;
    }

    private record Visit(String mmsi, Instant at) {}

    /** @param stations the simulator last */
    RandomMarksAndZones(Shore shore, Random random, List<Radio> stations, Radio markStation) {
        this.shore = shore;
        this.random = random;
        this.stations = stations;
        this.markStation = markStation;
        this.zone = "week-" + markStation.id();
        int first = 992_136_000 + Integer.parseInt(markStation.id().substring(1)) % 200 * 4;
        assign(List.of(first + "-" + (first + 3)));
        changeTheZone();
    }

    void assign(List<String> mmsis) {
        shore.service().admin().put("/aid-mmsis", Map.of("mmsis", mmsis)).ok();
    }

    /** Publishes, renames or cancels one. */
    void mark() {
        var next = new Spell();
        next.name = "MARK " + spells.size();
        next.from = shore.now();
        next.lat = 50 + random.nextInt(6);
        // They end soon, since a week of three-minute repeats would take most of the test's time.
        next.to = shore.in(Duration.ofMinutes(10 + random.nextInt(50))).truncatedTo(ChronoUnit.SECONDS);
        live.values().removeIf(spell -> !spell.to.isAfter(shore.now()));
        JsonNode message = live.isEmpty() || random.nextInt(4) == 0
                ? null
                : List.copyOf(live.keySet()).get(random.nextInt(live.size()));
        if (message == null) {
            Answer answer = shore.api().post("/messages", request(next).json());
            if (answer.status() == 422) {
                assertThat(answer.text()).contains("assigned MMSIs is free");
                return;
            }
            message = answer.expect(201);
        } else {
            Spell before = live.remove(message);
            before.to = shore.now();
            next.lat = before.lat;
            if (random.nextInt(3) > 0) {
                shore.cancel(message);
                return;
            }
            shore.revise(message, request(next));
        }
        spells.add(next);
        live.put(message, next);
    }

    private Requests request(Spell spell) {
        return Requests.mark(null, spell.name)
                .with("position", new Position(spell.lat, 10))
                .until(spell.to)
                .on(markStation.id());
    }

    void changeTheZone() {
        shore.service()
                .admin()
                .put(
                        "/zones/" + zone,
                        Map.of(
                                "name",
                                "Week",
                                "stations",
                                stations.stream().map(Radio::id).toList(),
                                "areas",
                                Requests.divers().content().path("areas"),
                                "text",
                                "KEEP CLEAR",
                                "again",
                                AGAIN.toString(),
                                "except",
                                List.of(String.valueOf(EXEMPT)),
                                "mode",
                                random.nextBoolean() ? "send" : "propose"))
                .ok();
    }

    /** A ship reports from inside once or more, through one station, and an operator may send what is proposed. */
    void visit() {
        Radio station = stations.get(random.nextInt(stations.size()));
        int mmsi = station == stations.get(stations.size() - 1) ? SIMULATED : 366_000_001 + random.nextInt(3);
        for (int i = random.nextInt(3); i >= 0; i--) {
            shore.advance(Duration.ofSeconds(2));
            ShipReports.sentences(ShipReports.position(mmsi, CENTRE, 0, random.nextInt(360), i))
                    .forEach(station::say);
            visits.add(new Visit(String.valueOf(mmsi), shore.now()));
            shore.settle();
        }
        shore.skip(Duration.ofMillis(1));
        for (JsonNode event : shore.api().all("/zone-events?status=proposed&zone=" + zone)) {
            assertThat(shore.api()
                            .post("/zone-events/" + event.path("id") + (random.nextInt(4) == 0 ? "/dismiss" : "/send"))
                            .status())
                    .isIn(200, 409);
        }
    }

    void checkTheMarks(List<AirRules.Outage> disturbances) {
        List<Received> copies = markStation.received(Received::isMark);
        List<JsonNode> read = Gpsd.decode(
                copies.stream().flatMap(copy -> copy.sentences().stream()).toList());
        assertThat(read).hasSameSizeAs(copies).hasSizeGreaterThan(100);
        Map<String, Spell> named = spells.stream().collect(Collectors.toMap(spell -> spell.name, spell -> spell));
        var lastOfMmsi = new HashMap<Integer, Integer>();
        for (int i = 0; i < copies.size(); i++) {
            Spell spell = named.get(read.get(i).path("name").asString());
            Instant at = copies.get(i).at();
            assertThat(at).as(spell.name).isAfterOrEqualTo(spell.from).isBefore(spell.to);
            Integer previous = lastOfMmsi.put(read.get(i).path("mmsi").asInt(), i);
            if (previous == null) {
                continue;
            }
            Instant before = copies.get(previous).at();
            Spell earlier = named.get(read.get(previous).path("name").asString());
            if (earlier.lat != spell.lat) {
                assertThat(at).as("rest before %s", spell.name).isAfter(before.plus(Duration.ofHours(1)));
            } else if (earlier == spell
                    && disturbances.stream()
                            .noneMatch(
                                    out -> out.from().isBefore(at) && out.to().isAfter(before))) {
                assertThat(at).as("repeat of %s", spell.name).isBefore(before.plus(Duration.ofMinutes(5)));
            }
        }
    }

    void checkTheTexts(List<Radio> real) {
        var last = new HashMap<String, Instant>();

        List<Received> texts = real.stream()
                .flatMap(each -> each.received(Received::isSafetyText).stream())
                .sorted(Comparator.comparing(Received::at))
                .toList();
        assertThat(texts).hasSizeGreaterThan(3).map(Received::destination).doesNotContain("" + EXEMPT, "" + SIMULATED);
        for (Received text : texts) {
            assertThat(visits)
                    .as("reports before %s", text)
                    .filteredOn(visit -> visit.mmsi().equals(text.destination())
                            && !visit.at().isAfter(text.at())
                            && visit.at().isAfter(text.at().minus(Duration.ofMinutes(12))))
                    .hasSizeGreaterThan(1);
        }
        for (JsonNode event : shore.api().all("/zone-events?status=sent,acknowledged,unacknowledged&zone=" + zone)) {
            Instant at = Instant.parse(event.path("at").asString());
            Instant later = last.put(event.path("mmsi").asString(), at);
            assertThat(later == null || !later.isBefore(at.plus(AGAIN)))
                    .as("%s was followed at %s", event, later)
                    .isTrue();
        }
    }
}

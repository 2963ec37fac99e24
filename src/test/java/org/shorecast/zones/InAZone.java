package org.shorecast.zones;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.shorecast.ais.Bits;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.testing.Answer;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;

/** A test with a circular zone of 1,000 m, and ships that sail east along its middle. */
abstract class InAZone extends OnTheShore {
    static final Position CENTRE = new Position(36.95, -76.33);
    static final List<?> CIRCLE = List.of(Map.of("shape", "circle", "center", CENTRE, "radiusM", 1000));
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    final String zone = "z" + NUMBERS.incrementAndGet();

    final class Sailing {
        final int mmsi = 219_100_000 + NUMBERS.incrementAndGet();
        double eastM;
        double speedKn;

        /** So far east of the centre. */
        Sailing(double eastM, double speedKn) {
            this.eastM = eastM;
            this.speedKn = speedKn;
        }

        Position position() {
            return Rhumb.destination(CENTRE, eastM < 0 ? 270 : 90, Math.abs(eastM));
        }

        Bits report() {
            return ShipReports.position(
                    mmsi, position(), speedKn, 90, (int) (shore.now().getEpochSecond() % 60));
        }

        void sail(int seconds) {
            shore.advance(Duration.ofSeconds(seconds));
            eastM += speedKn * 1852 * seconds / 3600;
        }

        /** So many reports, ten seconds apart. */
        Sailing reports(int count, Radio... heardBy) {
            for (int i = 0; i < count; i++) {
                sail(10);
                for (Radio each : heardBy.length == 0 ? new Radio[] {radio} : heardBy) {
                    hear(each, report());
                }
            }
            return this;
        }

        List<JsonNode> events() {
            return InAZone.this.events().stream()
                    .filter(event -> event.path("mmsi").asInt() == mmsi)
                    .toList();
        }

        JsonNode event() {
            return events().get(0);
        }

        /** The newest first. */
        List<String> statuses() {
            return events().stream()
                    .map(event -> event.path("status").asString())
                    .toList();
        }

        Answer decide(String decision) {
            Answer answer = shore.api().post("/zone-events/" + event().path("id") + "/" + decision);
            shore.settle();
            return answer;
        }
    }

    Sailing speeding() {
        return new Sailing(-800, 14);
    }

    void hear(Radio station, Bits report) {
        ShipReports.sentences(report).forEach(station::say);
        shore.settle();
    }

    Map<String, Object> body(Object... changes) {
        var body = new HashMap<String, Object>(Map.of(
                "name",
                "Cable",
                "stations",
                List.of(radio.id()),
                "areas",
                CIRCLE,
                "when",
                Map.of("fasterThanKn", 10),
                "text",
                "SLOW TO 10 KN",
                "mode",
                "send"));
        for (int i = 0; i < changes.length; i += 2) {
            body.put((String) changes[i], changes[i + 1]);
        }
        return body;
    }

    Answer put(Object... changes) {
        Answer answer = shore.service().admin().put("/zones/" + zone, body(changes));
        shore.settle();
        return answer;
    }

    List<JsonNode> events() {
        return shore.api().all("/zone-events?zone=" + zone);
    }

    static List<Received> texts(Radio station) {
        return station.received(Received::isSafetyText);
    }
}

package org.shorecast.benchmark;

import static org.shorecast.testing.Requests.circle;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.dispatch.AirRules;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.drills.TcpStation;
import org.shorecast.testing.Client;
import tools.jackson.databind.JsonNode;

/** From the client's sending a request to its sentence at a station on loopback TCP, with durable commits. */
public final class LatencyBenchmark {
    private static final int ROUNDS = 8;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int NOTICES_A_ROUND = 125;
    private static final int FULL_LINKS = 50;
    private static final int PERSON_OVERBOARD = 74;

    private LatencyBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Duration> publishing = new ArrayList<>();
        List<Duration> cancelling = new ArrayList<>();
        List<Duration> distress = new ArrayList<>();
        try (var bench = new Bench()) {
            Client api = bench.jar().start().admin().withNewKey("admin");
            for (int round = 1; round <= ROUNDS; round++) {
                // A new station for each round, before the last one's budget is spent or its cancellations come round
                // again.
                String id = "bench" + round;
                try (var station = new TcpStation("00219" + round + "001")) {
                    api.put("/stations/" + id, station.settings(2250)).expect(201);
                    Thread.sleep(500);
                    for (int i = 1; i <= NOTICES_A_ROUND; i++) {
                        JsonNode notice =
                                timed(api, "/messages", circle(10, i).on(id).json(), station, publishing);
                        timed(api, Shore.path(notice) + "/cancel", null, station, cancelling);
                    }
                    api.delete("/stations/" + id + "?force=true").ok();
                }
            }
            distressOnFullLinks(api, distress);
        }
        Bench.printSpread("POST /messages to the line, just after a start", publishing.subList(0, NOTICES_A_ROUND));
        Bench.printSpread("Cancellation to the line, just after a start", cancelling.subList(0, NOTICES_A_ROUND));
        int warmUp = WARM_UP_ROUNDS * NOTICES_A_ROUND;
        Bench.printSpread("POST /messages to the line", publishing.subList(warmUp, publishing.size()));
        Bench.printSpread("Cancellation to the line", cancelling.subList(warmUp, cancelling.size()));
        Bench.printSpread("A distress notice to the line, on a full link", distress);
    }

    /** A budget keeps room for one distress notice in a minute, so each has a station of its own, of 20 slots. */
    private static void distressOnFullLinks(Client api, List<Duration> samples) throws Exception {
        for (int round = 10; round < 10 + FULL_LINKS; round++) {
            String id = "full" + round;
            try (var station = new TcpStation("0022" + round + "001")) {
                api.put("/stations/" + id, station.settings(20)).expect(201);
                List<JsonNode> queued = IntStream.range(0, 40)
                        .mapToObj(i -> api.post(
                                        "/messages", circle(10, 1 + i).on(id).json())
                                .ok())
                        .toList();
                Thread.sleep(300);
                queued.subList(0, 8)
                        .forEach(sent -> api.post(Shore.path(sent) + "/cancel").ok());
                JsonNode distress = timed(
                        api, "/messages", circle(PERSON_OVERBOARD, 100).on(id).json(), station, samples);
                List<Received> received = station.received();
                if (received.get(received.size() - 1).notice() != PERSON_OVERBOARD
                        || AirRules.busiestMinute(received) > 20) {
                    throw new IllegalStateException("the distress notice was not next, or not within the budget");
                }
                Stream.concat(queued.stream().skip(8), Stream.of(distress))
                        .forEach(live -> api.post(Shore.path(live) + "/cancel").ok());
                api.delete("/stations/" + id + "?force=true").ok();
            }
        }
    }

    private static JsonNode timed(Client api, String path, String body, TcpStation station, List<Duration> samples)
            throws InterruptedException {
        // Lets the station's answer to the last one be stored, so that the link is idle.
        Thread.sleep(25);
        int before = station.received().size();
        Instant asked = Instant.now();
        JsonNode answer = api.send("POST", path, body).ok();
        List<Received> received;
        while ((received = station.received()).size() == before) {
            if (asked.plusSeconds(60).isBefore(Instant.now())) {
                throw new IllegalStateException("nothing reached the station after " + path);
            }
            Thread.sleep(2);
        }
        samples.add(Duration.between(asked, received.get(before).at()));
        return answer;
    }
}

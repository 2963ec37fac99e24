package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Json;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.SampleData;
import org.shorecast.testing.SerialPair;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

/** From a recorded CO-OPS answer, through the real threads and a real serial line, to gpsd. */
class GaugeToTheLineTest {
    @Test
    void gpsdReadsTheGaugesLastLevelOnChartDatum() throws IOException {
        String recorded = Files.readString(SampleData.path("inputs/coops/water_level.json"));
        JsonNode rows = Json.MAPPER.readTree(recorded).path("data");
        JsonNode last = rows.get(rows.size() - 1);
        Instant observed = Instant.from(AtASite.CO_OPS_TIME.parse(last.path("t").asString()));
        Clock then = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), observed.plusSeconds(300)));

        try (var web = new LocalWeb();
                var cable = new SerialPair();
                var transponder = new LineEnd(cable.farAddress()).awaitUp();
                var service = new Service()
                        .clock(then)
                        .property("shorecast.feeds.coops-url", web.serve("/coops", recorded))
                        .start()) {
            service.admin()
                    .put(
                            "/stations/harbour",
                            Map.of("mmsi", "003669999", "link", cable.nearAddress(), "dialect", "vdm"))
                    .ok();
            service.admin().put("/sites/san-mateo", """
                    {"name": "San Mateo Bridge", "position": {"lat": 37.58, "lon": -122.253}, "stations": ["harbour"],
                     "datumOffsetsM": {"STND": -4.5},
                     "feeds": [{"type": "coops", "station": "9414458", "products": ["water_level"], "datum": "STND"}]}""").ok();
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> !transponder.lines().isEmpty());

            JsonNode heard = Gpsd.decode(transponder.lines()).get(0);

            assertThat(heard.path("fid").asInt()).isEqualTo(31);
            assertThat(heard.path("waterlevel").asInt() / 100.0 - 10)
                    .isCloseTo(last.path("v").asDouble() - 4.5, within(0.0051));
            assertThat(heard.path("timestamp").asString())
                    .isEqualTo(observed.toString().substring(8, 16) + "Z");
            assertThat(heard.path("wspeed").asInt()).isEqualTo(127);
        }
    }
}

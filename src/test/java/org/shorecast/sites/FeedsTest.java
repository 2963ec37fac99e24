package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.SerialPair;
import tools.jackson.databind.JsonNode;

class FeedsTest extends AtASite {
    private static final String CO_OPS =
            "{'type': 'coops', 'station': '8638610', 'products': ['water_level', 'wind'], 'datum': 'MLLW'}";

    @Test
    void feedsAreMergedFieldByFieldAndANewLevelDoesNotWaitForTheInterval() {
        coOpsHas(minutesAgo(6), 1.0);
        web.serve(
                "/ndbc/44013.txt",
                "#YY  MM DD hh mm WSPD WVHT ATMP\n#yr  mo dy hr mn m/s m degC\n%s 5.0 MM 3.0\n%s 5.0 1.5 3.0\n"
                        .formatted(ndbcTime(minutesAgo(0)), ndbcTime(minutesAgo(10))));
        putSite("'feeds': [" + CO_OPS
                        + ", {'type': 'ndbc', 'station': '44013', 'fields': ['waveHeightM', 'windSpeedKn']}]")
                .ok();
        poll();
        minutesPass(2);
        coOpsHas(minutesAgo(2), 1.1);
        poll();

        assertThat(radio.last().at()).isEqualTo(shore.now());
        assertThat(onTheAir().toString())
                .contains(
                        "\"waterLevelM\":1.1",
                        "\"waterLevelTrend\":\"rising\"",
                        "\"waveHeightM\":1.5",
                        "\"windSpeedKn\":10")
                .doesNotContain("airTemperature");
        assertThat(web.asked())
                .anyMatch(query -> query.matches(".*time_zone=gmt.*product=water_level&units=metric&datum=MLLW.*"));
        assertThat(site().at("/feedStatus/0/failure").asString())
                .isEqualTo("wind: CO-OPS answered: No data was found.");
        assertThat(alarms()).containsExactly("feed-down");
    }

    @Test
    void aFailingFeedIsAskedLessAndLessOftenAndItsAlarmEndsWithTheOutage() {
        String url = web.route("/flaky.csv", exchange -> LocalWeb.answer(exchange, 503, ""));
        putSite("'feeds': [{'type': 'csv', 'url': '" + url + "?token=secret'}]").ok();
        for (int minute = 0; minute < 30; minute++) {
            poll();
            minutesPass(1);
        }
        assertThat(web.asked())
                .filteredOn(path -> path.startsWith("/flaky"))
                .as("at 0, 1, 3, 7, 15 and 25 minutes")
                .hasSize(6);
        assertThat(alarms()).contains("feed-down");
        assertThat(shore.api().get(PATH).text() + shore.api().get("/alarms").text())
                .contains("status 503")
                .doesNotContain("secret");

        minutesPass(5);
        web.serve("/flaky.csv", "Time,Wind speed (kn)\n" + shore.now() + ",7");
        poll();
        assertThat(alarms()).isEmpty();
    }

    @Test
    void testNowShowsWhatWasReadAndStoresNothing() {
        putSite("").ok();
        coOpsHas(minutesAgo(6), 1.25);

        JsonNode result = test(CO_OPS);

        assertThat(result.at("/latest/0").toString()).contains("waterLevelM", "1.25", "MLLW", "\"fresh\":true");
        assertThat(result.path("failures")).hasSize(1);
        assertThat(admin.get(PATH + "/observations").items()).isEmpty();
    }

    @Test
    void aRedirectIsFollowedWithinItsServerOnly() {
        try (var other = new LocalWeb()) {
            String table = "Time,Wind speed (kn)\n" + shore.now() + ",7";
            web.serve("/moved.csv", table);

            assertThat(testUrl(redirect("/near", "/moved.csv")).path("readings").asInt())
                    .isEqualTo(1);
            assertThat(testUrl(redirect("/far", other.serve("/moved.csv", table)))
                            .toString())
                    .contains("another server");
            assertThat(testUrl(redirect("/loop", "/loop")).toString()).contains("more than 3 times");
            assertThat(other.asked()).isEmpty();
        }
    }

    @Test
    void anAnswerThatIsTooLargeOrNeverEndsIsGivenUp() {
        String endless = web.route("/endless", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[1 << 16]);
            }
        });
        String stalled = web.route("/stalled", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
        });

        assertThat(testUrl(endless).toString()).contains("larger than 10 MB");
        assertThat(testUrl(stalled).toString()).contains("did not answer in full");
    }

    @Test
    void anInstrumentOnASerialLineReachesTheAir() throws IOException {
        try (var cable = new SerialPair();
                var instrument = new LineEnd(cable.farAddress()).awaitUp()) {
            String feed = "{'type': 'nmea', 'link': '" + cable.nearAddress() + "'";
            putSite("'feeds': [" + feed + ", 'relativeOffsetDeg': 10}]").ok();
            for (int minute = 0; minute <= 2; minute++) {
                shore.skip(Duration.ofMinutes(1));
                String heard = minutesAgo(0).toString();
                await().untilAsserted(() -> {
                    instrument.write("$WIMWV,80,R,12,N,A*28", "$WIMTW,8.5,C*30");
                    assertThat(test(feed + "}").findValuesAsString("observedAt"))
                            .hasSize(4)
                            .containsOnly(heard);
                });
            }
            poll();
            minutesPass(6);

            assertThat(onTheAir().toString())
                    .contains("\"windSpeedKn\":12", "\"windDirectionDeg\":90", "\"waterTemperatureC\":8.5");
            poll();
            assertThat(site().at("/feedStatus/0/failure").asString()).contains("no MDA");
        }
    }

    @Test
    void aTrialListsWhatIsNotUsedAndBlamesTheBaudRateOnlyForGarbage() throws IOException {
        try (var cable = new SerialPair();
                var instrument = new LineEnd(cable.farAddress()).awaitUp()) {
            String feed = "{'type': 'nmea', 'link': '" + cable.nearAddress() + "'";
            putSite("'feeds': [" + feed + "}]").ok();
            await().untilAsserted(() -> {
                instrument.write("$YXXDR,C,8.5,C,PT100*59");
                assertThat(test(feed + "}").toString())
                        .contains("not used: XDR C:PT100")
                        .doesNotContain("baud");
            });
            assertThat(test(feed + ", 'transducers': [{'name': 'PT100', 'field': 'waterTemperatureC'}]}")
                            .at("/latest/0/field")
                            .asString())
                    .isEqualTo("waterTemperatureC");

            shore.skip(Duration.ofMinutes(10));
            await().untilAsserted(() -> {
                instrument.write("~~x~~x~x");
                assertThat(test(feed + "}").toString()).contains("check the baud rate");
            });
        }
    }

    @Test
    void aBadCellOrAnUnfinishedRowDoesNotStopAPolledFeed() {
        String url = web.serve(
                "/pier.csv",
                "Time,Wind speed (kn),Water level CD (m)\n%s,30,ERR\n%s,34,1.03\n%s,3"
                        .formatted(minutesAgo(9000), minutesAgo(5), minutesAgo(0)));
        putSite("'feeds': [{'type': 'csv', 'url': '" + url + "'}]").ok();
        poll();
        minutesPass(1);

        assertThat(onTheAir().toString()).contains("\"windSpeedKn\":34", "\"waterLevelM\":1.03");
        assertThat(alarms()).isEmpty();
    }

    @Test
    void coOpsIsGivenABeginningForCurrents() {
        coOpsHas(minutesAgo(6), 1.0);
        test("{'type': 'coops', 'station': 'cb0102', 'products': ['currents']}");

        assertThat(web.asked())
                .last()
                .asString()
                .containsPattern("product=currents.*begin_date=20\\d{6}( |%20)\\d\\d:\\d\\d");
    }

    private JsonNode test(String feed) {
        return admin.post("/sites/test-feed", ("{'feed': " + feed + "}").replace('\'', '"'))
                .ok();
    }

    private JsonNode testUrl(String url) {
        return test("{'type': 'csv', 'url': '" + url + "'}");
    }

    private String redirect(String path, String to) {
        return web.route(path, exchange -> {
            exchange.getResponseHeaders().add("Location", to);
            LocalWeb.answer(exchange, 302, "");
        });
    }

    private void coOpsHas(Instant at, double level) {
        web.route(
                "/coops",
                exchange -> LocalWeb.answer(
                        exchange,
                        200,
                        exchange.getRequestURI().getQuery().contains("product=water_level")
                                ? "{\"data\": [{\"t\": \"%s\", \"v\": \"%s\", \"s\": \"0.01\", \"f\": \"0,0,0,0\", \"q\": \"p\"}]}"
                                        .formatted(CO_OPS_TIME.format(at), level)
                                : "{\"error\": {\"message\": \"No data was found.\"}}"));
    }

    private static String ndbcTime(Instant at) {
        return CO_OPS_TIME.format(at).replaceAll("[-:]", " ");
    }
}

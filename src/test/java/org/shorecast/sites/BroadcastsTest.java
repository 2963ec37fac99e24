package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.Received;
import tools.jackson.databind.JsonNode;

class BroadcastsTest extends AtASite {
    private static final String ALL_KINDS = """
            'chartDatum': 'IGLD-85', 'broadcasts': [{'type': 'met-hydro'}, {'type': 'met-hydro', 'edition': 'imo236'},
              {'type': 'environmental', 'siteId': 7}, {'type': 'environmental', 'edition': 'uscg', 'siteId': 7},
              {'type': 'seaway-water-level', 'stationId': 'PIER', 'dac': 366}, {'type': 'noaa-water-level', 'stationId': '9063020'}]""";

    @Test
    void oneSiteFeedsEveryKindAtOnce() {
        putSite(ALL_KINDS).ok();
        observe(minutesAgo(0), "'waterLevelM': 1.23").ok();
        minutesPass(2);

        assertThat(radio.received())
                .extracting(request -> request.field(0, 10) + "/" + request.fi())
                .containsExactlyInAnyOrder("1/31", "1/11", "1/26", "367/33", "366/1", "366/63");
        assertThat(radio.received())
                .allSatisfy(request -> assertThat(
                                content(request).findValue("waterLevelM").asDouble())
                        .isEqualTo(request.fi() == 11 ? 1.2 : 1.23));
        // Seaway 4.0A: the level in centimetres, then datum 1.
        Received seaway = radio.received(request -> request.fi() == 1).get(0);
        assertThat(List.of(seaway.field(24 + 112, 16), seaway.field(24 + 128, 2)))
                .containsExactly(123, 1);
        assertThat(alarms()).isEmpty();
    }

    @Test
    void aLakesLevelGoesOutWhereItFitsAndIsAlarmedWhereItDoesNot() {
        putSite(ALL_KINDS).ok();
        observe(minutesAgo(0), "'waterLevelM': 174.25, 'datum': 'IGLD'").ok();
        minutesPass(2);

        assertThat(radio.received()).extracting(Received::fi).containsExactlyInAnyOrder(26, 33, 1, 63);
        assertThat(alarms()).containsExactlyInAnyOrder("site-silent", "readings-left-out");
    }

    @Test
    void environmentalReportsFillTheirSlotsAndTheNameComesLessOften() {
        putSite("'maxAge': 'PT2H', 'broadcasts': [{'type': 'environmental', 'siteId': 7}]")
                .ok();
        observe(minutesAgo(20), "'windSpeedKn': 15, 'windDirectionDeg': 270, 'airGapM': 41.5")
                .ok();
        observe(minutesAgo(0), "'waterLevelM': 1.23, 'waveHeightM': 0.8, 'waterTemperatureC': 8.8, 'salinityPpt': 31")
                .ok();
        minutesPass(59);

        List<List<String>> messages = radio.received().stream()
                .map(request -> content(request).findValuesAsString("report"))
                .toList();
        assertThat(messages.subList(0, 2))
                .containsExactly(List.of("location", "name", "water-level", "wind"), List.of("sea-state", "air-gap"));
        assertThat(messages).filteredOn(reports -> reports.contains("name")).hasSizeBetween(2, 4);
        assertThat(messages)
                .filteredOn(List.of("water-level", "wind", "sea-state", "air-gap")::equals)
                .hasSizeGreaterThanOrEqualTo(6);
        JsonNode reports = content(radio.received().get(0)).path("reports");
        assertThat(reports.at("/2/observedAt").asString())
                .isGreaterThan(reports.at("/3/observedAt").asString());
        assertThat(reports.findValuesAsString("siteId")).containsOnly("7");
    }

    @Test
    void aPredictionGoesOutOnlyAsAForecastBesideARealLevel() {
        putSite("'broadcasts': [{'type': 'environmental', 'siteId': 7}, {'type': 'met-hydro'}]")
                .ok();
        Instant ahead = minutesAgo(-90);
        String predictions = "{\"predictions\": [{\"t\": \"%s\", \"v\": \"2.0\"}, {\"t\": \"%s\", \"v\": \"2.5\"}]}"
                .formatted(CO_OPS_TIME.format(minutesAgo(0)), CO_OPS_TIME.format(ahead));
        shore.api()
                .post(PATH + "/observations?units=metric&zone=UTC&datum=MLLW", predictions)
                .ok();
        minutesPass(1);
        assertThat(radio.received()).isEmpty();

        observe(shore.now(), "'waterLevelM': 1.23, 'datum': 'MLLW'").ok();
        minutesPass(1);

        JsonNode level =
                content(radio.received(request -> request.fi() == 26).get(0)).at("/reports/2");
        assertThat(level.toString())
                .contains("\"waterLevelM\":1.23", "\"forecastWaterLevelM\":2.5", ahead.toString(), "mllw");
        assertThat(admin.get(PATH + "/observations?predicted=true").items()).hasSize(2);
    }

    @Test
    void theNoaaPrototypeTellsOfSigmaFlagsAndALostGauge() {
        putSite("'broadcasts': [{'type': 'noaa-water-level', 'stationId': '8638610'}]")
                .ok();
        Instant good = minutesAgo(0);
        gauge(good, "3,0,0,0");
        assertThat(onTheAir().toString()).contains("\"waterLevelM\":1.5", "\"sigmaM\":0.012", "\"outliers\":3");

        minutesPass(5);
        gauge(minutesAgo(0), "0,1,0,0");
        minutesPass(2);
        assertThat(onTheAir().propertyNames())
                .contains("flatToleranceExceeded")
                .doesNotContain("waterLevelM", "linkDown");

        minutesPass(40);
        assertThat(onTheAir().toString())
                .contains("\"linkDown\":true", "\"lastGoodReadingAt\":\"" + good)
                .doesNotContain("waterLevelM");
        assertThat(alarms()).containsExactly("site-silent");
    }

    private void gauge(Instant at, String flags) {
        String answer = "{\"data\": [{\"t\": \"%s\", \"v\": \"1.5\", \"s\": \"0.012\", \"f\": \"%s\", \"q\": \"p\"}]}"
                .formatted(CO_OPS_TIME.format(at), flags);
        shore.api()
                .post(PATH + "/observations?units=metric&zone=UTC&datum=MLLW", answer)
                .ok();
    }
}

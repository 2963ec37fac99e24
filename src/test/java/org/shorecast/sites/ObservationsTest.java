package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.sites.readings.ReadingStore;
import tools.jackson.databind.JsonNode;

class ObservationsTest extends AtASite {
    @Test
    void aNewSiteWaitsADayForItsFirstReadingBeforeItIsAnAlarm() {
        putSite("'broadcasts': [{'type': 'met-hydro'}]").expect(201);
        shore.skip(Duration.ofHours(23));
        minutesPass(1);
        assertThat(alarms()).isEmpty();

        shore.skip(Duration.ofHours(1));
        minutesPass(1);
        assertThat(alarms()).containsExactly("site-silent");
    }

    @Test
    void postedReadingsGoOutAtOnceAndThenAtTheIntervalUntilTheyAreStale() {
        putSite("'broadcasts': [{'type': 'met-hydro', 'edition': 'imo289', 'every': 'PT12M'}]")
                .expect(201);
        observe(shore.now(), "'windSpeedKn': 15, 'waterLevelM': 1.23").expect(201);
        assertThat(alarms()).isEmpty();
        minutesPass(60);

        List<Long> seconds = radio.seconds(began, request -> true);
        assertThat(seconds).hasSize(3).startsWith(0L).allMatch(second -> second <= 24 * 60);
        // Circ.289: wind speed, air temperature (not available) and level, counted from the DAC.
        assertThat(List.of(
                        radio.last().fi(),
                        radio.last().field(82, 7),
                        radio.last().field(114, 11),
                        radio.last().field(161, 12)))
                .containsExactly(31, 15, 1024, 1123);
        assertThat(alarms()).containsExactly("site-silent");
        assertThat(site().has("nextBroadcastAt")).isFalse();
        assertThat(site().at("/latest/0/ageS").asInt()).isEqualTo(3600);
        assertThat(site().at("/latest/0/fresh").asBoolean()).isFalse();
    }

    @Test
    void eachFieldAgesByItselfAndNoValueGoesOutUnderANewerTime() {
        putSite("").ok();
        Instant older = minutesAgo(25);
        Instant newer = minutesAgo(0);
        observe(older, "'windSpeedKn': 15").ok();
        observe(newer, "'waterLevelM': 1.23").ok();

        assertThat(onTheAir().path("observedAt").asString()).isEqualTo(older.toString());
        assertThat(onTheAir().propertyNames()).contains("windSpeedKn", "waterLevelM");

        minutesPass(7);
        assertThat(onTheAir().path("observedAt").asString()).isEqualTo(newer.toString());
        assertThat(onTheAir().propertyNames()).doesNotContain("windSpeedKn");
    }

    @Test
    void aLateReadingIsKeptButDisplacesNothingAndACorrectionGoesOutAtOnce() {
        putSite("").ok();
        Instant at = minutesAgo(1);
        observe(at, "'windSpeedKn': 51").ok();
        observe(minutesAgo(10), "'windSpeedKn': 3").ok();
        assertThat(observe(at, "'windSpeedKn': 51").ok().path("repeated").asInt())
                .isEqualTo(1);
        assertThat(onTheAir().path("windSpeedKn").asInt()).isEqualTo(51);

        shore.advance(Duration.ofSeconds(10));
        observe(at, "'windSpeedKn': 15").ok();

        assertThat(onTheAir().path("windSpeedKn").asInt()).isEqualTo(15);
        assertThat(admin.get(PATH + "/observations").items())
                .extracting(item -> item.path("windSpeedKn").asInt())
                .containsExactly(15, 3);
    }

    @Test
    void aProgramThatPostsEveryFewSecondsDoesNotFillTheLink() {
        putSite("").ok();
        for (int i = 0; i < 30; i++) {
            observe(shore.now(), "'windSpeedKn': " + i).ok();
            shore.advance(Duration.ofSeconds(10));
        }

        assertThat(radio.received()).hasSizeBetween(1, 4);
    }

    @Test
    void faultyObservationsAreNamedAndNothingOfThemIsStored() {
        putSite("").ok();

        assertThat(observe(
                                shore.in(Duration.ofMinutes(10)),
                                "'windSpeed': 1, 'airTemperatureC': 99, 'ice': 'maybe', 'position': {}, 'airGapM': 'x'")
                        .faults())
                .containsOnlyKeys("/observedAt", "/windSpeed", "/airTemperatureC", "/ice", "/position", "/airGapM");
        assertThat(shore.api()
                        .post(
                                PATH + "/observations",
                                "[{\"observedAt\": \"" + shore.now()
                                        + "\", \"windSpeedKn\": 1}, {\"windSpeedKn\": 1}, 7]")
                        .faults())
                .containsOnlyKeys("/1/observedAt", "/2");
        assertThat(observe(shore.now(), "'windSpeedKn': null").faults().get("")).contains("no reading");
        shore.api().post(PATH + "/observations", "{\"observedAt\": ").expect(400);
        assertThat(admin.get(PATH + "/observations").items()).isEmpty();
    }

    @Test
    void faultySettingsAreAllNamedAtOnce() {
        assertThat(putSite("""
                        'stations': ['nowhere'], 'maxAge': 'P1D', 'datumOffsetsM': {'a b': 1}, 'table': {'zone': 'Mars'},
                        'broadcasts': [{'type': 'met-hydro', 'every': 'PT13M'}, {'type': 'route'}, null,
                                       {'type': 'noaa-water-level', 'stationId': 'TOO LONG A NAME'}],
                        'feeds': [{'type': 'coops', 'station': '1&x', 'products': ['water_level'], 'url': 'x'},
                                  {'type': 'csv', 'url': 'file:levels.csv'}]""").faults())
                .containsOnlyKeys(
                        "/stations/0",
                        "/maxAge",
                        "/datumOffsetsM/a b",
                        "/table/zone",
                        "/broadcasts/0/every",
                        "/broadcasts/1/type",
                        "/broadcasts/2",
                        "/broadcasts/3/stationId",
                        "/feeds/0/station",
                        "/feeds/0/datum",
                        "/feeds/0/url",
                        "/feeds/1/url");
        admin.get(PATH).expect(404);
    }

    @Test
    void anAnswerCanBeSentBackAndASitesStationCannotBeDeleted() {
        JsonNode site = putSite("'chartDatum': 'lat', 'broadcasts': [{'type': 'environmental', 'siteId': 5}]")
                .expect(201);

        assertThat(admin.put(PATH, site).expect(200)).isEqualTo(site);
        admin.delete("/stations/" + radio.id()).expect(409);
        assertThat(admin.put("/sites/other", site).faults()).containsOnlyKeys("/broadcasts/0/siteId");

        admin.delete(PATH).expect(204);
        assertThat(alarms()).isEmpty();
    }

    @Test
    void aLevelOnAnotherDatumIsNotSentUntilTheSiteHasItsOffset() {
        putSite("").ok();
        observe(shore.now(), "'waterLevelM': 6.316, 'datum': 'STND', 'waterLevelTrend': 'rising', 'windSpeedKn': 5")
                .ok();
        assertThat(onTheAir().propertyNames()).doesNotContain("waterLevelM", "waterLevelTrend");
        assertThat(alarms()).containsExactly("readings-left-out");

        minutesPass(1);
        putSite("'datumOffsetsM': {'STND': -4.5}").expect(200);

        assertThat(onTheAir().path("waterLevelM").asDouble()).isEqualTo(1.82);
        assertThat(alarms()).isEmpty();
    }

    @Test
    void whatIsWithheldOrDoesNotFitIsShownAndAlarmedWhileTheRestGoesOut() {
        putSite("").ok();
        String table = "Time,Wind speed (kn),Dew point (C),Humidity\n%s,12,-35,140\n%s,99,,\n"
                .formatted(minutesAgo(1), shore.in(Duration.ofHours(1)));

        JsonNode receipt = shore.api()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .post(PATH + "/observations", table)
                .expect(201);

        assertThat(receipt.path("withheld").asInt()).isEqualTo(2);
        assertThat(onTheAir().propertyNames())
                .containsExactlyInAnyOrder("type", "position", "observedAt", "windSpeedKn");
        assertThat(onTheAir().path("windSpeedKn").asInt()).isEqualTo(12);
        assertThat(site().path("withheld").toString()).contains("physical range", "future");
        assertThat(alarms()).containsExactlyInAnyOrder("readings-withheld", "readings-left-out");
    }

    @Test
    void historyIsPagedFilteredAndInTheEndForgotten() {
        putSite("").ok();
        IntStream.range(0, 5)
                .forEach(i -> observe(minutesAgo(i), "'windSpeedKn': " + i + ", 'ice': false")
                        .ok());

        String query = PATH + "/observations?limit=2&from=" + minutesAgo(3) + "&to=" + minutesAgo(0);
        JsonNode first = admin.get(query).ok();
        JsonNode second =
                admin.get(query + "&cursor=" + first.path("next").asString()).ok();
        assertThat(first.findValuesAsString("windSpeedKn")).containsExactly("1.0", "2.0");
        assertThat(second.findValuesAsString("windSpeedKn")).containsExactly("3.0");

        shore.skip(Duration.ofDays(91));
        observe(shore.now(), "'windSpeedKn': 9").ok();
        shore.service().bean(ReadingStore.class).forgetOld();
        assertThat(admin.get(PATH + "/observations").items()).hasSize(1);
    }

    @Test
    void aSiteCarriesOnAfterARestart() {
        web.serve("/log.csv", "Time,Water level MSL (m)\n" + minutesAgo(1) + ",1.5\n");
        putSite("'datumOffsetsM': {'MSL': 1}, 'feeds': [{'type': 'csv', 'url': '" + web.url("/log.csv") + "'}]")
                .ok();
        observe(shore.now(), "'precipitation': 'snow'").ok();
        poll();
        int sent = radio.received().size();

        shore.restart(Duration.ofMinutes(7));
        poll();

        assertThat(radio.received()).hasSize(sent + 1);
        assertThat(onTheAir().toString()).contains("\"waterLevelM\":2.5", "snow");
        assertThat(site().at("/feedStatus/0/lastReadAt").asString())
                .isEqualTo(shore.now().toString());
    }
}

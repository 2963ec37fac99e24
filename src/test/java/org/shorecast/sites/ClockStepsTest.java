package org.shorecast.sites;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.SerialPair;

class ClockStepsTest extends AtASite {
    @Test
    void afterAStepBackTheNextReadingGoesOutAtOnceAndThenAtItsInterval() {
        putSite("").ok();
        for (int level = 1; level <= 3; level++) {
            observe(minutesAgo(0), "'waterLevelM': 1." + level).ok();
            minutesPass(1);
        }

        shore.setClock(ofHours(-1));
        shore.settle();
        radio.received().clear();
        Instant stepped = shore.now();
        observe(minutesAgo(0), "'waterLevelM': 1.4").ok();
        minutesPass(25);

        assertThat(radio.seconds(stepped, any -> true)).hasSizeBetween(3, 6).startsWith(0L);
        assertThat(radio.received())
                .allMatch(sent -> content(sent).path("waterLevelM").asDouble() == 1.4);
    }

    @Test
    void aReadingFromBeforeAStepBackDoesNotReturnWhenTheClockComesRoundToIt() {
        putSite("").ok();
        observe(minutesAgo(0), "'waterLevelM': 1.5").ok();
        shore.settle();
        ClockSteps steps = shore.service().bean(ClockSteps.class);
        steps.look();
        radio.received().clear();

        shore.setClock(ofHours(-1));
        steps.look();
        minutesPass(80);

        assertThat(radio.received()).isEmpty();
        assertThat(alarms()).contains("site-silent");
        assertThat(admin.get(PATH + "/observations").text()).contains("1.5", "the clock was set back");
    }

    @Test
    void theSameValueAtTheSameTimeOfARepeatedHourIsNoRepeat() {
        putSite("").ok();
        observe(minutesAgo(0), "'airPressureHpa': 1013").ok();
        shore.setClock(ofHours(-1));
        observe(minutesAgo(0), "'airPressureHpa': 1012").ok();
        minutesPass(60);
        radio.received().clear();

        observe(minutesAgo(0), "'airPressureHpa': 1013").ok();

        assertThat(onTheAir().path("airPressureHpa").asInt()).isEqualTo(1013);
    }

    @Test
    void readingsWithTheRightTimeGoOutOnceAFastClockIsCorrected() {
        putSite("").ok();
        observe(minutesAgo(61), "'waterLevelM': 1.5").ok();
        shore.settle();
        ClockSteps steps = shore.service().bean(ClockSteps.class);
        steps.look();

        shore.setClock(ofHours(-1));
        steps.look();

        assertThat(onTheAir().path("waterLevelM").asDouble()).isEqualTo(1.5);
    }

    @Test
    void afterAStepForwardOnlyWhatIsMeasuredSinceGoesOut() {
        putSite("").ok();
        observe(minutesAgo(0), "'waterLevelM': 1.5, 'windSpeedKn': 20").ok();
        shore.settle();
        radio.received().clear();

        shore.setClock(ofHours(1));
        minutesPass(7);
        assertThat(radio.received()).isEmpty();
        observe(minutesAgo(0), "'waterLevelM': 1.6").ok();

        assertThat(onTheAir().toString()).contains("\"waterLevelM\":1.6").doesNotContain("windSpeed");
    }

    @Test
    void anInstrumentIsReadOnAfterAStepBackAndWhatItSaidBeforeIsForgotten() throws IOException {
        try (var cable = new SerialPair();
                var instrument = new LineEnd(cable.farAddress()).awaitUp()) {
            putSite("'feeds': [{'type': 'nmea', 'link': '" + cable.nearAddress() + "'}]")
                    .ok();
            awaitOnTheAir(instrument, "$WIMTW,8.5,C*30", "waterTemperatureC");

            shore.setClock(ofHours(-1));
            awaitOnTheAir(instrument, "$WIXDR,P,1.013,B,BARO*71", "airPressureHpa");
            radio.received().clear();
            for (int minute = 0; minute < 70; minute += 5) {
                minutesPass(5);
                poll();
            }

            assertThat(radio.received()).noneMatch(sent -> content(sent).has("waterTemperatureC"));
        }
    }

    @Test
    void theAgeOfTheNewestReadingIsAMetricForAsLongAsTheSiteExists() {
        putSite("").ok();
        assertThat(metrics()).contains("shorecast_reading_age_seconds{site=\"pier\"} +Inf");
        observe(shore.now().minusSeconds(90), "'waterLevelM': 1.5").ok();
        assertThat(metrics()).contains("shorecast_reading_age_seconds{site=\"pier\"} 90.0");

        admin.delete(PATH).ok();
        assertThat(metrics()).doesNotContain("site=\"pier\"");
    }

    private String metrics() {
        return admin.page("/actuator/prometheus").text();
    }

    private void awaitOnTheAir(LineEnd instrument, String sentence, String field) {
        await().untilAsserted(() -> {
            instrument.write(sentence);
            shore.advance(ofSeconds(20));
            poll();
            assertThat(radio.received()).anyMatch(sent -> content(sent).has(field));
        });
    }
}

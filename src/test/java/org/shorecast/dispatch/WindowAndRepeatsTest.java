package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.weather;

import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.shorecast.nmea.Channel;
import tools.jackson.databind.JsonNode;

class WindowAndRepeatsTest extends OnTheShore {
    @Test
    void aNoticeGoesOutAtOnceRepeatsOnAlternateChannelsAndStopsAtItsEnd() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(20))));
        shore.advance(ofHours(1));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 360L, 720L, 1080L);
        assertThat(radio.received()).map(Received::channel).containsExactly(Channel.A, Channel.B, Channel.A, Channel.B);
        assertThat(radio.received()).map(Received::id).containsExactly(0, 1, 2, 3);
        assertThat(shore.outcomes(notice)).hasSize(4).containsOnly("transmitted");
        assertThat(shore.state(notice)).isEqualTo("expired");
    }

    @Test
    void nothingGoesOutMoreThanADayBeforeItsStart() {
        JsonNode notice = shore.publish(divers().on(radio.id()).starting(shore.in(ofHours(30))));
        shore.advance(ofHours(6).minusSeconds(1));
        assertThat(radio.received()).isEmpty();
        assertThat(shore.state(notice)).isEqualTo("scheduled");

        shore.advance(ofSeconds(1));
        assertThat(radio.received()).hasSize(1);
        assertThat(shore.state(notice)).isEqualTo("active");
    }

    @Test
    void aNoticeThatEndsDuringAnOutageIsNeverSentLate() {
        radio.unplug();
        shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(5))));
        shore.advance(ofMinutes(6));
        radio.plugIn();
        shore.advance(ofMinutes(10));

        assertThat(radio.received()).isEmpty();
    }

    @Test
    void afterAnOutageEachLiveMessageGoesOnceWithNoBacklog() {
        shore.publish(circle(10, 100).on(radio.id()));
        shore.publish(circle(10, 200).on(radio.id()));
        shore.settle();
        radio.unplug();
        shore.advance(ofHours(1));
        assertThat(shore.alarms("station:" + radio.id())).contains("link-down");

        radio.received().clear();
        radio.plugIn();
        shore.advance(ofMinutes(5));
        assertThat(radio.received()).map(Received::radiusM).containsExactly(100, 200);
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();
    }

    @Test
    void aNoticeLongerThanItsDurationFieldIsReissuedWithAFreshStart() {
        JsonNode notice = shore.publish(
                divers().on(radio.id()).until(shore.in(ofDays(300))).every("PT24H"));
        shore.advance(ofDays(301));

        assertThat(radio.received()).hasSizeGreaterThanOrEqualTo(300).allSatisfy(copy -> {
            assertThat(copy.linkageId()).isEqualTo(linkageId(notice));
            assertThat(copy.endOnAir())
                    .isAfter(copy.at())
                    .isBeforeOrEqualTo(began.plus(ofDays(300).plusMinutes(1)));
        });
        assertThat(radio.last().endOnAir()).isAfterOrEqualTo(began.plus(ofDays(300)));
        assertThat(shore.read(notice).path("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aNoticeThatCannotBeReissuedStopsAndAlarmsWhileOthersStillExpire() {
        JsonNode broken = shore.publish(divers().on(radio.id()).every("PT24H"));
        JsonNode other = shore.publish(divers().on(radio.id()).every("PT24H").until(shore.in(ofDays(151))));
        String id = broken.path("id").asString();
        shore.service().database().execute("update message set request = '{\"content\": {}}' where id = '" + id + "'");
        shore.skip(ofDays(150).plusHours(23));
        shore.advance(ofHours(2));

        assertThat(radio.received()).map(Received::linkageId).containsOnly(linkageId(other));
        assertThat(shore.alarms("message:" + id)).containsExactly("reissue-failed");
        assertThat(shore.state(other)).isEqualTo("expired");
    }

    @Test
    void aOneOffWeatherReportIsRepeatedUntilItIsThirtyMinutesOld() {
        JsonNode report = shore.publish(weather(shore.now().minus(ofMinutes(5))).on(radio.id()));
        shore.advance(ofHours(1));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 630L, 1260L);
        assertThat(shore.state(report)).isEqualTo("expired");
    }

    @Test
    void aRevisionReplacesTheOriginalAtOnceUnderTheSameLinkageId() {
        JsonNode notice = shore.publish(circle(10, 100).on(radio.id()));
        shore.advance(ofMinutes(1));
        shore.revise(notice, circle(10, 200));
        shore.advance(ofMinutes(10));

        assertThat(radio.received()).map(Received::radiusM).containsExactly(100, 200, 200);
        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 60L, 420L);
        assertThat(radio.received()).map(Received::linkageId).containsOnly(linkageId(notice));
    }

    @Test
    void theTimetableAndTheBudgetCarryOnAfterARestart() {
        IntStream.range(0, 12).forEach(i -> shore.publish(circle(10, 100 + i).on(radio.id())));
        shore.settle();
        shore.restart(ofSeconds(5));
        shore.advance(ofMinutes(5));

        assertThat(radio.received())
                .map(Received::radiusM)
                .doesNotHaveDuplicates()
                .hasSize(12);
        assertThat(radio.seconds(began, any -> true))
                .containsExactly(0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 60L, 60L, 60L, 60L);
    }

    @Test
    void withoutTheDatabaseNothingIsSent() {
        shore.publish(divers().on(radio.id()).every("PT1M"));
        shore.advance(ofSeconds(59));
        shore.service().database().takeDown();
        try {
            shore.advance(ofSeconds(2));
            assertThat(radio.received()).hasSize(1);
        } finally {
            shore.service().database().bringBack();
        }
        Awaitility.await().atMost(ofMinutes(1)).pollInSameThread().until(() -> {
            shore.advance(ofSeconds(30));
            return radio.received().size() == 2;
        });
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();
    }
}

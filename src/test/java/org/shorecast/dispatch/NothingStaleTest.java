package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** What a ship may hold is taken back, for as long as she may hold it and no longer. */
class NothingStaleTest extends OnTheShore {
    @Test
    void anEarlierEndThatTheShipDidNotAcknowledgeBecomesACancellation() {
        JsonNode notice = shore.publish(divers().on(radio.id()).to(SHIP).until(shore.in(ofDays(30))));
        shore.settle();
        radio.transponder().acknowledging(ship -> false);
        shore.revise(notice, divers().to(SHIP).until(shore.in(ofMinutes(1))));
        shore.advance(ofMinutes(10));

        assertThat(radio.received(Received::isCancellation)).hasSize(3);
        assertThat(shore.alarms(notice)).containsExactly("cancellation-late");
        assertThat(shore.delivery(notice, radio).at("/mayHold/0/until").asString())
                .isEqualTo(began.plus(ofDays(30)).toString());
        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelling");

        radio.transponder().acknowledging(ship -> true);
        shore.settle();
        assertThat(shore.state(notice)).isEqualTo("cancelled");
        assertThat(shore.alarms(notice)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void soDoesOneThatTheStationDidNotConfirm(boolean expectAck) {
        shore.change(radio, Map.of("expectAck", expectAck)).ok();
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofDays(30))));
        shore.settle();
        radio.lose("AB");
        shore.revise(notice, divers().until(shore.in(ofMinutes(1))));
        shore.advance(ofSeconds(30));
        shore.restartDispatch(ofSeconds(1));
        radio.loseNothing();
        shore.advance(ofMinutes(10));

        assertThat(radio.seconds(began, Received::isCancellation)).containsExactly(60L, 120L, 180L);
    }

    @Test
    void aProvenEarlierEndNeedsNoneButTheOperatorCanStillAskForOne() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofDays(30))));
        shore.settle();
        JsonNode revised = shore.revise(notice, divers().until(shore.in(ofMinutes(1))));
        shore.advance(ofDays(2));
        assertThat(warnings(revised)).singleElement().asString().contains("cancel the message instead");
        assertThat(radio.received()).hasSize(2);
        assertThat(shore.read(notice).path("cancellable").asBoolean()).isTrue();

        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelling");
        shore.advance(ofMinutes(5));
        assertThat(radio.received(Received::isCancellation)).hasSize(3);
    }

    @Test
    void whatHasEndedOnShipsIsNotCancelled() {
        JsonNode ended = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(5))));
        JsonNode extended = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(5))));
        shore.settle();
        radio.unplug();
        shore.revise(extended, divers().until(shore.in(ofHours(5))));
        shore.advance(ofMinutes(10));

        assertThat(shore.cancel(ended).path("state").asString()).isEqualTo("expired");
        assertThat(shore.cancel(extended).path("state").asString()).isEqualTo("cancelled");
    }

    @Test
    void aCancellationBacksOffToHalfAnHourAndEndsWithTheEndThatShipsWereGiven() {
        JsonNode notice = shore.publish(divers().on(radio.id()).every("PT10S").until(shore.in(ofDays(5 * 365))));
        shore.settle();
        Instant given = radio.last().endOnAir();
        shore.cancel(notice);
        shore.advance(ofMinutes(65));
        assertThat(radio.seconds(began, Received::isCancellation)).containsExactly(0L, 60L, 120L, 1920L, 3720L);

        shore.skip(Duration.between(shore.now(), given).minusHours(2));
        shore.advance(ofHours(1));
        assertThat(shore.state(notice)).isEqualTo("cancelling");
        shore.advance(ofHours(3));
        assertThat(given).isBetween(began.plus(ofDays(182)), began.plus(ofDays(183)));
        assertThat(radio.last().at()).isBetween(given.minus(ofMinutes(30)), given);
        assertThat(shore.state(notice)).isEqualTo("cancelled");
    }

    @Test
    void oneToAnAbsentShipBacksOffCountsAsLoadAndCanBeGivenUpOnRecord() {
        JsonNode route = shore.publish(route(2).on(radio.id()).to(SHIP).every("PT10S"));
        shore.settle();
        shore.api().post(Shore.path(route) + "/give-up").expect(409);
        radio.transponder().acknowledging(ship -> false);
        shore.cancel(route);
        shore.advance(ofHours(2));

        assertThat(radio.received(Received::isCancellation)).hasSize(6);
        assertThat(shore.service()
                        .bean(MeterRegistry.class)
                        .get("shorecast.slots.demand")
                        .tag("station", radio.id())
                        .gauge()
                        .value())
                .isEqualTo(radio.last().message().slots() * 4 / 30.0);
        assertThat(shore.state(route)).isEqualTo("cancelling");

        shore.service().viewer().post(Shore.path(route) + "/give-up").expect(403);
        JsonNode givenUp = shore.api().post(Shore.path(route) + "/give-up").ok();
        shore.api().post(Shore.path(route) + "/give-up").ok();
        shore.advance(ofHours(2));

        assertThat(radio.received(Received::isCancellation)).hasSize(6);
        assertThat(givenUp.path("state").asString()).isEqualTo("cancelled");
        assertThat(givenUp.at("/delivery/0/mayHold/0/revision").asInt()).isEqualTo(1);
        assertThat(warnings(givenUp)).singleElement().asString().contains("key:operator gave up");
        assertThat(shore.alarms(route)).isEmpty();
        assertThat(shore.service()
                        .admin()
                        .get("/audit?subject=message:" + route.path("id").asString())
                        .items())
                .map(entry -> entry.path("action").asString())
                .containsExactly("message.give-up", "message.cancel", "message.publish");
    }

    @Test
    void givingUpOnOneStationLeavesTheOthers() {
        Radio dead = shore.station();
        JsonNode notice = shore.publish(divers().on(radio.id(), dead.id()).until(shore.in(ofDays(1))));
        shore.settle();
        dead.unplug();
        shore.cancel(notice);
        shore.advance(ofMinutes(6));
        assertThat(shore.alarms(notice)).containsExactly("cancellation-late");

        shore.api().post(Shore.path(notice) + "/give-up?station=nowhere").expect(409);
        shore.api().post(Shore.path(notice) + "/give-up?station=" + dead.id()).ok();
        dead.plugIn();
        shore.advance(ofMinutes(30));

        assertThat(dead.received()).noneMatch(Received::isCancellation);
        assertThat(radio.received(Received::isCancellation)).hasSize(4);
        assertThat(shore.delivery(notice, dead).path("status").asString()).isEqualTo("not-sent");
        assertThat(shore.alarms(notice)).isEmpty();
    }

    @Test
    void theCopiesOfACancellationCountFromTheFirstThatTheStationConfirms() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        radio.lose("AB");
        shore.cancel(notice);
        shore.advance(ofHours(3));
        assertThat(shore.state(notice)).isEqualTo("cancelling");

        radio.loseNothing();
        radio.received().clear();
        shore.advance(ofHours(2));
        assertThat(radio.seconds(radio.received().get(0).at(), any -> true)).containsExactly(0L, 60L, 120L, 1920L);
        assertThat(shore.state(notice)).isEqualTo("cancelled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"safety-text", "text", "itu-text"})
    void aTextWaitsForItsStart(String type) {
        Requests request =
                text("BRIDGE CLOSED NOW").with("type", type).on(radio.id()).starting(shore.in(ofHours(20)));
        JsonNode text = shore.publish(request);
        shore.advance(ofHours(20).minusSeconds(1));
        assertThat(radio.received()).isEmpty();
        assertThat(shore.state(text)).isEqualTo("scheduled");
        assertThat(text.at("/delivery/0/expectedAt").asString())
                .isEqualTo(began.plus(ofHours(20)).toString());

        shore.advance(ofSeconds(1));
        assertThat(radio.received()).hasSize(1);
        assertThat(shore.api()
                        .post("/messages", request.top("lead", "PT1H").json())
                        .faults())
                .containsOnlyKeys("/lead");
    }

    @Test
    void aLinkedTextGoesWithItsParentUnlessItStartsLater() {
        Instant start = shore.in(ofHours(10));
        JsonNode notice = shore.publish(
                divers().on(radio.id()).starting(start).top("lead", "PT1H").every("PT24H"));
        shore.publish(text("Keep clear").linkedTo(notice).starting(start));
        shore.publish(text("Divers are up").linkedTo(notice).starting(shore.in(ofHours(12))));
        shore.advance(ofHours(13));

        assertThat(radio.seconds(began, any -> true)).containsExactly(9 * 3600L, 9 * 3600L, 12 * 3600L);
        assertThat(notice.path("lead").asString()).isEqualTo("PT1H");
    }

    @Test
    void aShorterLeadTakesBackWhatWentOutEarlyAndALongerOneThanADayIsRefused() {
        Instant start = shore.in(ofHours(10));
        JsonNode notice = shore.publish(divers().on(radio.id()).starting(start).every("PT24H"));
        shore.settle();
        shore.revise(notice, divers().starting(start).top("lead", "PT0S").every("PT24H"));
        shore.advance(ofHours(10));

        assertThat(radio.received()).map(Received::isCancellation).containsExactly(false, true, true, true, false);
        assertThat(radio.last().at()).isEqualTo(start);
        assertThat(shore.api()
                        .post(
                                "/messages",
                                divers().on(radio.id()).top("lead", "PT25H").json())
                        .faults())
                .containsOnlyKeys("/lead");
    }

    @Test
    void aTextThatMayGoAtOnceIsNotHeldBackByAClockThatIsSetBack() {
        shore.publish(text("Keep clear").on(radio.id()));
        shore.settle();
        shore.setClock(ofHours(-1));
        shore.advance(ofMinutes(7));

        assertThat(radio.received()).hasSize(2);
    }

    @Test
    void aSafetyBroadcastWithNoEndOrAShortIntervalIsWarnedOf() {
        Supplier<Requests> safety =
                () -> text("BRIDGE CLOSED").with("type", "safety-text").on(radio.id());

        assertThat(warnings(shore.publish(safety.get())))
                .singleElement()
                .asString()
                .contains("no end", "alert");
        assertThat(warnings(
                        shore.publish(safety.get().until(shore.in(ofHours(1))).every("PT1M"))))
                .singleElement()
                .asString()
                .contains("short interval");
        assertThat(warnings(shore.publish(safety.get().until(shore.in(ofHours(1))))))
                .isEmpty();
        assertThat(warnings(shore.publish(safety.get().to(SHIP)))).noneMatch(warning -> warning.contains("alert"));
    }
}

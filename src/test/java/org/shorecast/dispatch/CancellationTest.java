package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class CancellationTest extends OnTheShore {
    @Test
    void itGoesAtOnceTwiceMoreAMinuteApartTheOriginalWouldHaveEnded() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(70))));
        shore.advance(ofMinutes(1));
        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelling");
        shore.advance(ofHours(2));

        assertThat(radio.seconds(began, Received::isCancellation)).containsExactly(60L, 120L, 180L, 1980L, 3780L);
        assertThat(radio.received(request -> !request.isCancellation())).hasSize(1);
        assertThat(radio.received()).map(Received::linkageId).containsOnly(linkageId(notice));
        assertThat(shore.state(notice)).isEqualTo("cancelled");
    }

    @Test
    void anOpenEndedRouteIsCancelledForAnHourFromWhenTheLinkAllowsIt() {
        JsonNode route = shore.publish(route(2).on(radio.id()).every("PT20M"));
        shore.settle();
        radio.unplug();
        shore.cancel(route);
        shore.restartDispatch(ofDays(2));
        assertThat(shore.state(route)).isEqualTo("cancelling");

        Instant back = shore.now();
        radio.plugIn();
        shore.advance(ofHours(2));
        assertThat(radio.seconds(back, Received::isCancellation)).containsExactly(0L, 60L, 120L, 1920L);
        assertThat(shore.state(route)).isEqualTo("cancelled");
    }

    @Test
    void whatWasNeverSentNeedsNoCancellationOnAir() {
        radio.unplug();
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelled");
        radio.plugIn();
        shore.advance(ofMinutes(10));

        assertThat(radio.received()).isEmpty();
    }

    @Test
    void whatMayHaveBeenSentIsCancelled() {
        radio.failNextWrite();
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        assertThat(shore.outcomes(notice)).containsExactly("unknown");

        shore.cancel(notice);
        shore.advance(ofSeconds(2));
        assertThat(radio.received()).singleElement().matches(Received::isCancellation);
    }

    @Test
    void cancelDoesNotAnswerWhileACopyIsOnItsWayToTheLine() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JdbcClient jdbc = shore.service().bean(JdbcClient.class);
        var cancelling = new ArrayList<CompletableFuture<JsonNode>>();
        radio.duringWrite(() -> {
            radio.duringWrite(() -> {});
            cancelling.add(CompletableFuture.supplyAsync(() -> shore.cancel(notice)));
            Awaitility.await()
                    .atMost(ofMinutes(1))
                    .until(() -> jdbc.sql("select count(*) > 0 from pg_locks where not granted")
                            .query(Boolean.class)
                            .single());
            assertThat(cancelling.get(0)).isNotDone();
        });
        shore.settle();
        cancelling.get(0).join();
        shore.advance(ofMinutes(10));

        assertThat(radio.received().get(0).isCancellation()).isFalse();
        assertThat(radio.received().stream().skip(1)).isNotEmpty().allMatch(Received::isCancellation);
    }

    @Test
    void aTypeWithoutACancellationStopsAndTheAnswerSaysSo() {
        JsonNode text = shore.publish(text("Keep clear").on(radio.id()));
        shore.settle();
        JsonNode answer = shore.cancel(text);
        shore.advance(ofMinutes(30));

        assertThat(answer.path("state").asString()).isEqualTo("cancelled");
        assertThat(warnings(answer)).singleElement().asString().contains("no cancellation on the air");
        assertThat(radio.received()).hasSize(1);
    }

    @Test
    void aRevisionThatDropsAStationCancelsThereAndRestoresTheNoticeWhereShipsHearBoth() {
        Radio neighbour = shore.station(Map.of("mmsi", radio.mmsi().value() + 1));
        JsonNode notice = shore.publish(divers().on(radio.id(), neighbour.id()).every("PT1H"));
        shore.advance(ofMinutes(1));
        JsonNode revised = shore.revise(notice, divers().on(radio.id()).every("PT1H"));
        shore.advance(ofMinutes(10));

        assertThat(neighbour.seconds(began, Received::isCancellation)).containsExactly(60L, 120L, 180L);
        assertThat(radio.received()).noneMatch(Received::isCancellation);
        assertThat(radio.seconds(began, any -> true)).endsWith(60L, 120L, 180L);
        assertThat(warnings(revised)).anyMatch(warning -> warning.contains("sent again after each cancellation"));
    }

    @Test
    void aStationThatIsAddedAgainStopsCancelling() {
        Radio other = shore.station();
        JsonNode notice = shore.publish(divers().on(radio.id(), other.id()));
        shore.settle();
        shore.revise(notice, divers().on(radio.id()));
        shore.advance(ofSeconds(30));
        shore.revise(notice, divers().on(radio.id(), other.id()));
        shore.advance(ofMinutes(7));

        assertThat(other.received()).map(Received::isCancellation).containsExactly(false, true, false, false);
    }

    @Test
    void aRevisionForAnotherShipCancelsAtTheFirst() {
        JsonNode route = shore.publish(route(2).on(radio.id()).to(SHIP));
        shore.settle();
        shore.revise(route, route(2).to("366999000"));
        shore.advance(ofMinutes(10));

        assertThat(radio.received())
                .map(request -> request.destination() + (request.isCancellation() ? " cancel" : ""))
                .containsExactly(SHIP, SHIP + " cancel", "366999000");
        assertThat(shore.state(route)).isEqualTo("delivered");
    }

    @Test
    void aNoticePostponedByMoreThanADayIsCancelledUntilItsTimeComes() {
        JsonNode notice =
                shore.publish(divers().on(radio.id()).until(shore.in(ofDays(5))).every("PT5H"));
        shore.settle();
        shore.revise(notice, divers().starting(shore.in(ofDays(2))).every("PT5H"));
        shore.advance(ofDays(1).minusSeconds(1));
        assertThat(radio.received().stream().skip(1)).isNotEmpty().allMatch(Received::isCancellation);

        radio.received().clear();
        shore.advance(ofDays(1));
        assertThat(radio.received()).isNotEmpty().noneMatch(Received::isCancellation);
    }

    @Test
    void anEarlierEndThatShipsNeverHeardOfBecomesACancellation() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofHours(5))));
        shore.settle();
        radio.unplug();
        shore.revise(notice, divers().until(shore.in(ofMinutes(5))));
        shore.advance(ofMinutes(10));
        radio.plugIn();
        shore.settle();

        assertThat(radio.received()).map(Received::isCancellation).containsExactly(false, true);
        assertThat(shore.state(notice)).isEqualTo("expired");
    }
}

package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.databind.JsonNode;

/** What the answer says of each station, and the alarms of a message that does not get out. */
class DeliveryTest extends OnTheShore {
    @Test
    void behindABulkLoadTheAnswerSaysWhyItWaitsAndWhenItWillGo() {
        IntStream.range(0, 12)
                .forEach(i -> shore.publish(circle(12, 100).on(radio.id()).with("text", "Dredging. ".repeat(7))));
        shore.advance(ofSeconds(1));

        JsonNode previewed = shore.api()
                .post("/preview", divers().on(radio.id()).json())
                .ok()
                .at("/delivery/0");
        JsonNode ifUrgent = shore.api()
                .post("/preview", divers().on(radio.id()).top("urgent", true).json())
                .ok()
                .at("/delivery/0");
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JsonNode waiting = notice.at("/delivery/0");
        shore.advance(ofMinutes(5));

        Instant sent = radio.received(request -> request.isNotice() && request.notice() == 10)
                .get(0)
                .at();
        assertThat(summary(waiting)).isEqualTo("queued budget");
        assertThat(expectedAt(waiting))
                .isEqualTo(sent)
                .isEqualTo(expectedAt(previewed))
                .isAfter(began.plus(ofMinutes(2)));
        assertThat(expectedAt(ifUrgent)).isBefore(began.plusSeconds(62));
        JsonNode done = shore.delivery(notice, radio);
        assertThat(summary(done)).isEqualTo("sent");
        assertThat(done.path("provenRevision").asInt()).isEqualTo(1);
    }

    @Test
    void eachStationHasItsOwnReasonAndTheMessageItsOwnAlarm() {
        Radio dead = shore.station();
        Radio silenced = shore.station();
        Radio refusing = shore.station();
        Radio mute = shore.station();
        Radio unanswering = shore.station(Map.of("expectAck", false));
        dead.unplug();
        shore.api().post("/stations/" + silenced.id() + "/silence").ok();
        refusing.transponder().slotsPerMinute(0);
        mute.lose("AB");
        unanswering.lose("AB");

        JsonNode notice = shore.publish(
                divers().on(radio.id(), dead.id(), silenced.id(), refusing.id(), mute.id(), unanswering.id()));
        shore.advance(ofMinutes(5));

        assertThat(notice.path("delivery"))
                .map(DeliveryTest::summary)
                .startsWith("queued next", "queued link-down", "queued silenced");
        assertThat(shore.read(notice).path("delivery"))
                .map(DeliveryTest::summary)
                .containsExactly(
                        "sent",
                        "queued link-down late",
                        "queued silenced late",
                        "queued refused late",
                        "unconfirmed no-answer late",
                        "unconfirmed");
        assertThat(shore.delivery(notice, dead).has("expectedAt")).isFalse();
        assertThat(shore.alarms(notice)).containsExactly("message-late");
    }

    @Test
    void oneMessageThatIsRefusedEveryTimeAlarmsThoughTheStationSendsOthers() {
        radio.transponder().maxSlots(2);
        shore.publish(divers().on(radio.id()).every("PT15S"));
        JsonNode route = shore.publish(route(8).on(radio.id()));
        shore.advance(ofMinutes(2));
        assertThat(shore.alarms(radio)).isEmpty();
        assertThat(shore.alarms(route)).containsExactly("message-late");

        shore.restartDispatch(ofSeconds(1));
        shore.revise(route, route(2));
        shore.advance(ofMinutes(1));
        assertThat(shore.alarms(route)).isEmpty();
    }

    @Test
    void revisingOftenDoesNotHideThatNothingGoesOut() {
        radio.unplug();
        JsonNode notice = shore.publish(divers().on(radio.id()));
        for (int i = 1; i <= 3; i++) {
            shore.advance(ofMinutes(2));
            shore.revise(notice, circle(10, i));
        }

        assertThat(shore.alarms(notice)).containsExactly("message-late");
    }

    @Test
    void whatExpiresUnsentAlarmsUntilSomebodyHasSeenIt() {
        Radio silenced = shore.station();
        shore.api().post("/stations/" + silenced.id() + "/silence").ok();
        JsonNode notice = shore.publish(divers().on(radio.id(), silenced.id()).until(shore.in(ofMinutes(2))));
        JsonNode sent = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(2))));
        shore.advance(ofHours(1));

        assertThat(shore.read(notice).path("delivery"))
                .map(DeliveryTest::summary)
                .containsExactly("sent", "not-sent silenced");
        assertThat(shore.alarms(notice)).containsExactly("expired-unsent");
        assertThat(shore.alarms(sent)).isEmpty();

        JsonNode alarm = shore.api().get("/alarms").items().get(0);
        assertThat(alarm.path("text").asString()).contains(silenced.id(), "silenced");
        shore.api()
                .post("/alarms/" + alarm.path("id").asString() + "/acknowledge")
                .ok();
        assertThat(shore.alarms(notice)).isEmpty();
    }

    @Test
    void soDoesWhatEndsBetweenTwoAttemptsThatTheStationNeverAnswered() {
        radio.lose("AB");
        JsonNode text = shore.publish(text("Call VTS").on(radio.id()).to(SHIP).until(shore.in(ofSeconds(110))));
        shore.advance(ofMinutes(5));

        assertThat(shore.outcomes(text)).containsExactly("unknown", "unknown");
        assertThat(shore.alarms(text)).containsExactly("expired-unsent");
    }

    @Test
    void soDoesWhatExpiresWhileTheServiceIsDown() {
        JsonNode text = shore.publish(text("Lock closed")
                .on(radio.id())
                .starting(shore.in(ofMinutes(5)))
                .until(shore.in(ofMinutes(10))));
        shore.restartDispatch(ofMinutes(20));

        assertThat(radio.received()).isEmpty();
        assertThat(shore.alarms(text)).containsExactly("expired-unsent");
    }

    @Test
    void aSimulatorsAnswerDeliversNothingToARealShip() {
        Radio training = shore.simulator();
        radio.unplug();
        JsonNode text =
                shore.publish(text("Call VTS").on(radio.id(), training.id()).to(SHIP));
        JsonNode practice = shore.publish(text("Call VTS").on(training.id()).to(SHIP));
        shore.advance(ofMinutes(1));
        assertThat(shore.state(text)).isEqualTo("active");
        assertThat(shore.state(practice)).isEqualTo("delivered");

        radio.plugIn();
        shore.settle();
        assertThat(radio.received()).hasSize(1);
        assertThat(shore.state(text)).isEqualTo("delivered");
    }

    @Test
    void norDoesItEndARealCancellationEvenFromTheSamePool() {
        Radio training =
                shore.station(Map.of("link", "simulator:", "mmsi", radio.mmsi().value() + 1));
        JsonNode route = shore.publish(route(2).on(radio.id(), training.id()).to(SHIP));
        shore.settle();
        radio.unplug();
        shore.cancel(route);
        shore.advance(ofMinutes(10));

        assertThat(training.last().isCancellation()).isTrue();
        assertThat(shore.state(route)).isEqualTo("cancelling");
        assertThat(shore.alarms(route)).containsExactly("cancellation-late");
    }

    @Test
    void whatOnlyASimulatorSentIsNotHeldByShips() {
        Radio training = shore.simulator();
        radio.unplug();
        JsonNode notice = shore.publish(divers().on(radio.id(), training.id()));
        shore.settle();

        assertThat(shore.delivery(notice, training).path("mayHold")).isEmpty();
        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelled");
    }

    @Test
    void aTextOnAnotherStationFollowsAParentThatWasDeliveredElsewhere() {
        Radio other = shore.station();
        other.unplug();
        JsonNode route = shore.publish(route(2).on(radio.id(), other.id()).to(SHIP));
        JsonNode before = shore.publish(text("Pilot at buoy 4").linkedTo(route).on(other.id()));
        shore.advance(ofMinutes(1));
        assertThat(shore.state(route)).isEqualTo("delivered");
        other.plugIn();
        shore.advance(ofMinutes(5));

        assertThat(other.received()).map(Received::fi).containsExactly(28, 30);
        assertThat(shore.state(before)).isEqualTo("delivered");
    }

    @Test
    void alsoWhenTheTextsOwnStationRefusedTheParentMeanwhile() {
        Radio other = shore.station();
        other.transponder().maxSlots(0);
        other.lose("ABK");
        JsonNode route = shore.publish(route(2).on(radio.id(), other.id()).to(SHIP));
        JsonNode text = shore.publish(text("Pilot at buoy 4").linkedTo(route).on(other.id()));
        shore.settle();
        other.say(new SentenceWriter()
                .abk(new Inbound.Abk(Mmsi.parse(SHIP), null, 6, other.last().id(), Inbound.Abk.REFUSED)));
        other.transponder().maxSlots(3);
        other.loseNothing();
        shore.advance(ofMinutes(5));

        assertThat(shore.outcomes(route)).contains("refused");
        assertThat(shore.state(text)).isEqualTo("delivered");
    }

    @Test
    void alsoWhenTheTextIsWrittenAfterwards() {
        Radio other = shore.station();
        other.unplug();
        JsonNode route = shore.publish(route(2).on(radio.id(), other.id()).to(SHIP));
        shore.advance(ofMinutes(1));
        other.plugIn();
        JsonNode onBoth = shore.publish(text("Keep to starboard").linkedTo(route));
        shore.advance(ofMinutes(5));
        assertThat(other.received()).isEmpty();

        JsonNode onOther = shore.publish(text("Pilot at buoy 4").linkedTo(route).on(other.id()));
        shore.advance(ofMinutes(10));
        assertThat(List.of(route, onBoth, onOther)).allSatisfy(message -> {
            assertThat(shore.state(message)).isEqualTo("delivered");
            assertThat(shore.alarms(message)).isEmpty();
        });
        assertThat(other.received()).map(Received::fi).startsWith(28, 30);
    }

    @Test
    void aRevisionDeliveredInOnePoolDoesNotReplaceWhatTheShipHasFromAnother() {
        Radio other = shore.station();
        radio.unplug();
        JsonNode notice =
                shore.publish(circle(10, 100).on(radio.id(), other.id()).to(SHIP));
        shore.settle();
        radio.plugIn();
        other.unplug();
        shore.revise(notice, circle(10, 200).to(SHIP));
        shore.advance(ofMinutes(6));
        assertThat(shore.alarms(notice)).containsExactly("message-late");

        other.plugIn();
        shore.settle();
        assertThat(other.received()).map(Received::radiusM).containsExactly(100, 200);
        assertThat(shore.alarms(notice)).isEmpty();
    }

    @Test
    void aNeighboursRetriesOfTheOldRevisionDoNotHaveTheLastWord() {
        Radio neighbour = shore.station(Map.of("mmsi", radio.mmsi().value() + 1));
        var aired = new ArrayList<Received>();
        neighbour.transponder().acknowledging(ship -> false).onAir(copy -> aired.add(Received.of(copy)));
        radio.transponder().onAir(copy -> aired.add(Received.of(copy)));
        radio.unplug();
        JsonNode notice =
                shore.publish(circle(10, 100).on(radio.id(), neighbour.id()).to(SHIP));
        shore.advance(ofSeconds(1));
        radio.plugIn();
        shore.revise(notice, circle(10, 200).to(SHIP));
        shore.advance(ofMinutes(10));

        assertThat(aired.get(aired.size() - 1).radiusM()).isEqualTo(200);
        assertThat(shore.state(notice)).isEqualTo("delivered");
    }

    @Test
    void aStationWithReservedSlotsNamesTheOneThatItWaitsFor() {
        Radio base = shore.station(
                Map.of("dialect", "tsa", "reservedSlots", List.of(Map.of("channel", "A", "slot", 750, "count", 3))));
        shore.publish(circle(10, 100).on(base.id()));
        JsonNode second = shore.publish(circle(10, 200).on(base.id())).at("/delivery/0");
        shore.advance(ofMinutes(3));

        assertThat(summary(second)).isEqualTo("queued reserved-slot");
        assertThat(expectedAt(second)).isEqualTo(base.last().at());
    }

    private static Instant expectedAt(JsonNode delivery) {
        return Instant.parse(delivery.path("expectedAt").asString());
    }

    private static String summary(JsonNode delivery) {
        return (delivery.path("status").asString() + " "
                                + delivery.path("reason").asString(""))
                        .strip()
                + (delivery.path("late").asBoolean() ? " late" : "");
    }
}

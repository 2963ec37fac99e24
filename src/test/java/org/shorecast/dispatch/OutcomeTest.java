package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.tidalWindow;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Acknowledgement;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.databind.JsonNode;

/** What is claimed of a transmission, for each thing that a transponder may say or leave unsaid. */
class OutcomeTest extends OnTheShore {
    private static final SentenceWriter UNIT = new SentenceWriter("AN");

    @Test
    void silenceIsUnknownAndAlarmsWhenItLasts() {
        radio.lose("AB");
        JsonNode notice = shore.publish(divers().on(radio.id()).every("PT1M"));
        shore.advance(ofSeconds(9));
        assertThat(shore.outcomes(notice)).containsExactly("written");

        shore.advance(ofMinutes(2).plusSeconds(1));
        assertThat(shore.outcomes(notice)).containsExactly("unknown", "unknown", "unknown");
        assertThat(shore.alarms("station:" + radio.id())).containsExactly("station-not-answering");

        radio.loseNothing();
        shore.advance(ofMinutes(1));
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();
    }

    @Test
    void eitherTheEchoOrTheAbkProvesATransmission() {
        radio.lose("ABK");
        JsonNode notice = shore.publish(divers().on(radio.id()).every("PT1M"));
        shore.advance(ofSeconds(30));
        radio.lose("VDO");
        shore.advance(ofMinutes(1));

        assertThat(shore.outcomes(notice)).containsExactly("transmitted", "transmitted");
    }

    @Test
    void onlyOneBbmIsOutstandingAndALateAbkIsCreditedToItsOwnRequest() {
        radio.lose("AB");
        JsonNode first = shore.publish(circle(10, 100).on(radio.id()));
        JsonNode second = shore.publish(circle(10, 200).on(radio.id()));
        shore.advance(ofSeconds(11));
        radio.say(UNIT.abk(new Inbound.Abk(null, null, 8, 0, 3)));
        radio.say(UNIT.abk(new Inbound.Abk(null, null, 8, 7, 3)));
        radio.say(UNIT.abk(new Inbound.Abk(null, null, 15, null, 3)));
        shore.settle();

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 10L);
        assertThat(shore.outcomes(first)).containsExactly("transmitted");
        assertThat(shore.outcomes(second)).containsExactly("written");

        radio.say(UNIT.abk(new Inbound.Abk(null, Channel.A, 8, null, 3)));
        shore.settle();
        assertThat(shore.outcomes(second)).containsExactly("transmitted");
    }

    @Test
    void aRefusalIsTriedAgainAFewTimesNeverCountsAsSentAndAlarms() {
        radio.transponder().slotsPerMinute(0);
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(8));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 10L, 30L, 70L, 430L);
        assertThat(shore.outcomes(notice)).containsOnly("refused");
        assertThat(shore.alarms("station:" + radio.id())).containsExactly("station-refusing");
        assertThat(health(radio).path("transmitter").asString()).isEqualTo("failing");
        assertThat(shore.cancel(notice).path("state").asString()).isEqualTo("cancelled");
    }

    @Test
    void aRefusedCancellationDoesNotCountTowardsItsThree() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(5))));
        shore.settle();
        radio.transponder().slotsPerMinute(0);
        shore.cancel(notice);
        shore.advance(ofMinutes(4));
        radio.transponder().slotsPerMinute(20);
        shore.advance(ofMinutes(10));

        assertThat(shore.outcomes(notice)).endsWith("refused", "transmitted", "transmitted", "transmitted");
    }

    @Test
    void whatWentUnansweredBeforeAnOutageGoesAgainWhenTheLinkReturns() {
        radio.lose("AB");
        shore.publish(divers().on(radio.id()).every("PT1H"));
        shore.advance(ofMinutes(2));
        radio.unplug();
        radio.loseNothing();
        radio.plugIn();
        shore.advance(ofMinutes(10));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 120L);
    }

    @Test
    void anAddressedMessageStopsOnceAcknowledged() {
        JsonNode window = shore.publish(tidalWindow(shore.in(ofHours(1)), shore.in(ofHours(2)))
                .on(radio.id())
                .to(SHIP));
        shore.advance(ofHours(3));

        assertThat(shore.outcomes(window)).containsExactly("acknowledged");
        assertThat(shore.state(window)).isEqualTo("delivered");
    }

    @Test
    void anUnansweredOneIsTriedFiveTimesThenAlarmsAndALateReceiptStillCounts() {
        radio.transponder().acknowledging(ship -> false);
        JsonNode text = shore.publish(text("Call VTS").on(radio.id()).to(SHIP));
        shore.advance(ofMinutes(16));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 84L, 228L, 492L, 876L);
        assertThat(shore.outcomes(text)).containsOnly("unacknowledged");
        assertThat(shore.state(text)).isEqualTo("unconfirmed");
        assertThat(shore.alarms("message:" + text.path("id").asString())).containsExactly("unconfirmed");

        radio.say(UNIT.abk(
                new Inbound.Abk(Mmsi.parse(SHIP), Channel.A, 6, radio.last().id(), 4)));
        shore.advance(ofHours(1));
        assertThat(shore.outcomes(text)).hasSize(5).endsWith("unacknowledged", "acknowledged");
        assertThat(shore.state(text)).isEqualTo("delivered");
        assertThat(shore.alarms("message:" + text.path("id").asString())).isEmpty();
    }

    @Test
    void aReceiptForAnotherSenderOrSequenceNumberDeliversNothing() {
        radio.transponder().acknowledging(ship -> false);
        JsonNode text = shore.publish(text("Call VTS").on(radio.id()).to(SHIP));
        shore.settle();
        var receipts = List.of(
                new Acknowledgement.Receipt(new Mmsi(2_579_999), 0), new Acknowledgement.Receipt(radio.mmsi(), 1));
        radio.transponder()
                .hear(
                        new Acknowledgement(radio.last().message().carrier(), Mmsi.parse(SHIP), receipts).toBits(),
                        Channel.A);
        shore.settle();
        assertThat(shore.outcomes(text)).containsExactly("transmitted");

        radio.transponder().hear(Acknowledgement.to(radio.last().message()).toBits(), Channel.A);
        shore.advance(ofMinutes(5));
        assertThat(shore.outcomes(text)).containsExactly("acknowledged");
    }

    @Test
    void atMostFourAbmsAreOutstandingAndOneToAShip() {
        Radio roomy = shore.station(Map.of("slotsPerMinute", 200));
        roomy.transponder().acknowledging(ship -> false);
        for (String ship : List.of("366000001", "366000001", "366000002", "366000003", "366000004", "366000005")) {
            shore.publish(text("Call VTS").on(roomy.id()).to(ship));
        }
        shore.advance(ofSeconds(20));

        assertThat(roomy.received()).map(Received::id).containsExactly(0, 1, 2, 3);
        assertThat(roomy.received()).map(Received::destination).doesNotHaveDuplicates();
    }

    @Test
    void theTranspondersOwnRetriesAreChargedToTheBudget() {
        radio.transponder().acknowledging(ship -> false);
        shore.publish(route(7).on(radio.id()).to(SHIP));
        shore.advance(ofSeconds(30));
        IntStream.range(0, 6).forEach(i -> shore.publish(divers().on(radio.id())));
        shore.settle();

        assertThat(radio.received(Received::isNotice)).hasSize(2);
        assertThat(health(radio).path("slotsUsed").asInt()).isEqualTo(16);
    }

    @Test
    void aDeliveryThroughOneStationEndsTheRetriesOnAnother() {
        Radio other = shore.station();
        radio.transponder().acknowledging(ship -> false);
        JsonNode text =
                shore.publish(text("Call VTS").on(radio.id(), other.id()).to(SHIP));
        shore.advance(ofMinutes(30));

        assertThat(radio.received()).hasSizeLessThanOrEqualTo(1);
        assertThat(shore.state(text)).isEqualTo("delivered");
    }

    @Test
    void anAnswerThatComesAfterARestartStillCounts() {
        radio.transponder().delay(ofSeconds(3));
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        shore.restartDispatch(ofSeconds(1));
        shore.advance(ofSeconds(20));

        assertThat(shore.outcomes(notice)).containsExactly("transmitted");
    }

    @Test
    void aTransmitterFaultShowsWhileTheLinkIsUp() {
        radio.say(UNIT.plain("ALR", "123000.00", "001", "A", "V", "AIS: Tx malfunction"));
        assertThat(health(radio).path("link").asString()).isEqualTo("up");
        assertThat(health(radio).path("transmitter").asString()).isEqualTo("failing");

        radio.say(UNIT.plain("ALR", "123500.00", "1", "V", "V", "AIS: Tx malfunction"));
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();
    }

    private JsonNode health(Radio station) {
        return shore.api().get("/stations/" + station.id()).ok().path("health");
    }
}

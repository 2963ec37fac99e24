package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.weather;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** What matters most goes first, on a station of 20 slots a minute. */
class DistressFirstTest extends OnTheShore {
    private static final int PERSON_OVERBOARD = 74;

    @Test
    void aDistressNoticeGoesAtOnceBehindTwentyCancellationsAndWithinTheBudget() {
        List<JsonNode> notices = sentNotices(20);
        notices.forEach(shore::cancel);
        shore.advance(ofSeconds(10));

        assertThat(secondsToAir(circle(PERSON_OVERBOARD, 100))).isZero();

        shore.advance(ofMinutes(15));
        assertThat(AirRules.busiestMinute(radio.received())).isLessThanOrEqualTo(20);
        assertThat(radio.received(Received::isCancellation)).hasSize(60);
    }

    @Test
    void theRetriesOfUnansweredAddressedMessagesLeaveItsRoomFree() {
        var aired = new ArrayList<Received>();
        radio.transponder().acknowledging(ship -> false).onAir(copy -> aired.add(Received.of(copy)));
        IntStream.range(0, 5).forEach(i -> shore.publish(divers().on(radio.id())));
        IntStream.range(0, 6).forEach(i -> shore.publish(route(7).on(radio.id()).to("36600000" + i)));

        for (int i = 0; i < 5; i++) {
            shore.advance(ofSeconds(70));
            assertThat(secondsToAir(circle(PERSON_OVERBOARD, 100 + i).until(shore.in(ofMinutes(2)))))
                    .isZero();
        }
        assertThat(AirRules.busiestMinute(aired)).isLessThanOrEqualTo(20);
    }

    @Test
    void itDoesNotWaitForAnAnswerThatIsOverdue() {
        shore.change(radio, Map.of("broadcastAckTimeout", "PT1M")).ok();
        radio.lose("AB");
        shore.publish(divers().on(radio.id()));
        shore.advance(ofSeconds(1));

        assertThat(secondsToAir(circle(PERSON_OVERBOARD, 100))).isEqualTo(3);
    }

    @Test
    void anAddressedOneDoesNotWaitForAnotherMessageToTheSameShip() {
        radio.transponder().acknowledging(ship -> false);
        shore.publish(text("Call VTS").on(radio.id()).to(SHIP));
        shore.advance(ofSeconds(1));

        assertThat(secondsToAir(circle(PERSON_OVERBOARD, 100).to(SHIP))).isZero();
    }

    @Test
    void theRepeatsOfOneLeaveRoomForTheNextAndForAnAddressedMessage() {
        shore.publish(circle(PERSON_OVERBOARD, 100).on(radio.id()).every("PT10S"));
        IntStream.range(0, 10)
                .forEach(i -> shore.publish(divers().on(radio.id()).every("PT10S")));
        JsonNode route = shore.publish(route(7).on(radio.id()).to(SHIP));
        shore.advance(ofMinutes(10));

        assertThat(shore.state(route)).isEqualTo("delivered");
        assertThat(secondsToAir(circle(PERSON_OVERBOARD, 200))).isZero();
    }

    @Test
    void oneThatCannotGoIsAnAlarmAfterFiveSeconds() {
        radio.unplug();
        JsonNode distress = shore.publish(circle(PERSON_OVERBOARD, 100).on(radio.id()));
        shore.advance(ofSeconds(5));
        assertThat(shore.alarms(distress)).containsExactly("message-late");

        radio.plugIn();
        shore.settle();
        assertThat(shore.alarms(distress)).isEmpty();
    }

    @Test
    void aBudgetBelowTenKeepsNoRoom() {
        Radio small = shore.station(Map.of("slotsPerMinute", 8));
        IntStream.range(0, 6).forEach(i -> shore.publish(divers().on(small.id())));
        shore.settle();

        assertThat(small.received()).hasSize(4);
    }

    @Test
    void theWeatherKeepsItsTwelveMinutesBehindFortyFiveCancellations() {
        List<JsonNode> notices = sentNotices(45);
        shore.site("pier", ofHours(1), radio);
        shore.observe("pier", 12);
        shore.advance(ofMinutes(9));
        notices.forEach(shore::cancel);
        shore.advance(ofMinutes(40));

        assertGapsHold(request -> request.fi() == 31);
        assertThat(shore.alarms(radio)).doesNotContain("met-late");
    }

    @Test
    void soDoTenSitesBesideDistressRepeatsSlowAnswersAndUnansweredRetries() {
        radio.transponder().delay(ofSeconds(4)).acknowledging(ship -> false);
        for (int site = 0; site < 10; site++) {
            shore.site("pier" + site, ofHours(1), radio);
            shore.observe("pier" + site, site);
        }
        shore.advance(ofMinutes(3));
        IntStream.range(0, 30)
                .forEach(i -> shore.publish(route(7).on(radio.id()).to("3660000" + (10 + i))));
        shore.advance(ofMinutes(20));
        IntStream.range(0, 3)
                .forEach(i -> shore.publish(
                        circle(PERSON_OVERBOARD, 100 + i).on(radio.id()).every("PT10S")));
        shore.advance(ofMinutes(30));

        IntStream.range(0, 10)
                .forEach(site -> assertGapsHold(request -> request.fi() == 31 && request.field(82, 7) == site));
    }

    @Test
    void aSitesFirstReportIsNotPutOffByAnEndlessBulkLoad() {
        IntStream.range(0, 130).forEach(i -> shore.publish(divers().on(radio.id())));
        shore.skip(ofSeconds(1));
        shore.site("pier", ofHours(1), radio);
        shore.observe("pier", 12);
        shore.advance(ofMinutes(12));

        assertThat(radio.received()).map(Received::fi).contains(31);
    }

    @Test
    void aMissedWeatherDeadlineIsAnAlarmUntilAReportGoesOut() {
        shore.site("pier", ofHours(1), radio);
        shore.observe("pier", 12);
        JsonNode oneOff = shore.publish(weather(shore.now()).on(radio.id()));
        shore.settle();
        radio.unplug();

        shore.advance(ofSeconds(719));
        assertThat(shore.alarms(radio)).containsExactly("link-down");
        assertThat(shore.alarms(oneOff)).isEmpty();
        shore.advance(ofSeconds(1));
        assertThat(shore.alarms(radio)).contains("met-late");
        assertThat(shore.alarms(oneOff)).containsExactly("message-late");

        radio.plugIn();
        shore.settle();
        assertThat(shore.alarms(radio)).isEmpty();
        assertThat(shore.alarms(oneOff)).isEmpty();
    }

    @Test
    void aSiteThatHadNothingToSayHasMissedNoDeadline() {
        shore.site("pier", ofMinutes(20), radio);
        shore.observe("pier", 12);
        shore.advance(ofHours(2));
        radio.unplug();
        shore.observe("pier", 14);
        shore.advance(ofMinutes(11));

        assertThat(shore.alarms(radio)).containsExactly("link-down");
    }

    @Test
    void anUrgentMessageOvertakesABulkLoadAndItsCancellations() {
        sentNotices(10).forEach(shore::cancel);
        IntStream.range(0, 30).forEach(i -> shore.publish(circle(12, 100).on(radio.id())));
        shore.advance(ofSeconds(1));

        JsonNode urgent = shore.publish(divers().on(radio.id()).top("urgent", true));
        radio.received().clear();
        shore.advance(ofMinutes(1));

        assertThat(urgent.path("urgent").asBoolean()).isTrue();
        assertThat(radio.received().get(0).notice()).isEqualTo(10);
    }

    private void assertGapsHold(Predicate<Received> reports) {
        var times = new ArrayList<>(radio.seconds(began, reports));
        times.add(Duration.between(began, shore.now()).toSeconds());
        assertThat(times).hasSizeGreaterThan(4);
        for (int i = 1; i < times.size(); i++) {
            assertThat(times.get(i) - times.get(i - 1)).isLessThanOrEqualTo(720);
        }
    }

    private List<JsonNode> sentNotices(int count) {
        List<JsonNode> notices = IntStream.range(0, count)
                .mapToObj(i -> shore.publish(
                        circle(12, 100 + i).on(radio.id()).every("PT2H").until(shore.in(ofHours(2)))))
                .toList();
        shore.advance(ofMinutes(8));
        return notices;
    }

    private long secondsToAir(Requests distress) {
        Instant asked = shore.now();
        int id = linkageId(shore.publish(distress.on(radio.id())));
        shore.advance(ofSeconds(5));
        return radio.seconds(asked, request -> request.isNotice() && request.linkageId() == id).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("not handed over within 5 s"));
    }
}

package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** The question after an incident: what was on the air at that moment? */
class OnAirTest extends OnTheShore {
    @Test
    void eachRevisionKeepsItsOwnTimeOnTheAir() {
        JsonNode notice = shore.publish(circle(10, 300).on(radio.id()).until(shore.in(ofMinutes(30))));
        shore.advance(ofMinutes(5));
        shore.revise(notice, circle(12, 900).on(radio.id()).until(shore.in(ofMinutes(60))));
        shore.advance(ofHours(2));

        assertThat(onAir(-1)).isEmpty();
        assertThat(onAir(1)).singleElement().satisfies(item -> {
            assertThat(item.path("revision").asInt()).isEqualTo(1);
            assertThat(item.path("title").asString()).contains("divers");
            assertThat(item.at("/content/areas/0/radiusM").asInt()).isEqualTo(300);
            assertThat(item.at("/lastTransmission/sentences/0").asString())
                    .isEqualTo(radio.received().get(0).sentences().get(0).strip());
        });
        assertThat(revisions(6, 40, 64, 66)).containsExactly("2", "2", "2", "");
        assertThat(inForce(1)).containsExactly(notice.path("id").asString());
    }

    @Test
    void aCancelledMessageEndsWhenItWasCancelledThoughItsCancellationGoesOn() {
        JsonNode route = shore.publish(Requests.route(3).on(radio.id()));
        shore.advance(ofMinutes(10));
        radio.unplug();
        shore.cancel(route);
        shore.advance(ofHours(3));

        assertThat(shore.state(route)).isEqualTo("cancelling");
        assertThat(revisions(9, 11, 180)).containsExactly("1", "", "");
        assertThat(inForce(9)).hasSize(1);
        assertThat(inForce(120)).isEmpty();
    }

    @Test
    void whatADeadLinkDidNotSendWasNotOnTheAir() {
        Radio other = shore.station();
        JsonNode notice = shore.publish(divers().on(radio.id(), other.id()).until(shore.in(ofMinutes(20))));
        shore.advance(ofMinutes(1));
        radio.unplug();
        shore.publish(circle(12, 100).on(radio.id()));
        shore.advance(ofMinutes(1));
        shore.revise(notice, divers().on(radio.id(), other.id()).until(shore.in(ofMinutes(60))));
        shore.advance(ofHours(2));

        assertThat(revisions(10, 30)).containsExactly("1", "");
        assertThat(shore.api()
                        .get("/on-air?station=" + other.id() + "&at=" + began.plus(ofMinutes(30)))
                        .items())
                .map(item -> item.path("revision").asInt())
                .containsExactly(2);
    }

    @Test
    void aRevisionThatDropsAStationOrPutsItOffOrShortensItTakesItOffTheAir() {
        Radio other = shore.station();
        JsonNode dropped = shore.publish(divers().on(radio.id(), other.id()));
        JsonNode putOff = shore.publish(divers().on(radio.id()));
        JsonNode shortened = shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(10));
        shore.revise(dropped, divers().on(other.id()));
        shore.revise(putOff, divers().on(radio.id()).starting(shore.in(ofDays(3))));
        shore.revise(shortened, divers().on(radio.id()).until(shore.in(ofMinutes(5))));
        shore.advance(ofMinutes(20));
        shore.revise(dropped, circle(10, 400).on(other.id()));

        assertThat(revisions(9, 12, 16)).containsExactly("111", "2", "");
    }

    @Test
    void aRecurringNoticeIsOnTheAirForEachOccurrenceAndAReadingUntilItIsStale() {
        Instant start = began.truncatedTo(ChronoUnit.MINUTES).plus(ofHours(1));
        shore.publish(divers().on(radio.id())
                .starting(start)
                .until(start.plus(ofHours(1)))
                .top("lead", "PT0S")
                .top("recurrence", Map.of("rule", "FREQ=DAILY;COUNT=3", "zone", "UTC")));
        JsonNode weather = shore.publish(Requests.weather(began).on(radio.id()));
        shore.advance(ofMinutes(35).minus(ofMinutes(10)));
        shore.revise(weather, Requests.weather(shore.now()).on(radio.id()));
        shore.advance(ofHours(3));
        shore.skip(ofHours(21));
        shore.advance(ofHours(3));

        assertThat(revisions(20, 50, 57, 90, 130, 24 * 60 + 90)).containsExactly("1", "2", "", "1", "", "1");
        assertThat(onAir(24 * 60 + 90).get(0).path("startsAt").asString())
                .isEqualTo(start.plus(ofDays(1)).toString());
        assertThat(inForce(90)).hasSize(1);
    }

    @Test
    void aMomentThatIsNotOnRecordIsRefused() {
        shore.api().get("/on-air?at=" + shore.in(ofHours(1))).expect(400);
        shore.api().get("/on-air?at=" + shore.now().minus(ofDays(401))).expect(400);
        shore.api().get("/on-air").ok();
    }

    private List<JsonNode> onAir(int minutes) {
        return shore.api()
                .get("/on-air?limit=1000&station=" + radio.id() + "&at=" + began.plus(ofMinutes(minutes)))
                .items();
    }

    /** For each moment, the revisions of all its items side by side. */
    private List<String> revisions(int... minutes) {
        return IntStream.of(minutes)
                .mapToObj(minute -> onAir(minute).stream()
                        .map(item -> item.path("revision").asString())
                        .collect(Collectors.joining()))
                .toList();
    }

    private List<String> inForce(int minutes) {
        Instant at = began.plus(ofMinutes(minutes));
        return shore.api().get("/messages?station=" + radio.id() + "&from=" + at + "&to=" + at).items().stream()
                .map(item -> item.path("id").asString())
                .toList();
    }
}

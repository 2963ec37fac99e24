package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.testing.Answer;
import tools.jackson.databind.JsonNode;

/** What a change of a station's settings does to the messages and sites on it. */
class StationChangeTest extends OnTheShore {
    private static final Map<String, String> REAL_LINK = Map.of("link", "tcp://127.0.0.1:65001");

    @Test
    void practiceReadingsAreWithheldWhenTheSimulatorGivesWayToARealLink() {
        Radio station = shore.simulator();
        shore.site("pier", ofHours(1), station);
        shore.observe("pier", 88);
        shore.advance(ofMinutes(1));
        station.received().clear();

        shore.change(station, REAL_LINK).ok();

        assertOnlyNewReadingsGoOut(station);
    }

    @Test
    void andWhenTheSiteMovesToARealStationEvenByWayOfNone() {
        Radio training = shore.simulator();
        shore.site("pier", ofHours(1), training);
        shore.observe("pier", 88);
        shore.advance(ofMinutes(1));

        shore.site("pier", ofHours(1));
        shore.site("pier", ofHours(1), radio, training);

        assertOnlyNewReadingsGoOut(radio);
    }

    @Test
    void readingsThatAreOnTheRealAirAlreadyGoOn() {
        Radio station = shore.simulator();
        shore.site("pier", ofHours(1), radio, station);
        shore.observe("pier", 12);
        shore.settle();

        shore.change(station, REAL_LINK).ok();
        shore.advance(ofMinutes(12));

        assertThat(radio.received()).hasSize(2);
    }

    @Test
    void aChangeThatIsRefusedWithholdsNothing() {
        Radio station = shore.simulator();
        shore.site("pier", ofHours(1), station);
        shore.observe("pier", 12);
        shore.publish(divers().on(station.id()));

        shore.change(station, REAL_LINK).expect(409);
        shore.settle();

        assertThat(station.received()).map(Received::fi).contains(31);
    }

    private void assertOnlyNewReadingsGoOut(Radio station) {
        shore.advance(ofMinutes(13));
        shore.restartDispatch(ofMinutes(1));
        assertThat(station.received()).isEmpty();
        assertThat(shore.alarms("site:pier")).contains("readings-withheld");

        shore.observe("pier", 12);
        shore.settle();
        assertThat(station.received()).map(report -> report.field(82, 7)).containsExactly(12);
    }

    @Test
    void aSlotLimitThatStopsTheWeatherIsAnAlarmAtOnce() {
        shore.site("pier", ofHours(1), radio);
        shore.observe("pier", 12);
        shore.settle();

        shore.change(radio, Map.of("maxSlots", 1)).ok();
        shore.settle();
        assertThat(shore.alarms(radio)).containsExactly("met-late");

        shore.advance(ofMinutes(15));
        shore.change(radio, Map.of("maxSlots", 3)).ok();
        shore.settle();
        assertThat(shore.alarms(radio)).isEmpty();
        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 900L);
    }

    @Test
    void aDeliveredTextDoesNotKeepItsStationFromBeingDeleted() {
        JsonNode text = shore.publish(text("Call VTS").on(radio.id()).to(SHIP));
        shore.settle();

        delete(radio, "").expect(204);

        assertThat(shore.state(text)).isEqualTo("delivered");
        assertThat(shore.read(text).at("/delivery/0/status").asString()).isEqualTo("delivered");
    }

    @Test
    void aDeliveredRouteNeedsForceAndGoesOnOnItsOtherStations() {
        Radio other = shore.station();
        JsonNode route = shore.publish(route(2).on(radio.id(), other.id()).to(SHIP));
        JsonNode notice = shore.publish(divers().on(other.id()));
        shore.settle();

        delete(radio, "").expect(409);
        delete(radio, "?force=true").expect(204);
        delete(other, "?force=true").expect(409);

        assertThat(shore.state(route)).isEqualTo("delivered");
        assertThat(shore.state(notice)).isEqualTo("active");
        assertThat(shore.revise(route, route(3).to(SHIP)).path("stations"))
                .map(JsonNode::asString)
                .containsExactly(other.id());
    }

    @Test
    void whatWasDeliveredOrCancelledInPracticeNeverReachesTheRealLink() {
        Radio station = shore.simulator();
        JsonNode route = shore.publish(route(2).on(station.id()).to(SHIP));
        JsonNode notice = shore.publish(divers().on(station.id()));
        JsonNode draft = shore.publish(divers().on(station.id()).top("draft", true));
        shore.settle();
        shore.cancel(notice);
        station.received().clear();

        shore.change(station, REAL_LINK).ok();
        shore.cancel(route);
        shore.skip(ofDays(151));
        shore.advance(ofMinutes(5));

        assertThat(station.received()).isEmpty();
        assertThat(shore.read(draft).path("simulated").asBoolean()).isFalse();
    }

    @Test
    void theSentencesOfAnOpenMessageFollowTheStationsSettings() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JsonNode draft = shore.publish(divers().on(radio.id()).top("draft", true));
        int mmsi = radio.mmsi().value() + 1;

        shore.change(radio, Map.of("mmsi", mmsi, "talker", "AB")).ok();

        for (JsonNode message : List.of(notice, draft)) {
            JsonNode sentences = shore.read(message).at("/parts/0/sentences");
            var vdm = (Inbound.Vdm)
                    SentenceReader.readAll(List.of(sentences.at("/vdm/0").asString()))
                            .get(0);
            assertThat(vdm.bits().unsigned(8, 30)).isEqualTo(mmsi);
            assertThat(sentences.at("/request/0").asString()).startsWith("!ABBBM");
            assertThat(Story.payloads(shore.read(message))).isEqualTo(Story.payloads(message));
        }
    }

    private Answer delete(Radio station, String query) {
        return shore.service().admin().delete("/stations/" + station.id() + query);
    }
}

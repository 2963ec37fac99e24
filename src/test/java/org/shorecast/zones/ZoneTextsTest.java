package org.shorecast.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.dispatch.Radio;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;

/** What becomes of a zone's text, with approval, caps, several stations, dead links and restarts. */
class ZoneTextsTest extends InAZone {
    @Test
    void aProposalGoesOutOnlyWhenAnOperatorSendsItAndOnlyOnce() {
        assertThat(put("mode", null).ok().path("mode").asString()).isEqualTo("propose");
        Sailing ship = speeding().reports(4);
        assertThat(ship.statuses()).containsExactly("proposed");
        assertThat(radio.received()).isEmpty();

        assertThat(ship.decide("send").ok().path("decidedBy").asString()).isNotEmpty();

        assertThat(ship.decide("send").status()).isEqualTo(409);
        assertThat(ship.reports(2).statuses()).containsExactly("acknowledged");
        assertThat(texts(radio)).hasSize(1);
    }

    @Test
    void aDismissedShipIsNotProposedAgainAndOneThatLeftOrFellSilentIsDropped() {
        put("mode", "propose").ok();
        Sailing dismissed = speeding().reports(2);
        dismissed.decide("dismiss").ok();
        assertThat(dismissed.reports(6).statuses()).containsExactly("dismissed");

        Sailing leaving = new Sailing(800, 14).reports(3);
        assertThat(leaving.statuses()).containsExactly("dropped");
        assertThat(leaving.decide("send").status()).isEqualTo(409);

        Sailing silent = speeding().reports(2);
        shore.advance(Duration.ofMinutes(5));
        assertThat(silent.statuses()).containsExactly("dropped");
        assertThat(radio.received()).isEmpty();
    }

    @Test
    void aShipIsToldOnceWithinAgainEvenAcrossARestart() {
        put("when", Map.of(), "again", "PT10M").ok();
        Sailing ship = new Sailing(0, 0.4).reports(3);

        shore.restart(Duration.ofMinutes(1));
        shore.settle();
        ship.reports(3);
        assertThat(texts(radio)).hasSize(1);

        ship.sail(470);
        assertThat(ship.reports(1).events()).hasSize(1);
        assertThat(ship.reports(3).statuses()).containsExactly("acknowledged", "acknowledged");
    }

    @Test
    void approvalIsNotBypassedAndATextThatWaitsIsDroppedWhenSheLeaves() {
        shore.change(radio, Map.of("requireApproval", true)).ok();
        put().ok();
        Sailing leaving = new Sailing(700, 14).reports(2);
        assertThat(leaving.statuses()).containsExactly("awaiting-approval");

        assertThat(leaving.reports(3).statuses()).containsExactly("dropped");
        assertThat(shore.api().get("/approvals").text()).doesNotContain(String.valueOf(leaving.mmsi));
        Sailing rejected = speeding().reports(2);
        shore.api().post(approvalOf(rejected) + "/reject").ok();
        assertThat(rejected.reports(1).statuses()).containsExactly("dismissed");
        assertThat(radio.received()).isEmpty();

        Sailing approved = speeding().reports(2);
        shore.service().admin().post(approvalOf(approved) + "/approve").ok();
        assertThat(approved.reports(2).statuses()).containsExactly("acknowledged");
    }

    @Test
    void aTextThatNobodyApprovesInTimeMakesWayForAFreshOne() {
        shore.change(radio, Map.of("requireApproval", true)).ok();
        put("when", Map.of()).ok();
        Sailing ship = new Sailing(0, 0.4);
        for (int i = 0; i < 12; i++) {
            ship.reports(1).sail(110);
        }

        assertThat(ship.reports(1).statuses()).containsExactly("awaiting-approval", "dropped");
    }

    @Test
    void aTextThatTheStationRefusesIsNeverCalledSentAndIsDroppedWhenSheLeaves() {
        radio.transponder().maxSlots(0);
        put().ok();
        Sailing ship = new Sailing(700, 14).reports(3);
        assertThat(ship.statuses()).containsExactly("queued");

        ship.reports(2);
        int tries = radio.received().size();
        radio.transponder().maxSlots(3);
        shore.advance(Duration.ofMinutes(6));

        assertThat(ship.statuses()).containsExactly("dropped");
        assertThat(radio.received()).hasSize(tries);
    }

    @Test
    void aShipThatDoesNotAnswerIsShownSoAndIsNotToldAgain() {
        radio.transponder().acknowledging(anyone -> false);
        put("when", Map.of()).ok();
        Sailing ship = new Sailing(0, 0.4).reports(4);
        assertThat(ship.statuses()).containsExactly("sent");

        assertThat(ship.reports(70).statuses()).containsExactly("unacknowledged");
    }

    @Test
    void theStationThatHearsHerBestSendsUnlessItIsSilenced() {
        Radio far = shore.station();
        put("stations", List.of(radio.id(), far.id())).ok();
        for (boolean silenced : List.of(false, true)) {
            if (silenced) {
                shore.api().post("/stations/" + far.id() + "/silence").ok();
            }
            Sailing ship = speeding();
            for (int i = 0; i < 2; i++) {
                ship.sail(10);
                for (Radio each : List.of(far, radio)) {
                    ShipReports.sentences(ship.report()).forEach(each::say);
                    each.say(new SentenceWriter("AB")
                            .plain("VSI", "x", "0", "093142", "1592", each == far ? "-60" : "-95", "24"));
                }
                shore.settle();
            }
            assertThat(ship.event().path("station").asString()).isEqualTo((silenced ? radio : far).id());
        }
    }

    @Test
    void ifNoStationCanSendThatIsAnAlarmAndSheIsTriedAgainLater() {
        put("when", Map.of()).ok();
        shore.api().post("/stations/" + radio.id() + "/silence").ok();
        Sailing ship = new Sailing(0, 0.4).reports(5);

        assertThat(ship.statuses()).containsExactly("failed");
        assertThat(shore.alarms("zone:" + zone)).containsExactly("zone-text-failed");

        shore.api().post("/stations/" + radio.id() + "/resume").ok();
        ship.sail(300);
        assertThat(ship.reports(2).statuses()).containsExactly("acknowledged", "failed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCapStopsTextsWithAnAlarmUntilThereIsRoom(boolean ofTheZone) {
        shore.change(radio, Map.of("zoneTextsPerHour", ofTheZone ? 60 : 2)).ok();
        put("maxPerHour", ofTheZone ? 2 : 60).ok();
        String subject = ofTheZone ? "zone:" + zone : "station:" + radio.id();
        speeding().reports(2);
        speeding().reports(2);

        assertThat(speeding().reports(5).statuses()).containsExactly("capped");
        assertThat(texts(radio)).hasSize(2);
        assertThat(shore.alarms(subject)).contains("zone-cap");

        shore.advance(Duration.ofHours(1));
        assertThat(shore.alarms(subject)).doesNotContain("zone-cap");
        assertThat(speeding().reports(3).statuses()).containsExactly("acknowledged");
    }

    @Test
    void simulatedShipsAndSimulatedNoticesNeverCauseARealTransmission() {
        Radio simulator = shore.simulator();
        List<String> both = List.of(radio.id(), simulator.id());
        put("stations", both, "maxPerHour", 1).ok();

        String mmsi = shore.api()
                .post("/zones/" + zone + "/practice")
                .expect(202)
                .path("mmsi")
                .asString();
        shore.advance(Duration.ofSeconds(30));

        assertThat(events()).singleElement().satisfies(event -> {
            assertThat(event.path("mmsi").asString()).isEqualTo(mmsi);
            assertThat(event.path("simulated").asBoolean()).isTrue();
            assertThat(event.path("status").asString()).isEqualTo("acknowledged");
        });
        assertThat(radio.received()).isEmpty();
        assertThat(speeding().reports(3).statuses())
                .as("practice uses up no real cap")
                .containsExactly("acknowledged");

        put().ok();
        assertThat(speeding().reports(3, simulator).events()).isEmpty();
        JsonNode exercise = shore.publish(Requests.circle(10, 1000).on(simulator.id()));
        put("stations", both, "areas", null, "message", exercise.path("id")).ok();
        assertThat(speeding().reports(3).events()).isEmpty();
    }

    @Test
    void aProposalFromPracticeIsNotSentOnceItsStationHasBecomeReal() {
        Radio simulator = shore.simulator();
        put("stations", List.of(simulator.id()), "mode", "propose").ok();
        Sailing ship = speeding().reports(2, simulator);

        shore.change(simulator, Map.of("link", "tcp://127.0.0.1:65002")).ok();

        assertThat(ship.decide("send").status()).isEqualTo(409);
        assertThat(texts(simulator)).isEmpty();
    }

    @Test
    void aChangedZoneDropsWhatWaitsAndProposesItsNewText() {
        put("mode", "propose").ok();
        Sailing ship = speeding().reports(2);
        put("mode", "propose").ok();
        assertThat(ship.statuses()).containsExactly("proposed");

        put("mode", "propose", "text", "KEEP CLEAR").ok();

        assertThat(ship.reports(1).statuses()).containsExactly("proposed", "dropped");
        assertThat(ship.event().path("text").asString()).isEqualTo("KEEP CLEAR");
    }

    private String approvalOf(Sailing ship) {
        return "/approvals/"
                + shore.api()
                        .get("/messages/" + ship.event().path("message").asString())
                        .ok()
                        .at("/approval/id")
                        .asString();
    }
}

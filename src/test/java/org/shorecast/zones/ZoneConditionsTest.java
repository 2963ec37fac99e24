package org.shorecast.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Json;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;

/** Which reports make a zone act, and which must not. */
class ZoneConditionsTest extends InAZone {
    @Test
    void theSecondReportInsideSendsTheTextAndHerAcknowledgementIsKept() {
        put().expect(201);
        Sailing ship = new Sailing(-1200, 14);
        hear(radio, ShipReports.particulars(ship.mmsi, "NORDIC STAR", 70, 180));

        assertThat(ship.reports(3).events()).isEmpty();
        ship.reports(1);

        Received text = texts(radio).get(0);
        assertThat(text.at()).isEqualTo(shore.now());
        JsonNode read =
                Gpsd.decode(ShipReports.sentences(text.message().toBits())).get(0);
        assertThat(read.path("type").asInt()).isEqualTo(12);
        assertThat(read.path("dest_mmsi").asInt()).isEqualTo(ship.mmsi);
        assertThat(read.path("text").asString()).isEqualTo("SLOW TO 10 KN");
        Position deciding = ship.position();
        assertThat(ship.reports(6).statuses()).containsExactly("acknowledged");
        assertThat(texts(radio)).hasSize(1);
        assertThat(ship.event().path("ship").asString()).isEqualTo("NORDIC STAR");
        assertThat(ship.event().at("/position/lon").asDouble()).isCloseTo(deciding.lon(), within(1e-5));
    }

    @Test
    void aShipIsToldBeforeSheEntersOnlyIfHerCourseTakesHerIn() {
        put("when", Map.of("enteringWithin", "PT5M")).ok();
        Sailing coming = new Sailing(-3400, 14);

        assertThat(coming.reports(3).events()).isEmpty();
        assertThat(coming.reports(2).event().path("inside").asBoolean()).isFalse();
        assertThat(new Sailing(1100, 14).reports(3).events()).isEmpty();
        Sailing noCourse = new Sailing(-1500, 14);
        for (int i = 0; i < 3; i++) {
            noCourse.sail(10);
            hear(radio, ShipReports.position(noCourse.mmsi, noCourse.position(), 14, 360, i));
        }
        assertThat(noCourse.events()).isEmpty();
    }

    @Test
    void aSmallCraftAtAnchorIsToldAtHerSecondReportThreeMinutesLater() {
        put("when", Map.of("slowerThanKn", 0.5)).ok();
        Sailing yacht = new Sailing(0, 0);
        for (int i = 0; i < 2; i++) {
            yacht.sail(180);
            hear(radio, ShipReports.classB(yacht.mmsi, CENTRE, 0, 360, 5));
        }

        assertThat(yacht.events()).hasSize(1);
        assertThat(new Sailing(0, 0.5).reports(3).events()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"84, 200, true", "52, 100, true", "84, 99, false", "70, 200, false", "0, 200, false", "84, 0, false"})
    void lengthAndTypeMustBothBeKnownAndHold(int type, int lengthM, boolean told) {
        put("when", Map.of("minLengthM", 100, "shipTypes", List.of("tanker", 52)))
                .ok();
        Sailing ship = speeding();
        hear(radio, ShipReports.particulars(ship.mmsi, "X", type, lengthM));

        assertThat(ship.reports(3).events()).hasSize(told ? 1 : 0);
    }

    @Test
    void aShipAtTheLimitAndAnExemptOneAreLeftAlone() {
        Sailing pilot = speeding();
        put("except", List.of(String.valueOf(pilot.mmsi))).ok();

        pilot.reports(3);
        new Sailing(0, 10).reports(3);

        assertThat(events()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no speed",
                "no position",
                "dead reckoning",
                "jumping",
                "frozen",
                "copies",
                "far apart",
                "old tag",
                "beacon"
            })
    void nothingComesOfReportsThatCannotBeBelieved(String fault) {
        put().ok();
        Sailing ship = speeding();
        Bits first = ship.report();
        for (int i = 0; i < 3; i++) {
            shore.advance(Duration.ofSeconds(fault.equals("far apart") ? 430 : 10));
            ship.eastM += 70;
            Bits report = switch (fault) {
                case "no speed" -> ShipReports.position(ship.mmsi, ship.position(), 102.3, 90, i);
                case "no position" ->
                    new BitWriter()
                            .unsigned(1, 6)
                            .spare(2)
                            .unsigned(ship.mmsi, 30)
                            .spare(12)
                            .unsigned(140, 10)
                            .spare(1)
                            .signed(181 * 600_000, 28)
                            .signed(91 * 600_000, 27)
                            .spare(51)
                            .unsigned(i % 2, 1)
                            .toBits();
                case "dead reckoning" -> ShipReports.position(ship.mmsi, ship.position(), 14, 90, 62);
                case "jumping" -> ShipReports.position(ship.mmsi, Rhumb.destination(CENTRE, 120 * i, 700), 14, 90, i);
                case "frozen" -> ShipReports.position(ship.mmsi, CENTRE, 14, 90, i);
                case "copies" -> first;
                case "beacon" -> ShipReports.position(970_123_456, ship.position(), 14, 90, i);
                default -> ship.report();
            };
            String tag = fault.equals("old tag")
                    ? "\\"
                            + SentenceWriter.withChecksum("$c:" + (shore.now().getEpochSecond() - 300))
                                    .substring(1) + "\\"
                    : "";
            ShipReports.sentences(report).forEach(line -> radio.say(tag + line));
            shore.settle();
        }

        assertThat(events()).isEmpty();
    }

    @Test
    void oneReportHeardByTwoStationsIsOneReport() {
        Radio other = shore.station();
        put("stations", List.of(radio.id(), other.id())).ok();

        assertThat(speeding().reports(1, radio, other).events()).isEmpty();
    }

    @Test
    void aZoneAcrossTheDateLineKnowsBothSides() {
        var area = new ZoneArea(Shapes.in(Json.MAPPER.valueToTree(
                        List.of(Map.of("shape", "circle", "center", new Position(-17, 179.999), "radiusM", 1000))))
                .get(0));

        assertThat(area.contains(new Position(-17, -179.995))).isTrue();
        assertThat(area.contains(new Position(-17, -179.98))).isFalse();
        assertThat(area.liesAhead(new Position(-17, -179.98), 270, 2000)).isTrue();
        assertThat(area.liesAhead(new Position(-17, -179.98), 90, 2000)).isFalse();
    }

    @Test
    void aZoneFollowsItsNoticesShapeAndLife() {
        JsonNode notice =
                shore.publish(Requests.circle(10, 1000).on(radio.id()).starting(shore.in(Duration.ofMinutes(5))));
        put("areas", List.of(), "message", notice.path("id"), "mode", "propose").ok();
        assertThat(speeding().reports(3).events()).isEmpty();

        shore.advance(Duration.ofMinutes(5));
        assertThat(speeding().reports(2).statuses()).containsExactly("proposed");

        shore.revise(notice, Requests.circle(10, 300).on(radio.id()));
        assertThat(speeding().reports(3).events()).isEmpty();
        Sailing inside = new Sailing(-200, 14).reports(2);
        shore.cancel(notice);
        shore.settle();
        assertThat(inside.reports(1).statuses()).containsExactly("dropped");
        assertThat(shore.api().get("/zones/" + zone).ok().path("idle").asString())
                .contains("not in force");
    }

    @Test
    void aRecurringNoticeDrivesItsZoneOnlyDuringAnOccurrence() {
        Instant start = shore.now().truncatedTo(ChronoUnit.MINUTES);
        JsonNode notice = shore.publish(Requests.circle(10, 1000)
                .on(radio.id())
                .starting(start)
                .until(start.plusSeconds(3600))
                .top("recurrence", Map.of("rule", "FREQ=DAILY;COUNT=2", "zone", "UTC")));
        put("areas", null, "message", notice.path("id")).ok();

        assertThat(speeding().reports(2).events()).hasSize(1);
        shore.advance(Duration.ofHours(2));
        assertThat(speeding().reports(2).events()).isEmpty();
        shore.advance(Duration.ofHours(22));
        assertThat(speeding().reports(2).events()).hasSize(1);
    }
}

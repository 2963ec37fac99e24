package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.Air.ADDRESSED;
import static org.shorecast.catalog.Air.BROADCAST;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;

class AreaNoticeTest {
    private static final String CIRCLE = "{'shape':'circle','center':P,'radiusM':500}";

    private static String notice(String areas) {
        return notice(areas, "");
    }

    private static String notice(String areas, String more) {
        return "{'type':'area-notice','notice':35,'areas':[" + areas + "]" + more + "}";
    }

    private static String polygon(List<Position> corners) {
        return corners.stream()
                .map(corner -> "{'lat':" + corner.lat() + ",'lon':" + corner.lon() + "}")
                .collect(Collectors.joining(",", "{'shape':'polygon','points':[", "]}"));
    }

    /** Corners as "lat lon", parted by commas. */
    private static String polygon(String corners) {
        return notice("{'shape':'polygon','points':['" + corners.replace(", ", "','") + "']}");
    }

    private static List<Position> star(Position centre, double radiusM, int corners, Random random) {
        var points = new ArrayList<Position>();
        for (int i = 0; i < corners; i++) {
            double bearing = 360 * (i + random.nextDouble(0.4)) / corners;
            points.add(Rhumb.destination(centre, bearing, radiusM * random.nextDouble(0.6, 1)));
        }
        return points;
    }

    @Property(seed = "22", tries = 600)
    void everyCornerComesOutWithinOneLegsRoundingAtAnyLatitudeAndAcross180Degrees(
            @ForAll @DoubleRange(min = -89.5, max = 89.5) double lat,
            @ForAll boolean atTheDateLine,
            @ForAll @IntRange(min = 3, max = 17) int corners,
            @ForAll @DoubleRange(min = 2, max = 5.6) double magnitude,
            @ForAll long seed) {
        var random = new Random(seed);
        double radiusM = Math.min(Math.pow(10, magnitude), (90 - Math.abs(lat)) * 30_000);
        var centre = new Position(lat, atTheDateLine ? 180 : random.nextDouble(-180, 180));
        List<Position> asked = star(centre, radiusM, corners, random);

        Air.Sent sent = BROADCAST.send(notice(polygon(asked)));

        List<Position> got = Position.readAll(Input.of(sent.received().at("/areas/0/points")), 3);
        assertThat(got).hasSameSizeAs(asked);
        double worstM = Rhumb.distanceM(got.get(0), asked.get(0));
        assertThat(worstM).isLessThan(1.35);
        for (int i = 1; i < corners; i++) {
            int scaleAt = 71 + 87 * (1 + (i - 1) / 4) + 3;
            double stepM = Math.pow(10, sent.part().payload().unsigned(scaleAt, 2));
            double legM = Rhumb.distanceM(got.get(i - 1), asked.get(i));
            double missM = Rhumb.distanceM(got.get(i), asked.get(i));
            assertThat(missM).isLessThan(stepM / 2 + legM * Math.toRadians(0.25) * 1.2 + 0.02);
            assertThat(stepM).isLessThanOrEqualTo(Math.max(1, 2.2 * radiusM * 10 / 1023));
            worstM = Math.max(worstM, missM);
        }
        assertThat(sent.compiled().maxErrorM()).isBetween(worstM - 0.02, worstM + 0.05);
    }

    @Property(seed = "23")
    void aCircleRectangleOrSectorIsNeverSmallerThanAskedAndTakesTheFinestScale(
            @ForAll @DoubleRange(min = 0, max = 5.4) double magnitude,
            @ForAll @DoubleRange(min = 0, max = 300) double from) {
        double size = Math.pow(10, magnitude);

        JsonNode areas = BROADCAST
                .send(notice(
                        "{'shape':'circle','center':P,'radiusM':%s},{'shape':'rectangle','corner':P,'eastM':%<s,'northM':0.2},"
                                        .formatted(size)
                                + "{'shape':'sector','center':P,'radiusM':%s,'fromDeg':%s,'toDeg':%s}"
                                        .formatted(size, from, from + 30.5)))
                .received()
                .get("areas");

        assertThat(areas.at("/0/radiusM").doubleValue()).isBetween(size, size + Math.max(1, size * 10 / 4095));
        assertThat(areas.at("/1/eastM").doubleValue()).isBetween(size, size + Math.max(1, size * 10 / 255));
        assertThat(areas.at("/1/northM").doubleValue()).isPositive();
        assertThat(areas.at("/2/radiusM")).isEqualTo(areas.at("/0/radiusM"));
        assertThat(areas.at("/2/fromDeg").doubleValue()).isBetween(from - 1, from);
        assertThat(areas.at("/2/toDeg").doubleValue()).isBetween(from + 30.5, from + 31.5);
    }

    @Test
    void aSectorThatRoundsToAllTheWayRoundBecomesACircle() {
        Air.Sent sent =
                BROADCAST.send(notice("{'shape':'sector','center':P,'radiusM':90,'fromDeg':10.7,'toDeg':10.2}"));

        assertThat(sent.received().at("/areas/0/shape").asString()).isEqualTo("circle");
        assertThat(sent.warnings()).singleElement().asString().contains("sent as a circle");
    }

    @Test
    void threeSlotsHoldSeventeenCorners() {
        var centre = new Position(55, 15);

        assertThat(ADDRESSED
                        .send(notice(polygon(star(centre, 9000, 17, new Random(1)))))
                        .part()
                        .bits())
                .isEqualTo(584);
        assertThat(BROADCAST.refusal(notice(polygon(star(centre, 9000, 18, new Random(1))))))
                .hasMessageContaining("18 corners need 4 slots; 17 fit in 3");
        assertThat(BROADCAST.refusal(notice((CIRCLE + ",").repeat(5) + CIRCLE)))
                .hasMessageContaining("6 shapes need 4 slots; 5 fit in 3");
    }

    @Test
    void aRepeatedClosingCornerIsDropped() {
        Air.Sent closed = BROADCAST.send(polygon("10 180, 10.1 179.9, 10.1 -179.9, 10 -180"));

        assertThat(closed.part())
                .isEqualTo(BROADCAST
                        .send(polygon("10 180, 10.1 179.9, 10.1 -179.9"))
                        .part());
        assertThat(closed.warnings()).isEmpty();
    }

    @Test
    void aLegThatRoundsToNothingIsLeftOutWithAWarning() {
        Air.Sent sent = BROADCAST.send(polygon("50 10, 50.00001 10, 50.5 10, 50.5 10.5"));

        assertThat(sent.received().at("/areas/0/points")).hasSize(3);
        assertThat(sent.warnings()).singleElement().asString().contains("/areas/0", "rounds to nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50 10, 51 11, 50 11, 51 10                   | the outline crosses or touches itself
            50 10, 50 11, 50 12                          | the outline crosses or touches itself
            50 10, 51 10, 50 10                          | at least 3 different points
            88 0, 88 120, 88 -120                        | goes round a pole
            50 10, 50.000001 10, 50 10.000001            | rounding leaves no shape
            40 10, 50 10, 50 11                          | leg to point 2 is 1111 km long
            50 10, 51 10.008, 51 10.2, 50.5 10.2, 50.5 10.03, 50.5 10.0048 | once its legs are rounded
            """)
    void anOutlineThatShipsCouldNotDrawIsRefusedWithTheReason(String corners, String reason) {
        assertThat(BROADCAST.refusal(polygon(corners)))
                .hasMessageStartingWith("/areas/0/points: ")
                .hasMessageContaining(reason);
    }

    @Test
    void textStaysInsideWhileItFitsAndOtherwiseFollowsAsALinkedPart() {
        String text = "1234567890123 ".repeat(4);
        Air.Sent inside = BROADCAST.send(notice(CIRCLE, ",'text':'" + text + "'"));
        Air.Sent linked = BROADCAST.send(notice(CIRCLE, ",'text':'" + text + "X'"));

        assertThat(inside.compiled().parts()).map(Part::bits).containsExactly(552);
        assertThat(inside.received().get("text").asString()).isEqualTo(text);
        assertThat(linked.compiled().parts()).map(Part::fi).containsExactly(22, 29);
        assertThat(linked.received().get("text").asString()).isEqualTo(text + "X");
        assertThat(BROADCAST.refusal(notice(CIRCLE, ",'text':'" + "X".repeat(87) + "'")))
                .hasMessageContaining("86 fit in 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "31", "126", "127", "128", "35.5", "'35'"})
    void aReservedOrCancellingCodeIsRefused(String code) {
        assertThat(BROADCAST.refusal(notice(CIRCLE).replace("35", code))).hasMessageStartingWith("/notice: ");
    }

    @Test
    void aDistressNoticeIsMarkedAndEveryNoticeIsTitledByItsCode() {
        Compiled overboard = BROADCAST.send(notice(CIRCLE).replace("35", "74")).compiled();

        assertThat(overboard.traits()).containsExactly(Trait.DISTRESS);
        assertThat(overboard.title()).isEqualTo("Distress: person overboard");
        assertThat(BROADCAST.send(notice(CIRCLE)).compiled().traits()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"imo289", "nav55", "uscg", "uscg2011"})
    void aCancellationKeepsTheEditionAndTheLinkageId(String edition) {
        Part part =
                BROADCAST.in(edition).send(notice(CIRCLE + "," + CIRCLE)).part().linkedAs(513);

        Decoded heard = Catalog.decode(Air.envelope(part, part.cancellation().padded()), Air.NOW)
                .orElseThrow();

        assertThat(heard.edition()).isEqualTo(edition);
        assertThat(heard.linkageId()).isEqualTo(513);
        assertThat(heard.content().get("cancelled").booleanValue()).isTrue();
        assertThat(heard.content().has("start")).isFalse();
        assertThat(heard.oddities()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"imo289", "nav55"})
    void aDraftNoticeIsToldFromAnAdoptedOneWhateverTheSurplusBits(String edition) {
        String circle = "{'shape':'circle','center':P,'radiusM':1851}";
        for (int count = 1; count <= 9; count++) {
            Part part = BROADCAST
                    .in(edition)
                    .slots(5)
                    .send(notice((circle + ",").repeat(count - 1) + circle))
                    .part();
            Bits longer = new BitWriter().append(part.payload()).spare(20).toBits();
            for (int length = part.payload().length();
                    length <= part.payload().padded().length() + 5;
                    length++) {
                Decoded heard = Catalog.decode(Air.envelope(part, longer.slice(0, length)), Air.NOW)
                        .orElseThrow();
                assertThat(heard.edition())
                        .as("%d sub-areas in %d bits", count, length)
                        .isEqualTo(edition);
            }
        }
    }
}

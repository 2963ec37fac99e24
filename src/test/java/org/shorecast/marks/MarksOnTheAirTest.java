package org.shorecast.marks;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.mark;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.nmea.Channel;
import org.shorecast.simulator.Quirk;
import org.shorecast.testing.Gpsd;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class MarksOnTheAirTest extends OnTheShore {
    private static final AtomicInteger MMSIS = new AtomicInteger(992_116_000);

    private final Radio unit = shore.station(Map.of("dialect", "vdm"));
    private final int mmsi = MMSIS.incrementAndGet();

    private Requests wreck() {
        return mark(mmsi, "WRECK").on(unit.id());
    }

    /** The payloads were made with another encoder. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            993666001 | virtual   | 28 | WRECK                              | ENk`SlN;a2QUP00000000000000MN`nP<5Wf000003v010,4
            993661003 | synthetic | 24 | NORTH CHANNEL BUOY NO 7            | ENk`@Bt77a:4@1T0W72V@1:Wdh7MN`nP<5Wf000003v003p=h0,4
            993666004 | virtual   | 30 | ABCDEFGHIJKLMNOPQRSTUVWXYZ01234567 | ENk`Sm?0Q1R2S3T4U5V6W7`8a9bMN`nP<5Wf000003v015EUn6Fd<Ldu=Meh,0
            """)
    void theBitsAreThoseOfTheReference(int own, String kind, int type, String name, String payload) {
        shore.publish(mark(own, name)
                .with("kind", kind)
                .with("aidType", type)
                .with("positionAccurate", true)
                .with("repeat", 1)
                .on(unit.id()));
        shore.settle();

        assertThat(unit.last().sentences()).singleElement().asString().contains("," + payload + "*");
    }

    @Test
    void itGoesEveryThreeMinutesOnAlternateChannelsAtOnceAfterAChangeAndStopsWithoutACancellation() {
        JsonNode mark = shore.publish(wreck());
        shore.advance(ofMinutes(7));
        shore.revise(mark, wreck().with("name", "WRECK 2"));
        shore.advance(ofMinutes(4));
        JsonNode cancelled = shore.cancel(mark);
        shore.advance(ofMinutes(10));

        assertThat(unit.seconds(began, Received::isMark)).containsExactly(0L, 180L, 360L, 420L, 600L);
        assertThat(unit.received()).hasSize(5).map(Received::channel).startsWith(Channel.A, Channel.B, Channel.A);
        assertThat(shore.outcomes(mark)).containsOnly("transmitted");
        assertThat(cancelled.at("/delivery/0/mayHold").findValuesAsString("until"))
                .contains(began.plus(ofMinutes(11 + 36)).toString());
        assertThat(shore.state(mark)).isEqualTo("cancelled");
        assertThat(shore.api().get("/on-air?at=" + began.plus(ofMinutes(1))).text())
                .contains(mark.path("id").asString());
    }

    @Test
    void aBbmStationTakesItOnlyWhereAnAdminSaysThatItAcceptsVdm() {
        String request = wreck().on(radio.id()).json();
        assertThat(shore.api().post("/messages", request).expect(422).toString())
                .contains("BBM", "acceptsVdm");

        shore.change(radio, Map.of("acceptsVdm", true)).ok();
        shore.api().post("/messages", request).expect(201);
        shore.settle();

        assertThat(radio.last().sentences().get(0)).contains("VDM,");
        assertThat(shore.change(radio, Map.of("acceptsVdm", false)).status()).isEqualTo(409);
    }

    @Test
    void aUnitThatIgnoresVdmIsNeverSaidToHaveSentIt() {
        shore.change(radio, Map.of("acceptsVdm", true)).ok();
        radio.transponder().with(Set.of(Quirk.IGNORES_VDM));
        JsonNode mark = shore.publish(wreck().on(radio.id()));
        shore.advance(ofMinutes(8));

        assertThat(shore.delivery(mark, radio).path("status").asString()).isEqualTo("unconfirmed");
        assertThat(shore.api().get("/stations/" + radio.id() + "/test").text()).contains("may not accept VDM");
        assertThat(Stream.concat(shore.alarms(mark).stream(), shore.alarms(radio).stream()))
                .isNotEmpty();
    }

    @Test
    void itKeepsItsTimeOnAStationThatIsFullOfNotices() {
        shore.publish(wreck());
        for (int i = 0; i < 40; i++) {
            shore.publish(divers().on(unit.id()).every("PT1M"));
        }
        shore.advance(ofMinutes(30));

        List<Long> times = unit.seconds(began, Received::isMark);
        assertThat(IntStream.range(1, times.size())
                        .mapToLong(i -> times.get(i) - times.get(i - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(300);
        assertThat(times).hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aLateOneIsAnAlarmAndGoesOutWhenTheLinkAndTheServiceReturn() {
        JsonNode mark = shore.publish(wreck());
        shore.advance(ofMinutes(1));
        unit.unplug();
        shore.advance(ofMinutes(6));
        assertThat(shore.alarms(mark)).containsExactly("message-late");

        unit.plugIn();
        shore.advance(ofMinutes(1));
        assertThat(shore.alarms(mark)).isEmpty();
        shore.restartDispatch(ofMinutes(10));

        assertThat(unit.seconds(began, Received::isMark)).containsExactly(0L, 420L, 1080L);
    }

    @Test
    void itWaitsForApprovalAndForItsStart() {
        shore.change(unit, Map.of("requireApproval", true)).ok();
        JsonNode mark = shore.api()
                .post("/messages", wreck().starting(shore.in(ofMinutes(10))).json())
                .expect(202);
        shore.advance(ofMinutes(5));
        shore.service()
                .admin()
                .post("/approvals/" + mark.at("/approval/id").asString() + "/approve")
                .ok();
        shore.advance(ofMinutes(6));

        assertThat(unit.seconds(began, Received::isMark)).containsExactly(600L);
    }

    @Test
    void ourMmsiFromSomeoneElseIsAnAlarmButOurOwnMarkHeardByANeighbourIsNot() {
        JsonNode mark = shore.publish(wreck());
        shore.settle();
        ShipReports.sentences(unit.last().message().toBits()).forEach(radio::say);
        shore.advance(ofMinutes(1));
        await().untilAsserted(() -> assertThat(shore.api()
                        .get(Shore.path(mark) + "/transmissions")
                        .ok()
                        .at("/items/0/heardBy"))
                .hasSize(1));
        assertThat(shore.alarms("mmsi:" + mmsi)).isEmpty();

        Radio practice = shore.station(Map.of("link", "simulator:", "dialect", "vdm"));
        for (int each : List.of(mmsi, 992_999_001)) {
            shore.api()
                    .post("/preview", mark(each, "OTHER").on(practice.id()).json())
                    .ok()
                    .at("/parts/0/sentences/vdm")
                    .forEach(line -> radio.say(line.asString()));
        }
        shore.settle();

        await().untilAsserted(
                        () -> assertThat(shore.api().get("/heard-marks").text()).contains("992999001", "OTHER"));
        assertThat(shore.alarms("mmsi:" + mmsi)).containsExactly("foreign-mark");
        shore.advance(ofMinutes(30));
        assertThat(shore.api().get("/heard-marks").items()).isEmpty();
    }

    @Test
    void marksOfANoticeLiveAndEndWithIt() {
        JsonNode notice = shore.publish(divers().on(unit.id()));
        List<JsonNode> proposed = shore.api()
                .get(Shore.path(notice) + "/proposed-marks?at=corners")
                .items();
        proposed.forEach(mark -> ((ObjectNode) mark).put("mmsi", String.valueOf(MMSIS.incrementAndGet())));
        JsonNode marks = shore.api()
                .post(Shore.path(notice) + "/marks", Map.of("marks", proposed))
                .expect(201)
                .path("items");
        shore.advance(ofMinutes(2));
        shore.cancel(notice);
        shore.advance(ofMinutes(10));

        assertThat(Gpsd.decode(unit.received(Received::isMark).stream()
                        .flatMap(copy -> copy.sentences().stream())
                        .toList()))
                .map(mark -> mark.path("name").asString())
                .containsExactlyInAnyOrder("DIVERS DOWN 1", "DIVERS DOWN 2", "DIVERS DOWN 3", "DIVERS DOWN 4");
        assertThat(marks).map(shore::state).containsOnly("cancelled");
    }
}

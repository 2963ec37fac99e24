package org.shorecast.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.text;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Events;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Shore;
import org.shorecast.geo.Position;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.simulator.Quirk;
import org.shorecast.stations.Stations;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TrafficTest extends OnTheShore {
    private static final Position HARBOUR = new Position(54.3, 10.2);
    private static final Mmsi STRANGER = Mmsi.parse("211000777");

    private List<JsonNode> list(String path) {
        return shore.service().viewer().get(path).items();
    }

    private List<JsonNode> awaited(String path, int count) {
        return await().until(() -> list(path), items -> items.size() == count);
    }

    private JsonNode ship(String name) {
        radio.transponder().at(HARBOUR);
        shore.settle();
        return list("/vessels?station=" + radio.id() + "&q=" + name).get(0);
    }

    private static void say(Radio hearer, Bits message) {
        new SentenceWriter().vdm(message, Channel.A, 0).forEach(hearer::say);
    }

    /** Text Description "HI". */
    private static Bits textFrom(Mmsi source, int linkageId) {
        Bits payload = new BitWriter()
                .unsigned(1, 10)
                .unsigned(29, 6)
                .unsigned(linkageId, 10)
                .unsigned(8, 6)
                .unsigned(9, 6)
                .toBits();
        return new Envelope(Carrier.BROADCAST_BINARY, source, null, 0, false, payload).toBits();
    }

    @Test
    void shipsAreFoundByNameAndForgottenAfterADay() {
        JsonNode tug = ship("tug");
        assertThat(tug.toString())
                .contains("\"name\":\"SIM TUG\"", "\"shipType\":\"Tug\"", "\"lengthM\":28", "\"speedKn\":5.0");
        assertThat(tug.path("position").path("lat").asDouble()).isCloseTo(HARBOUR.lat(), within(0.01));
        String path = "/vessels/" + tug.path("mmsi").asString();
        assertThat(shore.api().get(path).ok()).isEqualTo(tug);
        JsonNode firstPage =
                shore.api().get("/vessels?limit=3&station=" + radio.id()).ok();
        assertThat(list("/vessels?station=" + radio.id() + "&cursor="
                        + firstPage.path("next").asString()))
                .containsExactly(tug);

        shore.skip(Duration.ofMinutes(11));
        assertThat(list("/vessels?lately=true&q=tug")).isEmpty();
        shore.skip(Duration.ofHours(24));
        shore.api().get(path).expect(404);
        shore.api().get("/vessels/tug").expect(400);
        shore.api().get("/vessels?cursor=-1").expect(400);
    }

    @Test
    void anAuthorIsWarnedOfAShipThatThisStationHasNotHeardLately() {
        String tug = ship("tug").path("mmsi").asString();
        assertThat(preview(text("HELLO").to(tug).on(radio.id()))).isEmpty();
        assertThat(preview(text("HELLO").to(tug).on(shore.station().id())))
                .singleElement()
                .asString()
                .contains("SIM TUG", "has not been heard");
        shore.skip(Duration.ofMinutes(11));
        assertThat(preview(text("HELLO").to(tug).on(radio.id())))
                .singleElement()
                .asString()
                .contains("may be out of range");
    }

    private List<String> preview(Requests request) {
        return warnings(shore.api().post("/preview", request.json()).ok());
    }

    @Test
    void aNoticeShowsTheShipsInsideItWhileTheirPositionsAreFresh() {
        JsonNode tug = ship("tug");
        Requests request = circle(10, 100).on(radio.id());
        ((ObjectNode) request.content().path("areas").get(0)).set("center", tug.path("position"));
        String inside = Shore.path(shore.publish(request)) + "/vessels";
        assertThat(list(inside)).containsExactly(tug);
        shore.skip(Duration.ofMinutes(11));
        assertThat(list(inside)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ferry  | {"type": "interrogation", "fi": 16}  | 16 | "persons":212
            tanker | {"type": "interrogation", "fi": 25}  | 25 | dangerous-cargo
            tug    | {"type": "interrogation", "fi": 25}  | 5  | "response":"unable"
            tanker | {"type": "interrogation", "fi": 24}  | 24 | "airDraughtM":36
            tug    | {"type": "capability-interrogation"} | 4  | "supportedFis":[0,2,3,4,5,16
            """)
    void aShipsAnswerStandsBesideTheQuestion(String name, String question, int fi, String words) {
        String mmsi = ship(name).path("mmsi").asString();
        String answers = Shore.path(shore.publish(Requests.of(question).to(mmsi).on(radio.id()))) + "/answers";
        assertThat(list(answers)).isEmpty();
        say(radio, textFrom(Mmsi.parse(mmsi), 0));
        shore.advance(Duration.ofSeconds(1));
        JsonNode answer = awaited(answers, 1).get(0);
        assertThat(answer.path("fi").asInt()).isEqualTo(fi);
        assertThat(answer.path("content").toString()).contains(words);
    }

    @Test
    void binaryMessagesOfOthersAreListedDecodedAndOurOwnAreNot() {
        shore.publish(divers().on(radio.id()));
        shore.settle();
        say(radio, textFrom(radio.mmsi(), 5));
        say(radio, textFrom(STRANGER, 5));
        say(
                radio,
                new Envelope(Carrier.BROADCAST_BINARY, STRANGER, null, 0, false, Bits.ofBytes(new byte[] {-1, -1, 7}))
                        .toBits());
        List<JsonNode> received = awaited("/received?station=" + radio.id(), 2);
        assertThat(received.get(0).toString())
                .contains("\"dac\":1023,\"fi\":63,\"data\":\"8:07\"")
                .doesNotContain("content");
        assertThat(received.get(1).toString())
                .contains("\"source\":\"211000777\"", "\"linkageId\":5", "\"text\":\"HI\"");
        assertThat(list("/received?type=text&source=211000777&station=" + radio.id()))
                .containsExactly(received.get(1));
    }

    @Test
    void aTransmissionShowsWhichOtherStationHeardIt() {
        Radio neighbour = shore.station();
        String transmissions = Shore.path(shore.publish(divers().on(radio.id()).every("PT1M"))) + "/transmissions";
        shore.advance(Duration.ofSeconds(61));
        say(radio, radio.last().message().toBits());
        say(neighbour, radio.last().message().toBits());
        await().untilAsserted(() -> assertThat(list(transmissions))
                .extracting(row -> row.path("heardBy").toString())
                .containsExactly("[\"" + neighbour.id() + "\"]", "[]"));
    }

    @Test
    void aStrangerWhoUsesOurLinkageIdsRaisesAnAlarmForAnHour() {
        Radio apart = shore.station(Map.of(
                "mmsi", new Mmsi(radio.mmsi().value() + 1).toString(), "linkageIds", Map.of("from", 500, "to", 999)));
        say(radio, textFrom(STRANGER, 7));
        say(radio, textFrom(apart.mmsi(), 7));
        awaited("/received?station=" + radio.id(), 1);
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();

        say(apart, textFrom(new Mmsi(radio.mmsi().value() + 2), 7));
        await().until(() -> shore.alarms("station:" + radio.id()).contains("foreign-sender"));
        assertThat(shore.alarms("station:" + apart.id())).isEmpty();

        shore.skip(Duration.ofMinutes(61));
        say(radio, textFrom(STRANGER, 7));
        await().until(() -> shore.alarms("station:" + radio.id()).isEmpty());
    }

    @Test
    void twoFullChannelsAreMeasuredAndDelayNothing() {
        radio.transponder().with(Set.of(Quirk.SATURATED));
        shore.advance(Duration.ofMinutes(2));
        JsonNode load = list("/channel-load").stream()
                .filter(item -> item.path("station").asString().equals(radio.id()))
                .findFirst()
                .orElseThrow();
        assertThat(load.toString())
                .contains("\"slots\":4500,\"ownSlots\":0,\"percent\":100.0,\"percentA\":100.0,\"percentB\":100.0")
                .endsWith(",100.0]}");

        shore.publish(divers().on(radio.id()));
        shore.settle();
        assertThat(radio.seconds(shore.now(), request -> true)).containsExactly(0L);
    }

    @Test
    void aStuckDatabaseTableNeverHoldsUpTheLineAndTheLossIsToldOf() throws SQLException {
        try (var connection = shore.service().bean(DataSource.class).getConnection();
                var lock = connection.createStatement()) {
            connection.setAutoCommit(false);
            lock.execute("lock table received");
            IntStream.range(0, 12_000).forEach(i -> say(radio, textFrom(STRANGER, 0)));
            JsonNode notice = shore.publish(divers().on(radio.id()));
            shore.settle();
            assertThat(shore.outcomes(notice)).containsExactly("transmitted");
            connection.rollback();
        }
        await().until(() -> shore.alarms("traffic").contains("received-lost"));
        await().until(() -> {
            say(radio, textFrom(new Mmsi(211_000_778), 0));
            return !list("/received?source=211000778").isEmpty();
        });
    }

    @Test
    void onlyTheNewestAreKeptAndAFloodDoesNotPushOutWhatWasSentToUs() {
        Service service = shore.service();
        JdbcClient sql = service.bean(JdbcClient.class);
        var log = new ReceivedLog(sql, service.bean(Vessels.class), service.bean(Events.class), 100);

        Bits bits = textFrom(STRANGER, 0);
        var reception = new Reception(
                service.bean(Stations.class).find(radio.id()).orElseThrow(),
                shore.now(),
                null,
                bits,
                Envelope.open(bits).orElseThrow());
        log.add(List.of(new ReceivedLog.Entry(reception, "answer", true)));
        log.add(Collections.nCopies(500, new ReceivedLog.Entry(reception, "flood", false)));
        assertThat(list("/received?limit=1000&type=flood")).hasSize(100);
        assertThat(list("/received?type=answer")).hasSize(1);
    }

    @Test
    void pastedSentencesAreExplainedLineByLine() {
        String pasted = """
                !AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17
                $ABABK,,,8,4,2*59
                !ABVDM,1,1,,A,75M:Ih00owvv,0*61
                !ABVDM,1,1,,A,75M:Ih00owvv,0*62""";
        List<JsonNode> items = shore.service()
                .viewer()
                .post("/decode", Map.of("sentences", pasted))
                .items();
        assertThat(items)
                .extracting(item -> item.path("title").asString())
                .containsExactly(
                        "Binary broadcast (Message 8), as request 4 to a transponder",
                        "The transponder's answer (ABK) to request 4: not transmitted",
                        "Binary acknowledgement (Message 7) from 366123456",
                        "Not readable");
        assertThat(items.get(0).at("/message/content/text").asString()).isEqualTo("KEEP CLEAR");
        assertThat(items.get(2)
                        .path("fields")
                        .valueStream()
                        .map(field -> field.path("value").asString()))
                .containsExactly("003669999", "2");
        assertThat(items.get(3).path("problem").asString()).contains("checksum is 62");
        assertThat(shore.api()
                        .post("/decode", Map.of("sentences", "$".repeat(5000)))
                        .faults())
                .containsOnlyKeys("/sentences");
        assertThat(shore.api().post("/decode", Map.of("sentence", "")).faults())
                .containsOnlyKeys("/sentence", "/sentences");
    }
}

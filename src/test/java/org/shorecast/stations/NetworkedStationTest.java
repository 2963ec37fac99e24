package org.shorecast.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.dispatch.Shore;
import org.shorecast.input.Json;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.simulator.TransponderPort;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Certificate;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import org.shorecast.testing.UdpUnit;
import tools.jackson.databind.node.ObjectNode;

/** UDP, TAG blocks, TLS and the log-in, from the API to real sockets on loopback. */
class NetworkedStationTest {
    private static final String MMSI = "002579001";
    private static final String PATH = "/stations/networked";
    private static final String ALIVE = new SentenceWriter("AB").plain("TXT", "01", "01", "01", "ALIVE");

    private final Client api = Service.shared().admin();

    @AfterEach
    void tidy() {
        api.get("/messages?state=active&station=networked")
                .items()
                .forEach(message -> api.post(Shore.path(message) + "/cancel").ok());
        api.delete(PATH + "?force=true");
    }

    private Answer put(String link, Map<String, ?> more) {
        var body = new HashMap<String, Object>(more);
        body.putAll(Map.of("mmsi", MMSI, "link", link));
        return api.put(PATH, body);
    }

    private String health() {
        return api.get(PATH).ok().path("health").toString();
    }

    private static void until(ThrowingRunnable holds) {
        await().atMost(Duration.ofSeconds(30)).untilAsserted(holds);
    }

    @Test
    void overUdpEachSentenceIsADatagramWithItsHeaderAndTagBlockAndTheTestSaysThatAllIsWell() throws IOException {
        try (var unit = new UdpUnit(MMSI)) {
            put(unit.link() + "&header=1", Map.of("tagBlock", Map.of("source", "1", "group", true)))
                    .expect(201);
            until(() -> {
                unit.say(ALIVE);
                assertThat(health()).contains("\"up\"");
            });
            assertThat(api.get(PATH + "/test").text()).contains("Send a test text");

            api.post(PATH + "/test").expect(201);

            until(() -> assertThat(api.get(PATH + "/test").text())
                    .contains("It says that it transmitted")
                    .doesNotContain("\"bad\""));
            assertThat(unit.datagrams().get(0))
                    .startsWith("UdPbC\0\\g:1-1-1,s:1*38\\!")
                    .endsWith("\r\n");
            api.post("/messages", Requests.route(8).on("networked").json()).expect(201);
            until(() -> assertThat(unit.datagrams()).anyMatch(datagram -> datagram.contains("\\g:2-2-2")));
        }
    }

    @Test
    void datagramsFromAnotherAddressDoNotBringTheLinkUp() throws IOException {
        try (var unit = new UdpUnit(MMSI);
                var stranger = new DatagramSocket(0, InetAddress.getByName("127.0.0.2"))) {
            unit.cut(true);
            put(unit.link() + "&silence=5", Map.of()).expect(201);
            byte[] line = (ALIVE + "\r\n").getBytes(StandardCharsets.US_ASCII);

            until(() -> {
                stranger.send(new DatagramPacket(line, line.length, InetAddress.getLoopbackAddress(), unit.hostPort()));
                assertThat(health()).contains("127.0.0.2 were passed over");
            });

            assertThat(api.get(PATH + "/line").text()).doesNotContain("ALIVE");
            assertThat(api.get(PATH + "/test").text()).contains("\"bad\"", "firewall");
        }
    }

    @Test
    void tlsChecksBothEndsAndTheSecretsAreNeverShown(@TempDir Path folder) throws Exception {
        Certificate server = Certificate.make(folder, "unit");
        Certificate client = Certificate.make(folder, "shore");
        List<String> got = new CopyOnWriteArrayList<>();
        var context = new LinkTls(client.certificate(), server.certificate(), server.key()).context();
        try (var unit = new TransponderPort(InetAddress.getLoopbackAddress(), 0, context, true)) {
            unit.withLogins(List.of("\1vts\0open sesame\0".getBytes(StandardCharsets.US_ASCII)))
                    .serve(got::add);
            String link = "tls://127.0.0.1:" + unit.port();
            Map<String, ?> login = Map.of("user", "vts", "password", "open sesame");
            String shown = put(
                            link,
                            Map.of(
                                    "login",
                                    login,
                                    "tls",
                                    Map.of(
                                            "trust",
                                            client.certificate(),
                                            "certificate",
                                            client.certificate(),
                                            "key",
                                            client.key())))
                    .text();
            until(() -> assertThat(health()).contains("\"down\"", "certificate"));

            shown += put(
                            link,
                            Map.of(
                                    "login",
                                    Map.of("user", "vts"),
                                    "tls",
                                    Map.of("trust", server.certificate(), "certificate", client.certificate())))
                    .ok();
            api.post(PATH + "/test").expect(201);

            until(() -> {
                unit.send("welcome vts, open sesame");
                unit.send(ALIVE);
                assertThat(api.get(PATH + "/line").text()).contains("ALIVE");
                assertThat(got).anyMatch(line -> line.contains("BBM"));
            });
            for (String path : List.of(PATH, "/stations", PATH + "/line", PATH + "/test", "/audit", "/alarms")) {
                shown += api.get(path).text();
            }
            assertThat(shown).doesNotContain("sesame", "PRIVATE KEY");
            assertThat(put("tls://127.0.0.1:1", Map.of("login", Map.of("user", "vts")))
                            .expect(422)
                            .toString())
                    .contains("/login/password");
        }
    }

    @Test
    void aHashedLoginIsTheBase64OfTheMd5() {
        // printf secret | openssl md5 -binary | base64
        assertThat(new LinkLogin("vts", "secret", true).toBytes())
                .asString()
                .isEqualTo("\2vts\0Xr4ilOzQ4PCOq3aQ0qbuaQ==\0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            udp://127.0.0.1:4001?listen=0     | {}                                          | /link
            udp://127.0.0.1:4001?listen=4002  | {"login": {"user": "a", "password": "b"}}   | /login
            tcp://127.0.0.1:4001              | {"tls": {"trust": "x"}}                     | /tls
            tls://127.0.0.1:4001              | {"tls": {"trust": "no certificate"}}        | /tls/trust
            tcp://127.0.0.1:4001              | {"tagBlock": {"source": "a,b*"}}            | /tagBlock/source
            """)
    void settingsThatCannotWorkAreRefusedAtTheirField(String link, String more, String pointer) {
        ObjectNode body =
                ((ObjectNode) Json.MAPPER.readTree(more)).put("mmsi", MMSI).put("link", link);

        assertThat(api.put(PATH, body.toString()).expect(422).findValuesAsString("pointer"))
                .contains(pointer);
    }
}

package org.shorecast.stations.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;
import org.shorecast.simulator.TransponderPort;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.SerialPair;

class LinkTest {
    private static final String BBM = "!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17";
    private static final String ABK = "$ABABK,,,8,4,3*58";

    private static ServerSocket server() throws IOException {
        var server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        server.setSoTimeout(30_000);
        server.setReceiveBufferSize(4096);
        return server;
    }

    private static String numbered(int n) {
        return new SentenceWriter().plain("TXT", "x".repeat(50), n);
    }

    /** Returns the number of the write that failed. */
    private static int writeUntilItFails(LineEnd end) {
        for (int n = 0; ; n++) {
            try {
                end.write(numbered(n));
            } catch (IOException e) {
                assertThat(e).isNotInstanceOf(LinkDownException.class).hasMessageContaining("stopped taking data");
                return n;
            }
        }
    }

    @Test
    void aSerialLineCarriesSentencesBothWaysAndComesBackAfterUnplugging() throws IOException {
        try (var cable = new SerialPair();
                var shore = new LineEnd(cable.nearAddress()).awaitUp();
                var unit = new LineEnd(cable.farAddress()).awaitUp()) {
            shore.write(BBM, BBM);
            unit.write(ABK);
            await().until(() ->
                    unit.lines().equals(List.of(BBM, BBM)) && shore.lines().equals(List.of(ABK)));

            cable.unplug();
            shore.awaitState("there is no");
            assertThatThrownBy(() -> shore.write("$LOST")).isInstanceOf(LinkDownException.class);

            cable.plugIn();
            unit.awaitUp();
            shore.awaitUp().write(BBM);
            await().until(() -> unit.lines().equals(List.of(BBM, BBM, BBM)));
        }
    }

    @Test
    void aSerialWriteThatHangsFailsAndIsNotSentLater() throws IOException {
        try (var cable = new SerialPair();
                var shore = new LineEnd(cable.nearAddress()).awaitUp()) {
            int failed = writeUntilItFails(shore);
            await().until(() -> shore.states().size() >= 3);
            try (var unit = new LineEnd(cable.farAddress()).awaitUp()) {
                shore.awaitUp().write(BBM);
                await().until(() -> unit.lines().stream().anyMatch(line -> line.endsWith(BBM)));
                assertThat(unit.lines()).filteredOn(numbered(failed)::equals).isEmpty();
            }
        }
    }

    @Test
    void aPortThatIsTakenIsSaidToBeAndOpensOnceItIsFree() throws IOException {
        try (var cable = new SerialPair();
                var first = new LineEnd(cable.nearAddress()).awaitUp();
                var second = new LineEnd(cable.nearAddress())) {
            second.awaitState("has it open");
            first.close();
            second.awaitUp();
        }
    }

    @Test
    void theSerialLibraryIsLoadedFromAFolderOfItsOwnThatIsThenRemoved() throws IOException {
        SerialPorts.list();
        assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
                .filteredOn(mapped -> mapped.contains("libjSerialComm"))
                .isNotEmpty()
                .allMatch(mapped -> mapped.contains("/shorecast-serial") && mapped.endsWith("(deleted)"));
    }

    @Test
    void windowsErrorNumbersHaveTheirOwnMeanings() {
        assertThat(SerialConnection.adviceOnWindows(2)).contains("no such port", "Windows error 2");
        assertThat(SerialConnection.adviceOnWindows(5)).contains("has it open");
        assertThat(SerialConnection.adviceOnWindows(13)).doesNotContain("dialout");
        assertThat(SerialConnection.advice(13)).contains("dialout");
    }

    @Test
    void aFileIsNeverOpenedAsASerialPort(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        assertThatThrownBy(() -> LinkAddress.parseForThisMachine("serial:" + file))
                .hasMessageContaining("not a serial device");
        try (var end = new LineEnd("serial:" + file)) {
            end.awaitState("not a serial device");
            assertThatThrownBy(() -> end.write(BBM)).isInstanceOf(LinkDownException.class);
        }
        assertThat(file).hasContent("mine");
    }

    @Test
    void tcpEndsEachSentenceWithCrLfAndReconnects() throws IOException {
        try (var server = server();
                var shore = new LineEnd("tcp://127.0.0.1:" + server.getLocalPort()).awaitUp()) {
            try (Socket unit = server.accept()) {
                shore.write(BBM);
                assertThat(unit.getInputStream().readNBytes(BBM.length() + 2))
                        .asString()
                        .isEqualTo(BBM + "\r\n");
            }
            try (Socket unit = server.accept()) {
                unit.getOutputStream().write((ABK + "\r\n").getBytes(StandardCharsets.US_ASCII));
                await().until(() -> shore.lines().contains(ABK));
                assertThat(shore.states()).hasSize(3).element(1).asString().contains("closed the connection");
            }
        }
    }

    @Test
    void aSilentTcpPeerIsDropped() throws IOException {
        try (var server = server();
                var shore = new LineEnd("tcp://127.0.0.1:" + server.getLocalPort() + "?silence=1")) {
            await().until(() -> shore.states().size() >= 3);
            assertThat(shore.states().get(1)).contains("nothing has come");
        }
    }

    @Test
    void aTcpPeerThatStopsReadingIsResetAndNeverGetsTheFailedWrite() throws IOException {
        try (var server = server();
                var shore = new LineEnd("tcp://127.0.0.1:" + server.getLocalPort()).awaitUp();
                Socket unit = server.accept()) {
            int failed = writeUntilItFails(shore);
            var got = new ByteArrayOutputStream();
            assertThatThrownBy(() -> unit.getInputStream().transferTo(got)).hasMessageContaining("reset");
            assertThat(got.toString(StandardCharsets.US_ASCII)).doesNotContain(numbered(failed));
        }
    }

    @Test
    void theSimulatorAnswersOnItsOwnLinkAndOnATcpPort() throws IOException {
        Clock clock = Clock.systemUTC();
        try (var port = new TransponderPort(InetAddress.getLoopbackAddress(), 0);
                var running = new RunningTransponder(
                        new Transponder(Mmsi.parse("003669999"), clock, port::send), clock, () -> {})) {
            running.start();
            port.serve(line -> running.accept(List.of(line)));
            for (String address : List.of("simulator:", "tcp://127.0.0.1:" + port.port())) {
                try (var shore = new LineEnd(address).awaitUp()) {
                    shore.write(BBM);
                    await().untilAsserted(() ->
                            assertThat(shore.lines()).contains("!ABVDO,1,1,,A,803Owsh0G@1;55@P3<51B0,4*67", ABK));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /dev/ttyUSB0                   | must be like serial:
            serial:ttyUSB0                 | whole path
            serial:/dev/ttyUSB0?baud=3840  | baud must be one of
            serial:/dev/ttyUSB0?speed=9600 | has no option "speed"; it takes baud
            tcp://base.example             | a host and a port
            tcp://base.example:70000       | a host and a port
            simulator:?maxSlots=6          | from 1 to 5
            simulator:?maxSlots            | name=value
            """)
    void aWrongAddressIsRefusedInAnOperatorsWords(String address, String words) {
        assertThatThrownBy(() -> LinkAddress.parse(address))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }
}

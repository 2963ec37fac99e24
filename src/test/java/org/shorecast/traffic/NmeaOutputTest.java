package org.shorecast.traffic;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.shorecast.testing.Requests.circle;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Shore;
import tools.jackson.databind.JsonNode;

/** The read-only NMEA ports, as a chart plotter reads them. */
class NmeaOutputTest {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String A_SHIP = "!AIVDM,1,1,,B,177KQJ5000G?tO`K>RA1wUbN0TKH,0*5C";

    @Test
    void eachPortHasWhatItsOwnKindOfStationTransmittedAndHeardAndNothingElse() throws IOException {
        int realPort = freePort();
        int simulatedPort = freePort();
        try (var shore = new Shore()) {
            shore.service()
                    .property("shorecast.nmea-port", realPort)
                    .property("shorecast.nmea-simulated-port", simulatedPort);
            shore.start();
            Radio echoing = shore.station();
            Radio acknowledging = shore.station();
            Radio refusing = shore.station();
            Radio simulator = shore.simulator();
            acknowledging.lose("VDO");
            refusing.transponder().slotsPerMinute(0);
            try (var real = new Plotter(realPort);
                    var practice = new Plotter(simulatedPort)) {
                real.listenFor(echoing);
                practice.listenFor(simulator);
                real.socket.getOutputStream().write("!AIBBM,1,1,0,0,14,D5CD,0*38\r\n".getBytes(US_ASCII));

                var payloads = new ArrayList<String>();
                for (Radio station : List.of(echoing, acknowledging, refusing, simulator)) {
                    JsonNode notice = shore.publish(circle(10, 300).on(station.id()));
                    payloads.add(
                            notice.at("/parts/0/sentences/vdm/0").asString().split(",")[5]);
                }
                shore.advance(ofMinutes(1));

                assertThat(real.binaryMessagesUpTo(echoing))
                        .containsExactlyInAnyOrderElementsOf(payloads.subList(0, 2));
                assertThat(practice.binaryMessagesUpTo(simulator)).containsExactly(payloads.get(3));
                assertThat(echoing.received()).hasSize(1);
            }
        }
    }

    @Test
    void aClientThatDoesNotReadIsDroppedAndHoldsNobodyUp() throws IOException {
        int number = freePort();
        NmeaPort port = NmeaPort.open(LOOPBACK, number, "real");
        try (var stuck = new Plotter(number)) {
            await().until(port::hasClients);

            IntStream.range(0, 1_000_000).forEach(i -> port.send(List.of(A_SHIP)));

            assertThat(port.hasClients()).isFalse();
            assertThat(stuck.lines.lines().count()).isLessThan(1_000_000);
        } finally {
            port.close();
        }
    }

    @Test
    void aSharedWrongOrTakenPortStopsTheStartAndNamesTheCause() throws IOException {
        assertThatThrownBy(() -> new NmeaOutput(LOOPBACK, "10110", "10110")).hasMessageContaining("must differ");
        assertThatThrownBy(() -> new NmeaOutput(LOOPBACK, "", "70000"))
                .hasMessageContaining("SHORECAST_NMEA_SIMULATED_PORT must be a port");
        try (var taken = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            assertThatThrownBy(() -> new NmeaOutput(LOOPBACK, "" + taken.getLocalPort(), ""))
                    .hasMessageContaining("cannot be served");
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            return socket.getLocalPort();
        }
    }

    private static final class Plotter implements AutoCloseable {
        private static final String LAST_SHIP = "!AIVDM,1,1,,A,15RTgt0PAso;90TKcjM8h6g208CQ,0*4A";

        private final Socket socket;
        private final BufferedReader lines;

        Plotter(int port) throws IOException {
            socket = new Socket(LOOPBACK, port);
            socket.setSoTimeout(30_000);
            lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
        }

        /** Until a ship that the station hears comes through, which shows that the connection has been taken. */
        void listenFor(Radio station) throws IOException {
            await().until(() -> {
                station.say(A_SHIP);
                return lines.ready();
            });
            assertThat(lines.readLine()).isEqualTo(A_SHIP);
        }

        List<String> binaryMessagesUpTo(Radio station) {
            station.say(LAST_SHIP);
            return lines.lines()
                    .takeWhile(line -> !line.equals(LAST_SHIP))
                    .peek(line -> assertThat(line).startsWith("!AIVDM"))
                    .map(line -> line.split(",")[5])
                    .filter(payload -> payload.startsWith("8"))
                    .toList();
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}

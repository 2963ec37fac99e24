package org.shorecast.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.ChannelChoice;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.MovableClock;

class QuirkTest {
    private static final Instant START = Instant.parse("2026-06-01T12:30:00Z");
    private static final Mmsi STATION = Mmsi.parse("003669999");
    private static final Mmsi SHIP = Mmsi.parse("366123456");

    /** Three minutes on the line, with a request every five seconds. */
    private static List<String> transcript(Set<Quirk> quirks) {
        var clock = new MovableClock(START);
        List<String> said = new ArrayList<>();
        Transponder unit =
                new Transponder(STATION, clock, said::add).slotsPerMinute(100).with(quirks);
        for (int second = 0; second < 180; second++, clock.advance(Duration.ofSeconds(1))) {
            boolean addressed = second % 30 == 25;
            var message = new Envelope(
                    Carrier.binary(addressed), STATION, addressed ? SHIP : null, 0, false, Bits.ofBytes(new byte[11]));
            if (second % 5 == 0) {
                new SentenceWriter()
                        .request(message, ChannelChoice.A, addressed ? 2 : second / 10 % 10)
                        .forEach(unit::accept);
            }
            unit.advance();
        }
        return said;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            refusals;        .ABABK,,,8,0,2.*
            tight-quota;     .ABABK,,,8,3,2.*
            late-abk;        .ABABK,366123456,A,6,2,4.*
            sloppy-abk;      .ANABK,,A,06,,3.*
            foreign-abk;     .ABABK,211000001,,15,,3.*
            fresh-ids;       .ABABK,,,8,0,2.*
            interleaving;    .ABALR,,,,,.70
            saturated;       .ABVDM,1,1,,B,1.*
            echo;            .AIBBM.*
            chatter;         .PFEC.*
            noise;           (?s)\\x00.*#{1024}.*
            line-endings;    .*\\r
            odd-channels;    .ABVDO,1,1,,X,.*
            wrong-fill;      .ABVDO,1,1,,A,8.*,2...
            no-ship-answers; .ABABK,366123456,,6,2,1.*
            transmitter-off; .ABALR,000000.00,001,A.*
            wrong-baud;      (?s)[\\x80-\\xff]+
            reboots;         .*boot loader.*
            """)
    void eachQuirkShowsOnTheLineOnlyWhenSwitchedOn(String quirk, String sign) {
        assertThat(transcript(Set.of())).noneMatch(line -> line.matches(sign));
        assertThat(transcript(Quirk.parse(quirk))).anyMatch(line -> line.matches(sign));
    }

    @ParameterizedTest
    @CsvSource({"'', 36", "missing-abk, 24", "drops-lines, 27", "reboots, 31"})
    void someQuirksLoseRequests(String quirk, int answers) {
        assertThat(transcript(Quirk.parse(quirk)))
                .filteredOn(line -> line.contains("ABK"))
                .hasSize(answers);
    }

    @Test
    void corruptionSpoilsOneLineInFive() {
        List<String> lines = transcript(Set.of(Quirk.CORRUPTION));
        assertThat(SentenceReader.readAll(lines))
                .filteredOn(Inbound.Damaged.class::isInstance)
                .hasSize(lines.size() / 5);
    }

    @Test
    void aHalfOpenPortCarriesSplitLinesAndThenNothingUntilTheLinkReconnects() throws IOException {
        var clock = new MovableClock(START);
        try (var port = new TransponderPort(InetAddress.getLoopbackAddress(), 0)
                .with(Quirk.parse("split-packets,half-open"), clock)) {
            port.serve(port::send);
            try (var shore = new LineEnd("tcp://127.0.0.1:" + port.port() + "?silence=1")) {
                awaitEcho(shore, "$AITXT,before*00");
                int changes = shore.states().size();
                clock.advance(Duration.ofSeconds(31));
                awaitEcho(shore, "$AITXT,after*00");
                assertThat(shore.states().subList(changes, shore.states().size()))
                        .contains("up");
            }
        }
    }

    private static void awaitEcho(LineEnd shore, String line) {
        await().ignoreExceptions().until(() -> {
            shore.write(line);
            return shore.lines().contains(line);
        });
    }
}

package org.shorecast.simulator;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Slots;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;

/** What a transponder hears and says without being asked: ships' reports, and the quirks that go by the clock. */
final class Background {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration POSITION_INTERVAL = Duration.ofSeconds(10);
    private static final Duration PASSAGE_INTERVAL = Duration.ofSeconds(2);
    private static final Duration VOYAGE_INTERVAL = Duration.ofMinutes(6);
    private static final Duration ALARM_INTERVAL = Duration.ofSeconds(30);
    private static final int REPORTS_IN_A_FULL_SECOND = 2 * Slots.PER_FRAME / 60;
    private static final int STRANGERS = 750;
    private static final List<String> CHATTER = Stream.of(
                    "$PFEC,pidat,0,FA-150", "$PSTX,1,OK", "$GPGLL,3657.000,N,07619.800,W,120000,A")
            .map(SentenceWriter::withChecksum)
            .toList();

    private final Agenda agenda;
    private final Output output;
    private Channel channel = Channel.B;
    private int stranger;

    Background(Agenda agenda, Output output) {
        this.agenda = agenda;
        this.output = output;
    }

    void sail(List<Ship> ships) {
        agenda.every(Duration.ZERO, VOYAGE_INTERVAL, () -> ships.forEach(ship -> hear(Reports.voyage(ship))));
        agenda.every(
                Duration.ZERO,
                POSITION_INTERVAL,
                () -> ships.forEach(ship -> hear(Reports.position(ship, agenda.now()))));
    }

    void sail(Passage passage) {
        hear(Reports.voyage(passage.mmsi(), Passage.SHIP_NAME, passage.shipType(), passage.lengthM()));
        report(passage, Duration.ZERO);
    }

    private void report(Passage passage, Duration sailed) {
        hear(Reports.position(
                passage.mmsi(), passage.after(sailed), passage.speedKn(), passage.courseDeg(), agenda.now()));
        if (sailed.compareTo(Passage.LASTS) < 0) {
            agenda.after(PASSAGE_INTERVAL, () -> report(passage, sailed.plus(PASSAGE_INTERVAL)));
        }
    }

    void start(Set<Quirk> quirks) {
        if (quirks.contains(Quirk.SATURATED)) {
            agenda.every(Duration.ZERO, SECOND, this::saturate);
        }
        if (quirks.contains(Quirk.CHATTER)) {
            agenda.every(Duration.ZERO, SECOND, () -> CHATTER.forEach(output::line));
        }
        if (quirks.contains(Quirk.TRANSMITTER_OFF)) {
            agenda.every(
                    Duration.ZERO,
                    ALARM_INTERVAL,
                    () -> output.plain("ALR", "000000.00", "001", "A", "V", "AIS: Tx malfunction"));
        }
    }

    private void saturate() {
        for (int i = 0; i < REPORTS_IN_A_FULL_SECOND; i++) {
            stranger = (stranger + 1) % STRANGERS;
            hear(Reports.stranger(stranger));
        }
    }

    private void hear(Bits message) {
        channel = channel.other();
        output.heard(message, channel);
    }
}

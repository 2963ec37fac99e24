package org.shorecast.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dk.dma.ais.message.AisMessage1;
import dk.dma.ais.message.AisMessage5;
import dk.dma.ais.sentence.Vdm;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.Bits;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;

/** AisLib is the independent reader of what the ships say. */
class ShipTest {
    private static final Instant NOW = Instant.parse("2026-06-01T12:30:00Z");

    private static Vdm read(Bits bits) throws Exception {
        var vdm = new Vdm();
        for (String sentence : new SentenceWriter().vdm(bits, Channel.A, 1)) {
            vdm.parse(sentence);
        }
        return vdm;
    }

    @Test
    void aShipReportsHerNameAndWhereSheIs() throws Exception {
        Ship tug = Ship.around(new Position(36.95, -76.33)).get(2);
        var position = new AisMessage1(read(Reports.position(tug, NOW)));
        assertThat(position.getUserId()).isEqualTo(tug.mmsi().value());
        assertThat(position.getSog()).isEqualTo(50);
        assertThat(position.getPos().getLatitudeDouble())
                .isCloseTo(tug.position(NOW).lat(), within(1e-5));
        assertThat(new AisMessage5(read(Reports.voyage(tug))).getName()).startsWith("SIM TUG@");
    }

    @ParameterizedTest
    @CsvSource({"36.95, -76.33", "-45, 180", "70, -179.999"})
    void shipsMoveAtTheirSpeedAndOnTheirCourseNearTheStation(double lat, double lon) {
        var station = new Position(lat, lon);
        for (Ship ship : Ship.around(station)) {
            Rhumb.Leg run = Rhumb.between(ship.position(NOW), ship.position(NOW.plusSeconds(2)));
            assertThat(run.distanceM() / 2 * 3600 / 1852).isCloseTo(ship.kind().speedKn, within(0.1));
            assertThat(Rhumb.wrapped(run.bearingDeg() - ship.course(NOW))).isCloseTo(0, within(1.0));
            assertThat(Rhumb.distanceM(station, ship.position(NOW))).isLessThan(5000);
        }
    }
}

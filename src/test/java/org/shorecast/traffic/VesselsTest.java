package org.shorecast.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Mmsi;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Json;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.LinkageRange;
import org.shorecast.stations.Station;
import org.shorecast.testing.MovableClock;

class VesselsTest {
    private final MovableClock clock = new MovableClock(Instant.parse("2026-06-01T12:00:00Z"));
    private final Vessels vessels = new Vessels(clock);

    private void hear(String link, BitWriter report) throws Undecodable {
        var station = new Station(
                "s",
                "S",
                new Mmsi(1),
                link,
                Dialect.BBM,
                20,
                3,
                false,
                null,
                "AI",
                true,
                Duration.ZERO,
                Duration.ZERO,
                new LinkageRange(1, 1023),
                null,
                List.of(),
                false,
                List.of());
        vessels.heard(station, clock.instant(), AisMessage.of(report.toBits()));
    }

    private static BitWriter at(int mmsi, int lat) {
        return new BitWriter()
                .unsigned(1, 6)
                .spare(2)
                .unsigned(mmsi, 30)
                .spare(51)
                .signed(lat * 600_000L, 27)
                .spare(52);
    }

    private double latitude(boolean simulated) {
        return vessels.find(new Mmsi(7), simulated)
                .orElseThrow()
                .motion()
                .position()
                .lat();
    }

    @Test
    void theLongestSilentMakeRoom() throws Undecodable {
        for (int mmsi = 1; mmsi <= Vessels.MOST + 10; mmsi++) {
            hear("tcp://", at(mmsi, 50));
            hear("tcp://", at(1, 50));
        }
        assertThat(vessels.matching(vessel -> true)).hasSize(Vessels.MOST);
        assertThat(vessels.find(new Mmsi(1), false)).isPresent();
        assertThat(vessels.find(new Mmsi(2), false)).isEmpty();
    }

    @Test
    void aRealPositionIsNotMovedByASimulatedAbsentOrCoarseOne() throws Undecodable {
        BitWriter coarse = new BitWriter()
                .unsigned(27, 6)
                .spare(2)
                .unsigned(7, 30)
                .spare(24)
                .signed(52 * 600, 17)
                .spare(17);
        hear("tcp://", at(7, 50));
        hear("simulator:", at(7, 51));
        hear("tcp://", at(7, 91));
        hear("tcp://", coarse);
        assertThat(List.of(latitude(false), latitude(true))).containsExactly(50.0, 51.0);
        clock.advance(Duration.ofMinutes(4));
        hear("tcp://", coarse);
        assertThat(latitude(false)).isEqualTo(52);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'shape':'circle','center':{'lat':60,'lon':180},'radiusM':1000                                | 60     | -179.983 | 60.01  | 180
            'shape':'sector','center':{'lat':0,'lon':0},'radiusM':1000,'fromDeg':350,'toDeg':10          | 0.005  | 0        | -0.005 | 0
            'shape':'rectangle','corner':{'lat':0,'lon':0},'eastM':2000,'northM':500,'rotationDeg':90    | -0.015 | 0.002    | 0.002  | 0.015
            'shape':'polygon','points':[{'lat':0,'lon':179},{'lat':0,'lon':-179},{'lat':2,'lon':-179}]   | 0.5    | 180      | 1.5    | 180
            """)
    void eachShapeEnclosesItsOwnWater(String shape, double inLat, double inLon, double outLat, double outLon) {
        var enclosure = new Enclosure(Shapes.in(Json.MAPPER.readTree("[{" + shape.replace('\'', '"') + "}]")));
        assertThat(enclosure.contains(new Position(inLat, inLon))).isTrue();
        assertThat(enclosure.contains(new Position(outLat, outLon))).isFalse();
        assertThat(enclosure.contains(new Position(inLat, Rhumb.wrapped(inLon + 180))))
                .isFalse();
    }
}

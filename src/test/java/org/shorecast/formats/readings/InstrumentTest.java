package org.shorecast.formats.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.testing.SampleData;

class InstrumentTest {
    private Instant now = Instant.parse("2026-12-21T10:00:00Z");

    @Test
    void windIsTheMeanOfTenMinutesWithItsDirectionAsAVector() {
        var instrument = new Instrument(null, null);
        hear(instrument, 60, "WIMWD,180,T,,M,50,N,,M");
        for (int i = 0; i < 30; i++) {
            hear(instrument, 10, "WIMWD,350,T,,M,10,N,,M");
            hear(instrument, 10, "WIMWD,20,T,,M,,N,5.1444,M");
        }

        assertThat(brief(instrument)).containsExactly("windSpeedKn=10.0", "windGustKn=10.0", "windDirectionDeg=5.0");
    }

    @Test
    void theGustIsTheHighestMeanOfThreeSeconds() {
        var instrument = new Instrument(90.0, null);
        for (int knots : new int[] {10, 10, 10, 40, 10, 10, 10, 10, 10, 10}) {
            hear(instrument, 1, "WIMWV,300,R," + knots + ",N,A");
        }

        assertThat(brief(instrument)).containsExactly("windSpeedKn=13.0", "windGustKn=20.0", "windDirectionDeg=30.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WIXDR,C,22.7,C,0,C,30.1,C,1,H,41.5,P,0,P,1017.7,H,0 | airTemperatureC=22.7 humidityPercent=41.5 airPressureHpa=1017.7
            WIXDR,A,204,D,0,A,219,D,1,A,248,D,2,S,9,N,0,S,12,N,1,S,16,N,2 | windSpeedKn=12.0 windGustKn=16.0 windDirectionDeg=309.0
            WIMTA,12.3,C WIMHU,80,,9.0,C WIMMB,29.92,I,1.013,B | airTemperatureC=12.3 humidityPercent=80.0 dewPointC=9.0 airPressureHpa=1013.0
            WIXDR,C,+023.0,C,TEMP,C,+008.1,C,DEWP,P,1.0243,B,PRESS,H,038.1,P,RH | airTemperatureC=23.0 dewPointC=8.1 airPressureHpa=1024.3 humidityPercent=38.1
            IIMWV,120,R,002.10,N,00 | windSpeedKn=2.1 windGustKn=2.1 windDirectionDeg=210.0
            WIMWV,090,R,5,N,A WIMWV,180,T,5,N,A | windSpeedKn=5.0 windGustKn=5.0 windDirectionDeg=180.0
            WIMDA,,I,1.0125,B,,C,,C,,,,C,,T,,M,,N,,M YXXDR,P,1.0090,B,STNP | airPressureHpa=1012.5
            """)
    void makersConventions(String sentences, String readings) {
        var instrument = new Instrument(90.0, null);
        Stream.of(sentences.split(" ")).forEach(sentence -> hear(instrument, 1, sentence));

        assertThat(brief(instrument)).containsExactlyInAnyOrder(readings.split(" "));
    }

    @Test
    void whatIsNotUsedIsListedUntilTheSiteMapsIt() {
        var plain = new Instrument(null, null);
        var mapped = new Instrument(null, null, List.of(new Transducer("PT100", "waterTemperatureC")));
        for (Instrument instrument : List.of(plain, mapped)) {
            hear(instrument, 1, "YXXDR,C,8.5,C,PT100");
            hear(instrument, 1, "GPZDA,100000,21,12,2026,,");
        }

        assertThat(brief(plain)).isEmpty();
        assertThat(plain.unused()).containsExactly("XDR C:PT100", "ZDA");
        assertThat(plain.isGarbled()).isFalse();
        assertThat(brief(mapped)).containsExactly("waterTemperatureC=8.5");
        assertThat(mapped.unused()).containsExactly("ZDA");
    }

    @Test
    void damagedVoidAndOldWindIsNotReported() {
        var instrument = new Instrument(0.0, null);
        instrument.hear("$WIMWV,300,R,19,N,A*00", now);
        instrument.hear("$WIMWV,300,R,1", now);
        hear(instrument, 1, "WIMWV,300,R,19,N,V");
        assertThat(brief(instrument)).isEmpty();
        assertThat(instrument.damaged()).isEqualTo(2);

        hear(instrument, 1, "WIMWV,300,R,19,N,A");
        assertThat(instrument.readings(now, Duration.ofMinutes(2))).isEmpty();
        assertThat(instrument.readings(now.plusSeconds(61), Duration.ZERO)).isEmpty();
    }

    @Test
    void aReadingKeepsTheTimeAtWhichItWasHeard() {
        var instrument = new Instrument(null, null);
        hear(instrument, 0, "YXXDR,C,-3.5,C,AIRTEMP,C,60,C,ENGINE,P,101300,P,BARO");

        assertThat(instrument.readings(now.plusSeconds(3600), Duration.ZERO))
                .containsExactly(Reading.of("airTemperatureC", now, -3.5), Reading.of("airPressureHpa", now, 1013));
    }

    @Test
    void realInstrumentsAreUnderstood() throws IOException {
        assertThat(values(
                        replay("airmar-110wx.nmea", null),
                        "airPressureHpa",
                        "airTemperatureC",
                        "humidityPercent",
                        "dewPointC"))
                .containsExactly(1001.0, 21.0, 54.0, 11.0);
        assertThat(values(replay("airmar-110wx-terminal.log", null), "airPressureHpa", "windSpeedKn"))
                .containsExactly(1011.0, 0.0);
        assertThat(values(replay("navico-gofree.nmea", null), "airPressureHpa", "airTemperatureC", "waterTemperatureC"))
                .containsExactly(1026.0, 11.0, 13.0);
    }

    @Test
    void aRelativeOrMagneticDirectionIsWithheldUntilItsOffsetIsKnown() throws IOException {
        assertThat(replay("airmar-110wx.nmea", null).get("windDirectionDeg").withheld())
                .contains("relativeOffsetDeg");
        assertThat(replay("magnetic-only-mwd.nmea", null)
                        .get("windDirectionDeg")
                        .withheld())
                .contains("magneticOffsetDeg");
        assertThat(replay("navico-gofree.nmea", null).get("windDirectionDeg").withheld())
                .isNull();

        Map<String, Reading> corrected = replay("magnetic-only-mwd.nmea", 10.0);
        assertThat(corrected.get("windDirectionDeg").withheld()).isNull();
        assertThat(corrected.get("windDirectionDeg").number()).isBetween(260.0, 268.0);
        assertThat(corrected.get("waterTemperatureC").number()).isEqualTo(16);
    }

    private Map<String, Reading> replay(String file, Double magneticOffsetDeg) throws IOException {
        var instrument = new Instrument(null, magneticOffsetDeg);
        for (String line :
                Files.readAllLines(SampleData.path("inputs/nmea-weather/" + file), StandardCharsets.ISO_8859_1)) {
            now = now.plusMillis(200);
            instrument.hear(line, now);
        }
        return instrument.readings(now, Duration.ZERO).stream()
                .collect(Collectors.toMap(Reading::field, reading -> reading));
    }

    private static List<Double> values(Map<String, Reading> readings, String... fields) {
        return Stream.of(fields)
                .map(field -> Math.rint(readings.get(field).number()))
                .toList();
    }

    private void hear(Instrument instrument, int secondsLater, String fields) {
        now = now.plusSeconds(secondsLater);
        instrument.hear("$%s*%02X".formatted(fields, fields.chars().reduce(0, (sum, c) -> sum ^ c)), now);
    }

    private List<String> brief(Instrument instrument) {
        return instrument.readings(now, Duration.ZERO).stream()
                .map(ReadingFilesTest::brief)
                .toList();
    }
}

package org.shorecast.formats.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;
import org.shorecast.testing.SampleData;
import tools.jackson.databind.node.ObjectNode;

class ReadingFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coops/water_level.json | zone=UTC units=metric datum=STND | waterLevelM | 2005-03-30T00:06:00Z | 6.296
            coops/water_level.csv | zone=UTC units=metric datum=MLLW | waterLevelM | 2024-05-06T00:12:00Z | 1.702
            coops/water_temperature.json | zone=UTC units=metric product=water_temperature | waterTemperatureC | 2014-09-27T00:00:00Z | 30.1
            coops/wind.json | zone=UTC units=english | windGustKn | 2021-05-23T06:48:00Z | 1.94
            coops/wind.json | zone=UTC units=english | windDirectionDeg | 2021-05-23T06:54:00Z | 84
            coops/currents.csv | zone=UTC units=metric | currentSpeedKn | 2025-05-06T00:02:00Z | 0.336
            coops/currents.csv | zone=UTC units=metric | currentDirectionDeg | 2025-05-06T00:14:00Z | 280
            coops/predictions-hourly.json | zone=UTC units=metric datum=STND | waterLevelM | 2021-01-01T01:00:00Z | 3.831
            coops/predictions-hilo.json | zone=UTC units=english datum=MLLW | waterLevelM | 2023-01-04T03:35:00Z | 0.015
            ndbc/44013.txt | | windSpeedKn | 2022-06-05T13:00:00Z | 5.832
            ndbc/44013.txt | | airPressureHpa | 2022-06-05T13:00:00Z | 1015.2
            ndbc/44013.txt | | waveHeightM | 2022-06-05T12:50:00Z | 0.5
            ndbc/44029.adcp | | currentSpeedKn | 2022-06-05T12:04:00Z | 0.467
            ndbc/44029.adcp | | current3DepthM | 2022-06-05T12:04:00Z | 14
            ndbc/44029.ocean | | salinityPpt | 2022-06-05T10:04:00Z | 30.8
            ndbc/TPLM2.cwind | | windDirectionDeg | 2022-06-05T12:50:00Z | 31
            csv-logger/tide-iso-exponents.csv | | waterLevelM | 2024-11-01T11:48:00Z | -0.001
            csv-logger/tide-us-dates.csv | zone=UTC dates=mdy | waterLevelM | 2016-10-01T00:06:00Z | 7.414
            """)
    void realFilesGiveTheValuesWrittenInThem(String file, String options, String field, Instant at, double value)
            throws IOException {
        List<Reading> readings = sample(file, options);

        assertThat(readings)
                .filteredOn(
                        reading -> reading.field().equals(field) && reading.at().equals(at))
                .singleElement()
                .satisfies(reading -> assertThat(reading.number()).isCloseTo(value, within(0.0005)));
        assertThat(readings)
                .allMatch(reading -> reading.predicted() == file.contains("predictions") && reading.withheld() == null);
        assertThat(readings)
                .allMatch(reading -> Measurand.named(reading.field())
                        .flatMap(it -> it.objection(reading.number()))
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coops/error-no-data.json | | No data was found
            coops/error-predictions.json | | Datum input is valid
            coops/currents_predictions.json | | predicted currents
            coops/current-table-annual.txt | | predicted currents
            coops/air_pressure.json | zone=UTC | product=
            coops/air_pressure.json | zone=UTC units=metric datum=MLLW product=water_level | does not have the fields
            coops/wind.json | zone=UTC | units=
            coops/wind.json | zone=UTC units=metric product=currents | holds wind
            coops/water_level.json | units=metric datum=STND | time zone
            coops/water_level.json | units=metric zone=UTC | datum
            csv-logger/tide-us-dates.csv | zone=UTC | day or the month first
            csv-logger/tide-us-dates.csv | dates=mdy | no time zone
            nmea-weather/airmar-110wx.nmea | | nmea feed
            """)
    void realFilesThatCannotBeReadAloneSayWhy(String file, String options, String cause) {
        Path path = SampleData.path("inputs/" + file);

        assertThatThrownBy(() -> read(Files.readString(path), options))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theDatumInAHeadingAndThePressureOfARealAnswerAreKept() throws IOException {
        assertThat(sample("csv-logger/tide-us-dates.csv", "zone=UTC dates=mdy"))
                .hasSize(499)
                .allMatch(reading -> "STND".equals(reading.datum()));
        assertThat(sample("coops/air_pressure.json", "zone=UTC product=air_pressure"))
                .isNotEmpty()
                .allMatch(reading -> Math.abs(reading.number() - 1015) < 10);
    }

    @Test
    void ndbcNinesAreMissingOnlyWhereTheyCannotBeReal() {
        List<Reading> readings = read("""
                #YY  MM DD hh mm WDIR WSPD GST   PRES  ATMP  WTMP PTDY  TIDE
                #yr  mo dy hr mn degT m/s  m/s    hPa  degC  degC  hPa    ft
                2026 01 02 03 40  99 99.0   MM  999.0 999.0  99.0 -1.2 10.00
                2026 01 02 03 30 360   MM   MM 9999.0    MM    MM 99.0 99.00
                """, null);

        assertThat(readings)
                .extracting(ReadingFilesTest::brief)
                .containsExactly(
                        "windDirectionDeg=99.0",
                        "airPressureHpa=999.0",
                        "airPressureTrend=falling",
                        "waterLevelM=3.048",
                        "windDirectionDeg=0.0");
    }

    @Test
    void anNdbcRowThatWasCutOffIsNotRead() {
        assertThatThrownBy(() -> read(
                        "#YY  MM DD hh mm WDIR WSPD GST\n#yr  mo dy hr mn degT m/s m/s\n2026 01 02 03 40 120 1", null))
                .hasMessageContaining("line 3");
    }

    @Test
    void aGaugesOutliersDoNotWithholdItsLevelButItsFlagsDo() {
        List<Reading> readings = read("""
                {"data": [{"t": "2026-01-02 03:00", "v": "3.281", "s": "0.1", "f": "7,0,0,0", "q": "p"},
                          {"t": "2026-01-02 03:06", "v": "3.300", "s": "0.1", "f": "0,0,1,0", "q": "p"},
                          {"t": "2026-01-02 03:12", "v": "", "s": "", "f": "1,1,1,1", "q": "p"},
                          {"t": "2026-01-02 03:18", "v": "3.310", "s": "", "f": "1,0,0,0", "q": "v"}]}""", "zone=UTC units=english datum=MLLW");

        assertThat(readings).extracting(Reading::withheld).containsExactly(null, "flagged by CO-OPS (0,0,1,0)", null);
        assertThat(readings.get(0).gauge()).isEqualTo(new Reading.Gauge(0.03048, 7, false, false, false, false));
        assertThat(readings.get(2).gauge()).isEqualTo(new Reading.Gauge(null, null, true, false, false, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Water level (cm) | 123 | waterLevelM=1.23
            water_level_MLLW_feet | 10 | waterLevelM=3.048
            Tide [m above CD] | 2 | waterLevelM=2.0
            Wind speed (m/s) | 18.52 | windSpeedKn=36.0
            Wind speed in km/h | 18.52 | windSpeedKn=10.0
            Gust direction (°) | 360 | windGustDirectionDeg=0.0
            Air temp (°F) | 50 | airTemperatureC=10.0
            airPressureHpa | 1013 | airPressureHpa=1013.0
            Pressure (inHg) | 30 | airPressureHpa=1015.917
            RH % | 80 | humidityPercent=80.0
            Visibility (m) | 926 | visibilityNm=0.5
            """)
    void aHeadingGivesTheReadingAndItsUnit(String heading, String cell, String expected) {
        assertThat(read("Time (UTC)," + heading + "\n2026-01-02 03:00," + cell, null))
                .extracting(ReadingFilesTest::brief)
                .containsExactly(expected);
    }

    @Test
    void aSpreadsheetsWayOfSavingMakesNoDifference() {
        byte[] saved =
                "\uFEFFPier gauge\r\nDate:;21.12.2026\r\n\r\nDate;Time;Water level (cm);Battery (V)\r\n21.12.2026;11:00;123,5;12,1\r\n21.12.2026;11:06;-9999;12\r\n"
                        .getBytes(StandardCharsets.UTF_16LE);

        assertThat(read(UserText.decode(saved, warnings::add), "zone=Europe/Oslo"))
                .containsExactly(Reading.of("waterLevelM", Instant.parse("2026-12-21T10:00:00Z"), 1.235));
        assertThat(warnings).anyMatch(warning -> warning.contains("Battery (V)"));
    }

    @Test
    void unitsMayStandInARowOfTheirOwn() {
        String table = """
                "TOA5","Pier","CR1000"
                "TIMESTAMP","RECORD","WS_Avg","WaterLevel"
                "TS","RN","m/s","cm"
                "","","Avg","Smp"
                "2026-01-02 03:00:00",1,18.52,150
                """;

        assertThat(read(table, "zone=UTC"))
                .extracting(ReadingFilesTest::brief)
                .containsExactly("windSpeedKn=36.0", "waterLevelM=1.5");
    }

    @Test
    void aCoOpsTableKeepsItsFlagsWhenItsColumnsAreMoved() {
        List<Reading> readings = read(
                "Note,L,R,F,O or I (for verified),Water Level,Date Time\na,0,0,0,9,1.5,2026-01-02 03:00\nb,1,0,0,0,1.6,2026-01-02 03:06",
                "zone=UTC units=metric datum=MLLW");

        assertThat(readings).extracting(Reading::withheld).containsExactly(null, "flagged by CO-OPS (0,0,0,1)");
    }

    @Test
    void aMissingUnitOrADoubledReadingIsAskedAbout() {
        assertThatThrownBy(() -> read("Time,Water level\n2026-01-02T03:00Z,1", null))
                .hasMessageContaining("m, cm, mm, ft");
        assertThatThrownBy(() -> read("Time,Tide (m),Level (m)\n2026-01-02T03:00Z,1,2", null))
                .hasMessageContaining("both hold");
        assertThatThrownBy(() -> read("Time,Tide (m)\n2026-01-02T03:00Z,high", null))
                .hasMessageContaining("line 2");
    }

    @Test
    void aPredictedColumnIsNeverAnObservationEvenWhenMapped() {
        var columns = List.of(
                new ReadingOptions.Column("Zeit", "observedAt", null),
                new ReadingOptions.Column("Pegel", "waterLevelM", "cm"),
                new ReadingOptions.Column("Predicted tide", "waterLevelM", "m"));

        List<Reading> readings = ReadingFiles.read(
                        "Zeit,Pegel,Predicted tide\n2026-01-02T03:00Z,150,2",
                        new ReadingOptions(null, null, null, columns, null, null),
                        warnings::add)
                .readings();

        assertThat(readings)
                .extracting(reading -> brief(reading) + " " + reading.predicted())
                .containsExactly("waterLevelM=1.5 false", "waterLevelM=2.0 true");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() {
        var random = new Random(6);
        List<String> files = List.of(
                "#YY  MM DD hh mm DEP01 DIR01 SPD01\n#yr  mo dy hr mn m degT cm/s\n2026 01 02 03 40 2 190 24\n",
                "{\"data\": [{\"t\": \"2026-01-02 03:00\", \"v\": \"3.2\", \"s\": \"0.1\", \"f\": \"7,0,0,0\", \"q\": \"p\"}]}",
                "Date Time, Speed, Direction, Gust, X, R\n2026-01-02 03:00,1,2,3,0,0\n",
                "Date,Time,Water level (cm)\n13/01/2026,03:00,12\n");
        int refused = 0;
        for (int i = 0; i < 4000; i++) {
            var text = new StringBuilder(files.get(i % files.size()));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", "9e999", ",", "\n", " ", "-", "[]", "\"").get(random.nextInt(8)));
            try {
                assertThat(read(text.toString(), "zone=UTC units=metric datum=MLLW"))
                        .allMatch(reading -> Double.isFinite(reading.number()));
            } catch (Refusal expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 3999);
    }

    private List<Reading> sample(String file, String options) throws IOException {
        return read(UserText.decode(Files.readAllBytes(SampleData.path("inputs/" + file)), warnings::add), options);
    }

    private List<Reading> read(String text, String options) {
        ObjectNode given = Json.MAPPER.createObjectNode();
        Stream.ofNullable(options)
                .flatMap(all -> Stream.of(all.split(" ")))
                .forEach(option -> given.put(option.split("=")[0], option.split("=")[1]));
        return ReadingFiles.read(text, ReadingOptions.read(Input.of(given)), warnings::add)
                .readings();
    }

    static String brief(Reading reading) {
        return reading.field() + "=" + reading.value().asString();
    }
}

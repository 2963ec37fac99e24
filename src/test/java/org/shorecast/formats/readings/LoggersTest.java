package org.shorecast.formats.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.formats.Imports;
import org.shorecast.input.Input;
import org.shorecast.input.Json;

/** Loggers' files as they come, and what must never be taken for a reading. */
class LoggersTest {
    private static final String TABLE = """
            Time (UTC),Water level CD (m),Wind direction (deg),Wind speed (kn)
            2026-12-22 23:30,1.01,209,33.5
            2026-12-22 23:40,1.03,211,34.0
            2026-12-22 23:50,1.05,214,36.5
            """;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logger-cut-row-1.csv | | 23:40 windSpeedKn 34.0, 23:40 windDirectionDeg 211.0, 23:40 waterLevelM 1.03 | unfinished
            logger-two-sources-1.csv | ,"source":"Outer" | 23:40 waterLevelM 3.11, 23:50 waterLevelM 3.15 |
            logger-wind-meaning-1.csv | | 23:40 windSpeedKn 14.0 |
            logger-wind-meaning-1.csv | ,"columns":[{"heading":"Relative wind direction (deg)","field":"windDirectionDeg","offsetDeg":170}] | 23:40 windSpeedKn 14.0, 23:40 windDirectionDeg 10.0 |
            logger-old-bad-cell-1.csv | | 01:00 windSpeedKn 14.0, 23:40 windSpeedKn 14.0, 23:40 waterLevelM 1.03, 23:50 windSpeedKn 15.0, 23:50 waterLevelM 1.05 | "ERR"
            toa5-1.dat | | 23:40 windSpeedKn 9.91, 23:40 windDirectionDeg 240.2, 23:40 airPressureHpa 1012.0, 23:40 airTemperatureC 6.4, 23:40 humidityPercent 81.2 |
            logger-time-1.csv | | 05:30 waterLevelM 1.21 |
            """)
    void onlySoundValuesAreTaken(String file, String options, String usable, String said) {
        assertThat(String.join(", ", polled(Imports.fixture("cases/" + file), Objects.toString(options, ""))))
                .isEqualTo(usable);
        assertThat(String.join(" ", warnings)).contains(Objects.toString(said, ""));
    }

    @Test
    void anOffsetThatHasLostItsSignIsNotTakenForUtc() {
        String hobo = "\"#\",\"Date Time, GMT 05:00\",\"Water Level, m\"\n1,12/22/26 12:30:00 AM,1.21\n";

        assertThatThrownBy(() -> ReadingFiles.read(hobo, ReadingOptions.NONE, warnings::add))
                .hasMessageContaining("zone");
    }

    @Test
    void oneGaugeHasOneLevelAtOneTime() {
        assertThatThrownBy(() -> polled(Imports.fixture("cases/logger-two-sources-1.csv"), ""))
                .hasMessageContaining("Outer, Inner");
        assertThatThrownBy(() -> polled("Time,Water level CD (m)\n2026-12-22 23:40,3.1\n2026-12-22 23:40,2.8\n"))
                .hasMessageContaining("several values of waterLevelM for one time");
    }

    @Test
    void aMaximumOrADeviationIsNotTheReading() {
        assertThat(polled("""
                "TOA5","Pier"
                "TIMESTAMP","RECORD","WS_ms_Max","WS_ms_Avg","WindDir_SD1_WVT","AirTC"
                "TS","RN","m/s","m/s","Deg","Deg C"
                "","","Max","Avg","WVc","Max"
                "2026-12-22 23:40:00",1,9.1,5,12,6.4
                """)).containsExactly("23:40 windSpeedKn 9.72");
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("a statistic"))
                .hasSize(3);
    }

    @Test
    void aFileThatIsCutAnywhereGivesNoValueThatTheWholeFileLacks() {
        List<String> whole = polled(TABLE);

        for (int length = TABLE.indexOf("33.5\n") + 5; length <= TABLE.length(); length++) {
            assertThat(polled(TABLE.substring(0, length))).isSubsetOf(whole).hasSizeGreaterThanOrEqualTo(3);
        }
    }

    @Test
    void aLostSeparatorOrAnAddedCellCostsThatRowAndIsSaid() {
        List<String> whole = polled(TABLE);

        for (int at = TABLE.indexOf(',', TABLE.indexOf('\n')); at > 0; at = TABLE.indexOf(',', at + 1)) {
            for (String instead : List.of("", ",7,")) {
                warnings.clear();
                assertThat(polled(new StringBuilder(TABLE)
                                .replace(at, at + 1, instead)
                                .toString()))
                        .isSubsetOf(whole)
                        .hasSize(6);
                assertThat(warnings).anyMatch(warning -> warning.startsWith("Line "));
            }
        }
    }

    @Test
    void currentsOfSeveralBinsNeedTheBinNamed() {
        byte[] answer = "Date Time,Speed,Direction,Bin\n2026-12-22 23:40,20,100,1\n2026-12-22 23:40,5,200,15\n"
                .getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> polled(answer, ",\"units\":\"metric\"")).hasMessageContaining("which bin");
        assertThat(polled(answer, ",\"units\":\"metric\",\"bin\":1"))
                .containsExactly("23:40 currentSpeedKn 0.39", "23:40 currentDirectionDeg 100.0");
    }

    @Test
    void ndbcsSwellAndDriftFiles() {
        assertThat(polled("#YY  MM DD hh mm WVHT MWD\n#yr  mo dy hr mn m degT\n2026 12 22 23 40 0.5 -99\n"))
                .containsExactly("23:40 waveHeightM 0.5");
        assertThat(
                        polled(
                                "#YY  MM DD hhmm LAT LON PRES\n#yr  mo dy hrmn deg deg hPa\n2026 12 22 2300 20.01 -150.02 1015.2\n"))
                .containsExactly("23:00 airPressureHpa 1015.2");
    }

    private List<String> polled(String file) {
        return polled(file.getBytes(StandardCharsets.UTF_8), "");
    }

    /** Without those that are withheld. */
    private List<String> polled(byte[] file, String options) {
        ReadingOptions given = ReadingOptions.read(Input.of(Json.MAPPER.readTree("{\"zone\":\"UTC\"" + options + "}")));
        return ReadingFiles.readPolled(file, given, warnings::add).readings().stream()
                .filter(reading -> reading.withheld() == null)
                .map(reading -> reading.at().toString().substring(11, 16) + " " + reading.field() + " "
                        + Math.round(reading.number() * 100) / 100.0)
                .toList();
    }
}

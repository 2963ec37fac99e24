package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.read;

import java.time.Instant;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TidalWindowsTest {
    private static final Instant MIDNIGHT = Instant.parse("2026-12-22T00:00:00Z");
    private static final String TABLE = """
            Time (UTC),Level (m),Current (kn),Direction
            2026-12-22 10:00,1.0,2.0,90
            2026-12-22 11:00,2.0,1.0,90
            2026-12-22 12:00,3.0,0.0,90
            2026-12-22 13:00,2.0,1.2,270
            2026-12-22 14:00,1.0,2.4,270
            """;

    @Test
    void aWindowIsRoundedInwardsAndCarriesItsStrongestCurrent() {
        // The level passes 2.01 m at 11:00:36 and at 12:59:24.
        Imported imported = read(TABLE, "requiredLevelM=2.01", "position=50-30N 005-30W");
        assertThat(imported.items().get(0).content().toString()).isEqualTo("""
                {"type":"tidal-window","windows":[{"position":{"lat":50.5,"lon":-5.5},"from":"2026-12-22T11:01:00Z",\
                "to":"2026-12-22T12:59:00Z","currentDirectionDeg":270,"currentSpeedKn":1.2}]}""");
    }

    @Test
    void thePeriodAndTheCurrentNarrowIt() {
        assertThat(spans(read(TABLE, "requiredLevelM=1.5", "maxCurrentKn=0.6"))).containsExactly("11:24-12:30");
        assertThat(spans(read(TABLE, "requiredLevelM=1.5", "from=2026-12-22T12:00:30Z")))
                .containsExactly("12:01-13:30");
        assertThatThrownBy(() -> read(TABLE, "requiredLevelM=1", "from=2027-01-01T00:00:00Z"))
                .hasMessageContaining("outside the table");
    }

    @Test
    void tooLittleWaterIsAnAnswerNotAFault() {
        Imported imported = read(TABLE, "requiredLevelM=3.5");
        assertThat(imported.items()).isEmpty();
        assertThat(imported.warnings()).singleElement().asString().contains("no window");
    }

    @Test
    void noWindowSpansAGapInTheTable() {
        String gapped = TABLE + "2026-12-22 22:00,3.0,,\n2026-12-22 23:00,3.0,,\n";
        Imported imported = read(gapped, "requiredLevelM=0.5");
        assertThat(spans(imported)).containsExactly("10:00-14:00", "22:00-23:00");
        assertThat(imported.warnings()).singleElement().asString().contains("no level between");
    }

    @Test
    void betweenHighAndLowWaterTheTideIsACosine() {
        // Three quarters of the rise is reached after two thirds of the time.
        String table = "Date;Time;Height (cm)\n22.12.2026;01:00;0\n22.12.2026;07:00;400\n22.12.2026;13:00;0";
        assertThat(spans(read(table, "requiredLevelM=3", "zone=Europe/Oslo"))).containsExactly("04:00-08:00");
    }

    @Test
    void whatTheTableDoesNotSayIsAskedForAllAtOnce() {
        assertThatThrownBy(() -> read("Date Time, Prediction\n2026-12-22 10:00,1\n2026-12-22 11:00,2"))
                .hasMessageContainingAll("/requiredLevelM", "/unit", "/zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2026 10:00 | UTC         | dates=dmy or dates=mdy
            2026-02-30 10:00 | UTC         | not a date and time that exists
            2026-03-29 02:30 | Europe/Oslo | does not exist in Europe/Oslo
            noon             | UTC         | not a date and time
            """)
    void aDoubtfulTimeIsNotGuessedAt(String time, String zone, String cause) {
        String table = "time,level_m\n" + time + ",1\n" + time + ",1";
        assertThatThrownBy(() -> read(table, "requiredLevelM=1", "zone=" + zone))
                .hasMessageContainingAll("line 2", cause);
    }

    @Property(tries = 60, seed = "3")
    void aWindowIsNeverLongerThanTheTideAllows(
            @ForAll @IntRange(min = 6, max = 60) int stepMinutes,
            @ForAll @IntRange(max = 744) int phaseMinutes,
            @ForAll @IntRange(min = 10, max = 380) int requiredCm) {
        LongToDoubleFunction level = minute -> 2 + 2 * Math.sin((minute + phaseMinutes) * 2 * Math.PI / 745);
        var table = new StringBuilder("time,level_m\n");
        for (long minute = -120; minute <= 1560; minute += stepMinutes) {
            table.append(MIDNIGHT.plusSeconds(minute * 60) + "," + level.applyAsDouble(minute) + "\n");
        }
        Imported imported = read(
                table.toString(),
                "requiredLevelM=" + requiredCm / 100.0,
                "from=" + MIDNIGHT,
                "to=" + MIDNIGHT.plusSeconds(86_340));
        assertThat(windows(imported)).isNotEmpty().allSatisfy(window -> {
            for (long minute = minuteOf(window, "from"); minute <= minuteOf(window, "to"); minute++) {
                assertThat(level.applyAsDouble(minute)).isGreaterThan(requiredCm / 100.0 - 0.001);
            }
        });
    }

    private static long minuteOf(JsonNode window, String end) {
        return (Instant.parse(window.path(end).asString()).getEpochSecond() - MIDNIGHT.getEpochSecond()) / 60;
    }

    private static List<JsonNode> windows(Imported imported) {
        return imported.items().stream()
                .flatMap(item -> item.content().path("windows").valueStream())
                .toList();
    }

    private static List<String> spans(Imported imported) {
        return windows(imported).stream()
                .map(window -> window.path("from").asString().substring(11, 16) + "-"
                        + window.path("to").asString().substring(11, 16))
                .toList();
    }
}

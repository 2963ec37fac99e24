package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.Air.ADDRESSED;
import static org.shorecast.catalog.Air.BROADCAST;
import static org.shorecast.catalog.Air.NOW;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TimesTest {
    private static String notice(String times) {
        return "{'type':'area-notice','notice':10,'areas':[{'shape':'point','center':P}]," + times + "}";
    }

    /** Each window as its two times in June 2026, such as "15T13:00:00 15T14:00:00". */
    private static String tidal(String... windows) {
        return Stream.of(windows)
                .map(w -> "{'position':P,'from':'2026-06-%sZ','to':'2026-06-%sZ'}".formatted((Object[]) w.split(" ")))
                .collect(Collectors.joining(",", "{'type':'tidal-window','windows':[", "]}"));
    }

    private static Instant instant(JsonNode content, String pointer) {
        return Instant.parse(content.at(pointer).asString());
    }

    @Test
    void aWindowRoundsOutwardsSoThatItsDurationIsNeverTheZeroThatCancels() {
        JsonNode received = BROADCAST
                .send(notice("'start':'2026-06-15T15:00:10+02:00','end':'2026-06-15T13:00:20Z'"))
                .received();

        assertThat(instant(received, "/start")).isEqualTo("2026-06-15T13:00:00Z");
        assertThat(instant(received, "/end")).isEqualTo("2026-06-15T13:01:00Z");
        assertThat(BROADCAST.refusal(notice("'start':NOW,'end':NOW")))
                .hasMessageStartingWith("/end: must be after the start");
    }

    @ParameterizedTest
    @CsvSource({"'''end'':''2029-01-01T00:00:00Z'''", "'''end'':null"})
    void aLongNoticeIsReissuedSoThatOnEveryDayShipsHoldItInForce(String end) {
        Instant last = Instant.parse("2029-01-01T00:00:00Z");
        Compiled current = BROADCAST.send(notice(end)).compiled();
        int issues = 1;
        for (Instant day = NOW; day.isBefore(last); day = day.plus(Duration.ofDays(1))) {
            if (current.lifetime().reissueAt() != null
                    && !day.isBefore(current.lifetime().reissueAt())) {
                current = BROADCAST.at(day).send(notice(end)).compiled();
                issues++;
            }
            JsonNode heard = Catalog.decode(Air.padded(current.parts().get(0)), day)
                    .orElseThrow()
                    .content();
            assertThat(instant(heard, "/start")).isBetween(day.minus(Duration.ofDays(182)), day);
            assertThat(heard.has("end")).isEqualTo(!end.contains("null"));
            assertThat(heard.has("end") ? instant(heard, "/end") : last)
                    .isAfter(day)
                    .isBeforeOrEqualTo(last);
            assertThat(BROADCAST.at(day).send(notice(end)).part())
                    .isEqualTo(current.parts().get(0));
        }
        assertThat(issues).isBetween(6, 7);
    }

    @Test
    void theLongestDurationIsNotTakenForNoEnd() {
        Air.Sent fits = BROADCAST.send(notice("'end':'" + NOW.plus(Duration.ofMinutes(262_142)) + "'"));
        Air.Sent over = BROADCAST.send(notice("'end':'" + NOW.plus(Duration.ofMinutes(262_143)) + "'"));

        assertThat(fits.compiled().lifetime().reissueAt()).isNull();
        assertThat(over.received().get("end")).isEqualTo(fits.received().get("end"));
        assertThat(over.warnings()).singleElement().asString().contains("reissued");
    }

    @Test
    void aTimeIsPlacedInTheNearestYearOrMonthThatHasIt() {
        Part december = BROADCAST.send(notice("'start':'2026-12-31T23:50:00Z'")).part();
        Part may = BROADCAST
                .send("{'type':'met-hydro','position':P,'observedAt':'2026-05-31T23:55:00Z'}")
                .part();

        JsonNode notice = Catalog.decode(Air.padded(december), Instant.parse("2027-01-01T00:05:00Z"))
                .orElseThrow()
                .content();
        JsonNode reading = Catalog.decode(Air.padded(may), Instant.parse("2026-06-01T00:05:00Z"))
                .orElseThrow()
                .content();

        assertThat(instant(notice, "/start")).isEqualTo("2026-12-31T23:50:00Z");
        assertThat(instant(reading, "/observedAt")).isEqualTo("2026-05-31T23:55:00Z");
    }

    @Test
    void aTidalWindowRoundsInwards() {
        JsonNode received = ADDRESSED.send(tidal("15T13:00:01 15T14:00:59")).received();

        assertThat(instant(received, "/windows/0/from")).isEqualTo("2026-06-15T13:01:00Z");
        assertThat(instant(received, "/windows/0/to")).isEqualTo("2026-06-15T14:00:00Z");
        assertThat(ADDRESSED.refusal(tidal("15T13:00:01 15T13:01:59"))).hasMessageContaining("one whole minute");
        assertThat(ADDRESSED.refusal(tidal("15T13:00:00 16T13:00:00"))).hasMessageContaining("less than 24 hours");
    }

    @Test
    void tidalWindowsThatOpenOnDifferentDatesGoInAPartEach() {
        Air.Sent sent = ADDRESSED.send(tidal("15T23:00:00 16T01:00:00", "16T11:30:00 16T13:30:00"));

        assertThat(sent.compiled().parts()).hasSize(2);
        assertThat(instant(sent.received(), "/windows/0/to")).isEqualTo("2026-06-16T01:00:00Z");
        assertThat(instant(sent.received(), "/windows/1/from")).isEqualTo("2026-06-16T11:30:00Z");
        assertThat(sent.warnings())
                .hasSize(2)
                .anyMatch(w -> w.contains("over midnight"))
                .anyMatch(w -> w.contains("2 UTC dates"));
        assertThat(sent.compiled().lifetime().end()).isEqualTo("2026-06-16T13:30:00Z");
    }

    @Test
    void thePrintedTidalWindowSaysThatItLosesTheSecondEnd() {
        Air.Sent sent =
                ADDRESSED.in("imo289-printed").send(tidal("15T13:00:00 15T14:00:00", "15T15:00:00 15T16:00:00"));

        assertThat(sent.received().at("/windows/1").has("to")).isFalse();
        assertThat(sent.warnings()).singleElement().asString().contains("end of the second window is not sent");
        assertThat(Catalog.decode(Air.padded(sent.part()), NOW).orElseThrow().edition())
                .isEqualTo("imo289-printed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            13:00:00 | 'type':'met-hydro','position':P,'observedAt':'2026-06-15T12:30:00Z'
            12:34:50 | 'type':'vts-targets','targets':[{'position':P}]
            12:34:30 | 'type':'vts-targets','targets':[{'position':P,'observedAt':NOW},{'position':P,'observedAt':'2026-06-15T12:33:40Z'}]
            13:04:00 | 'type':'traffic-signal','signal':'iala-2'
            12:40:00 | 'type':'traffic-signal','signal':'iala-2','nextChangeAt':'2026-06-15T12:40:00Z','end':'2026-06-15T18:00:00Z'
            13:04:00 | 'type':'environmental','reports':[{'report':'wind','siteId':1,'observedAt':NOW}],'end':'2026-06-15T18:00:00Z'
            18:00:00 | 'type':'safety-text','text':'x','end':'2026-06-15T18:00:00Z'
            """)
    void contentEndsWhenItGoesStale(String end, String content) {
        assertThat(BROADCAST.send("{" + content + "}").compiled().lifetime().end())
                .isEqualTo("2026-06-15T" + end + "Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lies in the future     | 'type':'met-hydro','position':P,'observedAt':'2026-06-15T13:34:00Z'
            lies in the future     | 'type':'vts-targets','targets':[{'position':P,'observedAt':'2026-06-15T12:34:20Z'}]
            sent without its date  | 'type':'traffic-signal','signal':'iala-2','nextChangeAt':'2026-06-16T13:00:00Z'
            sent without its month | 'type':'environmental','reports':[{'report':'wind','siteId':1,'observedAt':NOW,'forecastAt':'2026-07-14T00:00:00Z'}]
            """)
    void aTimeThatAShipWouldMisreadIsRefused(String reason, String content) {
        assertThat(BROADCAST.refusal("{" + content + "}")).hasMessageContaining(reason);
    }
}

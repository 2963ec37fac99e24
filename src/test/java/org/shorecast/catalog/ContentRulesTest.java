package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.Air.ADDRESSED;
import static org.shorecast.catalog.Air.BROADCAST;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.input.Fault;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;

/** Values, text, sizes and editions: the rules that all types share. */
class ContentRulesTest {
    private static String met(String readings) {
        return "{'type':'met-hydro','position':P,'observedAt':NOW," + readings + "}";
    }

    private static String route(int waypoints, String more) {
        return "{'type':'route','routeType':'recommended','waypoints':["
                + String.join(",", Collections.nCopies(waypoints, "P")) + "]" + more + "}";
    }

    private static String text(String text) {
        return "{'type':'text','text':'" + text + "'}";
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            waterLevelM,      1.005,  1.01,
            waterLevelM,      -1.005, -1.01,
            airTemperatureC,  -0.04,  0,
            windSpeedKn,      125.4,  125,
            windDirectionDeg, 359.6,  0,
            windDirectionDeg, 360,    0,
            visibilityNm,     12.6,   12.6,
            windSpeedKn,      127,    126,  126 kn or more
            waveHeightM,      1e9,    25.1, 25.1 m or more
            airPressureHpa,   700,    799,  799 hPa or less
            airPressureHpa,   1310,   1201, 1201 hPa or more
            visibilityNm,     12.7,   12.6, 12.6 NM or more
            """)
    void aValueTakesTheNearestStepOrTheLimitCodeWithAWarning(
            String name, String given, double received, String warning) {
        Air.Sent sent = BROADCAST.send(met("'" + name + "':" + given));

        assertThat(sent.received().get(name).doubleValue()).isEqualTo(received);
        assertThat(sent.warnings())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(w -> w.contains(name) && w.contains(warning));
        assertThat(sent.received().has("visibilityOverRange")).isEqualTo(given.equals("12.7"));
    }

    @Test
    void everyFaultIsNamedAtOnce() {
        Refusal refusal = BROADCAST.refusal(met("'windSpeedKn':-1,'windDirectionDeg':361,'humidityPercent':101,"
                + "'dewPointC':50.1,'waterLevelM':30.01,'precipitation':'hail','ice':1,'windSpeedKt':3"));

        assertThat(refusal.faults())
                .map(Fault::toString)
                .containsExactly(
                        "/windSpeedKn: must be from 0 to 126 kn, was -1",
                        "/windDirectionDeg: must be from 0 to 359°, was 361",
                        "/humidityPercent: must be from 0 to 100 %, was 101",
                        "/dewPointC: must be from -20 to 50 °C, was 50.1",
                        "/waterLevelM: must be from -10 to 30 m, was 30.01",
                        "/precipitation: must be one of \"rain\", \"thunderstorm\", \"freezing-rain\", \"mixed-or-ice\", \"snow\"; was \"hail\"",
                        "/ice: must be one of false, true; was 1",
                        "/windSpeedKt: is not a known property; did you mean \"windSpeedKn\"?");
    }

    @Test
    void textIsUpperCasedAndAccentsAreTransliteratedWithAWarning() {
        Air.Sent plain = BROADCAST.send(text("Keep [out] ^_^"));
        Air.Sent accented = BROADCAST.send(text("Ærø, Straße, Łeba, cafe\u0301"));

        assertThat(plain.received().get("text").asString()).isEqualTo("KEEP [OUT] ^_^");
        assertThat(plain.warnings()).isEmpty();
        assertThat(accented.received().get("text").asString()).isEqualTo("AERO, STRASSE, LEBA, CAFE");
        assertThat(accented.warnings()).singleElement().asString().contains("transliterated");
    }

    @Test
    void aWordProcessorsPunctuationIsMadePlainWithAWarning() {
        Air.Sent pasted = BROADCAST.send(text("Berth\u00a04–6 “closed”, pilot’s order…"));

        assertThat(pasted.received().get("text").asString()).isEqualTo("BERTH 4-6 \"CLOSED\", PILOT'S ORDER...");
        assertThat(pasted.warnings()).singleElement().asString().contains("transliterated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vts@port | "@" (commercial at)
            10°C     | degree sign
            a\\nb    | an invisible line feed
            a{b      | left curly bracket
            a`b      | grave accent
            Причал   | cyrillic capital letter pe
            a🚢      | "🚢" (ship)
            """)
    void aCharacterThatCannotBeCarriedIsRefusedByName(String typed, String named) {
        assertThat(BROADCAST.refusal(text(typed)))
                .hasMessageStartingWith("/text: ")
                .hasMessageContaining(named);
    }

    @Test
    void aRefusalForSizeGivesBitsSlotsAndWhatWouldFit() {
        Refusal refusal = BROADCAST.refusal(route(9, ""));

        assertThat(refusal)
                .hasMessageStartingWith(
                        "/waypoints: 9 waypoints need 4 slots; 8 fit in 3 (616 bits; the limit is 584)");
        assertThat(refusal.facts()).containsAllEntriesOf(Map.of("bits", 616, "slots", 4, "maxSlots", 3));
        assertThat(BROADCAST.send(route(8, "")).part().slots()).isEqualTo(3);
        assertThat(ADDRESSED.refusal(route(8, ""))).hasMessageContaining("7 fit in 3");
        assertThat(ADDRESSED.slots(5).refusal(route(16, ""))).hasMessageContaining("15 fit in 5");
        assertThat(BROADCAST.slots(5).send(route(16, "")).part().bits()).isEqualTo(1000);
        assertThat(BROADCAST.slots(1).refusal(met("'ice':true"))).hasMessageContaining("needs 2 slots");
    }

    @Test
    void textIsMeasuredAfterTransliterationAndNeverCut() {
        assertThat(BROADCAST.send(text("x".repeat(86))).part().slots()).isEqualTo(3);
        assertThat(BROADCAST.refusal(text("x".repeat(85) + "ß")))
                .hasMessageContaining("87 characters need 4 slots; 86 fit in 3");
        assertThat(ADDRESSED.refusal(text("x".repeat(82)))).hasMessageContaining("81 fit in 3");
        assertThat(ADDRESSED.refusal("{'type':'berthing','berth':'" + "x".repeat(21) + "'}"))
                .hasMessageContaining("at most 20");
    }

    @Test
    void aListOfReportsIsRefusedWithWhatWouldFit() {
        String reports = String.join(",", Collections.nCopies(5, "{'report':'wind','siteId':1,'observedAt':NOW}"));
        String targets = String.join(",", Collections.nCopies(5, "{'position':P}"));

        assertThat(BROADCAST.refusal("{'type':'environmental','reports':[" + reports + "]}"))
                .hasMessageContaining("5 reports need 4 slots; 4 fit in 3");
        assertThat(BROADCAST.slots(5).refusal("{'type':'vts-targets','targets':[" + targets + "]}"))
                .hasMessageContaining("one message holds at most 4");
    }

    @Test
    void theTextOfARouteOrABerthFollowsItUnderTheSameLinkageId() {
        Air.Sent route = BROADCAST.send(route(2, ",'text':'Deep water'"));
        Air.Sent berth = ADDRESSED.send("{'type':'berthing','berth':'Pier 4','text':'Two tugs'}");

        assertThat(route.compiled().parts()).map(Part::fi).containsExactly(27, 29);
        assertThat(berth.compiled().parts()).map(Part::fi).containsExactly(20, 30);
        assertThat(route.received().get("text").asString()).isEqualTo("DEEP WATER");
        assertThat(berth.compiled().parts())
                .allSatisfy(part -> assertThat(part.linkage()).isEqualTo(new Part.Linkage(0, 16)));
    }

    @Test
    void aLoneTextTakesNoLinkageIdAndALinkedOneBorrowsItsParents() {
        Air.Sent linked = BROADCAST.send("{'type':'text','text':'x','linkedTo':'abc'}");

        assertThat(BROADCAST.send(text("x")).part().linkage()).isNull();
        assertThat(linked.compiled().linkedTo()).isEqualTo("abc");
        assertThat(linked.part().linkage().group()).isZero();
    }

    @Test
    void aModeOrAnEditionThatTheTypeLacksIsRefused() {
        assertThat(ADDRESSED.refusal(met("'ice':true"))).hasMessageStartingWith("/destination: must be left out");
        assertThat(BROADCAST.refusal("{'type':'interrogation','fi':16}"))
                .hasMessageStartingWith("/destination: is required");
        assertThat(BROADCAST.in("seaway").refusal(text("x")))
                .hasMessage("/edition: \"text\" has no edition \"seaway\"; it has imo289, nav55");
        assertThat(BROADCAST.refusal("{'type':'rout'}")).hasMessageContaining("did you mean \"route\"?");
        assertThat(BROADCAST.refusal("{'type':'itu-text','text':'x','acknowledge':true}"))
                .hasMessageStartingWith("/acknowledge");
    }

    @Test
    void onlyALayoutThatTheDraftAloneDefinesIsMarkedAsDraft() {
        Air.Sent berth = ADDRESSED.in("nav55").send("{'type':'berthing'}");

        assertThat(berth.compiled().traits()).containsExactly(Trait.DRAFT_LAYOUT);
        assertThat(BROADCAST.in("nav55").send(route(2, "")).compiled().traits()).isEmpty();
        assertThat(BROADCAST.in("imo236").send(met("'ice':true")).warnings())
                .singleElement()
                .asString()
                .contains("withdrawn");
        assertThat(Catalog.decode(Air.padded(berth.part()), Air.NOW)
                        .orElseThrow()
                        .edition())
                .isEqualTo("imo289");
    }

    @Test
    void aRequestWithoutAnEditionTakesItsTypesOwn() {
        assertThat(MessageRequest.read(Input.of(Air.json("{'content':{'type':'seaway-wind'}}")))
                        .edition())
                .isEqualTo("seaway");
        assertThat(MessageRequest.read(Input.of(Air.json("{'content':{'type':'route'}}")))
                        .edition())
                .isEqualTo("imo289");
    }

    @Test
    void rawDataMustHaveExactlyTheBitsThatItCounts() {
        assertThat(BROADCAST
                        .send("{'type':'raw','dac':1,'fi':2,'bits':'101'}")
                        .part()
                        .payload())
                .hasToString("19:0042a0");
        assertThat(BROADCAST.refusal("{'type':'raw','dac':1,'fi':2,'data':'4:ab'}"))
                .hasMessageContaining("exactly the 4 bits");
        assertThat(BROADCAST.refusal("{'type':'raw','dac':1,'fi':2,'data':'" + "ab".repeat(67) + "'}"))
                .hasMessageContaining("536 bits of data need 4 slots; 528 fit in 3");
    }
}

package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.shapes;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningTextTest {
    private static final String[] CORNERS = {
        "58-10.0N 005-10.0E", "58-10.0N 005-20.0E", "58-05.0N 005-20.0E",
        "57-10.0N 004-10.0E", "57-10.0N 004-20.0E", "57-05.0N 004-20.0E"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                "36-55.5N 076-18.5W",
                "36-55,50N, 076-18,50W",
                "36-55-30N 076-18-30W",
                "36-55.5N\n076-18.5W",
                "36-55.5N/076-18.5W",
                "36-55.5n 76-18.5w",
                "36°55.5'N 076°18.5'W",
                "36º 55,5’ N - 076º 18,5’ W",
                "36°55′30″N 76°18′30″W",
                "36° 55' 30.0\" N, 76° 18' 30.0\" W",
                "36°55'·50N., 76°18'·50W.",
                "36 55.5N 076 18.5W",
                "36 55 30 N 076 18 30 W",
                "36:55:30N 076:18:30W",
                "3655.5N 07618.5W",
                "365530N 0761830W",
                "365530N0761830W",
                "N36°55.5' W076°18.5'",
                "N 36 55.5 W 076 18.5",
                "36.925N 76.30833W",
                "36.925°N, 76.30833°W",
                "36.925, -76.30833",
                "LAT 36-55.5N LONG 076-18.5W",
                "36 deg 55.5 min North, 76 deg 18.5 min West"
            })
    void positionsAreReadInAllTheUsualSpellings(String spelling) {
        Imported imported = read("Warning 12/26 of 2026-12-21 10:30. Wreck in " + spelling + ". Depth 12.5 m.");
        assertThat(shapes(imported)).containsExactly("point");
        assertThat(positions(imported, 0)).containsExactly("36.9250 -76.3083");
        assertThat(imported.warnings()).noneMatch(text -> text.contains("cannot be read"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "36-55.5E 076-18.5W",
                "36-55.5N 076-18.5N",
                "36-65.5N 076-18.5W",
                "96-55.5N 076-18.5W",
                "36-55.5N",
                "36-55.5 076-18.5",
                "3*-55.5N 076-18.5W",
                "3_ 55.5N 076 18.5W",
                "36-5_.5N 076-18.5W",
                "36-55.5N 076-18.5Q",
                "36°55.5'N 076°18.5'",
                "36-55.5N 07*-18.5W",
                "36-5O.5N 076-18.5W"
            })
    void whatLooksLikeAPositionAndIsNotIsReported(String damaged) {
        Imported imported = read("BUOY IN 10-00.0N 020-00.0E.\nWRECK IN " + damaged + " MARKED.");
        assertThat(shapes(imported)).containsExactly("point");
        assertThat(imported.warnings()).anyMatch(text -> text.startsWith("line 2") && text.contains("cannot be read"));
    }

    @Property(tries = 300, seed = "5")
    void aLostCharacterNeverMovesAPositionInSilence(
            @ForAll @IntRange(max = 17) int at, @ForAll @IntRange(max = 5) int kind) {
        String spelling = new String[] {"36-55.5N 076-18.5W", "36 55.5N 076 18.5W", "36°55.5N 076°18.5W"}[kind % 3];
        String damaged = spelling.substring(0, at) + "*_".charAt(kind / 3) + spelling.substring(at + 1);
        Imported imported = read("BUOY IN 10-00.0N 020-00.0E.\nWRECK IN " + damaged + " MARKED.");
        assertThat(shapes(imported)).as(damaged).containsExactly("point");
        assertThat(imported.warnings()).as(damaged).anyMatch(text -> text.contains("cannot be read"));
    }

    @Test
    void anAreaWithAnUnreadableCornerIsNotOfferedSmaller() {
        assertThatThrownBy(() -> read(filled("AREA BOUNDED BY %s, %s, 58-0*.0N 005-25.0E, %s.")))
                .hasMessageContainingAll("58-0*.0N", "would have another shape");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FIRING IN AREAS BOUND BY: A. %s, %s, %s. B. %s, %s, %s.                | polygon 3; polygon 3
            FIRING IN AREAS: (1) %s %s %s (2) %s %s %s                             | polygon 3; polygon 3
            AREA BOUNDED BY 1. %s 2. %s 3. %s 1. %s 2. %s 3. %s                    | polygon 3; polygon 3
            AREA BOUNDED BY A) %s B) %s C) %s D) %s                                | polygon 4
            AREA ALPHA: %s - %s - %s AREA BRAVO: %s - %s - %s                      | polygon 3; polygon 3
            IN AREA %1$s %2$s %3$s %1$s AND %4$s %5$s %6$s %4$s                    | polygon 3; polygon 3
            AREA BOUNDED BY LINES JOINING %s (North buoy), %s AND %s               | polygon 3
            CABLE LAYING ALONG A LINE JOINING %s, %s AND %s                        | polyline 3
            TOW FROM %s TO %s                                                      | polyline 2
            IN THE AREA BUOYS LAID IN POSITIONS %s, %s, %s                         | point + point + point
            WITHIN 2 NM OF %s AND WITHIN 3 CABLES OF %s                            | circle 3704.0; circle 555.6
            WRECK %s, RADIUS 500 METRES. BUOY AT %s                                | circle 500.0; point
            A 1,000-YARD RADIUS AROUND %s                                          | circle 914.4
            RIG AT %s. 0.5 KM SAFETY ZONE                                          | circle 500.0
            CIRCLE OF RADIUS 2M CENTRED ON %s                                      | circle 3704.0
            KEEP OUT WITHIN HALF A MILE OF %s                                      | circle 926.0
            WRECK 3 MILES NORTH OF THE LIGHT IN %s, 20 METRES DEEP                 | point
            %s %s %s                                                               | polygon 3
            """)
    void theWordsAroundAListSayWhatItIs(String wording, String expected) {
        String text = filled(wording);
        assertThat(shapes(read(text))).containsExactly(expected.split("; "));
        String spreadOut = text.replace("0E ", "0E\r\n\r\n").toLowerCase(Locale.ROOT);
        assertThat(shapes(read(spreadOut))).containsExactly(expected.split("; "));
    }

    @Test
    void aRadiusStaysInItsOwnWarning() {
        Imported imported = read(filled("ZCZC A1\nBUOY %s\nNNNN\nZCZC A2\nRADIUS 1 NM CLOSED. WRECK %s\nNNNN"));
        assertThat(shapes(imported)).containsExactly("point", "circle 1852.0");
    }

    @Test
    void whatIsNotDrawnOrWasAssumedIsSaid() {
        assertThat(read(filled("WITHIN 1 NM OF TRACKLINE %s, %s")).warnings())
                .singleElement()
                .asString()
                .contains("1 NM", "not drawn");
        assertThat(read(filled("RADIUS 500M AROUND %s")).warnings())
                .singleElement()
                .asString()
                .contains("500 metres");
        assertThat(read(filled("AREA BOUNDED BY THE COASTLINE AND %s %s %s")).warnings())
                .singleElement()
                .asString()
                .contains("straight sides");
    }

    @Test
    void theAuthorMaySayWhatAListIs() {
        assertThat(shapes(read(filled("BUOYS IN POSITIONS %s %s %s"), "as=area")))
                .containsExactly("polygon 3");
        assertThat(shapes(read(filled("%s %s %s"), "as=route"))).containsExactly("route 3");
    }

    private static String filled(String wording) {
        return wording.formatted((Object[]) CORNERS);
    }
}

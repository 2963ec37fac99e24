package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.sample;
import static org.shorecast.formats.Imports.shapes;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/** Warnings that come as data. The expected values of the samples were read from their files. */
class WarningDataTest {
    private static final String S124 = """
            <S124:Dataset xmlns:S124="http://www.iho.int/S124/gml/2.0" xmlns:S100="http://www.iho.int/s100gml/5.0"
                xmlns:gml="http://www.opengis.net/gml/3.2"><S124:members>
              <S124:NavwarnPreamble gml:id="P"><S124:messageSeriesIdentifier>
                <S124:nameOfSeries>HARBOUR</S124:nameOfSeries><S124:warningNumber>7</S124:warningNumber><S124:year>2026</S124:year>
              </S124:messageSeriesIdentifier></S124:NavwarnPreamble>
              <S124:NavwarnPart gml:id="W">
                <S124:fixedDateRange><S124:dateStart><S100:date>2026-12-28</S100:date></S124:dateStart>
                  <S124:dateEnd><S100:date>2026-12-30</S100:date></S124:dateEnd></S124:fixedDateRange>
                <S124:warningInformation><S124:information><S124:language>eng</S124:language>
                  <S124:text>DIVING WITHIN 2 CABLES OF 54-30.0N 010-15.0E.</S124:text></S124:information></S124:warningInformation>
                <S124:geometry><S100:pointProperty><S100:Point gml:id="G"><gml:pos>%s</gml:pos></S100:Point></S100:pointProperty></S124:geometry>
              </S124:NavwarnPart>
            </S124:members></S124:Dataset>
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s124-canada-circle-cancels.gml | circle 500.04 | 43.8616 -78.7072 | 2026-09-11T00:00:00Z | | C 1220/26
            s124-canada-point-ends.gml | point | 49.5628 -126.6611 | 2026-08-12T00:00:00Z | 2026-11-18T18:36:00Z |
            s124-iho-daily-firing.gml | circle 30558.0 | 52.4450 -4.7433 | 2026-06-02T08:00:00Z | 2026-06-02T15:00:00Z |
            niord-message.json | point | 56.7000 10.2680 | 2017-05-10T09:47:22Z | |
            nga-rocket-and-in-force.json | polygon 4 | 28.6653 -80.6388 | 2022-11-12T16:06:00Z | 2022-11-12T18:54:00Z | NAVAREA IV 1165/22
            """)
    void samples(String file, String shape, String first, String start, String end, String cancels) {
        Imported imported = sample("warning-sources/" + file);

        Imported.Item item = imported.items().get(0);
        assertThat(shapes(imported)).first().isEqualTo(shape);
        assertThat(Rhumb.distanceM(Position.parse(positions(imported, 0).get(0)), Position.parse(first)))
                .isLessThan(60);
        assertThat(item.content().path("start").asString(null)).isEqualTo(start);
        assertThat(item.content().path("end").asString(null)).isEqualTo(end);
        assertThat(item.cancels()).isEqualTo(Stream.ofNullable(cancels).toList());
    }

    @Test
    void editionOneHasTheLongitudeFirstWhateverItSays() {
        Imported imported = sample("warning-sources/s124-canada-edition1-lon-first.gml");

        assertThat(positions(imported, 0)).allMatch(position -> position.matches("[4-6]\\d\\.\\d+ -[4-6]\\d\\.\\d+"));
        assertThat(imported.items().get(0).doubts()).singleElement().asString().contains("longitude first");
    }

    @Test
    void oneDamagedWarningOfSeventyThreeCostsOnlyItself() {
        Imported imported = sample("warning-sources/nga-hydroarc-2024.xml");

        assertThat(imported.items()).hasSize(46);
        assertThat(imported.warnings()).contains("HYDROARC 21/24 was left out.");
        assertThat(imported.items())
                .filteredOn(item -> item.name().equals("HYDROARC 27/24"))
                .singleElement()
                .satisfies(item -> assertThat(RandomWarning.periodsOf(item))
                        .extracting(period -> period.substring(8, 10))
                        .containsExactly("06", "07", "12", "13", "14", "15", "16"));
    }

    @Test
    void alertsWithoutAShapeAreNamedAndTheOthersTakeTheirTimesFromVtec() {
        Imported imported = sample("warning-sources/nws-marine-alerts.json");

        assertThat(imported.items()).hasSize(2);
        assertThat(imported.items().get(0).content().path("end").asString()).isEqualTo("2026-07-15T20:30:00Z");
        assertThat(imported.warnings())
                .filteredOn(warning -> warning.contains("only named zones"))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"54.5 10.25, 0", "10.25 54.5, 1", "40.0 3.0, 1"})
    void theGeometryOfS124IsHeldAgainstItsText(String pos, int doubts) {
        Imported imported = read(S124.formatted(pos));

        Imported.Item item = imported.items().get(0);
        assertThat(shapes(imported)).containsExactly("circle 370.4");
        assertThat(positions(imported, 0)).containsExactly("54.5000 10.2500");
        assertThat(RandomWarning.periodsOf(item)).containsExactly("2026-12-28T00:00:00Z 2026-12-31T00:00:00Z");
        assertThat(item.content().path("text").asString()).isEqualTo("HARBOUR 7/26");
        assertThat(item.doubts()).hasSize(doubts);
    }

    @Test
    void aCapAlertGivesItsPolygonAndItsCircleInKilometres() {
        Imported imported = read("""
                <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>PORT-2</identifier>
                  <sent>2026-12-23T05:00:00-00:00</sent><status>Actual</status><msgType>Update</msgType>
                  <references>port@example.org,PORT-1,2026-12-22T05:00:00-00:00</references>
                  <info><event>Storm Warning</event><onset>2026-12-23T09:00:00+01:00</onset><expires>2026-12-23T20:00:00+01:00</expires>
                    <area><areaDesc>Roads</areaDesc><polygon>54.5,10.2 54.6,10.2 54.6,10.4 54.5,10.2</polygon><circle>54.4,10.1 2.5</circle></area>
                  </info></alert>
                """);

        assertThat(shapes(imported)).containsExactly("polygon 3 + circle 2500.0");
        assertThat(RandomWarning.periodsOf(imported.items().get(0)))
                .containsExactly("2026-12-23T08:00:00Z 2026-12-23T19:00:00Z");
        assertThat(imported.items().get(0).cancels()).containsExactly("PORT-1");
    }

    @Test
    void aListOfNiordOrNgaSurvivesOneBadWarning() {
        String niord = """
                {"shortId": "NW-%d-26", "mainType": "NW", "status": "PUBLISHED", "descs": [{"lang": "en", "title": "Wreck"}],
                 "parts": [{"type": "DETAILS", "eventDates": [{"fromDate": 1798448400000, "toDate": 1798473600000}],
                   "geometry": {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": {"type": "Point", "coordinates": [%s]}}]}}]}
                """;
        Imported danish =
                read("[" + niord.formatted(1, "10.25, 954.5") + "," + niord.formatted(2, "10.25, 54.5") + "]");
        assertThat(danish.items())
                .singleElement()
                .satisfies(item -> assertThat(RandomWarning.periodsOf(item))
                        .containsExactly("2026-12-28T09:00:00Z 2026-12-28T16:00:00Z"));
        assertThat(danish.warnings()).anyMatch(warning -> warning.contains("NW-1-26"));

        String nga = """
                {"msgYear": 2026, "msgNumber": %d, "navArea": "4", "status": "A", "issueDate": "221200Z DEC 2026",
                 "text": "GUNNERY IN AREA BOUND BY 37-00N 075-50W, 37-00N 075-30W, %s."}
                """;
        Imported american = read("{\"broadcast-warn\": [" + nga.formatted(8, "36-4 075-30W") + ","
                + nga.formatted(9, "36-40N 075-30W") + "]}");
        assertThat(american.items()).extracting(Imported.Item::name).containsExactly("NAVAREA IV 9/26");
        assertThat(american.warnings()).contains("NAVAREA IV 8/26 was left out.");
    }

    @Test
    void theSourceOfAnItemMarksWhatWasUsedAndWhatWasNot() {
        Imported imported = read(
                "NAV WARN 12/26\nWRECK, DEPTH 9 METRES, IN 54-30.0N 010-20.0E EXCEPT AT LOW WATER. CANCEL NAV WARN 3/26.");

        Imported.Source source = imported.sources().get(imported.items().get(0).source());
        assertThat(source.marks())
                .extracting(mark -> mark.use() + " " + source.text().substring(mark.start(), mark.end()))
                .contains("USED WRECK", "USED 54-30.0N 010-20.0E", "UNUSED 9 METRES", "DOUBTFUL EXCEPT");
        assertThat(imported.items().get(0).cancels()).containsExactly("NAV WARN 3/26");
        assertThat(imported.items().get(0).content().toString())
                .contains("\"notice\":96", "\"text\":\"NAV WARN 12/26\"");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            FOR THREE DAYS FROM 281200Z DEC
            UNTIL MID JANUARY
            FROM SUNRISE TO SUNSET 4 JAN
            0800-1600 LT 28 DEC
            03/04/2027 0800-1600 UTC
            """)
    void timesThatAreNotUnderstoodAreReported(String times) {
        assertThat(read("DREDGING " + times + " AT 54-30.0N 010-20.0E.")
                        .items()
                        .get(0)
                        .doubts())
                .anyMatch(doubt -> doubt.contains("speaks of times"));
    }

    @Test
    void localTimesKeepTheirHoursAcrossAChangeOfClocks() {
        Imported.Item item = read(
                        "FIRING 0800-1600 LT DAILY 27 THRU 29 MAR 27 AT 54-30.0N 010-20.0E.", "zone=Europe/Berlin")
                .items()
                .get(0);

        assertThat(RandomWarning.periodsOf(item))
                .containsExactly(
                        "2027-03-27T07:00:00Z 2027-03-27T15:00:00Z",
                        "2027-03-28T06:00:00Z 2027-03-28T14:00:00Z",
                        "2027-03-29T06:00:00Z 2027-03-29T14:00:00Z");
    }
}

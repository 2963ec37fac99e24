package org.shorecast.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "36°55.2'N 076°18.0'W",
                "36-55.2N 076-18.0W",
                "36-55.2N-076-18.0W",
                "36 55.2 N 76 18 W",
                "36° 55,2'N - 076° 18,0'W",
                "36º55.2′n\u00a076º18′w",
                "36°55'.2N 76°18'.0W",
                "36° 55’ 12,00” N 076° 18’ 00,00” W",
                "36°55'12''N, 76°18'00''W",
                "36-55-12N 076-18-00W",
                "36:55:12N/76:18:00W",
                "N36°55.2' W076°18.0'",
                "N 36 55.200, W 76 18.000",
                "076°18.0'W 36°55.2'N",
                "3655.2N 07618.0W",
                "3655.20,N,07618.00,W",
                "365512N0761800W",
                "36.92N 76.3W",
                "36.92°N, 76.3°W",
                "36.92, -76.3",
                "36.92,-76.3",
                " +36.92 −76.3 ",
                "36,92; -76,3",
                "36,92 -76,3",
                "36°55.2' -76°18'"
            })
    void everyUsualSpellingGivesTheSamePosition(String text) {
        Position position = Position.parse(text);

        assertThat(position.lat()).isCloseTo(36.92, within(1e-12));
        assertThat(position.lon()).isCloseTo(-76.3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0°30'S 0°30'W | -0.5 | -0.5
            -0°30' -0°30' | -0.5 | -0.5
            90S 180E      | -90  | 180
            """)
    void theHemisphereHoldsForTheMinutesToo(String text, double lat, double lon) {
        assertThat(Position.parse(text)).isEqualTo(new Position(lat, lon));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            54°28,5E 010°21,9E   | has E and E
            36°60.0'N 76°18'W    | has 60.0 minutes
            36-55-61N 76-18-00W  | has 61 seconds
            36.5 30N 76 18W      | has decimals before its last figure
            36.9N -76.3W         | both a minus sign and a hemisphere letter
            120.5, 36.9          | swapped?
            36N 181W             | longitude beyond 180
            6100000, 2700000     | latitude beyond 90
            36,92,76,3           | cannot be read
            36 55.2 76 18        | cannot be read
            36-55.2 76-18.0      | cannot be read
            36°12"N 76°W         | cannot be read
            36.92N               | cannot be read
            NaN, NaN             | cannot be read
            """)
    void whatIsWrongOrAmbiguousIsRefusedWithTheReason(String text, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.parse(text))
                .withMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"36,92", "54,5"})
    void aLoneNumberWithADecimalCommaIsNotTakenForTwo(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Position.parse(text));
    }
}

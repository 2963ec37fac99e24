package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** Environmental reports in the forms that the receivers which were tried keep. */
class WeatherThatShowsTest extends AtASite {
    private static final String USCG =
            "'maxAge': 'PT2H', 'broadcasts': [{'type': 'environmental', 'edition': 'uscg', 'siteId': 7}]";
    private static final List<String> READINGS = List.of(
            "'waterLevelM': 1.23",
            "'windSpeedKn': 15",
            "'airGapM': 41.5",
            "'waveHeightM': 0.8",
            "'airTemperatureC': 3.5");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aPortableStationSendsOneReportOrFourAndLosesNone(int kinds) {
        shore.change(radio, Map.of("drawing", "portable")).ok();
        putSite(USCG).ok();
        observe(minutesAgo(0), String.join(", ", READINGS.subList(0, kinds))).ok();

        minutesPass(40);

        assertThat(radio.received())
                .map(request -> content(request).path("reports").size())
                .isSubsetOf(1, 4);
        assertThat(radio.received().stream()
                        .flatMap(request -> content(request).findValuesAsString("report").stream())
                        .distinct())
                .contains("location", "name")
                .hasSize(kinds + 2);
    }

    @Test
    void aPostedMessageIsGroupedOnlyWhenItIsPortable() {
        assertThat(posted("standard").path("reports")).hasSize(2);
        assertThat(posted("portable").findValuesAsString("report"))
                .containsExactly("location", "sea-state", "location", "sea-state");
    }

    @Test
    void aSitesLocationHasTheObservationsTime() {
        putSite(USCG).ok();
        String observed = minutesAgo(20).toString();
        observe(minutesAgo(20), READINGS.get(0)).ok();

        JsonNode location = onTheAir().at("/reports/0");

        assertThat(location.path("report").asString()).isEqualTo("location");
        assertThat(location.path("observedAt").asString()).isEqualTo(observed);
    }

    @Test
    void aPostedLocationTakesTheReadingsTimeAndASensorWithoutAValueSaysNoData() {
        JsonNode reports = posted("standard").path("reports");

        assertThat(reports.at("/0/observedAt")).isEqualTo(reports.at("/1/observedAt"));
        assertThat(List.of("swellSource", "waveSource", "waterTemperatureSource"))
                .map(source -> reports.get(1).path(source).asString())
                .containsExactly("no-data", "raw", "no-data");
    }

    private JsonNode posted(String drawing) {
        shore.publish(Requests.of("""
                {"type": "environmental", "reports": [{"report": "location", "siteId": 7, "position": "36.9 -76.3"},
                  {"report": "sea-state", "siteId": 7, "observedAt": "%s", "waveHeightM": 0.8}]}""".formatted(minutesAgo(5)))
                .on(radio.id())
                .top("edition", "uscg")
                .top("drawing", drawing));
        minutesPass(1);
        return onTheAir();
    }
}

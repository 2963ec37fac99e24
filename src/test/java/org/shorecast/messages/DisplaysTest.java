package org.shorecast.messages;

import static java.time.Duration.ofHours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.outline;
import static org.shorecast.testing.Requests.route;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** What the author is told of ships' screens, and of whether any ship can hear. */
class DisplaysTest extends OnTheShore {
    private static final Map<String, Object> NORFOLK = Map.of("position", "36.95 -76.33");

    @Test
    void eachRemedyMakesItRight() {
        var sector = Map.of("shape", "sector", "center", "36.9 -76.3", "radiusM", 900, "fromDeg", 300, "toDeg", 20);
        var point = Map.of("shape", "point", "center", "36.9 -76.3");
        Map<Requests, String> cases = Map.of(
                divers(), "wrong",
                outline(9), "wrong",
                divers().with("areas", List.of(sector)), "wrong",
                divers().with("areas", List.of(point)), "nothing",
                divers().top("drawing", "portable").starting(shore.in(ofHours(20))), "partly");

        cases.forEach((request, shows) -> {
            JsonNode verdict = preview(request.on(radio.id())).at("/displays/0");
            assertThat(verdict.path("display").asString() + " "
                            + verdict.path("version").asString())
                    .isEqualTo("OpenCPN 5.10.2");
            assertThat(verdict.path("shows").asString()).isEqualTo(shows);

            verdict.at("/remedy/set").forEachEntry(request::top);
            assertThat(openCpn(request)).isEqualTo("right");
        });
    }

    @Test
    void whatOpenCpnDoesNotDrawIsSaidEvenWhenItIsPortable() {
        assertThat(List.of(route(4), divers().to(SHIP), divers().top("edition", "uscg")))
                .allMatch(request -> openCpn(request.top("drawing", "portable")).equals("nothing"));
        assertThat(openCpn(divers().top("drawing", "portable").with("text", "Keep well clear. ".repeat(4))))
                .isEqualTo("partly");
        assertThat(openCpn(Requests.weather(shore.now()))).isEqualTo("right");
    }

    @Test
    void thePreviewDrawsTheCircleAsSmallAsOpenCpnDoes() {
        assertThat(preview(divers().on(radio.id()))
                        .at("/displays/0/drawn/areas/0/radiusM")
                        .asDouble())
                .isBetween(239.0, 241.0);
    }

    @Test
    void nothingIsClaimedOfAReceiverThatWasNotTriedWithItsLike() {
        JsonNode window = preview(Requests.tidalWindow(shore.in(ofHours(1)), shore.in(ofHours(2)))
                .to(SHIP)
                .on(radio.id()));

        assertThat(window.path("displays").findValuesAsString("display")).containsExactly("AIS-catcher");
    }

    @Test
    void aForgottenMinusOrASwappedPairIsPointedOutAndStillPublished() {
        Radio norfolk = shore.station(NORFOLK);

        JsonNode inAsia = shore.publish(at("36.92 76.3").on(norfolk.id()));

        assertThat(inAsia.path("outOfRange").asBoolean()).isTrue();
        assertThat(warnings(inAsia))
                .singleElement()
                .asString()
                .contains("beyond the range", "Did you mean 36.92, -76.3");
        assertThat(warnings(preview(at("-76.3 36.92").on(norfolk.id())))).anyMatch(words -> words.contains("swapped"));
        assertThat(warnings(preview(at("36.92 -76.3").on(norfolk.id())))).isEmpty();
    }

    @Test
    void theRangeIsTheStationsOwnAndAStationThatReachesIsProposed() {
        Radio near = shore.station(Map.of("position", "36.95 -76.33", "rangeNm", 10));
        Radio far = shore.station(Map.of("position", "36.95 -76.33", "rangeNm", 60));

        assertThat(warnings(preview(at("36.95 -75.3").on(near.id()))))
                .singleElement()
                .asString()
                .contains("10 NM", "in range of " + far.id());
        assertThat(warnings(preview(at("36.95 -75.3").on(near.id(), far.id())))).isEmpty();
        assertThat(shore.change(near, Map.of("rangeNm", 0)).expect(422).toString())
                .contains("/rangeNm");
    }

    @Test
    void routesWindowsAndSitesAreCheckedTooButNotAgainstAStationWithoutAPosition() {
        Radio rotterdam = shore.station(Map.of("position", "51.95 4.1"));
        shore.site("pier", ofHours(1), rotterdam);

        for (Requests request : List.of(
                route(4),
                Requests.tidalWindow(shore.in(ofHours(1)), shore.in(ofHours(2))).to(SHIP))) {
            assertThat(preview(request.on(rotterdam.id())).path("outOfRange").asBoolean())
                    .isTrue();
            assertThat(preview(request.on(rotterdam.id(), radio.id()))
                            .path("outOfRange")
                            .asBoolean())
                    .isFalse();
        }
        assertThat(warnings(shore.api().get("/sites/pier").ok()))
                .singleElement()
                .asString()
                .contains("beyond the range");
    }

    private static Requests at(String centre) {
        return divers().with("areas", List.of(Map.of("shape", "circle", "center", centre, "radiusM", 300)));
    }

    private JsonNode preview(Requests request) {
        return shore.api().post("/preview", request.json()).ok();
    }

    private String openCpn(Requests request) {
        return preview(request.on(radio.id())).at("/displays/0/shows").asString();
    }
}

package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.weather;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LinkedTextTest extends OnTheShore {
    @Test
    void aTextTooLongForTheNoticeFollowsEachCopyAndEndsWithIt() {
        JsonNode notice = shore.publish(divers().on(radio.id()).with("text", "Salvage work. ".repeat(5)));
        shore.publish(route(2).on(radio.id()));
        shore.advance(ofMinutes(7));
        assertThat(radio.received()).map(Received::fi).containsExactly(22, 29, 27, 22, 29, 27);
        assertThat(radio.received(Received::isText)).map(Received::linkageId).containsOnly(linkageId(notice));

        assertThat(warnings(shore.cancel(notice))).isEmpty();
        shore.advance(ofMinutes(30));
        assertThat(radio.received(Received::isText)).hasSize(2);
    }

    @Test
    void aLinkedTextTakesItsParentsIdStationsAndDestination() {
        JsonNode route = shore.publish(route(2).on(radio.id()).to(SHIP));
        shore.settle();
        JsonNode text = shore.publish(text("Pilot at buoy 4").linkedTo(route));
        shore.advance(ofMinutes(10));

        assertThat(radio.received()).map(Received::fi).containsExactly(28, 30);
        assertThat(radio.last().linkageId()).isEqualTo(linkageId(route)).isEqualTo(linkageId(text));
        assertThat(radio.last().destination()).isEqualTo(SHIP);
        assertThat(shore.state(text)).isEqualTo("delivered");
    }

    @Test
    void aLinkedTextWaitsForItsParentAndExpiresWithIt() {
        JsonNode notice = shore.publish(divers().on(radio.id())
                .starting(shore.in(ofHours(25)))
                .until(shore.in(ofHours(26)))
                .every("PT10H"));
        JsonNode text = shore.publish(text("Keep clear").linkedTo(notice));
        assertThat(text.path("state").asString()).isEqualTo("scheduled");
        shore.advance(ofDays(2));

        assertThat(radio.received()).map(Received::fi).containsExactly(22, 29, 22, 29, 22, 29);
        assertThat(shore.state(text)).isEqualTo("expired");
    }

    @Test
    void aLinkedTextMovesWithItsParentAndIsCancelledWithIt() {
        Radio other = shore.station();
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JsonNode text = shore.publish(text("Keep clear").linkedTo(notice));
        shore.settle();
        shore.revise(notice, divers().on(other.id()));
        shore.advance(ofMinutes(1));
        shore.cancel(notice);
        shore.advance(ofMinutes(30));

        assertThat(radio.received(Received::isText)).hasSize(1);
        assertThat(other.received(request -> !request.isCancellation()))
                .map(Received::fi)
                .containsExactly(22, 29);
        assertThat(shore.state(text)).isEqualTo("cancelled");
    }

    @Test
    void aRevisionThatTheTextCouldNotFollowIsRefusedWhole() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.publish(text("X".repeat(86)).linkedTo(notice));

        var answer = shore.api().put(Shore.path(notice), divers().to(SHIP).json());

        assertThat(answer.expect(409).path("detail").asString()).contains("linked text", "81");
        assertThat(shore.read(notice).path("revision").asInt()).isEqualTo(1);
    }

    @Test
    void aTextCannotBeLinkedToWhatShipsCouldNotTieItTo() {
        JsonNode report = shore.publish(weather(shore.now()).on(radio.id()));
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JsonNode cancelled = shore.cancel(shore.publish(divers().on(radio.id())));

        assertThat(faults(text("A").linkedTo(report).json()).get("/content/linkedTo"))
                .contains("no linkage ID");
        assertThat(faults(text("A").linkedTo(cancelled).json()).get("/content/linkedTo"))
                .contains("cancelled");
        assertThat(faults(text("A").with("linkedTo", "17").json())).containsKey("/content/linkedTo");
        assertThat(faults(text("A").linkedTo(notice).to(SHIP).json())).containsOnlyKeys("/destination");
    }

    private Map<String, String> faults(String body) {
        return shore.api().post("/messages", body).faults();
    }
}

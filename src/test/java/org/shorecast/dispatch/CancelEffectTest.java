package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.weather;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CancelEffectTest extends OnTheShore {
    @Test
    void theAnswerSaysBeforehandWhetherShipsWillBeTold() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        JsonNode weather = shore.publish(weather(began).on(radio.id()));
        JsonNode tomorrow = shore.publish(divers().on(radio.id()).starting(shore.in(ofHours(30))));
        shore.advance(ofMinutes(1));

        assertThat(Stream.of(notice, weather, tomorrow)
                        .map(message -> shore.read(message).path("onCancel").asString()))
                .containsExactly("ships-told", "ships-not-told", "nothing-sent");
        assertThat(Stream.of(notice, weather, tomorrow)
                        .map(message -> shore.cancel(message).path("state").asString()))
                .containsExactly("cancelling", "cancelled", "cancelled");
    }
}

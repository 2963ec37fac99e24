package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.text;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RetentionTest extends OnTheShore {
    @Test
    void transmissionsGoAfterFourHundredDaysAndTheirMessagesStay() {
        JsonNode old = shore.publish(text("Old").on(radio.id()).to(SHIP));
        shore.advance(ofDays(2));
        JsonNode young = shore.publish(text("Young").on(radio.id()).to(SHIP));
        shore.advance(ofDays(399));

        shore.service().bean(TransmissionRetention.class).deleteOld();

        assertThat(shore.outcomes(old)).isEmpty();
        assertThat(shore.outcomes(young)).containsExactly("acknowledged");
        assertThat(shore.state(old)).isEqualTo("delivered");
    }
}

package org.shorecast.dispatch;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SilenceTest extends OnTheShore {
    @Test
    void aSilencedStationSendsNothingThroughRestartsAndSettingsUntilResumed() {
        String path = "/stations/" + radio.id();
        shore.publish(circle(10, 100).on(radio.id()));
        JsonNode withdrawn = shore.publish(circle(12, 100).on(radio.id()));
        shore.settle();
        radio.received().clear();

        JsonNode silenced = shore.api().post(path + "/silence").ok();
        shore.cancel(withdrawn);
        shore.service()
                .admin()
                .put(path, Map.of("mmsi", silenced.path("mmsi"), "link", silenced.path("link")))
                .ok();
        shore.restartDispatch(ofMinutes(1));
        shore.advance(ofMinutes(30));

        assertThat(radio.received()).isEmpty();
        assertThat(silenced.at("/health/silencedBy").asString()).isEqualTo("key:operator");
        assertThat(shore.alarms("station:" + radio.id())).containsExactly("station-silenced");

        shore.api().post(path + "/resume").ok();
        shore.settle();
        assertThat(radio.received()).map(Received::notice).containsExactly(126, 10);
        assertThat(shore.alarms("station:" + radio.id())).isEmpty();
    }
}

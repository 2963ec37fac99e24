package org.shorecast.dispatch;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;

import org.junit.jupiter.api.Test;

class MetricsTest extends OnTheShore {
    @Test
    void prometheusSeesLinkLoadLatenessAndOutcomes() {
        shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(6));

        String scrape = shore.service().viewer().page("/actuator/prometheus").text();

        String station = "station=\"" + radio.id() + "\"";
        assertThat(scrape)
                .contains("shorecast_link_up{" + station + "} 1.0")
                .contains("shorecast_slots_used{" + station + "} 2.0")
                .contains("shorecast_transmissions_total{outcome=\"transmitted\"," + station + "} 2.0")
                .contains("shorecast_lateness_seconds_count{held_back=\"false\"," + station + "} 2");
        assertThat(shore.service().anonymous().page("/actuator/prometheus").status())
                .isEqualTo(401);
    }
}

package org.shorecast.dispatch;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DialectTest extends OnTheShore {
    private static final List<Map<String, Object>> RESERVED =
            List.of(Map.of("channel", "A", "slot", 750, "count", 2), Map.of("channel", "B", "slot", 1500, "count", 3));

    @Test
    void vdmCarriesTheWholeMessageAndIsProvenByEchoAndReceipt() {
        Radio base = shore.station(Map.of("dialect", "vdm", "talker", "AB"));
        JsonNode notice = shore.publish(divers().on(base.id()));
        JsonNode text = shore.publish(text("Call VTS").on(base.id()).to(SHIP));
        shore.advance(ofMinutes(1));

        assertThat(base.received()).allSatisfy(request -> {
            assertThat(request.sentences()).singleElement().asString().startsWith("!ABVDM,1,1,,");
            assertThat(request.message().source()).isEqualTo(base.mmsi());
        });
        assertThat(shore.outcomes(notice)).containsExactly("transmitted");
        assertThat(shore.outcomes(text)).containsExactly("acknowledged");
    }

    @Test
    void anEchoWithoutAReceiptIsUnacknowledged() {
        Radio base = shore.station(Map.of("dialect", "vdm"));
        base.transponder().acknowledging(ship -> false);
        JsonNode text = shore.publish(text("Call VTS").on(base.id()).to(SHIP));
        shore.advance(ofMinutes(1));

        assertThat(shore.outcomes(text)).containsExactly("unacknowledged");
    }

    @Test
    void aStationThatIsNotExpectedToAnswerLeavesItAtWritten() {
        Radio mute = shore.station(Map.of("expectAck", false));
        mute.lose("AB");
        JsonNode notice = shore.publish(divers().on(mute.id()).every("PT1M"));
        shore.advance(ofMinutes(5));

        assertThat(shore.outcomes(notice)).hasSize(6).containsOnly("written");
        assertThat(shore.alarms("station:" + mute.id())).isEmpty();
    }

    @Test
    void tsaNamesOnlyReservedSlotsThatAreLongEnoughEachOnceAFrame() {
        Radio base = shore.station(Map.of("dialect", "tsa", "uid", "SHORE1", "reservedSlots", RESERVED));
        shore.advance(ofSeconds(60 - shore.now().getEpochSecond() % 60)
                .minusNanos(shore.now().getNano()));
        Instant frame = shore.now();
        JsonNode route = shore.publish(route(8).on(base.id()));
        shore.publish(circle(10, 100).on(base.id()));
        shore.publish(circle(10, 200).on(base.id()));
        shore.advance(ofMinutes(2));

        assertThat(base.received())
                .map(request -> request.sentences().get(0).replaceFirst("\\*..", ""))
                .containsExactly(
                        "$AITSA,SHORE1,0,B," + hhmm(frame) + ",1500,2",
                        "$AITSA,SHORE1,1,A," + hhmm(frame.plusSeconds(60)) + ",750,2",
                        "$AITSA,SHORE1,2,B," + hhmm(frame.plusSeconds(60)) + ",1500,2");
        assertThat(base.seconds(frame, any -> true)).containsExactly(37L, 77L, 97L);
        assertThat(base.last().sentences().get(1)).startsWith("!AIVDM,1,1,2,B,");
        assertThat(shore.outcomes(route)).containsExactly("transmitted");
    }

    private static String hhmm(Instant instant) {
        return instant.toString().substring(11, 16).replace(":", "");
    }
}

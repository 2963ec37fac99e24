package org.shorecast.dispatch;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.weather;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OrderAndLoadTest extends OnTheShore {
    @Test
    void theMostUrgentGoesFirstWhateverTheOrderOfWriting() {
        Radio roomy = shore.station(Map.of("slotsPerMinute", 100));
        shore.publish(circle(12, 100).on(roomy.id()).every("PT1M"));
        JsonNode withdrawn = shore.publish(circle(13, 100).on(roomy.id()));
        shore.publish(weather(shore.now()).on(roomy.id()));
        shore.settle();
        roomy.unplug();
        shore.advance(ofMinutes(11));
        shore.publish(text("For you").on(roomy.id()).to(SHIP));
        shore.publish(circle(14, 100).on(roomy.id()));
        shore.publish(circle(74, 100).on(roomy.id()));
        shore.cancel(withdrawn);
        shore.publish(circle(15, 100).on(roomy.id()).top("urgent", true));

        roomy.received().clear();
        roomy.plugIn();
        shore.advance(ofSeconds(30));

        assertThat(roomy.received())
                .map(request -> request.isNotice() ? "notice " + request.notice() : "FI " + request.fi())
                .containsExactly("notice 74", "FI 31", "notice 15", "notice 126", "notice 14", "FI 30", "notice 12");
    }

    @Test
    void aFullLinkTakesEveryMessageWarnsAndStretchesItsRepeatsEvenly() {
        List<JsonNode> notices = IntStream.range(0, 6)
                .mapToObj(i -> shore.publish(circle(10, 100 + i).on(radio.id()).every("PT20S")))
                .toList();
        shore.advance(ofMinutes(20));

        assertThat(warnings(notices.get(1))).isEmpty();
        assertThat(warnings(notices.get(2)))
                .singleElement()
                .asString()
                .contains("18.0 slots a minute", "17", "stretch");
        assertThat(shore.alarms("station:" + radio.id())).containsExactly("station-full");
        assertThat(AirRules.busiestMinute(radio.received())).isEqualTo(16);
        for (int i = 0; i < 6; i++) {
            int radius = 100 + i;
            assertThat(radio.received(copy -> copy.radiusM() == radius)).hasSizeBetween(25, 28);
        }
    }

    @Test
    void aBacklogThatLastsIsAnAlarmThoughTheRepeatsWouldFit() {
        IntStream.range(0, 60)
                .forEach(i -> shore.publish(divers().on(radio.id()).every("PT1H")));
        shore.advance(ofSeconds(390));
        assertThat(shore.alarms(radio)).containsExactly("station-full");

        shore.advance(ofMinutes(2));
        assertThat(shore.alarms(radio)).isEmpty();
    }

    @Test
    void repeatsThatFallDueTogetherAreSpreadOut() {
        IntStream.range(0, 4).forEach(i -> shore.publish(circle(10, 100 + i).on(radio.id())));
        shore.advance(ofMinutes(7));

        assertThat(radio.seconds(began, any -> true)).containsExactly(0L, 0L, 0L, 0L, 360L, 366L, 372L, 378L);
    }

    @Test
    void aHeapOfOldCancellationsDoesNotKeepANewNoticeOffTheAir() {
        List<JsonNode> notices = IntStream.range(0, 8)
                .mapToObj(i -> shore.publish(divers().on(radio.id()).every("PT10S")))
                .toList();
        shore.settle();
        notices.forEach(shore::cancel);
        shore.advance(ofMinutes(10));
        shore.publish(route(2).on(radio.id()));
        shore.advance(ofSeconds(10));

        assertThat(radio.received(Received::isRoute)).hasSize(1);
    }

    @Test
    void aSiteIsHeardWithinTwelveMinutesOnAFullLinkAndFallsSilentWhenStale() {
        IntStream.range(0, 30)
                .forEach(i -> shore.publish(route(8).on(radio.id()).every("PT10S")));
        shore.service().admin().put("/sites/pier", """
                        {"name": "Pier", "position": {"lat": 36.9, "lon": -76.3}, "stations": ["%s"], "maxAge": "PT50M",
                         "broadcasts": [{"type": "met-hydro", "every": "PT12M"}]}""".formatted(radio.id())).ok();
        shore.api()
                .post("/sites/pier/observations", Map.of("observedAt", began.toString(), "windSpeedKn", 12))
                .ok();
        shore.advance(ofMinutes(75));

        List<Long> times = radio.seconds(began, request -> request.fi() == 31);
        assertThat(times.get(times.size() - 1)).isBetween(38 * 60L, 50 * 60L);
        for (int i = 1; i < times.size(); i++) {
            assertThat(times.get(i) - times.get(i - 1)).isBetween(600L, 720L);
        }
        assertThat(shore.alarms("site:pier")).isNotEmpty();
    }
}

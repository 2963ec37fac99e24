package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ClockStepTest extends OnTheShore {
    @Test
    void aStepBackLeavesTheIntervalAsItWas() {
        shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(4));
        radio.received().clear();

        shore.setClock(ofHours(-1));
        Instant stepped = shore.now();
        shore.advance(ofMinutes(10));

        assertThat(radio.seconds(stepped, any -> true)).containsExactly(120L, 480L);
    }

    @Test
    void aStepBackWhileTheServiceIsDownIsNoSilenceEither() {
        IntStream.range(0, 10).forEach(i -> shore.publish(circle(10, 100 + i).on(radio.id())));
        shore.settle();
        radio.received().clear();

        shore.setClock(ofHours(-1));
        Instant stepped = shore.now();
        shore.restartDispatch(ofSeconds(0));
        shore.advance(ofMinutes(3));

        assertThat(radio.received())
                .map(Received::radiusM)
                .doesNotHaveDuplicates()
                .hasSize(10);
        assertThat(radio.seconds(stepped, any -> true).get(0))
                .as("the full budget still counts")
                .isEqualTo(60L);
    }

    @Test
    void aStepForwardDoesNotEmptyTheBudget() {
        IntStream.range(0, 15).forEach(i -> shore.publish(circle(10, 100 + i).on(radio.id())));
        shore.advance(ofSeconds(10));
        radio.received().clear();

        shore.setClock(ofHours(1));
        Instant stepped = shore.now();
        shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(4));

        assertThat(radio.seconds(stepped, any -> true).get(0)).isEqualTo(50L);
        assertThat(AirRules.busiestMinute(radio.received())).isLessThanOrEqualTo(20);
        assertThat(radio.received())
                .map(Received::radiusM)
                .doesNotHaveDuplicates()
                .hasSize(16);
    }

    @Test
    void whatAClockFarAheadExpiredComesBackUnderItsIdAndCanBeCancelled() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofHours(6))));
        JsonNode text =
                shore.publish(org.shorecast.testing.Requests.text("KEEP CLEAR").linkedTo(notice));
        JsonNode over = shore.publish(circle(10, 111).on(radio.id()).until(shore.in(ofMinutes(2))));
        shore.advance(ofMinutes(5));
        shore.setClock(ofHours(24 * 400));
        shore.restartDispatch(ofSeconds(1));
        assertThat(shore.state(notice)).isEqualTo("expired");
        radio.received().clear();

        shore.setClock(ofHours(-24 * 400));
        shore.restartDispatch(ofSeconds(1));
        shore.advance(ofMinutes(2));

        assertThat(List.of(notice, text, over)).map(shore::state).containsExactly("active", "active", "expired");
        assertThat(shore.alarms(notice)).containsExactly("expired-early");
        assertThat(radio.received()).map(Received::fi).containsExactly(22, 29);
        shore.cancel(notice);
        shore.settle();
        assertThat(radio.last().isCancellation()).isTrue();
        assertThat(radio.received()).map(Received::linkageId).containsOnly(linkageId(notice));
    }

    @Test
    void aClockThatIsWronglySetBackDoesNotBringBackWhatRanItsCourse() {
        JsonNode notice = shore.publish(divers().on(radio.id()).until(shore.in(ofMinutes(40))));
        shore.advance(ofMinutes(50));
        radio.received().clear();

        shore.setClock(ofMinutes(-30));
        shore.restartDispatch(ofSeconds(1));
        shore.advance(ofMinutes(10));

        assertThat(shore.state(notice)).isEqualTo("expired");
        assertThat(shore.alarms(notice)).isEmpty();
        assertThat(radio.received()).isEmpty();
    }
}

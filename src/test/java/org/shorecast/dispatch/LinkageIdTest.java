package org.shorecast.dispatch;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LinkageIdTest extends OnTheShore {
    @Test
    void stationsWithTheSameSixDigitsShareOnePoolAcrossTypes() {
        Radio neighbour = shore.station(Map.of("mmsi", radio.mmsi().value() + 1));
        Radio stranger = shore.station();

        assertThat(linkageId(shore.publish(divers().on(radio.id())))).isEqualTo(1);
        assertThat(linkageId(shore.publish(route(2).on(neighbour.id())))).isEqualTo(2);
        assertThat(linkageId(shore.publish(divers().on(stranger.id())))).isEqualTo(1);
        assertThat(linkageId(shore.publish(divers().on(stranger.id(), radio.id()))))
                .isEqualTo(3);
    }

    @Test
    void authorsWhoPublishAtOnceNeverGetTheSameId() {
        List<CompletableFuture<JsonNode>> posts = IntStream.range(0, 24)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> shore.publish(divers().on(radio.id())), task -> new Thread(task).start()))
                .toList();

        assertThat(posts.stream().map(post -> linkageId(post.join()))).doesNotHaveDuplicates();
    }

    @Test
    void anIdRestsForADayAfterTheLatestEndThatWasEverSent() {
        Radio narrow = shore.station(Map.of("linkageIds", Map.of("from", 7, "to", 7)));
        JsonNode notice = shore.publish(divers().on(narrow.id()).until(shore.in(ofHours(10))));
        shore.settle();
        shore.revise(notice, divers().until(shore.in(ofMinutes(5))));

        shore.advance(ofHours(34));
        var refusal = shore.api().post("/messages", divers().on(narrow.id()).json());
        assertThat(refusal.expect(409).path("detail").asString()).contains("No linkage ID is free");

        shore.advance(ofMinutes(1));
        assertThat(linkageId(shore.publish(divers().on(narrow.id())))).isEqualTo(7);
    }

    @Test
    void theLongestUnusedIdIsTakenFirst() {
        Radio narrow = shore.station(Map.of("linkageIds", Map.of("from", 1, "to", 3)));
        narrow.unplug();
        List<JsonNode> unsent = IntStream.range(0, 3)
                .mapToObj(i -> shore.publish(divers().on(narrow.id())))
                .toList();
        for (int index : List.of(1, 2, 0)) {
            shore.cancel(unsent.get(index));
            shore.advance(ofSeconds(1));
        }

        assertThat(IntStream.range(0, 3).map(i -> linkageId(shore.publish(divers().on(narrow.id())))))
                .containsExactly(2, 3, 1);
    }

    @Test
    void aRevisionCannotBringItsIdIntoAPoolWhereItIsTaken() {
        Radio other = shore.station();
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.publish(divers().on(other.id()));

        var answer = shore.api()
                .put(Shore.path(notice), divers().on(radio.id(), other.id()).json());

        assertThat(answer.expect(409).path("detail").asString()).contains("linkage ID 1", other.id());
    }
}

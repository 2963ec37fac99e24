package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;

import java.util.ArrayList;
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
    void runningOutIsAnAlarmEarlyAndTheLastIdsAreForDistress() {
        Radio narrow = shore.station(Map.of("linkageIds", Map.of("from", 1, "to", 10)));
        narrow.unplug();
        var notices = new ArrayList<JsonNode>();
        IntStream.range(0, 5).forEach(i -> notices.add(shore.publish(divers().on(narrow.id()))));
        shore.settle();
        assertThat(shore.alarms(narrow)).doesNotContain("linkage-ids-low");

        IntStream.range(0, 3).forEach(i -> notices.add(shore.publish(divers().on(narrow.id()))));
        shore.settle();
        assertThat(shore.alarms(narrow)).contains("linkage-ids-low");
        assertThat(warnings(notices.get(5))).singleElement().asString().contains("4 of 10 are left");
        assertThat(shore.api()
                        .post("/messages", divers().on(narrow.id()).json())
                        .expect(409)
                        .path("detail")
                        .asString())
                .contains("kept for distress");
        assertThat(linkageId(shore.publish(circle(74, 100).on(narrow.id())))).isEqualTo(9);

        notices.forEach(shore::cancel);
        shore.advance(ofMinutes(1));
        assertThat(shore.alarms(narrow)).doesNotContain("linkage-ids-low");
    }

    @Test
    void aNeighbourWithAWiderRangeLeavesThoseIdsAlone() {
        shore.station(Map.of("mmsi", radio.mmsi().value() + 1, "linkageIds", Map.of("from", 1, "to", 5)));

        assertThat(IntStream.range(0, 5).map(i -> linkageId(shore.publish(divers().on(radio.id())))))
                .containsExactly(1, 2, 3, 4, 6);
    }

    @Test
    void ratherThanBeRefusedADistressNoticeTakesAnIdThatRests() {
        Radio narrow = shore.station(Map.of("linkageIds", Map.of("from", 7, "to", 7)));
        shore.publish(divers().on(narrow.id()).until(shore.in(ofMinutes(5))));
        shore.advance(ofMinutes(10));

        JsonNode distress = shore.publish(circle(74, 100).on(narrow.id()));

        assertThat(linkageId(distress)).isEqualTo(7);
        assertThat(warnings(distress)).anyMatch(warning -> warning.contains("before its rest is over"));
    }

    @Test
    void whenIdsRunShortADeliveredMessageWithNoEndGivesUpItsOwnAfterADay() {
        Radio narrow = shore.station(Map.of("linkageIds", Map.of("from", 1, "to", 2)));
        JsonNode unpressed = shore.publish(route(2).on(radio.id()).to(SHIP));
        JsonNode older = shore.publish(route(2).on(narrow.id()).to(SHIP));
        JsonNode text = shore.publish(text("Pilot at buoy 4").linkedTo(older));
        shore.advance(ofMinutes(1));
        JsonNode newer = shore.publish(route(3).on(narrow.id()).to(SHIP));
        shore.advance(ofHours(23));
        shore.api().post("/messages", divers().on(narrow.id()).json()).expect(409);

        shore.advance(ofHours(2));
        assertThat(List.of(unpressed, older, text, newer))
                .map(message -> shore.read(message).has("endsAt"))
                .containsExactly(false, true, true, false);
        assertThat(linkageId(shore.publish(divers().on(narrow.id())))).isEqualTo(linkageId(older));

        JsonNode after = shore.cancel(older);
        shore.advance(ofMinutes(1));
        assertThat(after.path("state").asString()).isEqualTo("delivered");
        assertThat(warnings(after)).anyMatch(warning -> warning.contains("given up ID 1"));
        assertThat(narrow.received()).noneMatch(Received::isCancellation);
    }

    @Test
    void aMessageKeepsItsIdWhenTheRangeIsNarrowed() {
        JsonNode notice = shore.publish(circle(10, 100).on(radio.id()).every("PT24H"));
        shore.settle();
        shore.change(radio, Map.of("linkageIds", Map.of("from", 500, "to", 600)))
                .ok();

        assertThat(linkageId(shore.revise(notice, circle(10, 200).every("PT24H"))))
                .isEqualTo(1);
        shore.skip(ofDays(151));
        shore.settle();

        assertThat(radio.last().at()).isEqualTo(shore.now());
        assertThat(radio.last().linkageId()).isEqualTo(1);
        assertThat(shore.alarms(notice)).isEmpty();
        assertThat(linkageId(shore.publish(divers().on(radio.id())))).isEqualTo(500);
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

package org.shorecast.messages;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.dispatch.Shore.path;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.weather;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

class MessageApiTest extends OnTheShore {
    private final Client api = shore.api();

    @Test
    void theAnswerShowsTheRequestItsPartsAndWhatShipsGet() {
        Requests request = divers().on(radio.id());
        Answer answer = api.post("/messages", request.json());
        JsonNode message = answer.expect(201);
        shore.settle();

        assertThat(answer.header("Location")).isEqualTo("/api/v1" + path(message));
        assertThat(answer.header("ETag")).isEqualTo("\"1\"");
        assertThat(message.path("state").asString()).isEqualTo("active");
        assertThat(message.path("every").asString()).isEqualTo("PT6M");
        assertThat(message.path("content")).isEqualTo(request.content());
        assertThat(message.at("/parts/0").toString())
                .contains("\"dac\":1,\"fi\":22,\"linkageId\":1,\"bits\":200,\"slots\":2");
        assertThat(message.at("/parts/0/sentences/request/0").asString())
                .isEqualTo(radio.last().sentences().get(0));
        assertThat(message.at("/asReceived/areas/0/radiusM").asInt()).isBetween(300, 302);
        JsonNode later = shore.read(message);
        assertThat(later.at("/lastTransmission/outcome").asString()).isEqualTo("transmitted");
        assertThat(later.path("nextTransmissionAt").asString())
                .isEqualTo(shore.in(ofMinutes(6)).toString());
    }

    @Test
    void aPreviewAnswersTheSameAndStoresAndSendsNothing() {
        JsonNode preview = shore.service()
                .viewer()
                .post("/preview", divers().on(radio.id()).json())
                .expect(200);
        shore.settle();
        assertThat(radio.received()).isEmpty();
        assertThat(ids("station=" + radio.id())).isEmpty();

        JsonNode message = shore.publish(divers().on(radio.id()));
        for (String member : List.of("state", "linkageId", "parts", "asReceived", "maxErrorM", "warnings")) {
            assertThat(preview.path(member)).as(member).isEqualTo(message.path(member));
        }
    }

    @Test
    void everyFaultIsNamedAtOnceAndNothingIsStored() {
        Requests request =
                circle(126, -5).on(radio.id(), "nowhere").every("PT1S").top("drafft", true);

        assertThat(api.post("/messages", request.json()).faults())
                .containsOnlyKeys("/stations/1", "/every", "/drafft", "/content/notice", "/content/areas/0/radiusM");
        assertThat(ids("station=" + radio.id())).isEmpty();
    }

    @Test
    void tooLongAMessageIsRefusedWithWhatWouldFitUnlessTheStationHasReservedSlots() {
        Answer refusal = api.post("/messages", route(9).on(radio.id()).json());
        assertThat(refusal.faults().get("/content/waypoints")).contains("9 waypoints need 4 slots", "8 fit in 3");

        Radio reserved = shore.station(Map.of("maxSlots", 5));
        assertThat(shore.publish(route(9).on(reserved.id()))
                        .at("/parts/0/slots")
                        .asInt())
                .isEqualTo(4);
        api.post("/messages", route(9).on(reserved.id(), radio.id()).json()).expect(422);
    }

    @Test
    void whatHasEndedOrIsStaleIsRefused() {
        Requests ended = divers().starting(shore.in(ofHours(-2))).until(shore.in(ofHours(-1)));

        assertThat(faults(ended)).containsOnlyKeys("/content/end");
        assertThat(faults(weather(shore.in(ofMinutes(-31))))).containsOnlyKeys("/content/observedAt");
        assertThat(faults(weather(shore.now()).every("PT13M"))).containsOnlyKeys("/every");
    }

    @Test
    void stationsMayBeLeftOutOnlyWhileThereIsOne() {
        shore.tidy();
        Radio only = shore.station();
        assertThat(shore.publish(divers()).at("/stations/0").asString()).isEqualTo(only.id());

        shore.station();
        assertThat(api.post("/messages", divers().json()).faults()).containsOnlyKeys("/stations");
    }

    @Test
    void aDraftIsNotSentUntilPublishedAndThenStartsFromThatMoment() {
        JsonNode draft = shore.publish(divers().on(radio.id()).top("draft", true));
        assertThat(draft.has("linkageId")).isFalse();
        assertThat(shore.revise(draft, circle(10, 400)).path("state").asString())
                .isEqualTo("draft");
        shore.advance(ofHours(1));
        assertThat(radio.received()).isEmpty();

        JsonNode published = api.post(path(draft) + "/publish").ok();
        shore.settle();
        api.post(path(draft) + "/publish").ok();
        shore.settle();
        assertThat(published.path("startsAt").asString())
                .startsWith(shore.now().toString().substring(0, 16));
        assertThat(radio.received()).singleElement().matches(copy -> copy.radiusM() == 400);
        api.delete(path(draft)).expect(409);
    }

    @Test
    void aDraftCanBeDeleted() {
        JsonNode draft = shore.publish(divers().on(radio.id()).top("draft", true));

        api.delete(path(draft)).expect(204);

        api.get(path(draft)).expect(404);
        api.get("/messages/17").expect(404);
    }

    @Test
    void aRepeatedIdempotencyKeyMakesOneMessageEvenAtTheSameMoment() {
        Client keyed = api.with("Idempotency-Key", "order " + radio.id());
        List<CompletableFuture<Answer>> posts = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> keyed.post("/messages", divers().on(radio.id()).json()),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(posts.stream()
                        .map(post -> post.join().expect(201).path("id"))
                        .distinct())
                .hasSize(1);
        assertThat(ids("station=" + radio.id())).hasSize(1);
        assertThat(keyed.post("/messages", route(2).on(radio.id()).json())
                        .faults()
                        .get(""))
                .contains("different request");
    }

    @Test
    void aStaleIfMatchChangesNothingAndRevisionsSayWhoChangedWhat() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.service()
                .admin()
                .with("If-Match", "\"1\"")
                .put(path(notice), circle(12, 300).on(radio.id()).json())
                .ok();

        Answer stale =
                api.with("If-Match", "\"1\"").put(path(notice), circle(13, 300).json());

        assertThat(stale.expect(412).path("detail").asString()).contains("revision 2", "admin");
        assertThat(api.get(path(notice) + "/revisions").items())
                .map(revision -> revision.path("by").asString() + " " + revision.path("changed"))
                .containsExactly("key:operator []", "admin [\"/content/notice\"]");
        assertThat(api.get(path(notice) + "/revisions?cursor=1").items().get(0).path("changed"))
                .hasSize(1);
    }

    @Test
    void aRevisionKeepsItsTypeAndComesBeforeTheCancellation() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        assertThat(api.put(path(notice), route(2).json()).faults()).containsOnlyKeys("/content/type");

        shore.cancel(notice);
        shore.cancel(notice);

        api.put(path(notice), divers().json()).expect(409);
        api.post(path(notice) + "/publish").expect(409);
        assertThat(shore.service()
                        .admin()
                        .get("/audit?subject=message:" + id(notice))
                        .items())
                .map(entry -> entry.path("action").asString() + " by "
                        + entry.path("actor").asString())
                .containsExactly("message.cancel by key:operator", "message.publish by key:operator");
    }

    @Test
    void theListFiltersAndPages() {
        String station = "station=" + radio.id();
        JsonNode soon = shore.publish(divers().on(radio.id()).until(shore.in(ofHours(1))));
        JsonNode later = shore.publish(route(2).on(radio.id()).starting(shore.in(ofHours(48))));
        JsonNode words = shore.publish(text("100% clear").on(radio.id()));

        assertThat(ids(station + "&state=scheduled,draft")).containsExactly(id(later));
        assertThat(ids(station + "&type=area-notice")).containsExactly(id(soon));
        assertThat(ids(station + "&from=" + shore.in(ofHours(2)) + "&to=" + shore.in(ofHours(3))))
                .containsExactly(id(words));
        assertThat(ids(station + "&q=CLEAR+%25")).containsExactly(id(words));
        String next = api.get("/messages?limit=2&" + station).ok().path("next").asString();
        assertThat(ids(station + "&cursor=" + next)).containsExactly(id(soon));
        api.get("/messages?state=sent").expect(400);
        api.get("/messages?q=%00").expect(400);
    }

    @Test
    void messageTypesComeWithTheirSchemas() {
        assertThat(api.get("/message-types").items())
                .allMatch(type -> type.at("/schema/properties").isObject()
                        && !type.path("editions").isEmpty())
                .map(type -> type.path("type").asString())
                .contains("area-notice", "route", "text", "tidal-window", "met-hydro");
    }

    private Map<String, String> faults(Requests request) {
        return api.post("/messages", request.on(radio.id()).json()).faults();
    }

    private List<String> ids(String query) {
        return api.get("/messages?" + query).items().stream()
                .map(MessageApiTest::id)
                .toList();
    }

    private static String id(JsonNode message) {
        return message.path("id").asString();
    }
}

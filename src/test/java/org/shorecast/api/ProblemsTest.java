package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.access.Audit;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class ProblemsTest {
    private final Client admin = Service.shared().admin();

    @Test
    void malformedJsonIsLocatedByLineAndColumn() {
        assertThat(problem(admin.post("/api-keys", "{\n \"name\": \"a\",\n \"role\" \"viewer\"}"), 400))
                .contains("line 3, column 9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\":\"a\",\"name\":\"b\"}",
                "{} {}",
                "{\"name\":NaN}",
                "{\"name\":",
                "{\"a\":1 /* */}",
                "",
                " "
            })
    void whatIsNotOneJsonDocumentIsRefusedWithoutTheParsersJargon(String body) {
        assertThat(problem(admin.post("/api-keys", body), 400)).doesNotContain("Feature", "jackson", "Source");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "7", "[]", "\"a\""})
    void jsonThatIsNoObjectIsAFault(String body) {
        problem(admin.post("/api-keys", body), 422);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aBodyWithAByteOrderMarkReadsLikeAnyOther(String charset) throws IOException {
        byte[] body = "\uFEFF{\"name\": \"Tromsø\",\r\n \"role\": \"viewer\"}".getBytes(charset);

        assertThat(admin.with("Content-Type", "application/json")
                        .post("/api-keys", body)
                        .expect(201)
                        .path("name")
                        .asString())
                .isEqualTo("Tromsø");
    }

    @Test
    void everyFaultIsNamedAtOnce() {
        assertThat(admin.post("/api-keys", "{\"nmae\": \"a\", \"role\": \"boss\"}")
                        .faults())
                .containsOnlyKeys("/name", "/role", "/nmae");
    }

    @Test
    void deepNestingIsRefused() {
        assertThat(problem(admin.post("/api-keys", "[".repeat(100_000)), 400)).contains("32 deep");
    }

    @Test
    void aBodyOverTheLimitIsRefusedWhetherOrNotItsLengthIsAnnounced() {
        String large = " ".repeat(1 << 20) + "{}";
        var chunked = HttpRequest.BodyPublishers.ofInputStream(
                () -> new ByteArrayInputStream(large.getBytes(StandardCharsets.UTF_8)));

        assertThat(problem(admin.post("/api-keys", large), 413)).contains("1 MB");
        assertThat(problem(admin.post("/api-keys", chunked), 413)).contains("1 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "text/plain", "multipart/form-data", "nonsense"})
    void anotherMediaTypeIsToldWhichToUse(String type) {
        assertThat(problem(admin.with("Content-Type", type).post("/api-keys", "{}"), 415))
                .contains("application/json");
    }

    @Test
    void wrongRoutesMethodsAndAcceptHeadersAreProblemsToo() {
        problem(admin.get("/nothing"), 404);
        problem(admin.with("Accept", "text/html").get("/nothing"), 404);
        problem(admin.with("Accept", "image/png").get("/alarms"), 406);
        problem(admin.delete("/api-keys/not-an-id"), 404);
        problem(admin.get("/alarms;a=b"), 400);
        problem(admin.get("/users/a%2Fb"), 400);
        problem(admin.with("X-Long", "x".repeat(20_000)).get("/alarms"), 400);
        assertThat(problem(admin.delete("/alarms"), 405)).contains("GET");
    }

    @ParameterizedTest
    @CsvSource({
        "limit=0,limit",
        "limit=1001,limit",
        "limit=x,limit",
        "cursor=x,cursor",
        "all=maybe,true or false",
        "al=true,did you mean",
        "all=%00,NUL",
        "all=%ff,query"
    })
    void aBadQueryParameterIsNamed(String query, String named) {
        assertThat(problem(admin.get("/alarms?" + query), 400)).contains(named);
    }

    @Test
    void pagesFollowEachOtherWithoutGapOrRepeat() {
        IntStream.range(0, 5)
                .forEach(i -> Service.shared().bean(Audit.class).record("test", "test:paging", "entry " + i));
        var details = new ArrayList<String>();

        for (String cursor = ""; cursor != null; ) {
            JsonNode page = admin.get("/audit?subject=test:paging&limit=2&cursor=" + cursor)
                    .ok();
            details.addAll(page.findValuesAsString("detail"));
            cursor = page.get("next").stringValue();
        }

        assertThat(details).containsExactly("entry 4", "entry 3", "entry 2", "entry 1", "entry 0");
    }

    private static String problem(Answer answer, int status) {
        JsonNode problem = answer.expect(status);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(status);
        assertThat(problem.at("/errors/0/detail").asString()).isNotEmpty();
        return problem.path("detail").asString();
    }
}

package org.shorecast.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class TemplatesTest {
    private final Service service = Service.shared();

    @Test
    void anIncompleteNoticeIsKeptForEveryoneUntilItIsDeleted() {
        JsonNode kept = service.operator()
                .post("/templates", template("Divers", "area-notice"))
                .expect(201);

        assertThat(service.viewer().get("/templates").items()).contains(kept);
        assertThat(kept.path("lasts").asString()).isEqualTo("PT2H");
        assertThat(kept.at("/request/content/notice").asInt()).isEqualTo(10);

        String path = "/templates/" + kept.path("id").asString();
        service.viewer().delete(path).expect(403);
        service.operator().delete(path).expect(204);
        service.operator().delete(path).expect(404);
    }

    @Test
    void aNameIsNeverTakenOver() {
        service.operator()
                .post("/templates", template("Firing range", "area-notice"))
                .expect(201);

        assertThat(service.operator()
                        .post("/templates", template("FIRING RANGE", "route"))
                        .faults())
                .containsOnlyKeys("/name");
    }

    @Test
    void whatNoFormCouldOpenIsRefused() {
        assertThat(service.operator()
                        .post("/templates", template(" ", "postcard"))
                        .faults())
                .containsOnlyKeys("/name", "/request/content/type");
        assertThat(service.operator()
                        .post("/templates", "{\"name\": \"A\", \"request\": []}")
                        .faults())
                .containsOnlyKeys("/request");
    }

    private static String template(String name, String type) {
        return """
                {"name": "%s", "lasts": "PT120M", "request": {"content": {"type": "%s", "notice": 10}}}""".formatted(name, type);
    }
}

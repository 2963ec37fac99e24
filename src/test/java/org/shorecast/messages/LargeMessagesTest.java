package org.shorecast.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

class LargeMessagesTest extends OnTheShore {
    @Test
    void pagesOfLargeMessagesEndEarlyAndLoseNothing() {
        Requests outline = Requests.outline(16_000).on(radio.id());
        JsonNode message = shore.publish(outline);
        shore.publish(outline);
        shore.publish(outline);
        shore.revise(message, outline.with("notice", 11));
        shore.revise(message, outline.with("notice", 12));

        List<JsonNode> listed = allPages("/messages?station=" + radio.id());
        assertThat(listed).hasSize(3);
        assertThat(listed.get(2).path("content").equals(outline.content())).isTrue();
        assertThat(listed.get(2).path("fit").asString()).isEqualTo("simplify");
        assertThat(allPages(Shore.path(message) + "/revisions?limit=100"))
                .map(revision -> revision.path("revision") + " " + revision.path("changed"))
                .containsExactly("1 []", "2 [\"/content/notice\"]", "3 [\"/content/notice\"]");
        assertThat(shore.api()
                        .get("/exports/messages.csv?station=" + radio.id())
                        .text()
                        .lines())
                .hasSize(4);
    }

    @Test
    void aBodyOfMillionsOfValuesIsRefusedBeforeItFillsTheHeap() {
        assertThat(shore.api()
                        .post("/preview", "[" + "{},".repeat(600_000) + "{}]")
                        .expect(400)
                        .path("detail")
                        .asString())
                .contains("more than 1000000 values");
    }

    private List<JsonNode> allPages(String path) {
        JsonNode page = shore.api().get(path).ok();
        assertThat(page.path("next").isString()).as("the first page ends early").isTrue();
        return shore.api().all(path);
    }
}

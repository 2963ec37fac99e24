package org.shorecast.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class AlarmsTest {
    private final Service service = Service.shared();
    private final Alarms alarms = service.bean(Alarms.class);

    @Test
    void aRepeatedAlarmIsOneAlarmWithTheLatestText() {
        alarms.raise("link-down", "test:repeat", "No answer");
        alarms.raise("link-down", "test:repeat", "No answer");
        alarms.raise("link-down", "test:repeat", "Still\0no answer");

        assertThat(listed("", "test:repeat"))
                .extracting(alarm -> alarm.path("text").asString())
                .containsExactly("Still no answer");
    }

    @Test
    void aClearedAlarmStaysInTheHistoryAndCanBeRaisedAnew() {
        alarms.raise("a", "test:cleared", "A");
        alarms.raise("b", "test:cleared", "B");
        alarms.clearAll("test:cleared");
        alarms.raise("a", "test:cleared", "A");

        assertThat(listed("", "test:cleared")).hasSize(1);
        assertThat(listed("&all=true", "test:cleared"))
                .extracting(alarm -> alarm.has("clearedAt"))
                .containsExactly(false, true, true);
    }

    @Test
    void theFirstToAcknowledgeIsRecordedAndTheAlarmStaysActive() {
        alarms.raise("a", "test:seen", "A");
        String path = "/alarms/" + listed("", "test:seen").get(0).path("id") + "/acknowledge";

        service.operator().post(path).expect(200);
        service.admin().post(path).expect(200);

        assertThat(listed("", "test:seen").get(0).path("acknowledgedBy").asString())
                .isEqualTo("key:operator");
        assertThat(service.admin().get("/audit?subject=test:seen").items()).hasSize(1);
        service.admin().post("/alarms/999999999/acknowledge").expect(404);
    }

    private List<JsonNode> listed(String query, String subject) {
        return service.viewer().get("/alarms?limit=1000" + query).items().stream()
                .filter(alarm -> alarm.path("subject").asString().equals(subject))
                .toList();
    }
}

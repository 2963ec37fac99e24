package org.shorecast.cli;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.divers;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.database.Backup;
import org.shorecast.database.Login;
import org.shorecast.database.Restore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import tools.jackson.databind.JsonNode;

/** What a service that has been restored does about all that happened after its backup. */
class RestoreTest {
    @TempDir
    Path folder;

    @Test
    void itIsSilentListsWhatCameBackCancelsWhatMayHaveGoneOutAndAvoidsTheIdsUsedSince() throws Exception {
        Path file = folder.resolve("backup.zip");
        JsonNode sent;
        JsonNode unsent;
        var usedSince = new ArrayList<Integer>();
        Instant lostAt;
        try (var lost = new Shore().start()) {
            Radio radio = lost.station(Map.of("linkageIds", Map.of("from", 1, "to", 40)));
            sent = lost.publish(circle(10, 100).on(radio.id()));
            lost.settle();
            radio.unplug();
            unsent = lost.publish(circle(12, 100).on(radio.id()));
            Backup.write(login(lost), file);
            radio.plugIn();
            lost.cancel(sent);
            IntStream.range(0, 5)
                    .forEach(i -> usedSince.add(lost.publish(divers().on(radio.id()))
                            .path("linkageId")
                            .asInt()));
            lost.advance(ofMinutes(5));
            lostAt = lost.now();
        }

        try (var shore = new Shore()) {
            var precautions = new RestorePrecautions(true);
            Restore.from(file, login(shore), precautions);
            shore.skip(Duration.between(shore.now(), lostAt));
            shore.start().advance(ofMinutes(1));
            Radio radio = shore.radio("s1");

            assertThat(radio.received()).isEmpty();
            assertThat(shore.alarms(radio)).containsExactly("station-silenced");
            JsonNode alarm = shore.api().get("/alarms").items().stream()
                    .filter(each -> each.path("kind").asString().equals("restored"))
                    .findFirst()
                    .orElseThrow();
            assertThat(List.of(alarm.path("text").asString(), precautions.report()))
                    .allSatisfy(text -> assertThat(text)
                            .contains(
                                    "divers down",
                                    sent.path("id").asString(),
                                    unsent.path("id").asString()));

            shore.cancel(sent);
            assertThat(shore.cancel(unsent).path("state").asString()).isEqualTo("cancelling");
            int first =
                    shore.publish(circle(13, 100).on("s1")).path("linkageId").asInt();
            shore.restart(ofSeconds(1));
            int second =
                    shore.publish(circle(13, 100).on("s1")).path("linkageId").asInt();
            shore.api().post("/stations/s1/resume").ok();
            shore.api()
                    .post("/alarms/" + alarm.path("id").asString() + "/acknowledge")
                    .ok();
            shore.advance(ofSeconds(30));

            assertThat(usedSince).containsExactly(3, 4, 5, 6, 7);
            assertThat(List.of(first, second)).containsExactly(40, 39);
            assertThat(radio.received()).map(Received::notice).containsExactly(126, 126, 13, 13);
            assertThat(shore.alarms("database")).isEmpty();
        }
    }

    private static Login login(Shore shore) {
        return shore.service().database().login();
    }
}

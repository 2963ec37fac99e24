package org.shorecast.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorecast.database.Restore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.stations.StationUse;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** Programs written against a release keep working, and what it stored opens whole. */
class ReleasesTest {
    /** What tells of the running process, and is not stored. */
    private static final Set<String> PASSING = Set.of("health", "nextBroadcastAt");

    @ParameterizedTest
    @MethodSource("org.shorecast.releases.Release#all")
    void itsMigrationsAreUntouched(Release release) throws IOException {
        assertHolds("migrations", Release.read(release.account()).path("migrations"), Release.migrations());
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.releases.Release#all")
    void itsApiIsStillServed(Release release) {
        JsonNode today = Service.shared().viewer().get("/openapi.json").ok();

        assertThat(ApiBreaks.between(Release.read(release.openApi()), today)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.releases.Release#all")
    void itsPublicMembersAreAllThere(Release release) throws IOException {
        assertThat(PublicMembers.breaks(Files.readAllLines(release.publicMembers()), PublicMembers.ofProduct()))
                .isEmpty();
    }

    @Test
    void aLostMemberAndANewAbstractMethodWouldBeNoticed() {
        List<String> members = PublicMembers.of(StationUse.class);
        List<String> fewer =
                members.stream().filter(line -> !line.contains("beforeDelete")).toList();

        assertThat(PublicMembers.breaks(members, fewer))
                .containsExactly("stations.StationUse beforeDelete(stations.Station, boolean): void");
        assertThat(PublicMembers.breaks(fewer, members))
                .singleElement()
                .asString()
                .startsWith(PublicMembers.OBLIGES);
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.releases.Release#all")
    void itsDatabaseOpensWholeAndGoesOnSending(Release release) throws Exception {
        JsonNode account = Release.read(release.account());
        try (var shore = new Shore()) {
            Restore.from(release.backup(), shore.service().database().login());
            shore.skip(Duration.between(
                    shore.now(), Instant.parse(account.path("at").asString())));
            Client admin = shore.start().service().admin();
            account.path("answers")
                    .properties()
                    .forEach(answer -> assertHolds(
                            answer.getKey(),
                            answer.getValue(),
                            admin.get(answer.getKey()).ok()));

            shore.advance(Duration.ofMinutes(12));
            Radio station = shore.radio("s1");
            assertThat(station.received(Received::isNotice))
                    .map(Received::radiusM)
                    .containsOnly(200);
            assertThat(station.received(Received::isRoute)).isNotEmpty().allMatch(Received::isCancellation);
            assertThat(station.received()).map(Received::fi).contains(29, 31).doesNotContain(32);
            Client port = shore.service()
                    .anonymous()
                    .with("Authorization", "Bearer " + account.path("key").asString());
            assertThat(port.post("/messages", circle(10, 1).on("s1").json())
                            .expect(201)
                            .path("linkageId")
                            .asInt())
                    .isEqualTo(5);
        }
    }

    /** Members may have been added since. */
    private static void assertHolds(String where, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            // Corrected since 0.1.0: a ship that has acknowledged a message is no longer said to be unheard.
            if (then.path("state").asString("").equals("delivered")
                    && then.path("warnings") instanceof ArrayNode warnings) {
                warnings.removeIf(warning -> warning.asString().contains("has not been heard"));
            }
            then.properties().stream()
                    .filter(member -> !PASSING.contains(member.getKey()))
                    .forEach(member ->
                            assertHolds(where + "/" + member.getKey(), member.getValue(), now.path(member.getKey())));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(where + "/" + i, then.get(i), now.path(i));
            }
        } else {
            assertThat(now.toString()).as(where).isEqualTo(then.toString());
        }
    }
}

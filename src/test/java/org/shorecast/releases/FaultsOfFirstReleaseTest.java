package org.shorecast.releases;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Mmsi;
import org.shorecast.database.Restore;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import tools.jackson.databind.JsonNode;

/**
 * What release 0.1.0 stored while it was getting things wrong carries on under today's rules. That release wrote the backup
 * ten minutes after these notices were published; each is known by its radius. Station s1 worked, s2 was unplugged, s3 is a
 * simulator, and s4 needs approval.
 */
class FaultsOfFirstReleaseTest {
    private static final int FIVE_YEARS_CANCELLED_EVERY_TEN_SECONDS = 1;
    private static final int SHORTENED_AND_NOT_ACKNOWLEDGED = 2;
    private static final int DELIVERED_BY_THE_SIMULATOR = 3;
    private static final int DELIVERED = 4;
    private static final int FIVE_YEARS_LIVE = 5;
    private static final int CANCELLED_TO_AN_ABSENT_SHIP = 6;
    private static final int SHORTENED_AND_TRANSMITTED = 7;
    private static final int ADMINS_DRAFT_PUBLISHED_BY_A_KEY = 9;
    private static final int UNCONFIRMED = 10;

    private final Shore shore = new Shore();

    @AfterEach
    void close() {
        shore.close();
    }

    @Test
    void eachIsMendedAndNothingElseIsDisturbed() throws Exception {
        Instant published = shore.now();
        Restore.from(
                Release.ALL.resolve("0.1.0/backup-with-faults.zip"),
                shore.service().database().login());
        shore.skip(ofMinutes(10));
        shore.radio("s1", Mmsi.parse("002001001")).transponder().acknowledging(ship -> false);
        shore.start().advance(ofMinutes(45));

        assertThat(onS1(FIVE_YEARS_CANCELLED_EVERY_TEN_SECONDS)).hasSize(2).allMatch(Received::isCancellation);
        assertThat(onS1(CANCELLED_TO_AN_ABSENT_SHIP)).hasSize(2).allMatch(Received::isCancellation);
        assertThat(onS1(SHORTENED_AND_NOT_ACKNOWLEDGED))
                .filteredOn(Received::isCancellation)
                .hasSize(4);
        assertThat(onS1(SHORTENED_AND_TRANSMITTED)).isEmpty();
        assertThat(onS1(DELIVERED)).isEmpty();
        assertThat(onS1(UNCONFIRMED)).isEmpty();
        assertThat(onS1(FIVE_YEARS_LIVE)).hasSize(8);
        assertThat(shore.radio("s2").received()).map(Received::radiusM).containsExactly(DELIVERED_BY_THE_SIMULATOR);
        assertThat(shore.radio("s1").received())
                .as("the safety text waits for its start")
                .allMatch(Received::isDrawn);

        assertThat(shore.state(notice(DELIVERED))).isEqualTo("delivered");
        assertThat(shore.alarms(notice(UNCONFIRMED))).containsExactly("unconfirmed");
        assertThat(shore.alarms(notice(CANCELLED_TO_AN_ABSENT_SHIP))).containsExactly("cancellation-late");
        assertThat(shore.alarms(notice(FIVE_YEARS_CANCELLED_EVERY_TEN_SECONDS))).isEmpty();
        assertThat(notice(FIVE_YEARS_LIVE).at("/delivery/0/mayHold/0/until").asString())
                .isEqualTo(published.plus(ofMinutes(262_142)).toString());
        String approval =
                notice(ADMINS_DRAFT_PUBLISHED_BY_A_KEY).at("/approval/id").asString();
        shore.service().admin().post("/approvals/" + approval + "/approve").expect(403);

        assertThat(shore.cancel(notice(DELIVERED)).path("state").asString()).isEqualTo("cancelling");
        shore.skip(ofDays(183));
        shore.settle();
        assertThat(shore.state(notice(FIVE_YEARS_CANCELLED_EVERY_TEN_SECONDS))).isEqualTo("cancelled");
    }

    private JsonNode notice(int radiusM) {
        return shore.api().get("/messages").items().stream()
                .filter(message -> message.at("/content/areas/0/radiusM").asInt(0) == radiusM)
                .findFirst()
                .orElseThrow();
    }

    private List<Received> onS1(int radiusM) {
        int id = notice(radiusM).path("linkageId").asInt();
        return shore.radio("s1").received(request -> request.isDrawn() && request.linkageId() == id);
    }
}

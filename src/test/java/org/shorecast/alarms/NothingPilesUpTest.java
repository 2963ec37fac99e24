package org.shorecast.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.geo.Position;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** What would otherwise stand or grow for ever. */
class NothingPilesUpTest extends OnTheShore {
    private final Client admin = shore.service().admin();

    @Test
    void readingsGetOneAuditEntryAnHourAndThoseAndClearedAlarmsArePruned() {
        shore.site("pile", Duration.ofHours(2), radio);
        for (int i = 0; i < 4; i++) {
            shore.observe("pile", 10 + i);
            shore.advance(Duration.ofMinutes(25));
        }
        assertThat(actions("site:pile"))
                .containsOnlyOnce("site.create")
                .filteredOn("site.observe"::equals)
                .hasSize(2);
        Alarms alarms = shore.service().bean(Alarms.class);
        List.of("over", "standing").forEach(kind -> alarms.raise(kind, "test:pile", kind));
        alarms.clear("over", "test:pile");
        alarms.active();
        JdbcClient sql = shore.service().bean(JdbcClient.class);
        sql.sql("update audit set at = at - interval '401 days' where subject = 'site:pile'")
                .update();
        sql.sql(
                        "update alarm set raised_at = raised_at - interval '401 days', cleared_at = cleared_at - interval '401 days' where subject = 'test:pile'")
                .update();

        shore.service().bean(AlarmRetention.class).deleteOld();

        assertThat(actions("site:pile")).containsExactly("site.create");
        assertThat(sql.sql("select kind from alarm where subject = 'test:pile'")
                        .query(String.class)
                        .list())
                .containsExactly("standing");
        alarms.clearAll("test:pile");
    }

    @Test
    void theWarningThatAShipHasNotBeenHeardGoesWhenSheIs() {
        JsonNode notice =
                shore.publish(Requests.divers().on(radio.id()).to("219777001").starting(shore.in(Duration.ofDays(3))));
        assertThat(warnings(shore.read(notice))).anyMatch(warning -> warning.contains("has not been heard"));

        ShipReports.sentences(ShipReports.position(219_777_001, new Position(36.9, -76.3), 5, 0, 0))
                .forEach(radio::say);

        await().untilAsserted(() ->
                assertThat(warnings(shore.read(notice))).noneMatch(warning -> warning.contains("has not been heard")));
    }

    @Test
    void aRepeatedFailureIsLoggedOnceAndAnotherAtOnce() {
        var filter = new RepeatedFailures();
        filter.start();
        var pool = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("some.library.Pool");

        assertThat(Stream.of("Conn@1f2e is broken", "Conn@77ab is broken", "The disk is full")
                        .map(text -> filter.decide(
                                        new LoggingEvent("", pool, ch.qos.logback.classic.Level.WARN, text, null, null))
                                .name()))
                .containsExactly("NEUTRAL", "DENY", "NEUTRAL");
    }

    private List<String> actions(String subject) {
        return admin.get("/audit?subject=" + subject).ok().findValuesAsString("action");
    }
}

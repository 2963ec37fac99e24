package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Service;
import org.springframework.transaction.support.TransactionTemplate;

class EventsTest {
    private final Service service = Service.shared();
    private final Events events = service.bean(Events.class);

    @Test
    void aStreamOpensWithAHeartbeatAndCarriesOnlyWhatWasCommitted() {
        var transactions = service.bean(TransactionTemplate.class);
        try (Stream<String> body = service.viewer().stream("/events").body()) {
            Iterator<String> lines = body.iterator();
            assertThat(lines.next()).isEqualTo("event:heartbeat");

            transactions.executeWithoutResult(transaction -> {
                events.publish("test", "rolled back");
                transaction.setRollbackOnly();
            });
            transactions.executeWithoutResult(transaction -> events.publish("test", "two\nlines"));

            while (!lines.next().equals("event:test")) {
                assertThat(lines).hasNext();
            }
            assertThat(lines.next()).endsWith("{\"id\":\"two\\nlines\"}");
        }
    }

    @Test
    void aListenerThatDoesNotReadIsCutOffAndHoldsNobodyUp() {
        try (Stream<String> unread = service.viewer().stream("/events").body()) {
            String id = "x".repeat(1000);
            IntStream.range(0, 50_000).forEach(i -> events.publish("test", id));

            assertThat(unread.filter("event:test"::equals).count()).isLessThan(50_000);
        }
    }
}

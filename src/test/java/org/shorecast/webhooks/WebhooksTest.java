package org.shorecast.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorecast.access.Audit;
import org.shorecast.alarms.Alarms;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.PeerNews;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.geo.Position;
import org.shorecast.input.Json;
import org.shorecast.testing.Client;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.SimpleAsyncTaskScheduler;
import tools.jackson.databind.JsonNode;

class WebhooksTest extends OnTheShore {
    private final Client admin = shore.service().admin();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile int status = 204;

    private record Call(String id, long timestamp, String signature, String body) {
        JsonNode json() {
            return Json.MAPPER.readTree(body);
        }
    }

    private final String url = shore.web().route("/hook", exchange -> {
        var headers = exchange.getRequestHeaders();
        calls.add(new Call(
                headers.getFirst("webhook-id"),
                Long.parseLong(headers.getFirst("webhook-timestamp")),
                headers.getFirst("webhook-signature"),
                new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
        LocalWeb.answer(exchange, status, "");
    });

    @AfterEach
    void removeTheWebhook() {
        admin.delete("/webhooks/port");
    }

    @Test
    void theSignatureIsWhatOpensslComputes() {
        // printf 'a.1.{}' | openssl dgst -sha256 -hmac key -binary | base64
        assertThat(Signature.of("whsec_a2V5", "a", 1, "{}"))
                .isEqualTo("v1,bL1jQXV9xdvhtjVTxMVmcec+7wicDeM5+UJZVhyrJw0=");
    }

    @Test
    void everyStateOfAMessageArrivesSignedAndInOrder() {
        String secret = admin.put("/webhooks/port", Map.of("url", url, "events", List.of("message")))
                .expect(201)
                .path("secret")
                .asString();
        JsonNode notice = shore.publish(Requests.divers().on(radio.id()));
        shore.settle();
        shore.revise(notice, Requests.circle(10, 500).on(radio.id()));
        shore.cancel(notice);
        shore.advance(Duration.ofHours(2));

        deliverUntil(() -> calls.stream().anyMatch(call -> call.body().contains("message.cancelled")));

        assertThat(calls)
                .extracting(call -> call.json().path("type").asString())
                .containsExactly("message.active", "message.revised", "message.cancelling", "message.cancelled");
        assertThat(calls)
                .allMatch(call ->
                        call.signature().equals(Signature.of(secret, call.id(), call.timestamp(), call.body())));
        assertThat(calls.get(0).json().at("/data/id")).isEqualTo(notice.path("id"));
        assertThat(admin.get("/webhooks").text()
                        + admin.put("/webhooks/port", Map.of("url", url)).expect(200))
                .doesNotContain(secret);
    }

    @Test
    void aRefusedEventIsTriedAgainUnderItsIdAndRaisesAnAlarmMeanwhile() {
        status = 500;
        admin.put("/webhooks/port", Map.of("url", url, "events", List.of("alarm")))
                .expect(201);
        Alarms alarms = shore.service().bean(Alarms.class);
        alarms.raise("test", "test:webhook", "Look out");
        alarms.clear("test", "test:webhook");

        deliverUntil(() -> !shore.alarms("webhook:port").isEmpty());
        assertThat(calls)
                .hasSizeGreaterThanOrEqualTo(3)
                .extracting(Call::id)
                .containsOnly(calls.get(0).id());
        assertThat(admin.get("/webhooks").text()).contains("status 500");

        status = 200;
        deliverUntil(() -> shore.alarms("webhook:port").isEmpty()
                && admin.get("/webhooks").text().contains("\"waiting\":0"));
        assertThat(calls.stream()
                        .filter(call -> call.body().contains("test:webhook"))
                        .map(call -> call.json().path("type").asString())
                        .distinct())
                .containsExactly("alarm.raised", "alarm.cleared");
    }

    @Test
    void aRoundIsAskedForAtOnceWhenNewsMayHaveBeenLost() {
        var timer = new ArrayList<Runnable>();
        var sender = new WebhookSender(
                shore.service().bean(JdbcClient.class),
                shore.service().bean(Alarms.class),
                shore.service().bean(Audit.class),
                shore.service().bean(Leases.class),
                Clock.systemUTC(),
                new SimpleAsyncTaskScheduler() {
                    @Override
                    public ScheduledFuture<?> schedule(Runnable round, Instant at) {
                        timer.add(round);
                        return null;
                    }
                });
        sender.on(new PeerNews("station", "mast"));
        assertThat(timer).isEmpty();
        sender.on(new PeerNews("*", "*"));
        assertThat(timer).hasSize(1);
    }

    @Test
    void faultsAreNamed() {
        assertThat(admin.put("/webhooks/port", Map.of("url", "mailto:a", "events", List.of("ships")))
                        .faults())
                .containsOnlyKeys("/url", "/events/0");
    }

    private void deliverUntil(Callable<Boolean> done) {
        await().atMost(Duration.ofSeconds(60)).until(() -> {
            shore.skip(Duration.ofMinutes(1));
            shore.service().bean(WebhookSender.class).deliverWhatWaits();
            return done.call();
        });
    }

    @Test
    void aZoneEventArrivesWithItsPositionOnlyWhereItWasAskedFor() {
        assertThat(admin.put("/webhooks/port", Map.of("url", url))
                        .ok()
                        .path("events")
                        .toString())
                .doesNotContain("zone");
        admin.put("/webhooks/port", Map.of("url", url, "events", List.of("zone")))
                .ok();
        admin.put(
                        "/zones/hooked",
                        Map.of(
                                "name",
                                "Cable",
                                "stations",
                                List.of(radio.id()),
                                "text",
                                "KEEP CLEAR",
                                "mode",
                                "send",
                                "areas",
                                Requests.divers().content().path("areas")))
                .ok();
        for (int second = 0; second < 3; second++) {
            shore.advance(Duration.ofSeconds(10));
            ShipReports.sentences(ShipReports.position(219_555_001, new Position(36.95, -76.33), 0, 0, second))
                    .forEach(radio::say);
        }
        shore.settle();

        deliverUntil(() -> calls.stream().anyMatch(call -> call.body().contains("zone.acknowledged")));

        JsonNode told = calls.get(calls.size() - 1).json().path("data");
        JsonNode kept = admin.get("/zone-events/" + told.path("id")).ok();
        assertThat(List.of("mmsi", "position", "status", "zone", "text", "message"))
                .allMatch(member -> told.path(member).equals(kept.path(member)));
        assertThat(Instant.parse(told.path("at").asString()))
                .isEqualTo(kept.path("at").asString());
    }
}

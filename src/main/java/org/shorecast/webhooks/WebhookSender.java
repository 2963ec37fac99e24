package org.shorecast.webhooks;

import jakarta.annotation.PreDestroy;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.shorecast.chores.Chore;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.PeerNews;
import org.shorecast.database.Sql;
import org.shorecast.input.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Delivers each webhook's events at least once and in order, on a thread of that webhook's own. */
@Component
class WebhookSender {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookSender.class);
    private static final String ALARM = "webhook-failing";
    private static final int PATIENCE_SECONDS = 10;
    private static final int FAILURES_BEFORE_ALARM = 3;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("webhook-"));
    private final Set<String> busy = ConcurrentHashMap.newKeySet();
    private final JdbcClient sql;
    private final Alarms alarms;
    private final Audit audit;
    private final Leases leases;
    private final Clock clock;
    private final Chore round;

    private record Delivery(
            long id,
            String uid,
            String url,
            String secret,
            String body,
            int attempts,
            @Nullable Instant retryAt) {}

    WebhookSender(JdbcClient sql, Alarms alarms, Audit audit, Leases leases, Clock clock, TaskScheduler timer) {
        this.round = new Chore(timer, Duration.ofSeconds(1), this::deliverWhatWaits);
        this.leases = leases;
        this.sql = sql;
        this.alarms = alarms;
        this.audit = audit;
        this.clock = clock;
    }

    static String subject(String id) {
        return "webhook:" + id;
    }

    @EventListener
    void on(Events.Event change) {
        changed(change.kind());
    }

    /** The instance that made the change may not be the one that delivers. */
    @EventListener
    void on(PeerNews news) {
        changed(news.isAnything() ? "message" : news.kind());
    }

    private void changed(String kind) {
        if (kind.equals("message") || kind.equals("alarm") || kind.equals("zone-event")) {
            round.ask();
        }
    }

    /** Goes round again for as long as anything waits. The timer is for news that was lost with an instance or the database. */
    @Scheduled(fixedDelay = 30, timeUnit = TimeUnit.SECONDS)
    void deliverWhatWaits() {
        quietly(() -> {
            List<String> waiting = sql.sql(
                            "select id from webhook w where exists (select from webhook_delivery where webhook_id = w.id)")
                    .query((row, n) -> row.getString(1))
                    .list();
            if (!waiting.isEmpty()) {
                round.ask();
                if (isOurTurn()) {
                    waiting.stream().filter(busy::add).forEach(this::startDelivering);
                }
            }
        });
    }

    private void startDelivering(String webhook) {
        threads.execute(() -> {
            quietly(() -> deliver(webhook));
            busy.remove(webhook);
        });
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }

    /** Of several instances one delivers, or every event would arrive once from each. */
    private boolean isOurTurn() {
        return !leases.hold("webhooks", List.of("all")).isEmpty();
    }

    private void deliver(String webhook) {
        for (Delivery next = first(webhook); next != null && isDue(next); next = first(webhook)) {
            String failure = post(next);
            if (failure != null) {
                postpone(webhook, next, failure);
                return;
            }
            sql.sql("delete from webhook_delivery where id = ?")
                    .param(next.id())
                    .update();
            alarms.clear(ALARM, subject(webhook));
        }
    }

    /** A retry that lies further off than any pause was planned before the clock was set back. */
    private boolean isDue(Delivery delivery) {
        Instant now = clock.instant();
        Instant retryAt = delivery.retryAt();
        return retryAt == null || !retryAt.isAfter(now) || retryAt.isAfter(now.plus(LONGEST_PAUSE));
    }

    private @Nullable Delivery first(String webhook) {
        return sql.sql(
                        "select d.*, url, secret from webhook_delivery d join webhook w on w.id = webhook_id where w.id = ? order by d.id limit 1")
                .param(webhook)
                .query((row, n) -> new Delivery(
                        row.getLong("id"),
                        row.getString("uid"),
                        row.getString("url"),
                        row.getString("secret"),
                        Json.MAPPER
                                .createObjectNode()
                                .put("type", row.getString("type"))
                                .put("timestamp", Sql.instant(row, "at").toString())
                                .set("data", Json.MAPPER.readTree(row.getString("data")))
                                .toString(),
                        row.getInt("attempts"),
                        Sql.optionalInstant(row, "retry_at")))
                .optional()
                .orElse(null);
    }

    /** Null if it was taken. A redirect is a failure: the event goes to the address that the admin gave, or nowhere. */
    private @Nullable String post(Delivery delivery) {
        long now = clock.instant().getEpochSecond();
        var answer = http.sendAsync(
                HttpRequest.newBuilder(URI.create(delivery.url()))
                        .header("Content-Type", "application/json")
                        .header("User-Agent", "Shorecast")
                        .header("webhook-id", delivery.uid())
                        .header("webhook-timestamp", Long.toString(now))
                        .header(
                                "webhook-signature",
                                Signature.of(delivery.secret(), delivery.uid(), now, delivery.body()))
                        .POST(HttpRequest.BodyPublishers.ofString(delivery.body()))
                        .build(),
                HttpResponse.BodyHandlers.discarding());
        try {
            int status = answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS).statusCode();
            return status / 100 == 2 ? null : "it answered with status " + status;
        } catch (TimeoutException e) {
            return "it did not answer within " + PATIENCE_SECONDS + " s";
        } catch (ExecutionException e) {
            return e.getCause() instanceof ConnectException
                    ? "it cannot be connected to"
                    : "the request failed: " + e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "Shorecast was stopping";
        } finally {
            answer.cancel(true);
        }
    }

    private void postpone(String webhook, Delivery delivery, String failure) {
        Duration pause = Collections.min(
                List.of(FIRST_PAUSE.multipliedBy(1L << Math.min(delivery.attempts(), 10)), LONGEST_PAUSE));
        int stillWanted = sql.sql(
                        "update webhook_delivery set attempts = attempts + 1, retry_at = ?, failure = ? where id = ?")
                .params(Sql.time(clock.instant().plus(pause)), failure, delivery.id())
                .update();
        if (stillWanted > 0 && delivery.attempts() + 1 >= FAILURES_BEFORE_ALARM) {
            alarms.raise(ALARM, subject(webhook), "The webhook " + webhook + " takes no events: " + failure + ".");
        }
        int dropped = sql.sql("delete from webhook_delivery where webhook_id = ? and at < now() - interval '3 days'")
                .param(webhook)
                .update();
        if (dropped > 0) {
            audit.record("webhook.give-up", subject(webhook), dropped + " events could not be delivered in three days");
        }
    }

    private void quietly(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (!Sql.isOutage(e) && !threads.isShutdown()) {
                LOG.error("Webhooks could not be delivered", e);
            }
        }
    }
}

package org.shorecast.webhooks;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Input;
import org.shorecast.input.WebAddress;
import org.shorecast.stations.Stations;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/webhooks")
class WebhookController {
    private static final int MOST = 50;

    private final WebhookEntity.Repository stored;
    private final JdbcClient sql;
    private final Audit audit;
    private final Alarms alarms;

    enum Topic {
        MESSAGE,
        ALARM,
        ZONE
    }

    record WebhookRequest(String url, @Nullable List<Topic> events) {}

    /**
     * @param waiting how many events are still to be delivered
     * @param secret only in the answer that created it
     */
    record Webhook(
            String id,
            String url,
            List<Topic> events,
            long waiting,
            @Nullable String failure,
            @Nullable String secret) {}

    WebhookController(WebhookEntity.Repository stored, JdbcClient sql, Audit audit, Alarms alarms) {
        this.stored = stored;
        this.sql = sql;
        this.audit = audit;
        this.alarms = alarms;
    }

    @GetMapping
    Page<Webhook> listWebhooks() {
        return Page.of(stored.findAllByOrderById().stream()
                .map(webhook -> view(webhook, null))
                .toList());
    }

    private Webhook view(WebhookEntity webhook, @Nullable String secret) {
        return sql.sql("select count(*), max(failure) from webhook_delivery where webhook_id = ?")
                .param(webhook.id())
                .query((row, n) -> new Webhook(
                        webhook.id(), webhook.url(), webhook.topics(), row.getLong(1), row.getString(2), secret))
                .single();
    }

    /** A change keeps the secret and what is waiting, and tries again at once. */
    @PutMapping("/{id}")
    @Body(WebhookRequest.class)
    @Transactional
    ResponseEntity<Webhook> putWebhook(@PathVariable String id, @RequestBody JsonNode json) {
        Input body = Input.of(json);
        if (!Stations.isId(id)) {
            body.fault("a webhook's id is 1 to 64 letters, digits, '-' or '_'");
        }
        String read = WebAddress.read(body.get("url").required());
        List<Topic> chosen = body.get("events").items(1, 10).stream()
                .map(item -> item.choice(Topic.class))
                .distinct()
                .toList();
        body.rejectUnknown();
        String url = body.findings().sound(read);
        List<Topic> events = chosen.isEmpty() ? List.of(Topic.MESSAGE, Topic.ALARM) : chosen;

        Optional<WebhookEntity> before = stored.findById(id);
        boolean created = before.isEmpty();
        String secret = before.map(WebhookEntity::secret).orElseGet(Signature::newSecret);
        WebhookEntity saved = stored.saveAndFlush(new WebhookEntity(id, url, events, secret));
        if (stored.count() > MOST) {
            throw Problem.conflict("There may be " + MOST + " webhooks.");
        }
        sql.sql("update webhook_delivery set retry_at = null where webhook_id = ? and retry_at is not null")
                .param(id)
                .update();
        audit.record(created ? "webhook.create" : "webhook.update", WebhookSender.subject(id), url);
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(view(saved, created ? secret : null));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteWebhook(@PathVariable String id) {
        stored.delete(stored.findById(id).orElseThrow(() -> Problem.notFound("There is no webhook \"" + id + "\".")));
        audit.record("webhook.delete", WebhookSender.subject(id), null);
        Sql.afterCommit(() -> alarms.clearAll(WebhookSender.subject(id)));
    }
}

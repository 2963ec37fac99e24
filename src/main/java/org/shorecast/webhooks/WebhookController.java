package org.shorecast.webhooks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    WebhookController(JdbcClient sql, Audit audit, Alarms alarms) {
        this.sql = sql;
        this.audit = audit;
        this.alarms = alarms;
    }

    @GetMapping
    Page<Webhook> listWebhooks() {
        return Page.of(sql.sql("""
                        select w.id, url, array_to_string(events, ' ') as events, count(d.id) as waiting, max(failure) as failure
                        from webhook w left join webhook_delivery d on webhook_id = w.id group by w.id order by w.id""")
                .query((row, n) -> new Webhook(
                        row.getString("id"),
                        row.getString("url"),
                        Stream.of(row.getString("events")
                                        .toUpperCase(Locale.ROOT)
                                        .split(" "))
                                .map(Topic::valueOf)
                                .toList(),
                        row.getLong("waiting"),
                        row.getString("failure"),
                        null))
                .list());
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

        String secret = Signature.newSecret();
        boolean created = sql.sql("""
                        insert into webhook values (?, ?, string_to_array(?, ' '), ?)
                        on conflict (id) do update set url = excluded.url, events = excluded.events returning secret""")
                .params(id, url, events.stream().map(Input::nameOf).collect(Collectors.joining(" ")), secret)
                .query(String.class)
                .single()
                .equals(secret);
        List<Webhook> all = listWebhooks().items();
        if (all.size() > MOST) {
            throw Problem.conflict("There may be " + MOST + " webhooks.");
        }
        sql.sql("update webhook_delivery set retry_at = null where webhook_id = ? and retry_at is not null")
                .param(id)
                .update();
        audit.record(created ? "webhook.create" : "webhook.update", WebhookSender.subject(id), url);
        Webhook saved = all.stream()
                .filter(webhook -> webhook.id().equals(id))
                .findFirst()
                .orElseThrow();
        return created
                ? ResponseEntity.status(HttpStatus.CREATED).body(new Webhook(id, url, events, 0, null, secret))
                : ResponseEntity.ok(saved);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteWebhook(@PathVariable String id) {
        if (sql.sql("delete from webhook where id = ?").param(id).update() == 0) {
            throw Problem.notFound("There is no webhook \"" + id + "\".");
        }
        audit.record("webhook.delete", WebhookSender.subject(id), null);
        Sql.afterCommit(() -> alarms.clearAll(WebhookSender.subject(id)));
    }
}

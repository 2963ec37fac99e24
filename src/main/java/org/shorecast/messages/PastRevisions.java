package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Slots;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.database.Sql;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the authors had in force at some moment, worked out from the revisions on record. */
@Service
@Transactional(readOnly = true)
public class PastRevisions {
    private final JdbcClient jdbc;
    private final MessageRepository messages;
    private final RevisionRepository revisions;

    PastRevisions(JdbcClient jdbc, MessageRepository messages, RevisionRepository revisions) {
        this.jdbc = jdbc;
        this.messages = messages;
        this.revisions = revisions;
    }

    /**
     * One revision as it was sent. For a recurring message, the content has the times of one occurrence.
     *
     * @param end null if it had none
     */
    public record Wording(
            int revision,
            String title,
            JsonNode content,
            Instant start,
            @Nullable Instant end) {}

    /** The messages that may have been in force then, newest first. */
    public Page<UUID> candidates(Instant at, Paging paging) {
        List<Map.Entry<UUID, Long>> found = jdbc.sql("""
                        select id, seq from message
                        where seq < :before and created_at <= :at and state not in ('DRAFT', 'AWAITING_APPROVAL')
                          and (updated_at > :at or (state not in ('CANCELLING', 'CANCELLED') and coalesce(ends_at, 'infinity') > :at))
                        order by seq desc limit :limit""")
                .param("before", paging.before())
                .param("at", Sql.time(at))
                .param("limit", paging.fetch())
                .query((row, n) -> Map.entry(row.getObject(1, UUID.class), row.getLong(2)))
                .list();
        return paging.page(found, Map.Entry::getValue).map(Map.Entry::getKey);
    }

    /** Those that the author wanted it on at that moment; none if the author had ended it by then. */
    public List<String> stations(UUID messageId, Instant at) {
        Message message = messages.findById(messageId).orElseThrow();
        List<Revision> all =
                revisions.findByMessageIdAndNumberGreaterThanEqualOrderByNumber(messageId, 0, Limit.unlimited());
        List<Revision> sofar =
                all.stream().filter(revision -> !revision.at().isAfter(at)).toList();
        if (sofar.isEmpty() || sofar.size() == all.size()) {
            return message.current().stations();
        }
        if (hasEnded(wording(message, sofar.get(sofar.size() - 1), at), at)) {
            return List.of();
        }
        // A revision that names no stations keeps those of the one before it.
        return sofar.stream()
                .map(revision -> MessageRequest.read(Input.of(revision.body())).stations())
                .filter(named -> !named.isEmpty())
                .reduce((earlier, later) -> later)
                .orElse(message.current().stations());
    }

    /** What a copy of that revision said, if the end that it carried had not passed at the given moment. */
    public Optional<Wording> inForce(UUID messageId, int revision, Instant sentAt, Instant at) {
        Message message = messages.findById(messageId).orElseThrow();
        return revisions
                .findByMessageIdAndNumberGreaterThanEqualOrderByNumber(messageId, revision, Limit.of(1))
                .stream()
                .map(found -> wording(message, found, sentAt))
                .filter(wording -> !hasEnded(wording, at))
                .findFirst();
    }

    private static boolean hasEnded(Wording wording, Instant at) {
        return wording.end() != null && !wording.end().isAfter(at);
    }

    private static Wording wording(Message message, Revision revision, Instant sentAt) {
        CompiledRevision current = message.current();
        JsonNode whole = MarkRules.asSent(revision.body(), message);
        JsonNode body = whole;
        Series series = Series.of(body);
        if (series == null && revision.number() == message.revision()) {
            return new Wording(
                    revision.number(), current.title(), body.path("content"), current.startsAt(), current.endsAt());
        }
        if (series != null) {
            body = series.next(sentAt, 1).stream()
                    .map(occurrence -> Series.bodyOf(whole, occurrence))
                    .findFirst()
                    .orElse(body);
        }
        Input content = Input.of(body).get("content");
        Compiled compiled = withoutShapes(body, revision.at());
        return compiled == null
                ? new Wording(
                        revision.number(),
                        current.title(),
                        body.path("content"),
                        Objects.requireNonNullElse(content.get("start").instant(), revision.at()),
                        content.get("end").instant())
                : new Wording(
                        revision.number(),
                        compiled.title(),
                        body.path("content"),
                        compiled.lifetime().start(),
                        compiled.lifetime().end());
    }

    /** For its title and its times. Fitting its shapes again would take long, and change neither. Null if it no longer compiles. */
    private static @Nullable Compiled withoutShapes(JsonNode body, Instant issuedAt) {
        ObjectNode light = Json.MAPPER.createObjectNode().setAll((ObjectNode) body);
        ObjectNode content = light.putObject("content").setAll((ObjectNode) body.path("content"));
        if (content.has("areas")) {
            content.putArray("areas").addObject().put("shape", "point").put("center", "0, 0");
        }
        if (content.has("waypoints")) {
            content.putArray("waypoints").add("0, 0").add("0, 1");
        }
        MessageRequest request = MessageRequest.read(Input.of(light));
        return Catalog.compile(request.content(), request.terms(Slots.USUAL_LIMIT, issuedAt, null));
    }
}

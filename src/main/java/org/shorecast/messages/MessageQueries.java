package org.shorecast.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.messages.Revision.RevisionView;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads messages. */
@Service
@Transactional(readOnly = true)
public class MessageQueries {
    private static final int LONGEST_FILTER = 200;
    private static final String SIZE = """
            octet_length(request) + octet_length(parts) + octet_length(as_received)
            + coalesce((select sum(octet_length(a.request)) from approval a where a.message_id = message.id), 0)""";

    /** A revision and a next occurrence each bring a new start, and the message was on the air before that. */
    private static final String FIRST_IN_FORCE = """
            least(starts_at, case when revision > 1 or occurrence_ends_at is not null then
                (select t.at from transmission t where t.message_id = message.id order by t.id limit 1) end)""";

    private static final String LAST_IN_FORCE =
            "least(coalesce(ends_at, 'infinity'), case when state in ('CANCELLING', 'CANCELLED') then updated_at end)";

    private final MessageStore store;
    private final MessageRepository messages;
    private final RevisionRepository revisions;
    private final MessageViews views;
    private final JdbcClient jdbc;

    MessageQueries(
            MessageStore store,
            MessageRepository messages,
            RevisionRepository revisions,
            MessageViews views,
            JdbcClient jdbc) {
        this.store = store;
        this.messages = messages;
        this.revisions = revisions;
        this.views = views;
        this.jdbc = jdbc;
    }

    /** Answers 404 for an id that names no message. */
    public MessageView get(String id) {
        return views.of(store.get(id));
    }

    public Optional<MessageView> find(String id) {
        return store.find(id).map(views::of);
    }

    /** Answers 404 for an id that names no message. */
    public UUID existing(String id) {
        return store.get(id).id();
    }

    /** Newest first. */
    public Page<MessageView> list(MessageFilter filter, Paging paging) {
        Conditions where = conditions(filter);
        where.add("seq < ?", paging.before());
        List<Found> found = jdbc.sql("select id, seq, " + SIZE + " from message where "
                        + String.join(" and ", where.clauses) + " order by seq desc limit " + paging.fetch())
                .params(where.values)
                .query((row, n) -> new Found(row.getObject(1, UUID.class), row.getLong(2), row.getLong(3)))
                .list();
        Page<UUID> ids = paging.within(found.stream().map(Found::bytes).toList())
                .page(found, Found::seq)
                .map(Found::id);
        Map<UUID, Message> byId =
                messages.findAllById(ids.items()).stream().collect(Collectors.toMap(Message::id, Function.identity()));
        List<Message> inOrder =
                ids.items().stream().map(byId::get).filter(Objects::nonNull).toList();
        return new Page<>(views.of(inOrder), ids.next());
    }

    /** Oldest first. */
    Page<RevisionView> revisions(String id, Paging asked) {
        int seen = asked.cursor(Integer::parseInt, 0);
        UUID message = existing(id);
        List<Long> sizes = jdbc.sql(
                        "select octet_length(request) from revision where message_id = ? and number > ? order by number limit ?")
                .params(message, seen, asked.fetch())
                .query((row, n) -> row.getLong(1))
                .list();
        Paging paging = asked.within(sizes);
        // From the last one seen, which the first of this page is compared with.
        List<Revision> rows = revisions.findByMessageIdAndNumberGreaterThanEqualOrderByNumber(
                message, seen, Limit.of(paging.limit() + (seen > 0 ? 1 : 0)));
        List<RevisionView> page = IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).view(i == 0 ? null : rows.get(i - 1)))
                .filter(view -> view.revision() > seen)
                .toList();
        boolean more = !page.isEmpty() && sizes.size() > page.size();
        return new Page<>(
                page, more ? Integer.toString(page.get(page.size() - 1).revision()) : null);
    }

    private static Conditions conditions(MessageFilter filter) {
        var where = new Conditions();
        List<MessageState> states = filter.states();
        if (states != null && states.stream().anyMatch(Objects::nonNull)) {
            where.add(
                    "state = any (?)",
                    states.stream().filter(Objects::nonNull).map(Enum::name).toArray(String[]::new));
        }
        List<UUID> ids = filter.ids();
        where.add("id = any (?)", ids == null || ids.isEmpty() ? null : ids.toArray(UUID[]::new));
        where.add("type = ?", text("type", filter.type()));
        where.add("? = any (stations)", text("station", filter.station()));
        // Whoever asks for cancellations that are under way wants them, whenever their messages were in force.
        String underWay = states != null && states.stream().anyMatch(MessageState.CANCELLING::equals)
                ? "state = 'CANCELLING' or "
                : "";
        where.add("(" + underWay + LAST_IN_FORCE + " > ?)", Sql.time(filter.from()));
        where.add(FIRST_IN_FORCE + " < ?", Sql.time(filter.to()));
        String words = text("q", filter.words());
        for (String word : words == null ? new String[0] : words.split("\\s+")) {
            where.add(
                    "strpos(lower(concat_ws(' ', title, request, created_by, updated_by, id, destination_name)), lower(?)) > 0",
                    word);
        }
        return where;
    }

    private static @Nullable String text(String parameter, @Nullable String value) {
        if (value != null && (value.length() > LONGEST_FILTER || value.indexOf(0) >= 0)) {
            throw Problem.badRequest("The parameter \"" + parameter + "\" must be at most " + LONGEST_FILTER
                    + " characters, without NUL.");
        }
        return value == null || value.isBlank() ? null : value.strip();
    }

    private record Found(UUID id, long seq, long bytes) {}

    private static final class Conditions {
        private final List<String> clauses = new ArrayList<>();
        private final List<Object> values = new ArrayList<>();

        void add(String clause, @Nullable Object value) {
            if (value != null) {
                clauses.add(clause);
                values.add(value);
            }
        }
    }
}

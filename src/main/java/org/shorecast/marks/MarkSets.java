package org.shorecast.marks;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.messages.Authoring;
import org.shorecast.messages.MessageState;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Keeps the sets, and switches them. Each mark that is on is a message of its own. */
@Service
@Transactional
class MarkSets {

    private static final String EVENT = "mark-set";
    private static final int MOST = 100;

    private final MarkSet.Repository sets;
    private final Authoring authoring;
    private final JdbcClient jdbc;
    private final Audit audit;
    private final Events events;

    enum SetState {
        OFF,
        AWAITING_APPROVAL,
        PARTLY_ON,
        ON
    }

    /**
     * @param state whether its marks are published. The messages tell whether they are going out
     * @param messages those of its marks that are published, or wait for approval
     */
    record MarkSetView(
            String id, String name, List<String> stations, List<JsonNode> marks, SetState state, List<UUID> messages) {}

    MarkSets(MarkSet.Repository sets, Authoring authoring, JdbcClient jdbc, Audit audit, Events events) {
        this.sets = sets;
        this.authoring = authoring;
        this.jdbc = jdbc;
        this.audit = audit;
        this.events = events;
    }

    List<MarkSetView> all() {
        return sets.findAllByOrderByName().stream().map(this::view).toList();
    }

    MarkSetView get(String id) {
        return view(sets.findById(id).orElseThrow(() -> notFound(id)));
    }

    /** True if it is new. */
    boolean put(MarkSet set) {
        Optional<MarkSet> before = sets.findLockedById(set.id());
        before.ifPresent(old -> requireOff(old, "changed"));
        if (before.isEmpty() && sets.count() >= MOST) {
            throw Problem.conflict("There can be " + MOST + " sets of marks at most. Delete one first.");
        }
        changed(before.isEmpty() ? "create" : "change", sets.save(set));
        return before.isEmpty();
    }

    void delete(String id) {
        MarkSet set = locked(id);
        requireOff(set, "deleted");
        sets.delete(set);
        changed("delete", set);
    }

    /** Publishes each mark that is not on yet: all of them, or none. */
    MarkSetView switchOn(String id, @Nullable Instant end) {
        MarkSet set = locked(id);
        Set<UUID> on = open(set).keySet();
        List<ObjectNode> marks = set.marks();
        var messages = new UUID[marks.size()];
        // Those that name an MMSI go first, or one of the others could be given it.
        for (int i : IntStream.range(0, marks.size())
                .boxed()
                .sorted(Comparator.comparing(index -> !marks.get(index).hasNonNull("mmsi")))
                .toList()) {
            if (i < set.messages().size() && on.contains(set.messages().get(i))) {
                messages[i] = set.messages().get(i);
            } else {
                ObjectNode mark = end == null ? marks.get(i) : marks.get(i).put("end", end.toString());
                messages[i] =
                        MarkList.publish(authoring, i, mark, set.stations()).id();
            }
        }
        set.switchedOnAs(List.of(messages));
        changed("on", set);
        return view(set);
    }

    MarkSetView switchOff(String id) {
        MarkSet set = locked(id);
        open(set).keySet().forEach(authoring::withdraw);
        changed("off", set);
        return view(set);
    }

    private void requireOff(MarkSet set, String verb) {
        if (!open(set).isEmpty()) {
            throw Problem.conflict("This set is switched on. Switch it off before it is " + verb + ".");
        }
    }

    private MarkSetView view(MarkSet set) {
        Map<UUID, MessageState> open = open(set);
        List<JsonNode> marks = List.copyOf(set.marks());
        SetState state;
        if (open.containsValue(MessageState.AWAITING_APPROVAL)) {
            state = SetState.AWAITING_APPROVAL;
        } else if (open.isEmpty()) {
            state = SetState.OFF;
        } else {
            state = open.size() == marks.size() ? SetState.ON : SetState.PARTLY_ON;
        }
        return new MarkSetView(set.id(), set.name(), set.stations(), marks, state, List.copyOf(open.keySet()));
    }

    private Map<UUID, MessageState> open(MarkSet set) {
        sets.flush();
        var states = new LinkedHashMap<UUID, MessageState>();
        jdbc.sql(
                        "select id, state from message where id = any (?) and state in ('AWAITING_APPROVAL', 'SCHEDULED', 'ACTIVE') order by seq")
                .param(set.messages().toArray(UUID[]::new))
                .query(row -> {
                    states.put(row.getObject(1, UUID.class), MessageState.valueOf(row.getString(2)));
                });
        return states;
    }

    private MarkSet locked(String id) {
        return sets.findLockedById(id).orElseThrow(() -> notFound(id));
    }

    private void changed(String action, MarkSet set) {
        audit.record(
                EVENT + "." + action,
                EVENT + ":" + set.id(),
                set.name() + ", " + set.marks().size() + " marks");
        events.publish(EVENT, set.id());
    }

    private static RuntimeException notFound(String id) {
        return Problem.notFound("There is no set of marks \"" + id + "\".");
    }
}

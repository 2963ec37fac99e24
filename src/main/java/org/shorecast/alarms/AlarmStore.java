package org.shorecast.alarms;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorecast.api.Events;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Component;

/** Stores each change of an alarm, and tells those who watch. */
@Component
class AlarmStore {
    private final AlarmEntity.Repository stored;
    private final Events events;

    AlarmStore(AlarmEntity.Repository stored, Events events) {
        this.stored = stored;
        this.events = events;
    }

    void raise(String kind, String subject, String text, Instant at) {
        announce(stored.raise(kind, subject, text, at));
    }

    void clear(String kind, String subject, Instant at) {
        Optional<Alarm> active = stored.findByKindAndSubjectAndClearedAtIsNull(kind, subject);
        if (active.isPresent() && stored.clear(active.get().id(), at) > 0) {
            announce(active.get().id());
        }
    }

    /** False if someone already has. */
    boolean acknowledge(long id, String by, Instant at) {
        boolean first = stored.acknowledge(id, by, at) > 0;
        if (first) {
            announce(id);
        }
        return first;
    }

    Optional<Alarm> find(long id) {
        return stored.findAlarmById(id);
    }

    List<Alarm> newestFirst(boolean clearedToo, long before, int count) {
        return clearedToo
                ? stored.findByIdLessThanOrderByIdDesc(before, Limit.of(count))
                : stored.findByIdLessThanAndClearedAtIsNullOrderByIdDesc(before, Limit.of(count));
    }

    private void announce(long id) {
        events.publish("alarm", String.valueOf(id));
    }
}

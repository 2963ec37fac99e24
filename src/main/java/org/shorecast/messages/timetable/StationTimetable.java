package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * What is due on one station, for one thread and outside any transaction. Every look asks the database, but reads in full
 * only the entries that have changed: PostgreSQL's {@code xmin} names the transaction that last wrote a row.
 */
public final class StationTimetable {
    private static final int FEW = 8;

    private final SortedMap<Long, TimetableEntry> known = new TreeMap<>();
    private final String stationId;
    private final TimetableRepository entries;
    private final JdbcClient jdbc;
    private Map<Long, Long> versions = Map.of();

    /** @param load the slots a minute that the repeats ask for */
    public record Upcoming(List<DueTransmission> copies, double load) {}

    /** @deprecated use {@link Upcoming} */
    @Deprecated
    public record Outlook(List<Turn> turns, double load) {}

    StationTimetable(String stationId, TimetableRepository entries, JdbcClient jdbc) {
        this.stationId = stationId;
        this.entries = entries;
        this.jdbc = jdbc;
    }

    /** The next copy of each entry, due or not. */
    public Upcoming upcoming(Instant now) {
        refresh();
        List<TimetableEntry> all = List.copyOf(known.values());
        return new Upcoming(
                all.stream().flatMap(entry -> entry.next(now).stream()).toList(), Timetable.load(all, now));
    }

    /** @deprecated use {@link #upcoming} */
    @Deprecated
    public Outlook outlook(Instant now) {
        Upcoming upcoming = upcoming(now);
        return new Outlook(upcoming.copies().stream().map(Turn::of).toList(), upcoming.load());
    }

    /** Versions first: an entry that changes between the two queries is then merely read once more. */
    private void refresh() {
        var current = new HashMap<Long, Long>();
        jdbc.sql("select id, xmin::text::bigint from airing where station_id = ?")
                .param(stationId)
                .query(row -> {
                    current.put(row.getLong(1), row.getLong(2));
                });
        known.keySet().removeIf(id -> !Objects.equals(current.get(id), versions.get(id)));
        if (current.size() > known.size()) {
            List<Long> changed = current.keySet().stream()
                    .filter(id -> !known.containsKey(id))
                    .toList();
            (changed.size() > FEW ? entries.onStation(stationId) : entries.withIds(changed))
                    .stream()
                            .filter(entry -> current.containsKey(entry.id()))
                            .forEach(entry -> known.put(entry.id(), entry));
        }
        versions = current;
    }
}

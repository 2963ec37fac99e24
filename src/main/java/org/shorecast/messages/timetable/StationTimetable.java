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
 * only the airings that have changed: PostgreSQL's {@code xmin} names the transaction that last wrote a row.
 */
public final class StationTimetable {
    private static final int FEW = 8;

    private final SortedMap<Long, Airing> known = new TreeMap<>();
    private final String stationId;
    private final AiringRepository airings;
    private final JdbcClient jdbc;
    private Map<Long, Long> versions = Map.of();

    /** @param load the slots a minute that the repeats ask for */
    public record Outlook(List<Turn> turns, double load) {}

    StationTimetable(String stationId, AiringRepository airings, JdbcClient jdbc) {
        this.stationId = stationId;
        this.airings = airings;
        this.jdbc = jdbc;
    }

    public Outlook outlook(Instant now) {
        refresh();
        List<Airing> all = List.copyOf(known.values());
        return new Outlook(
                all.stream().flatMap(airing -> airing.turn(now).stream()).toList(), Timetable.load(all, now));
    }

    /** Versions first: an airing that changes between the two queries is then merely read once more. */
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
            (changed.size() > FEW ? airings.onStation(stationId) : airings.withIds(changed))
                    .stream()
                            .filter(airing -> current.containsKey(airing.id()))
                            .forEach(airing -> known.put(airing.id(), airing));
        }
        versions = current;
    }
}

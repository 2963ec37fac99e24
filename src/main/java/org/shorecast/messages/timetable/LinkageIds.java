package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.stations.LinkageRange;
import org.shorecast.stations.Station;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Hands out linkage IDs. A message has the same ID in the pool of each of its stations. */
@Service
public class LinkageIds {
    /** A day, and the minute to which an end is rounded up on the air. */
    private static final Duration REST = Duration.ofHours(24).plusMinutes(1);

    private static final int LOCK_SPACE = 1023;

    private final JdbcClient jdbc;

    LinkageIds(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The IDs of a message's part groups: those it holds, and the longest unused for the rest. Takes none. */
    public List<Integer> choose(@Nullable UUID messageId, int groups, List<Station> stations, Instant now) {
        if (groups == 0) {
            return List.of();
        }
        Map<Integer, Integer> held = messageId == null ? Map.of() : held(messageId);
        var free = new ArrayList<>(free(stations, now));
        free.removeAll(held.values());
        var ids = new ArrayList<Integer>();
        for (int group = 0; group < groups; group++) {
            Integer id = held.get(group);
            if (id == null && free.isEmpty()) {
                throw Problem.conflict(noneFree(stations));
            }
            ids.add(id == null ? free.remove(0) : id);
        }
        return ids;
    }

    public List<Integer> claim(UUID messageId, int groups, List<Station> stations, Instant now) {
        if (groups == 0) {
            return List.of();
        }
        for (int pool : pools(stations)) {
            jdbc.sql("select pg_advisory_xact_lock(?, ?)")
                    .params(LOCK_SPACE, pool)
                    .query()
                    .listOfRows();
        }
        List<Integer> ids = choose(messageId, groups, stations, now);
        for (int group = 0; group < groups; group++) {
            for (Station station : stations) {
                take(station, ids.get(group), messageId, group, now);
            }
        }
        return ids;
    }

    public void release(UUID messageId, Instant now) {
        jdbc.sql("update linkage_id set message_id = null, part_group = null, released_at = ? where message_id = ?")
                .params(Sql.time(now), messageId)
                .update();
    }

    /** Notes how long ships may remember what an airing has sent, before the airing is forgotten. */
    void rest(Airing airing, Instant now) {
        Integer id = airing.cargo().linkageId();
        if (id != null && airing.exposure().any()) {
            Instant until = Cadence.later(now, airing.exposure().latestEnd()).plus(REST);
            jdbc.sql("update linkage_id set rests_until = greatest(rests_until, ?) where pool = ? and id = ?")
                    .params(Sql.time(until), airing.cargo().pool(), id)
                    .update();
        }
    }

    private void take(Station station, int id, UUID messageId, int group, Instant now) {
        int taken = jdbc.sql("""
                        insert into linkage_id as l (pool, id, message_id, part_group) values (:pool, :id, :message, :group)
                        on conflict (pool, id) do update set message_id = :message, part_group = :group
                        where l.message_id = :message
                           or (l.message_id is null and (l.rests_until is null or l.rests_until <= :now))""")
                .param("pool", station.mmsi().linkagePool())
                .param("id", id)
                .param("message", messageId)
                .param("group", group)
                .param("now", Sql.time(now))
                .update();
        if (taken == 0 || !station.linkageIds().contains(id)) {
            throw Problem.conflict("This message has linkage ID " + id + ", which is "
                    + (taken == 0 ? "in use on" : "outside the range of") + " station " + station.id()
                    + ". Publish a separate message on that station.");
        }
    }

    private Map<Integer, Integer> held(UUID messageId) {
        var held = new HashMap<Integer, Integer>();
        jdbc.sql("select part_group, id from linkage_id where message_id = ?")
                .param(messageId)
                .query(row -> {
                    held.put(row.getInt(1), row.getInt(2));
                });
        return held;
    }

    @SuppressWarnings("NullAway") // The column is never null.
    private List<Integer> free(List<Station> stations, Instant now) {
        LinkageRange range = range(stations);
        return jdbc.sql("""
                        select n from generate_series(:from, :to) n
                        left join linkage_id l on l.id = n and l.pool in (:pools)
                        group by n
                        having count(*) filter (where l.message_id is not null or l.rests_until > :now) = 0
                        order by max(l.released_at) nulls first, n""")
                .param("from", range.from())
                .param("to", range.to())
                .param("pools", pools(stations))
                .param("now", Sql.time(now))
                .query(Integer.class)
                .list();
    }

    private static String noneFree(List<Station> stations) {
        LinkageRange range = range(stations);
        String names = String.join(", ", stations.stream().map(Station::id).toList());
        return range.from() > range.to()
                ? "The linkage ID ranges of " + names + " have no ID in common. Publish a separate message on each."
                : "No linkage ID is free on " + names + ": " + range.from() + " to " + range.to()
                        + " are all in use, or resting until a day after their last notice's end.";
    }

    private static LinkageRange range(List<Station> stations) {
        return stations.stream().map(Station::linkageIds).reduce(LinkageRange.ALL, LinkageRange::intersect);
    }

    private static List<Integer> pools(List<Station> stations) {
        return stations.stream()
                .map(station -> station.mmsi().linkagePool())
                .distinct()
                .sorted()
                .toList();
    }
}

package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Problem;
import org.shorecast.catalog.Part;
import org.shorecast.database.Sql;
import org.shorecast.stations.LinkageRange;
import org.shorecast.stations.Station;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Hands out linkage IDs. A message has the same ID in the pool of each of its stations, and keeps it for life. */
@Service
public class LinkageIds {
    /** A day, and the minute to which an end is rounded up on the air. */
    static final Duration REST = Duration.ofHours(24).plusMinutes(1);

    private static final int LOCK_SPACE = 1023;

    /** Longer than any end that ships can be given. */
    private static final Duration SUSPECT_FOR = Duration.ofDays(185);

    private static final String SUPPLY = """
            select id, name, mmsi / 1000, linkage_from, linkage_to, linkage_to - linkage_from + 1 - (
                select count(*) from linkage_id l
                where l.pool = s.mmsi / 1000 and l.id between linkage_from and linkage_to
                and (l.message_id is not null or l.rests_until > :now))
            from station s""";

    private final JdbcClient jdbc;

    LinkageIds(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * @param ids by part group
     * @param resting those of them that a distress notice takes before their rest is over
     * @param low the stations that are short of IDs once these are taken
     */
    public record Allocation(List<Integer> ids, List<Integer> resting, List<LinkageSupply> low) {}

    /** @deprecated use {@link #choose(UUID, int, List, boolean, Instant)} */
    @Deprecated
    public List<Integer> choose(@Nullable UUID messageId, int groups, List<Station> stations, Instant now) {
        return choose(messageId, groups, stations, false, now).ids();
    }

    /** @deprecated use {@link #claim(UUID, int, List, boolean, Instant)} */
    @Deprecated
    public List<Integer> claim(UUID messageId, int groups, List<Station> stations, Instant now) {
        return claim(messageId, groups, stations, false, now).ids();
    }

    /** The IDs of a message's part groups: those it holds, and the longest unused for the rest. Takes none. */
    public Allocation choose(
            @Nullable UUID messageId, int groups, List<Station> stations, boolean distress, Instant now) {
        Map<Integer, Integer> held = messageId == null || groups == 0 ? Map.of() : held(messageId);
        boolean hasAll = IntStream.range(0, groups).allMatch(held::containsKey);
        List<LinkageSupply> supplies = hasAll ? List.of() : supplies(pools(stations), now);
        var unheld = new ArrayList<>(hasAll ? List.<Unheld>of() : unheld(stations, supplies, groups, now));
        unheld.removeIf(candidate -> held.containsValue(candidate.id()));
        var ids = new ArrayList<Integer>();
        var resting = new ArrayList<Integer>();
        for (int group = 0; group < groups; group++) {
            Integer id = held.get(group);
            if (id == null) {
                Unheld next = first(unheld, supplies, distress).orElseThrow(() -> noneFree(stations, unheld));
                unheld.remove(next);
                id = next.id();
                if (next.resting()) {
                    resting.add(id);
                } else {
                    supplies = supplies.stream()
                            .map(supply -> supply.without(next.id()))
                            .toList();
                }
            }
            ids.add(id);
        }
        return new Allocation(
                ids, resting, supplies.stream().filter(LinkageSupply::isLow).toList());
    }

    public Allocation claim(UUID messageId, int groups, List<Station> stations, boolean distress, Instant now) {
        for (int pool : groups == 0 ? List.<Integer>of() : pools(stations)) {
            jdbc.sql("select pg_advisory_xact_lock(?, ?)")
                    .params(LOCK_SPACE, pool)
                    .query()
                    .listOfRows();
        }
        Allocation allocation = choose(messageId, groups, stations, distress, now);
        for (int group = 0; group < groups; group++) {
            int id = allocation.ids().get(group);
            for (Station station : stations) {
                take(station, id, messageId, group, allocation.resting().contains(id), now);
            }
        }
        return allocation;
    }

    /** For a message that gave its IDs up too early, and that ships still know by them. A conflict if one has been taken. */
    public void takeAgain(UUID messageId, List<Integer> ids, List<Station> stations, Instant now) {
        for (int group = 0; group < ids.size(); group++) {
            for (Station station : stations) {
                take(station, ids.get(group), messageId, group, true, now);
            }
        }
    }

    public void release(UUID messageId, Instant now) {
        jdbc.sql("update linkage_id set message_id = null, part_group = null, released_at = ? where message_id = ?")
                .params(Sql.time(now), messageId)
                .update();
    }

    /** For every station. */
    public List<LinkageSupply> supplies(Instant now) {
        return read(jdbc.sql(SUPPLY + " order by id").param("now", Sql.time(now)));
    }

    /**
     * After a restore, the IDs that were next in line are those most likely to have been used since the backup. So the
     * order is turned round, and IDs that come free from now on go before all of them for as long as a ship could hold one.
     */
    public void distrustOrder(Instant now) {
        jdbc.sql("""
                        insert into linkage_id (pool, id, released_at)
                        select pool, n, cast(:until as timestamptz) - interval '1 ms' * row_number() over (
                            partition by pool order by released_at nulls first, n)
                        from (select p.pool, n, l.released_at
                              from (select distinct mmsi / 1000 as pool from station) p
                              cross join generate_series(1, :largest) n
                              left join linkage_id l on l.pool = p.pool and l.id = n
                              where l.message_id is null) unheld
                        on conflict (pool, id) do update set released_at = excluded.released_at""")
                .param("until", Sql.time(now.plus(SUSPECT_FOR)))
                .param("largest", Part.LARGEST_LINKAGE_ID)
                .update();
    }

    /** Notes how long ships may remember what an entry has sent, before the entry is forgotten. */
    void rest(TimetableEntry entry, Instant lastHeard) {
        Integer id = entry.part().linkageId();
        List<Holding.Version> given = entry.holding().given();
        if (id != null && entry.isCounted() && !given.isEmpty()) {
            Instant until =
                    Cadence.later(lastHeard, Holding.lastStatedEnd(given)).plus(REST);
            jdbc.sql("update linkage_id set rests_until = greatest(rests_until, ?) where pool = ? and id = ?")
                    .params(Sql.time(until), entry.part().pool(), id)
                    .update();
        }
    }

    private record Unheld(int id, boolean resting) {}

    /** Rather than be refused, a distress notice replaces on ships what has ended or been cancelled. */
    private static Optional<Unheld> first(List<Unheld> unheld, List<LinkageSupply> supplies, boolean distress) {
        return unheld.stream()
                .filter(candidate -> distress
                        || (!candidate.resting()
                                && supplies.stream().noneMatch(supply -> supply.keepsForDistress(candidate.id()))))
                .findFirst();
    }

    private void take(Station station, int id, UUID messageId, int group, boolean evenIfResting, Instant now) {
        int taken = jdbc.sql("""
                        insert into linkage_id as l (pool, id, message_id, part_group) values (:pool, :id, :message, :group)
                        on conflict (pool, id) do update set message_id = :message, part_group = :group
                        where l.message_id = :message
                           or (l.message_id is null and (:anyway or l.rests_until is null or l.rests_until <= :now))""")
                .param("pool", station.mmsi().linkagePool())
                .param("id", id)
                .param("message", messageId)
                .param("group", group)
                .param("anyway", evenIfResting)
                .param("now", Sql.time(now))
                .update();
        if (taken == 0 || (!station.linkageIds().contains(id) && !isOnTimetable(station, id, messageId))) {
            throw Problem.conflict("This message has linkage ID " + id + ", which is "
                    + (taken == 0 ? "in use on" : "outside the range of") + " station " + station.id()
                    + ". Publish a separate message on that station.");
        }
    }

    /** A range that is narrowed holds for new messages only: ships know this one by its ID. */
    private boolean isOnTimetable(Station station, int id, UUID messageId) {
        return !jdbc.sql("select 1 from airing where message_id = ? and station_id = ? and linkage_id = ?")
                .params(messageId, station.id(), id)
                .query()
                .listOfRows()
                .isEmpty();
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

    /** The free ones, longest unused first; then those that rest, by the end of their rest. */
    private List<Unheld> unheld(List<Station> stations, List<LinkageSupply> supplies, int groups, Instant now) {
        LinkageRange range = range(stations);
        boolean plenty = supplies.stream().allMatch(supply -> supply.free() - groups > supply.forDistress());
        return jdbc.sql("""
                        select n, max(l.rests_until) filter (where l.rests_until > :now) as rests
                        from generate_series(:from, :to) n
                        left join linkage_id l on l.id = n and l.pool in (:pools)
                        group by n having count(l.message_id) = 0
                        order by rests nulls first, max(l.released_at) nulls first, n limit :wanted""")
                .param("from", range.from())
                .param("to", range.to())
                .param("pools", pools(stations))
                .param("now", Sql.time(now))
                .param("wanted", plenty ? 2 * groups : Part.LARGEST_LINKAGE_ID)
                .query((row, n) -> new Unheld(row.getInt(1), row.getObject(2) != null))
                .list();
    }

    private List<LinkageSupply> supplies(List<Integer> pools, Instant now) {
        return read(jdbc.sql(SUPPLY + " where mmsi / 1000 in (:pools) order by id")
                .param("now", Sql.time(now))
                .param("pools", pools));
    }

    private static List<LinkageSupply> read(JdbcClient.StatementSpec supplies) {
        return supplies.query((row, n) -> new LinkageSupply(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3),
                        new LinkageRange(row.getInt(4), row.getInt(5)),
                        row.getInt(6)))
                .list();
    }

    private static RuntimeException noneFree(List<Station> stations, List<Unheld> unheld) {
        LinkageRange range = range(stations);
        String names = String.join(", ", stations.stream().map(Station::id).toList());
        boolean someKept = unheld.stream().anyMatch(candidate -> !candidate.resting());
        return Problem.conflict(
                range.from() > range.to()
                        ? "The linkage ID ranges of " + names
                                + " have no ID in common. Publish a separate message on each."
                        : "No linkage ID is free on " + names + ": " + range.from() + " to " + range.to()
                                + " are all in use, " + (someKept ? "kept for distress notices, " : "")
                                + "or resting until a day after their last notice's end.");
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

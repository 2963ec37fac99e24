package org.shorecast.traffic;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.shorecast.ais.Mmsi;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.PeerNews;
import org.shorecast.database.Sql;
import org.shorecast.input.Json;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Passes what this instance's stations hear to the other instances, and takes in theirs. One that is alone writes nothing. */
@Component
class Exchange {
    private static final int WRITERS_LOCK = 71;
    private static final int BATCH = 2000;

    private final AtomicBoolean fromTheStart = new AtomicBoolean();
    private final Vessels vessels;
    private final Listening listening;
    private final Leases leases;
    private final JdbcClient sql;
    private final TransactionTemplate transactions;
    private long readUpTo;

    private record Row(
            int mmsi,
            boolean simulated,
            Vessel.Particulars particulars,
            Vessel.Motion motion,
            Instant lastHeardAt,
            Map<String, Instant> heardBy) {
        static String write(Vessel it) {
            return Json.MAPPER.writeValueAsString(new Row(
                    it.mmsi().value(), it.simulated(), it.particulars(), it.motion(), it.lastHeardAt(), it.heardBy()));
        }

        static Vessel read(String json) {
            Row it = Json.MAPPER.readValue(json, Row.class);
            return new Vessel(new Mmsi(it.mmsi), it.simulated, it.particulars, it.motion, it.lastHeardAt, it.heardBy);
        }
    }

    Exchange(Vessels vessels, Listening listening, Leases leases, JdbcClient sql, TransactionTemplate transactions) {
        this.vessels = vessels;
        this.listening = listening;
        this.leases = leases;
        this.sql = sql;
        this.transactions = transactions;
    }

    /** The database may be a restored one, whose count of changes is behind ours. */
    @EventListener
    void on(PeerNews news) {
        if (news.isAnything()) {
            fromTheStart.set(true);
        }
    }

    @Scheduled(fixedDelay = 3, timeUnit = TimeUnit.SECONDS)
    synchronized void run() {
        Sql.unlessAway(() -> {
            if (leases.isAlone()) {
                // What a peer wrote just before it stopped.
                read();
            } else {
                listening.noteLoads();
                transactions.executeWithoutResult(transaction -> readAndWrite());
            }
        });
    }

    /** Writers take turns, so changes are committed in the order of their numbers, and none overwrites one it has not read. */
    private void readAndWrite() {
        boolean ourTurn = sql.sql("select pg_try_advisory_xact_lock(?, 0)")
                .param(WRITERS_LOCK)
                .query(Boolean.class)
                .single();
        List<Vessel> heard = read() && ourTurn ? vessels.takeUnshared(BATCH) : List.of();
        if (!heard.isEmpty()) {
            write(heard);
        }
    }

    /** True if that was all. */
    private boolean read() {
        readUpTo = fromTheStart.getAndSet(false) ? 0 : readUpTo;
        List<Map.Entry<Long, Vessel>> changes = sql.sql(
                        "select change, body from vessel where change > ? order by change limit ?")
                .params(readUpTo, 3 * BATCH)
                .query((row, n) -> Map.entry(row.getLong(1), Row.read(row.getString(2))))
                .list();
        for (var change : changes) {
            vessels.heardElsewhere(change.getValue());
            readUpTo = change.getKey();
        }
        return changes.size() < 3 * BATCH;
    }

    private void write(List<Vessel> heard) {
        JdbcClient.BatchSpec rows = sql.sql("""
                        insert into vessel values (?, ?, nextval('vessel_change'), ?)
                        on conflict (mmsi, simulated) do update set change = excluded.change, body = excluded.body""").batch();
        heard.forEach(vessel -> rows.entry(List.of(vessel.mmsi().value(), vessel.simulated(), Row.write(vessel))));
        rows.update();
        sql.sql("delete from vessel where change <= (select change from vessel order by change desc offset ? limit 1)")
                .param(Vessels.MOST)
                .update();
    }
}

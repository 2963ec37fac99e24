package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Sql;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.LinkageSupply;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationChanged;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Raises an alarm when a station runs short of linkage IDs, after taking back those that delivered messages can spare. */
@Component
class LinkageIdWatch {
    private static final Duration WHILE_LOW = Duration.ofMinutes(1);
    private static final Duration OTHERWISE = Duration.ofMinutes(10);

    private final AtomicBoolean asked = new AtomicBoolean(true);
    private final LinkageIds linkageIds;
    private final MessageStore store;
    private final Publisher publisher;
    private final Alarms alarms;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private Instant lastLook = Instant.EPOCH;
    private boolean anyLow;

    /** An ID has been taken from a range that is nearly used up. */
    record RunningLow() {}

    LinkageIdWatch(
            LinkageIds linkageIds,
            MessageStore store,
            Publisher publisher,
            Alarms alarms,
            JdbcClient jdbc,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.linkageIds = linkageIds;
        this.store = store;
        this.publisher = publisher;
        this.alarms = alarms;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.events = events;
    }

    @EventListener({RunningLow.class, StationChanged.class})
    void lookSoon() {
        Sql.afterCommit(() -> asked.set(true));
        events.publishEvent(new ReviewPlanned());
    }

    /** Says when it must be called again; null if any later call will do. */
    synchronized @Nullable Instant lookIfDue(Instant now) {
        Duration since = Duration.between(lastLook, now);
        if (asked.getAndSet(false) || since.isNegative() || since.compareTo(anyLow ? WHILE_LOW : OTHERWISE) >= 0) {
            look(now);
            lastLook = now;
        }
        return anyLow ? lastLook.plus(WHILE_LOW) : null;
    }

    private void look(Instant now) {
        List<LinkageSupply> supplies = linkageIds.supplies(now);
        for (int i = 0; i < supplies.size(); i++) {
            // Stations share pools, so what is taken back for one may do for the next.
            if (supplies.get(i).isLow() && takeBack(supplies.get(i), now)) {
                supplies = linkageIds.supplies(now);
            }
        }
        anyLow = supplies.stream().anyMatch(LinkageSupply::isLow);
        for (LinkageSupply supply : supplies) {
            alarms.set(
                    "linkage-ids-low",
                    Station.subject(supply.stationId()),
                    supply.isLow()
                            ? supply.stationName() + " is running out of linkage IDs: " + supply.free() + " of "
                                    + supply.size() + " are free, and the last " + supply.forDistress()
                                    + " are for distress notices. Cancel what is no longer needed, or widen its range."
                            : "");
        }
    }

    /** The oldest first, and no more than it takes. True if any. */
    private boolean takeBack(LinkageSupply supply, Instant now) {
        List<UUID> delivered = jdbc.sql("""
                        select m.id from linkage_id l join message m on m.id = l.message_id
                        where l.pool = ? and l.id between ? and ? and m.state = 'DELIVERED' and m.ends_at is null
                        and m.updated_at < cast(? as timestamptz) - interval '24 hours'
                        group by m.id order by m.updated_at, m.seq""")
                .params(supply.pool(), supply.range().from(), supply.range().to(), Sql.time(now))
                .query((row, n) -> row.getObject(1, UUID.class))
                .list();
        int freed = 0;
        for (int i = 0; i < delivered.size() && freed < supply.shortfall(); i++) {
            UUID id = delivered.get(i);
            boolean done = Boolean.TRUE.equals(transaction.execute(status -> store.locked(id)
                    .filter(message -> message.state() == MessageState.DELIVERED
                            && message.current().endsAt() == null)
                    .map(message -> publisher.freeLinkageId(message, now))
                    .orElse(false)));
            freed += done ? 1 : 0;
        }
        return freed > 0;
    }
}

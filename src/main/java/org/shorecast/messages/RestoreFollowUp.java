package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Restore;
import org.shorecast.messages.timetable.FamilyLock;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.Timetable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Draws the consequences of a restore, at the first start after it and before anything is sent. The command itself cannot,
 * since it leaves the database in the form of the release that made the backup.
 */
@Component
class RestoreFollowUp implements SmartInitializingSingleton {
    private final JdbcClient jdbc;
    private final FamilyLock lock;
    private final Timetable timetable;
    private final LinkageIds linkageIds;
    private final TransactionTemplate transaction;
    private final Clock clock;

    RestoreFollowUp(
            JdbcClient jdbc,
            FamilyLock lock,
            Timetable timetable,
            LinkageIds linkageIds,
            Alarms alarms,
            TransactionTemplate transaction,
            Clock clock) {
        this.jdbc = jdbc;
        this.lock = lock;
        this.timetable = timetable;
        this.linkageIds = linkageIds;
        this.transaction = transaction;
        this.clock = clock;
        alarms.clearWhenAcknowledged(Restore.ALARM);
    }

    @Override
    public void afterSingletonsInstantiated() {
        transaction.executeWithoutResult(status -> {
            int restores = jdbc.sql("""
                            insert into restore_follow_up select id from alarm where kind = ? and cleared_at is null
                            on conflict do nothing""").param(Restore.ALARM).update();
            if (restores > 0) {
                followUp(clock.instant());
            }
        });
    }

    private void followUp(Instant now) {
        linkageIds.distrustOrder(now);
        for (UUID id : jdbc.sql("select distinct message_id from airing")
                .query((row, n) -> row.getObject(1, UUID.class))
                .list()) {
            lock.take(id);
            timetable.assumeSent(id, now);
        }
    }
}

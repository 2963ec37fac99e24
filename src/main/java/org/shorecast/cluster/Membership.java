package org.shorecast.cluster;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.InetAddress;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/** Keeps this instance a member, removes those that have fallen silent, and listens for news; on a connection of its own. */
@Component
class Membership implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);
    private static final int BEATS_PER_LEASE = 6;
    private static final int LONGEST_BEAT_MS = 5000;
    private static final int NETWORK_TIMEOUT_MS = 4000;

    private final CountDownLatch joined = new CountDownLatch(1);
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final HikariDataSource pool;
    private final JdbcClient pooled;
    private final Peers peers;
    private final Duration length;
    private final String name;
    private volatile @Nullable Tenure tenure;
    private volatile @Nullable Connection connection;
    private volatile boolean running;

    Membership(
            DataSource database,
            JdbcClient pooled,
            Peers peers,
            @Value("${shorecast.lease}") Duration length,
            @Value("${shorecast.instance-name}") String name)
            throws SQLException {
        if (length.compareTo(Duration.ofSeconds(6)) < 0) {
            throw new IllegalArgumentException("SHORECAST_LEASE must be at least PT6S; was " + length);
        }
        this.pool = database.unwrap(HikariDataSource.class);
        this.pooled = pooled;
        this.peers = peers;
        this.length = length;
        this.name = name.isBlank() ? hostName() : name;
    }

    String name() {
        return name;
    }

    Optional<Tenure> tenure() {
        return Optional.ofNullable(tenure);
    }

    private void run() {
        do {
            try {
                Connection own = pool.getConnection();
                connection = own;
                attend(own);
            } catch (SQLException | DataAccessException e) {
                LOG.debug("The database is away", e);
            } finally {
                hangUp();
            }
            if (tenure().filter(Tenure::isOver).isPresent()) {
                resign();
            }
        } while (!stopsWithin(500));
    }

    private void attend(Connection own) throws SQLException {
        own.setNetworkTimeout(Runnable::run, NETWORK_TIMEOUT_MS);
        JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(own, true));
        jdbc.sql("listen " + Peers.CHANNEL).update();
        peers.announce(PeerNews.ANYTHING);
        long beatMs = Math.min(LONGEST_BEAT_MS, length.toMillis() / BEATS_PER_LEASE);
        while (running) {
            beat(jdbc);
            joined.countDown();
            peers.catchUp();
            long next = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(beatMs);
            for (long left = beatMs; left > 0; left = TimeUnit.NANOSECONDS.toMillis(next - System.nanoTime())) {
                for (PGNotification news : own.unwrap(PGConnection.class).getNotifications((int) left)) {
                    peers.heard(news.getParameter());
                }
            }
        }
    }

    private void beat(JdbcClient jdbc) {
        long askedAt = System.nanoTime();
        Tenure current = tenure;
        if (current != null && !current.isOver() && renew(jdbc, current)) {
            current.renewed(askedAt);
        } else {
            resign();
            var next = new Tenure(length, askedAt);
            jdbc.sql(
                            "insert into member values (?, ?, current_setting('application_name'), now() + ? * interval '1 ms')")
                    .params(next.token(), name, length.toMillis())
                    .update();
            tenure = next;
            peers.announce(new LeasesChanged());
        }
        removeTheSilent(jdbc);
    }

    private boolean renew(JdbcClient jdbc, Tenure current) {
        return jdbc.sql(
                                "update member set expires_at = now() + ? * interval '1 ms' where token = ? and expires_at > now()")
                        .params(length.toMillis(), current.token())
                        .update()
                == 1;
    }

    private void removeTheSilent(JdbcClient jdbc) {
        List<Object> silent = jdbc.sql("select name from member where expires_at <= now()")
                .query()
                .singleColumn();
        if (silent.isEmpty()) {
            return;
        }
        LOG.warn("The leases of {} have run out", silent);
        // A paused member keeps its transactions open, and their locks would hold up the take-over for ever.
        jdbc.sql("""
                        select pg_terminate_backend(pid) from pg_stat_activity
                        where datname = current_database() and usename = current_user and application_name in (
                            select client from member group by client having max(expires_at) <= now())""").query().listOfRows();
        jdbc.sql("delete from member where expires_at <= now()").update();
        peers.announce(new LeasesChanged());
        peers.tell(Leases.FREED, name);
    }

    private void resign() {
        Tenure current = tenure;
        if (current != null) {
            tenure = null;
            current.end();
            LOG.warn("This instance could not renew its leases in time, and has stopped sending until it has rejoined");
            peers.announce(new LeasesChanged());
        }
    }

    /** Never back into the pool, where it would go on listening. */
    private void hangUp() {
        Connection own = connection;
        connection = null;
        if (own != null) {
            pool.evictConnection(own);
        }
    }

    private boolean stopsWithin(long millis) {
        return opensWithin(stopping, millis);
    }

    private static boolean opensWithin(CountDownLatch latch, long millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    @Override
    public void start() {
        running = true;
        var thread = new Thread(this::run, "membership");
        thread.setDaemon(true);
        thread.start();
        if (!opensWithin(joined, 30_000)) {
            LOG.warn("This instance has not been able to join yet, and sends nothing until it has");
        }
    }

    /** Leaves at once, so that a standby need not wait for the lease to run out. */
    @Override
    public void stop() {
        running = false;
        stopping.countDown();
        Tenure current = tenure;
        tenure = null;
        if (current == null) {
            return;
        }
        current.end();
        try {
            pooled.sql("delete from member where token = ?")
                    .param(current.token())
                    .update();
            peers.tell(Leases.FREED, name);
        } catch (DataAccessException e) {
            LOG.debug("The leases will run out by themselves", e);
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before, and so also until after, all that holds a lease. */
    @Override
    public int getPhase() {
        return 0;
    }

    private static String hostName() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            return "shorecast";
        }
    }
}

package org.shorecast.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Whether the database takes writes. A standby answers every query, and yet nothing can be sent with it. */
@Component("dbHealthIndicator")
public class WriteCheck implements HealthIndicator {
    private static final String READ_ONLY = "25006";

    private final JdbcClient sql;
    private final HikariDataSource pool;

    WriteCheck(JdbcClient sql, DataSource database) throws SQLException {
        this.sql = sql;
        this.pool = database.unwrap(HikariDataSource.class);
    }

    public boolean passes() {
        try {
            // It changes no row, but a server that is read-only refuses it.
            sql.sql("delete from member where false").update();
            return true;
        } catch (RuntimeException e) {
            if (ExceptionUtils.getRootCause(e) instanceof SQLException refusal
                    && READ_ONLY.equals(refusal.getSQLState())) {
                // New connections look for the primary again.
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            return false;
        }
    }

    @Override
    public Health health() {
        return (passes() ? Health.up() : Health.down()).build();
    }
}

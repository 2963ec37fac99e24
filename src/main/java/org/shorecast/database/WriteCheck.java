package org.shorecast.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.Optional;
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

    /** What is wrong, as a clause about the database; empty if it takes writes. */
    public Optional<String> fault() {
        try {
            // It changes no row, but a server that is read-only refuses it.
            sql.sql("delete from member where false").update();
            return Optional.empty();
        } catch (RuntimeException e) {
            if (ExceptionUtils.getRootCause(e) instanceof SQLException refusal
                    && READ_ONLY.equals(refusal.getSQLState())) {
                // New connections look for the primary again.
                pool.getHikariPoolMXBean().softEvictConnections();
                return Optional.of("is read-only, as a standby is");
            }
            // The driver does not connect to a standby, so that looks the same as no server at all.
            return Optional.of("does not answer, or only a standby does");
        }
    }

    @Override
    public Health health() {
        return (fault().isEmpty() ? Health.up() : Health.down()).build();
    }
}

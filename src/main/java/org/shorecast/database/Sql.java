package org.shorecast.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.lang.Contract;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Small things that every user of the database needs. */
public final class Sql {
    private Sql() {}

    /** An instant as the driver takes it. */
    @Contract("!null -> !null")
    public static @Nullable OffsetDateTime time(@Nullable Instant instant) {
        return instant == null ? null : instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant optionalInstant(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : instant(row, column);
    }

    /** Runs the action once the caller's transaction has committed, or at once outside one. */
    public static void afterCommit(Runnable action) {
        if (!TransactionSynchronizationManager.isSynchronizationActive()) {
            action.run();
            return;
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                if (status == STATUS_COMMITTED) {
                    action.run();
                }
            }
        });
    }

    /** For work in the background, which an outage only puts off. False if there is one. */
    public static boolean unlessAway(Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException e) {
            if (isOutage(e)) {
                return false;
            }
            throw e;
        }
    }

    /** True when the server is unreachable, shutting down or out of space, rather than displeased with a statement. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CannotCreateTransactionException
                    || cause instanceof DataAccessResourceFailureException
                    || cause instanceof SQLTransientConnectionException
                    || (cause instanceof SQLException sql && isOutage(sql))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOutage(SQLException failure) {
        // The pool closes a broken connection, and the rollback that follows fails with no state.
        return failure.getSQLState() == null
                ? "Connection is closed".equals(failure.getMessage())
                : failure.getSQLState().matches("(08|53|57|58).*|25006");
    }
}

package org.shorecast.cli;

import java.net.BindException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.shorecast.database.DatabaseFailure;
import org.shorecast.input.Refusal;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.web.server.PortInUseException;

/** Says in a sentence why the service did not start, in place of a stack trace. */
class StartFailures implements FailureAnalyzer, org.springframework.core.Ordered {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String reason = reason(cause);
            if (reason != null) {
                return new FailureAnalysis(reason, null, cause);
            }
        }
        return null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private static @Nullable String reason(Throwable cause) {
        if (cause instanceof DatabaseFailure || cause instanceof Refusal) {
            return cause.getMessage();
        }
        if (cause instanceof PortInUseException inUse) {
            return "Port " + inUse.getPort() + " is in use. Stop what listens there, or set SERVER_PORT to another.";
        }
        if (cause instanceof BindException) {
            return "Cannot listen at SERVER_ADDRESS and SERVER_PORT: " + cause.getMessage() + ".";
        }
        if (cause instanceof SQLException sql
                && String.valueOf(sql.getSQLState()).matches("(08|28|3D).*")) {
            return "PostgreSQL cannot be used: " + sql.getMessage()
                    + "\nCheck SPRING_DATASOURCE_URL, SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD.";
        }
        return null;
    }
}

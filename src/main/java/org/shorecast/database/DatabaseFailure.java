package org.shorecast.database;

/** The database cannot be started or reached; the message says why, and what to do. */
public class DatabaseFailure extends RuntimeException {
    public DatabaseFailure(String message) {
        super(message);
    }

    DatabaseFailure(String message, Throwable cause) {
        super(message, cause);
    }
}

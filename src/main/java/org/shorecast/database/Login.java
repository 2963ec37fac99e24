package org.shorecast.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is, and how to get in. */
public record Login(
        String url, @Nullable String user, @Nullable String password) {
    Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    @Override
    public String toString() {
        return user + " at " + url.split("\\?")[0];
    }
}

package org.shorecast.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is, and how to get in. */
public record Login(
        String url, @Nullable String user, @Nullable String password) {
    Connection connect() throws SQLException {
        var settings = new Properties();
        // A backup can be taken from a standby, but a restore needs the primary.
        settings.setProperty("targetServerType", "preferPrimary");
        Optional.ofNullable(user).ifPresent(name -> settings.setProperty("user", name));
        Optional.ofNullable(password).ifPresent(secret -> settings.setProperty("password", secret));
        return DriverManager.getConnection(url, settings);
    }

    @Override
    public String toString() {
        return user + " at " + url.split("\\?")[0];
    }
}

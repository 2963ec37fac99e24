package org.shorecast.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.shorecast.input.Json;
import tools.jackson.core.JacksonException;

/** Reads a {@link Backup} into a database that has never been used, all of it or none. It destroys nothing. */
public final class Restore {
    /** The kind of alarm that the command {@code restore} leaves, and by which the service knows that it was restored. */
    public static final String ALARM = "restored";

    private Restore() {}

    /** More work in the transaction that loads the backup, on tables that are as the backup's release had them. */
    public interface Precautions {
        void take(Connection restored, Backup.Manifest manifest) throws SQLException;
    }

    /** The backup exactly as it was taken. */
    public static Backup.Manifest from(Path file, Login database) throws IOException, SQLException {
        return from(file, database, (restored, manifest) -> {});
    }

    public static Backup.Manifest from(Path file, Login database, Precautions precautions)
            throws IOException, SQLException {
        // Unlike ZipFile, the stream checks each entry's CRC.
        try (var zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
                Connection connection = database.connect()) {
            expect(zip, Backup.MANIFEST);
            Backup.Manifest manifest = Json.MAPPER.readValue(zip.readNBytes(1 << 20), Backup.Manifest.class);
            if (Backup.tables(connection).contains("account")
                    && !Backup.column(connection, "select name from account limit 1")
                            .isEmpty()) {
                throw new DatabaseFailure(
                        "This database is in use, and is left as it is. Restore into a new data folder or an empty database.");
            }
            migrate(database, manifest.schema());
            connection.setAutoCommit(false);
            load(zip, manifest, connection);
            precautions.take(connection, manifest);
            connection.commit();
            return manifest;
        } catch (ZipException | java.io.EOFException | JacksonException e) {
            throw new DatabaseFailure(file + " is damaged, or is not a backup of Shorecast. Nothing was restored.", e);
        }
    }

    /** To the backup's own version. The next start of the service applies what is newer. */
    private static void migrate(Login database, String version) {
        var settings = Flyway.configure().dataSource(database.url(), database.user(), database.password());
        if (Arrays.stream(settings.load().info().all())
                .noneMatch(migration -> migration.getVersion().getVersion().equals(version))) {
            throw new DatabaseFailure(
                    "The backup was made by a newer release of Shorecast. Restore it with that release.");
        }
        settings.target(version).load().migrate();
    }

    private static void load(ZipInputStream zip, Backup.Manifest manifest, Connection connection)
            throws IOException, SQLException {
        List<String> tables = Backup.tables(connection);
        if (!tables.equals(manifest.tables())) {
            throw new DatabaseFailure("The backup's tables are not those of this database. Restore into an empty one.");
        }
        try (var statement = connection.createStatement();
                var sequence = connection.prepareStatement("select setval(?::regclass, ?)")) {
            // Migrations put in a few rows of their own.
            statement.execute("truncate " + String.join(", ", tables));
            for (String table : tables) {
                expect(zip, table + ".copy");
                statement.execute("alter table " + table + " disable trigger user");
                connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin", zip);
                statement.execute("alter table " + table + " enable trigger user");
            }
            for (Map.Entry<String, Long> last : manifest.sequences().entrySet()) {
                sequence.setString(1, last.getKey());
                sequence.setLong(2, last.getValue());
                sequence.execute();
            }
            statement.execute("analyze " + String.join(", ", tables));
        }
    }

    private static void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw new ZipException("no " + name);
        }
    }
}

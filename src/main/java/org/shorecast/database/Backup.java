package org.shorecast.database;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.shorecast.input.Json;

/** A zip of every table as of one moment, in PostgreSQL's COPY format. The service may go on running meanwhile. */
public final class Backup {
    static final String MANIFEST = "shorecast-backup.json";

    /**
     * @param schema the last migration that had been applied
     * @param tables each after those that it refers to, as in the zip
     */
    public record Manifest(Instant takenAt, String schema, List<String> tables, Map<String, Long> sequences) {}

    private Backup() {}

    /** The file appears only when it is complete, and only its owner can read it. */
    public static Manifest write(Login database, Path file) throws IOException, SQLException {
        Path target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (Files.exists(target) || folder == null || !Files.isDirectory(folder)) {
            throw new DatabaseFailure(file
                    + (Files.exists(target) ? " exists already; choose a new name." : " is in no existing folder."));
        }
        Path draft = Files.createTempFile(folder, target.getFileName().toString(), ".unfinished");
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            Manifest manifest = describe(connection);
            try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                    var zip =
                            new ZipOutputStream(new java.io.BufferedOutputStream(Channels.newOutputStream(channel)))) {
                zip.putNextEntry(new ZipEntry(MANIFEST));
                zip.write(Json.MAPPER.writeValueAsBytes(manifest));
                for (String table : manifest.tables()) {
                    zip.putNextEntry(new ZipEntry(table + ".copy"));
                    connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", zip);
                }
                zip.finish();
                zip.flush();
                channel.force(true);
            }
            PrivateFiles.publish(draft, target);
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Quoted where they need it, each after those that it refers to. Unlogged ones hold nothing worth keeping. */
    static List<String> tables(Connection connection) throws SQLException {
        return column(connection, """
                with recursive depth (oid, level) as (
                    select oid, 0 from pg_class
                    where relkind = 'r' and relpersistence = 'p' and relnamespace = current_schema()::regnamespace
                    and relname <> 'flyway_schema_history'
                    union select conrelid, level + 1 from pg_constraint join depth on confrelid = depth.oid
                    where contype = 'f' and conrelid <> confrelid and level < 50)
                select oid::regclass::text from depth group by oid order by max(level), 1""");
    }

    static List<String> column(Connection connection, String query) throws SQLException {
        try (var statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private static Manifest describe(Connection connection) throws SQLException {
        if (!tables(connection).contains("account")) {
            throw new DatabaseFailure("This database holds nothing of Shorecast's.");
        }
        var sequences = new TreeMap<String, Long>();
        for (String pair : column(
                connection,
                "select sequencename || ' ' || last_value from pg_sequences where schemaname = current_schema() and last_value is not null")) {
            sequences.put(pair.split(" ")[0], Long.valueOf(pair.split(" ")[1]));
        }
        return new Manifest(
                Instant.ofEpochSecond(Long.parseLong(column(connection, "select extract(epoch from now())::bigint")
                        .get(0))),
                column(
                                connection,
                                "select version from flyway_schema_history where success order by installed_rank desc limit 1")
                        .get(0),
                tables(connection),
                sequences);
    }
}

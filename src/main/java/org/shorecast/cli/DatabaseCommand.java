package org.shorecast.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shorecast.database.Backup;
import org.shorecast.database.DatabaseFailure;
import org.shorecast.database.EmbeddedPostgres;
import org.shorecast.database.Login;
import org.shorecast.database.Restore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code backup} and {@code restore} share: they find the database by the same variables as the service. */
abstract class DatabaseCommand implements Callable<Integer> {
    @Mixin
    HelpOption help = new HelpOption();

    @Option(
            names = {"--data-dir", "--shorecast.data-dir"},
            paramLabel = "FOLDER",
            defaultValue = "${env:SHORECAST_DATA_DIR:-data}",
            description = "The data folder, unless SPRING_DATASOURCE_URL is set. Default: ${DEFAULT-VALUE}.")
    Path dataFolder = Path.of("data");

    @Parameters(paramLabel = "FILE", description = "The backup, a zip file.")
    Path file = Path.of("");

    /** Gives what to tell the user. */
    abstract String run(Login database) throws IOException, SQLException;

    /** Refuses, before an embedded server is created for nothing. */
    abstract void check(boolean embedded);

    @Override
    public Integer call() {
        // Only warnings from the libraries.
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME))
                .setLevel(ch.qos.logback.classic.Level.WARN);
        try {
            System.out.println(connectAndRun());
            return 0;
        } catch (DatabaseFailure e) {
            System.err.println(e.getMessage());
        } catch (IOException | SQLException | DataAccessException | org.flywaydb.core.api.FlywayException e) {
            System.err.println("It failed, and changed nothing: "
                    + (e instanceof java.nio.file.FileSystemException ? e : e.getMessage()));
        }
        return 1;
    }

    private String connectAndRun() throws IOException, SQLException {
        String url = System.getenv().getOrDefault("SPRING_DATASOURCE_URL", "");
        check(url.isBlank());
        if (!url.isBlank()) {
            return run(new Login(
                    url, System.getenv("SPRING_DATASOURCE_USERNAME"), System.getenv("SPRING_DATASOURCE_PASSWORD")));
        }
        Optional<Login> running = EmbeddedPostgres.runningIn(dataFolder);
        if (running.isPresent()) {
            return run(running.get());
        }
        try (var postgres = EmbeddedPostgres.start(dataFolder)) {
            return run(new Login(postgres.url(), EmbeddedPostgres.USER, postgres.password()));
        }
    }

    @Command(name = "backup", description = "Writes the whole database to a file. The service may be running.")
    static final class BackupCommand extends DatabaseCommand {
        @Override
        void check(boolean embedded) {
            if (embedded && !EmbeddedPostgres.existsIn(dataFolder)) {
                throw new DatabaseFailure("There is no database that this user can read in "
                        + dataFolder.toAbsolutePath().normalize() + ". Name the data folder with --data-dir.");
            }
        }

        @Override
        String run(Login database) throws IOException, SQLException {
            return "Wrote the database as of " + Backup.write(database, file).takenAt() + " to " + file + ".";
        }
    }

    @Command(name = "restore", description = "Reads a backup into a new data folder or an empty database.")
    static final class RestoreCommand extends DatabaseCommand {
        @Option(
                names = "--silenced",
                negatable = true,
                description =
                        "Silences every station, so that nothing goes out until the restored messages have been reviewed. At a terminal this is asked unless given.")
        @Nullable
        Boolean silenced;

        @Override
        void check(boolean embedded) {
            if (!Files.isRegularFile(file)) {
                throw new DatabaseFailure("There is no file " + file + ".");
            }
        }

        @Override
        String run(Login database) throws IOException, SQLException {
            var precautions = new RestorePrecautions(silenced == null ? askWhetherToSilence() : silenced);
            return "Restored the database as of "
                    + Restore.from(file, database, precautions).takenAt() + ".\n" + precautions.report();
        }

        /** A script that was written before the option existed gets no question, and no silence. */
        @SuppressWarnings("SystemConsoleNull") // isTerminal covers the versions that always give a console.
        private static boolean askWhetherToSilence() {
            Console console = System.console();
            if (console == null || !isTerminal(console)) {
                return false;
            }
            String answer = console.readLine(
                    "Messages that were cancelled since the backup will be live again.%nSilence every station until you have reviewed them? [Y/n] ");
            return answer == null || !answer.strip().matches("(?i)no?");
        }

        /** Java 22 to 24 give a console also where there is no terminal, and have a method to tell. */
        private static boolean isTerminal(Console console) {
            try {
                return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
            } catch (ReflectiveOperationException older) {
                return true;
            }
        }
    }
}

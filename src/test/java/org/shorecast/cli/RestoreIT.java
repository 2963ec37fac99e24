package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.testing.TestDatabase;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The command, with the backup of release 0.1.0. */
class RestoreIT {
    private static final String BACKUP = Path.of("src/test/resources/releases/0.1.0/backup.zip")
            .toAbsolutePath()
            .toString();

    @TempDir
    Path folder;

    private final TestDatabase database = TestDatabase.create();

    @Test
    void aScriptSilencesOnlyIfItAsksAndAlwaysLeavesTheAlarm() throws Exception {
        assertThat(output(restore())).contains("NOT silenced", "divers down");

        assertThat(column("select kind from alarm where cleared_at is null")).contains("restored");
        assertThat(column("select id from station where silenced_by = 'restore'"))
                .isEmpty();
    }

    @Test
    void theOptionSilencesEveryStation() throws Exception {
        assertThat(output(restore() + " --silenced")).contains("Every station is silenced");

        assertThat(column("select id from station where silenced_by is null")).isEmpty();
    }

    @Test
    void atATerminalItAsksAndTheAnswerIsYesUnlessGiven() throws Exception {
        Files.writeString(folder.resolve("restore.sh"), restore());

        assertThat(output("socat -t 120 stdio 'exec:sh restore.sh,pty,stderr'"))
                .contains("[Y/n]", "Every station is silenced");

        assertThat(column("select id from station where silenced_by is null")).isEmpty();
    }

    private static String restore() {
        return "'%s' -jar '%s' restore '%s'"
                .formatted(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        Path.of("target/shorecast.jar").toAbsolutePath(),
                        BACKUP);
    }

    /** The command is given an empty line to read. */
    private String output(String command) throws Exception {
        var shell = new ProcessBuilder("sh", "-c", "echo | " + command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "SPRING_DATASOURCE_URL",
                        database.url(),
                        "SPRING_DATASOURCE_USERNAME",
                        database.user(),
                        "SPRING_DATASOURCE_PASSWORD",
                        database.password()));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private List<String> column(String query) {
        return JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()))
                .sql(query)
                .query(String.class)
                .list();
    }
}

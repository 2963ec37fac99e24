package org.shorecast.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
    @TempDir
    Path folder;

    @Test
    void theServerIsDurablePrivateAndComesBackByItself() throws Exception {
        Path data = folder.resolve("it's a folder");
        // As a first start that was cut short leaves it.
        Files.createDirectories(data.resolve("postgres/unfinished-1/base"));

        try (var postgres = EmbeddedPostgres.start(data)) {
            assertThat(
                            ask(
                                    postgres,
                                    "select string_agg(setting, ' ' order by name) from pg_settings where name in ('fsync', 'listen_addresses', 'synchronous_commit')"))
                    .isEqualTo("on 127.0.0.1 on");
            assertThat(ask(postgres, "select string_agg(distinct auth_method, ' ') from pg_hba_file_rules"))
                    .isEqualTo("scram-sha-256");
            assertThat(ask(postgres, "show server_version")).isEqualTo(Binaries.VERSION.replaceFirst("\\.0$", ""));
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.url(), EmbeddedPostgres.USER, "wrong"))
                    .hasMessageContaining("password");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("postgres"))))
                    .isEqualTo("rwx------");
            assertThat(data.resolve("postgres/unfinished-1")).doesNotExist();
            assertThatThrownBy(() -> EmbeddedPostgres.start(data)).hasMessageContaining("Another Shorecast is running");

            ask(postgres, "create table kept as select 'yes' as answer; select 1");
            server(data).destroyForcibly();

            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> ask(postgres, "select answer from kept").equals("yes"));
        }
        assertThat(data.resolve("postgres/cluster/postmaster.pid")).doesNotExist();

        // After a reboot, the number in a left-over file may be a stranger's: here, this test's.
        Files.writeString(
                data.resolve("postgres/cluster/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");
        try (var postgres = EmbeddedPostgres.start(data)) {
            assertThat(ask(postgres, "select answer from kept")).isEqualTo("yes");
        }
    }

    @Test
    void anUnusableFolderIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> EmbeddedPostgres.start(file))
                .hasMessageContainingAll("SHORECAST_DATA_DIR", "not a folder");
        assertThatThrownBy(() -> EmbeddedPostgres.start(folder.resolve("a$b"))).hasMessageContaining("path has any of");
    }

    @Test
    void aMachineWithoutBinariesIsToldToUseAnExternalServer() {
        assertThat(Binaries.platform("Mac OS X", "aarch64")).isEqualTo("darwin-arm_64");
        assertThat(Binaries.platform("Windows 11", "amd64")).isEqualTo("windows-x86_64");
        assertThatThrownBy(() -> Binaries.open(Binaries.platform("FreeBSD", "amd64")))
                .hasMessageContainingAll("freebsd-x86_64", "SPRING_DATASOURCE_URL");
    }

    private static ProcessHandle server(Path data) throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"))
                        .get(0)))
                .orElseThrow();
    }

    private static String ask(EmbeddedPostgres postgres, String sql) throws SQLException {
        try (var connection = DriverManager.getConnection(postgres.url(), EmbeddedPostgres.USER, postgres.password());
                var statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                statement.getMoreResults();
            }
            statement.getResultSet().next();
            return statement.getResultSet().getString(1);
        }
    }
}

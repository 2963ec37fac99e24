package org.shorecast.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import org.shorecast.database.EmbeddedPostgres;
import org.shorecast.database.Login;
import org.springframework.boot.SpringApplication;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * An empty database on the run's one PostgreSQL server: in a container where Docker answers, otherwise embedded.
 * SHORECAST_TEST_POSTGRES=embedded does not look for Docker.
 */
public record TestDatabase(String url, String user, String password) {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final TestDatabase SERVER = dockerAnswers() ? inContainer() : embedded();

    public static TestDatabase create() {
        String name = "test_" + COUNT.incrementAndGet();
        SERVER.execute("drop database if exists " + name + " with (force)", "create database " + name);
        return new TestDatabase(SERVER.url.replaceFirst("/\\w+(\\?.*)?$", "/" + name), SERVER.user, SERVER.password);
    }

    public Login login() {
        return new Login(url, user, password);
    }

    /** Cuts every connection and refuses new ones, as a server that is down would. */
    public void takeDown() {
        SERVER.execute(
                "alter database " + name() + " allow_connections false",
                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name() + "'");
    }

    public void bringBack() {
        SERVER.execute("alter database " + name() + " allow_connections true");
    }

    public void execute(String... statements) {
        try (Connection connection = DriverManager.getConnection(url, user, password);
                var statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private String name() {
        return url.substring(url.lastIndexOf('/') + 1);
    }

    private static boolean dockerAnswers() {
        boolean installed = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
        return installed
                && !"embedded".equals(System.getenv("SHORECAST_TEST_POSTGRES"))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static TestDatabase inContainer() {
        var container = new PostgreSQLContainer("postgres:17-alpine");
        container.start();
        return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static TestDatabase embedded() {
        var postgres = EmbeddedPostgres.start(Path.of("target", "test-database" + System.getProperty("fork", "")));
        Runnable stop = () -> {
            try {
                postgres.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        // Spring runs its handlers after it has closed the services that are still open, but only if one was started.
        SpringApplication.getShutdownHandlers().add(stop);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!Service.anyStarted) {
                stop.run();
            }
        }));
        var server = new TestDatabase(postgres.url(), EmbeddedPostgres.USER, postgres.password());
        server.execute("alter system set fsync = off", "select pg_reload_conf()");
        return server;
    }
}

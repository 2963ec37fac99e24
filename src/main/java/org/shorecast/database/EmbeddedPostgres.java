package org.shorecast.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** A durable PostgreSQL server that keeps its programs, password and data under the data folder. */
public final class EmbeddedPostgres implements AutoCloseable {
    public static final String USER = "shorecast";

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final String SETTINGS = """
            # Written at every start. Put settings of your own at the end of postgresql.conf.
            listen_addresses = '127.0.0.1'
            port = %s
            unix_socket_directories = ''
            fsync = on
            synchronous_commit = on
            full_page_writes = on
            max_wal_size = 256MB
            jit = off
            log_checkpoints = off
            log_timezone = 'UTC'
            timezone = 'UTC'
            """;

    private final Path home;
    private final Path cluster;
    private final FolderLock lock;
    private final Tools tools;
    private final String password;
    private final int port;
    private final ScheduledExecutorService watch;

    private EmbeddedPostgres(Path home, FolderLock lock) throws IOException {
        this.home = home;
        this.lock = lock;
        cluster = home.resolve("cluster");
        PrivateFiles.removeDrafts(home);
        password = password(home.resolve("password"));
        tools = Tools.in(home, Binaries.installIn(home));
        port = freePort();
        var threads = new CustomizableThreadFactory("postgres-watch-");
        threads.setDaemon(true);
        watch = Executors.newSingleThreadScheduledExecutor(threads);
    }

    public static EmbeddedPostgres start(Path dataFolder) {
        try {
            Path home = homeIn(dataFolder);
            var lock = FolderLock.take(home);
            try {
                var postgres = new EmbeddedPostgres(home, lock);
                postgres.open();
                return postgres;
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new DatabaseFailure(
                    "The embedded PostgreSQL could not start in "
                            + dataFolder.toAbsolutePath().normalize() + " (SHORECAST_DATA_DIR): " + reason(e),
                    e);
        }
    }

    public static boolean existsIn(Path dataFolder) {
        return Files.isDirectory(dataFolder.resolve("postgres/cluster"));
    }

    /** The server that another process runs on this folder, if any. */
    public static Optional<Login> runningIn(Path dataFolder) throws IOException {
        Path settings = dataFolder.resolve("postgres/cluster/shorecast.conf");
        Matcher port =
                Pattern.compile("port = ([0-9]+)").matcher(Files.exists(settings) ? Files.readString(settings) : "");
        // A copied folder has the port and the password of its original, but nobody holds its lock.
        if (!port.find() || !FolderLock.isTaken(dataFolder.toRealPath().resolve("postgres"))) {
            return Optional.empty();
        }
        return Optional.of(new Login(
                url(Integer.parseInt(port.group(1))), USER, password(dataFolder.resolve("postgres/password"))));
    }

    public String url() {
        return url(port);
    }

    private static String url(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    /** Of the disk that holds the data. */
    public long freeBytes() {
        return cluster.toFile().getUsableSpace();
    }

    public String password() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException {
        watch.shutdown();
        try (lock) {
            stopServer();
        }
    }

    private static Path homeIn(Path dataFolder) throws IOException {
        // initdb and pg_ctl pass their paths through a shell, in double quotes.
        if (PrivateFiles.isPosix(dataFolder)
                && dataFolder.toAbsolutePath().toString().matches("(?s).*[\"$`\\\\\\n].*")) {
            throw new IOException("PostgreSQL cannot work in a folder whose path has any of \" $ ` \\");
        }
        PrivateFiles.createFolder(dataFolder);
        Path home = dataFolder.toRealPath().resolve("postgres");
        PrivateFiles.createFolder(home);
        PrivateFiles.restrict(home, "rwx------");
        return home;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Ends with the executor.
    private void open() throws IOException {
        if (!Files.isDirectory(cluster)) {
            createCluster();
        }
        // A Shorecast that was killed leaves its server running.
        stopServer();
        PrivateFiles.restrict(cluster, "rwx------");
        PrivateFiles.write(cluster.resolve("shorecast.conf"), SETTINGS.formatted(port));
        startServer();
        watch.scheduleWithFixedDelay(this::reviveServer, 5, 5, TimeUnit.SECONDS);
    }

    private void createCluster() throws IOException {
        Path draft = PrivateFiles.draftFolder(home);
        tools.handOver();
        tools.run(
                "initdb",
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + home.resolve("password"),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        Files.writeString(
                draft.resolve("postgresql.conf"),
                "\ninclude 'shorecast.conf'\n",
                StandardOpenOption.APPEND,
                StandardOpenOption.SYNC);
        PrivateFiles.publish(draft, cluster);
    }

    private void startServer() throws IOException {
        Path log = home.resolve("server.log");
        if (Files.exists(log)) {
            Files.move(log, home.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        // No server of ours is running, but after a reboot the number in this file may be another process's.
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
        tools.handOver();
        try {
            tools.run("pg_ctl", "start", "--pgdata=" + cluster, "--log=" + log, "--wait", "--timeout=600");
        } catch (IOException e) {
            throw Files.exists(log) ? new IOException(Tools.lastLines(log), e) : e;
        }
    }

    private void stopServer() throws IOException {
        if (isServerRunning()) {
            tools.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "--wait", "--timeout=120");
        }
    }

    private synchronized void reviveServer() {
        try {
            if (!watch.isShutdown() && !isServerRunning()) {
                LOG.warn("The embedded PostgreSQL has stopped; starting it again");
                startServer();
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.error("The embedded PostgreSQL does not start: {}", e.getMessage());
        }
    }

    private boolean isServerRunning() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return false;
        }
        return Files.readString(pidFile, StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .filter(pid -> pid.matches("[0-9]{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(tools::started)
                .isPresent();
    }

    private static String password(Path file) throws IOException {
        if (!Files.exists(file)) {
            if (Files.exists(file.resolveSibling("cluster"))) {
                throw new IOException("the database's password file " + file + " is missing");
            }
            byte[] secret = new byte[24];
            new SecureRandom().nextBytes(secret);
            PrivateFiles.write(file, HexFormat.of().formatHex(secret));
        }
        return Files.readString(file).strip();
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static String reason(IOException e) {
        if (e instanceof java.nio.file.AccessDeniedException) {
            return "this user may not write to " + e.getMessage();
        }
        if (e instanceof java.nio.file.FileAlreadyExistsException) {
            return e.getMessage() + " is not a folder";
        }
        return String.valueOf(e.getMessage());
    }
}

package org.shorecast.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shorecast.testing.TestDatabase;
import org.springframework.util.FileSystemUtils;

/** Two real PostgreSQL servers on loopback, of which one streams from the other. */
public final class PostgresPair implements AutoCloseable {
    private final Path home;
    private final Tools tools;
    private final int[] ports = {freePort(), freePort()};
    private final boolean[] running = new boolean[2];

    /** Server 1 begins as the primary. */
    public PostgresPair(Path folder) throws IOException {
        home = Files.createDirectories(folder.resolve("pair")).toRealPath();
        tools = Tools.in(home, Binaries.installIn(home));
        tools.run("initdb", "--username=shorecast", "--auth=trust", "--encoding=UTF8", "--no-sync", data(1).toString());
        FileSystemUtils.copyRecursively(data(1), data(0));
        PrivateFiles.restrict(data(0), "rwx------");
        start(1);
        startAsStandby(0);
    }

    /** The standby comes first, where a client that asks for nothing would settle. */
    public TestDatabase database() {
        return new TestDatabase(
                "jdbc:postgresql://127.0.0.1:" + ports[0] + ",127.0.0.1:" + ports[1] + "/postgres",
                "shorecast",
                "unused");
    }

    public void startAsStandby(int server) throws IOException {
        Files.writeString(data(server).resolve("standby.signal"), "");
        Files.writeString(
                data(server).resolve("postgresql.auto.conf"),
                "primary_conninfo = 'host=127.0.0.1 user=shorecast port=" + ports[1 - server] + "'\n");
        start(server);
    }

    /** It hands all that it has written to its standby first. */
    public void stop(int server) throws IOException {
        running[server] = false;
        tools.run("pg_ctl", "stop", "--mode=fast", "--pgdata=" + data(server));
    }

    public void promote(int server) throws IOException {
        tools.run("pg_ctl", "promote", "--pgdata=" + data(server));
    }

    private void start(int server) throws IOException {
        tools.handOver();
        tools.run(
                "pg_ctl",
                "start",
                "--pgdata=" + data(server),
                "--log=" + home.resolve(server + ".log"),
                "--options=-p " + ports[server] + " -h 127.0.0.1 -k '' -c fsync=off -c wal_keep_size=256MB");
        running[server] = true;
    }

    private Path data(int server) {
        return home.resolve("server" + server);
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() throws IOException {
        for (int server = 0; server < 2; server++) {
            if (running[server]) {
                stop(server);
            }
        }
    }
}

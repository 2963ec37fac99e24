package org.shorecast.simulator;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import org.shorecast.nmea.LineFramer;

/** The TCP port of a simulated transponder. Every client may send to it, and every client reads all that it says. */
public final class TransponderPort implements AutoCloseable {
    private static final int MOST_CLIENTS = 16;
    private static final int LONGEST_LOGIN = 512;
    private static final int LOGIN_MILLIS = 5000;
    private static final int PIECE_BYTES = 7;
    private static final Duration UNTIL_HALF_OPEN = Duration.ofSeconds(30);
    private static final int MOST_UNREAD_LINES = 10_000;

    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final ServerSocket server;
    private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    private Clock clock = Clock.systemUTC();
    private List<byte[]> logins = List.of();

    /** Port 0 takes a free one. */
    public TransponderPort(InetAddress address, int port) throws IOException {
        server = new ServerSocket(port, MOST_CLIENTS, address);
    }

    /** Inside TLS. */
    public TransponderPort(InetAddress address, int port, SSLContext tls, boolean wantsCertificate) throws IOException {
        var secure = (SSLServerSocket) tls.getServerSocketFactory().createServerSocket(port, MOST_CLIENTS, address);
        secure.setNeedClientAuth(wantsCertificate);
        server = secure;
    }

    /** A client must first send one of these, or it is hung up on. Before {@link #serve}. */
    public TransponderPort withLogins(List<byte[]> accepted) {
        logins = List.copyOf(accepted);
        return this;
    }

    /** Before {@link #serve}. */
    public TransponderPort with(Set<Quirk> faults, Clock time) {
        quirks.addAll(faults);
        clock = time;
        return this;
    }

    public int port() {
        return server.getLocalPort();
    }

    /** Starts to take clients, whose lines go to the consumer. */
    public void serve(Consumer<String> input) {
        inBackground(
                () -> {
                    while (!server.isClosed()) {
                        admit(server.accept(), input);
                    }
                },
                this::close);
    }

    /** Never waits: a client that has stopped reading is dropped. */
    public void send(String line) {
        for (Client client : clients) {
            if (isAlive(client) && !client.unread().offer(line + "\r\n")) {
                drop(client);
            }
        }
    }

    @Override
    public void close() {
        shut(server);
        clients.forEach(this::drop);
    }

    private void admit(Socket socket, Consumer<String> input) {
        if (clients.size() >= MOST_CLIENTS) {
            shut(socket);
            return;
        }
        var client = new Client(socket, new LinkedBlockingQueue<>(MOST_UNREAD_LINES), clock.instant());
        clients.add(client);
        inBackground(
                () -> {
                    if (logins.isEmpty() || logsIn(socket)) {
                        talkTo(client, input);
                    }
                },
                () -> drop(client));
    }

    private void talkTo(Client client, Consumer<String> input) throws IOException {
        inBackground(
                () -> client.write(quirks.contains(Quirk.SPLIT_PACKETS) ? PIECE_BYTES : Integer.MAX_VALUE),
                () -> drop(client));
        client.read(line -> {
            if (isAlive(client)) {
                input.accept(line);
            }
        });
    }

    /** A log-in ends at its second NUL. */
    private boolean logsIn(Socket socket) throws IOException {
        var given = new ByteArrayOutputStream();
        socket.setSoTimeout(LOGIN_MILLIS);
        for (int ends = 0; ends < 2; ) {
            int next = socket.getInputStream().read();
            if (next < 0 || given.size() == LONGEST_LOGIN) {
                return false;
            }
            given.write(next);
            ends += next == 0 ? 1 : 0;
        }
        socket.setSoTimeout(0);
        return logins.stream().anyMatch(login -> Arrays.equals(login, given.toByteArray()));
    }

    private boolean isAlive(Client client) {
        return !quirks.contains(Quirk.HALF_OPEN)
                || clock.instant().isBefore(client.since().plus(UNTIL_HALF_OPEN));
    }

    private void drop(Client client) {
        clients.remove(client);
        shut(client.socket());
    }

    private static void shut(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Task task, Runnable afterwards) {
        var thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException | InterruptedException e) {
                        // The other end has gone, which is how each of these tasks ends.
                    } finally {
                        afterwards.run();
                    }
                },
                "simulator-port");
        thread.setDaemon(true);
        thread.start();
    }

    private interface Task {
        void run() throws IOException, InterruptedException;
    }

    private record Client(Socket socket, BlockingQueue<String> unread, Instant since) {
        void read(Consumer<String> input) throws IOException {
            var framer = new LineFramer(input);
            byte[] buffer = new byte[4096];
            InputStream in = socket.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                framer.feed(buffer, count);
            }
        }

        void write(int piece) throws IOException, InterruptedException {
            socket.setTcpNoDelay(true);
            while (!socket.isClosed()) {
                String line = unread.poll(1, TimeUnit.SECONDS);
                byte[] bytes = line == null ? new byte[0] : line.getBytes(StandardCharsets.ISO_8859_1);
                for (int at = 0; at < bytes.length; at += piece) {
                    socket.getOutputStream().write(bytes, at, Math.min(piece, bytes.length - at));
                }
            }
        }
    }
}

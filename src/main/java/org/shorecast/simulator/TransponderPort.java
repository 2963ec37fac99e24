package org.shorecast.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.shorecast.nmea.LineFramer;

/** The TCP port of a simulated transponder. Every client may send to it, and every client reads all that it says. */
public final class TransponderPort implements AutoCloseable {
    private static final int MOST_CLIENTS = 16;
    private static final int MOST_UNREAD_LINES = 10_000;

    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final ServerSocket server;

    /** Port 0 takes a free one. */
    public TransponderPort(InetAddress address, int port) throws IOException {
        server = new ServerSocket(port, MOST_CLIENTS, address);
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
            if (!client.unread().offer(line + "\r\n")) {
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
        var client = new Client(socket, new LinkedBlockingQueue<>(MOST_UNREAD_LINES));
        clients.add(client);
        inBackground(() -> client.read(input), () -> drop(client));
        inBackground(client::write, () -> drop(client));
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

    private record Client(Socket socket, BlockingQueue<String> unread) {
        void read(Consumer<String> input) throws IOException {
            var framer = new LineFramer(input);
            byte[] buffer = new byte[4096];
            InputStream in = socket.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                framer.feed(buffer, count);
            }
        }

        void write() throws IOException, InterruptedException {
            socket.setTcpNoDelay(true);
            while (!socket.isClosed()) {
                String line = unread.poll(1, TimeUnit.SECONDS);
                if (line != null) {
                    socket.getOutputStream().write(line.getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
    }
}

package org.shorecast.traffic;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.shorecast.input.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP port that writes sentences to whoever connects. It acts on nothing that it is sent, and waits for nobody. */
final class NmeaPort {
    private static final Logger LOG = LoggerFactory.getLogger(NmeaPort.class);
    private static final int MOST_CLIENTS = 20;

    /** Half a minute of two full channels. */
    private static final int MOST_WAITING = 2500;

    private static final int SEND_BUFFER = 64 << 10;

    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private final ServerSocket server;

    private NmeaPort(ServerSocket server) {
        this.server = server;
    }

    /** @param stations "real" or "simulated" */
    static NmeaPort open(String address, int number, String stations) {
        try {
            var port = new NmeaPort(new ServerSocket(number, MOST_CLIENTS, InetAddress.getByName(address)));
            start("nmea-" + number, port::accept);
            LOG.info("NMEA from the {} stations is served on {} port {}", stations, address, number);
            return port;
        } catch (IOException e) {
            throw new Refusal(
                    "", "NMEA cannot be served on " + address + " port " + number + ": " + e.getMessage() + ".");
        }
    }

    boolean hasClients() {
        return !clients.isEmpty();
    }

    /** The sentences of one message stay together. A client that cannot keep up is dropped, rather than given a gap. */
    void send(List<String> sentences) {
        byte[] lines = (String.join("\r\n", sentences) + "\r\n").getBytes(StandardCharsets.US_ASCII);
        for (Client client : clients) {
            if (!client.waiting.offer(lines)) {
                LOG.warn(
                        "The NMEA client {} has fallen behind, and is dropped", client.socket.getRemoteSocketAddress());
                client.close();
            }
        }
    }

    void close() {
        closeQuietly(server);
        clients.forEach(Client::close);
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                admit(server.accept());
            } catch (IOException e) {
                LOG.debug("No NMEA client was accepted: {}", e.getMessage());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }

    private void admit(Socket socket) {
        if (clients.size() >= MOST_CLIENTS) {
            LOG.warn(
                    "The NMEA client {} is refused: there are {} already",
                    socket.getRemoteSocketAddress(),
                    MOST_CLIENTS);
            closeQuietly(socket);
            return;
        }
        var client = new Client(socket);
        clients.add(client);
        start("nmea-out", client::write);
        start("nmea-in", client::discardInput);
    }

    private static void start(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    private static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.debug("An NMEA socket did not close: {}", e.getMessage());
        }
    }

    private final class Client {
        private final BlockingQueue<byte[]> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
        private final Socket socket;

        Client(Socket socket) {
            this.socket = socket;
        }

        void write() {
            try {
                socket.setTcpNoDelay(true);
                socket.setKeepAlive(true);
                socket.setSendBufferSize(SEND_BUFFER);
                while (!socket.isClosed()) {
                    socket.getOutputStream().write(waiting.take());
                }
            } catch (IOException | InterruptedException gone) {
                close();
            }
        }

        /** A client that has only closed its own half goes on being written to. */
        void discardInput() {
            try {
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
            } catch (IOException gone) {
                close();
            }
        }

        void close() {
            clients.remove(this);
            closeQuietly(socket);
            // Wakes the writer.
            waiting.clear();
            waiting.offer(new byte[0]);
        }
    }
}

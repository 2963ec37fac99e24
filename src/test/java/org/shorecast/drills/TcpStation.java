package org.shorecast.drills;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.shorecast.ais.Mmsi;
import org.shorecast.dispatch.Received;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;

/** A simulated base station on a loopback port. It takes any number of connections, so it would show two senders. */
public final class TcpStation implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> connections = new CopyOnWriteArrayList<>();
    private final List<Received> received = new ArrayList<>();
    private final List<Integer> senders = new ArrayList<>();
    private final Mmsi mmsi;
    private final RunningTransponder transponder;
    private volatile boolean deaf;

    public TcpStation(String mmsi) throws IOException {
        this.mmsi = Mmsi.parse(mmsi);
        Clock clock = Clock.systemUTC();
        transponder = new RunningTransponder(
                new Transponder(this.mmsi, clock, this::say).slotsPerMinute(4500), clock, () -> {});
        transponder.start();
        Relay.background(() -> {
            for (int number = 1; ; number++) {
                Socket socket = server.accept();
                socket.setTcpNoDelay(true);
                int sender = number;
                connections.add(socket);
                Relay.background(() -> listen(socket, sender));
            }
        });
    }

    public int port() {
        return server.getLocalPort();
    }

    public Map<String, Object> settings(int slotsPerMinute) {
        return Map.of("mmsi", mmsi.toString(), "link", "tcp://127.0.0.1:" + port(), "slotsPerMinute", slotsPerMinute);
    }

    public synchronized List<Received> received() {
        return List.copyOf(received);
    }

    public List<Received> received(Predicate<Received> test) {
        return received().stream().filter(test).toList();
    }

    /** The number of the connection that each request came on. */
    synchronized List<Integer> senders() {
        return List.copyOf(senders);
    }

    /** It goes on talking, but takes no notice of what it is sent. */
    void deaf(boolean isDeaf) {
        deaf = isDeaf;
    }

    /** Writes a line to every connection. */
    public void say(String line) {
        for (Socket socket : connections) {
            try {
                socket.getOutputStream().write((line + "\r\n").getBytes(StandardCharsets.US_ASCII));
            } catch (IOException gone) {
                connections.remove(socket);
            }
        }
    }

    private void listen(Socket socket, int sender) throws IOException {
        var reader = new SentenceReader(inbound -> {
            if (inbound instanceof Inbound.Request request) {
                note(request, sender);
            }
        });
        try (var lines =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))) {
            for (String line; (line = lines.readLine()) != null; ) {
                if (!deaf) {
                    reader.read(line);
                    transponder.accept(List.of(line));
                }
            }
        } finally {
            connections.remove(socket);
        }
    }

    private synchronized void note(Inbound.Request request, int sender) {
        Channel channel = Channel.valueOf(request.channel().name());
        received.add(new Received(Instant.now(), request.from(mmsi, false), channel, request.id(), List.of()));
        senders.add(sender);
    }

    @Override
    public void close() throws IOException {
        server.close();
        transponder.close();
        for (Socket socket : connections) {
            socket.close();
        }
    }
}

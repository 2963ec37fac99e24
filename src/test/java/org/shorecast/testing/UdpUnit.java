package org.shorecast.testing;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorecast.ais.Mmsi;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;

/** A simulated base station that speaks UDP on loopback. It has its own datagram code, so that it judges ours. */
public final class UdpUnit implements AutoCloseable {
    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final List<String> datagrams = new CopyOnWriteArrayList<>();
    private final int hostPort;
    private final RunningTransponder transponder;
    private volatile boolean cut;
    private volatile boolean deaf;

    public UdpUnit(String mmsi) throws IOException {
        try (var free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            hostPort = free.getLocalPort();
        }
        Clock clock = Clock.systemUTC();
        transponder = new RunningTransponder(
                new Transponder(Mmsi.parse(mmsi), clock, this::say).slotsPerMinute(4500), clock, () -> {});
        transponder.start();
        var listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    public String link() {
        return "udp://127.0.0.1:" + socket.getLocalPort() + "?listen=" + hostPort;
    }

    public int hostPort() {
        return hostPort;
    }

    public List<String> datagrams() {
        return datagrams;
    }

    /** Nothing gets through in either direction. */
    public void cut(boolean isCut) {
        cut = isCut;
    }

    public void deaf(boolean isDeaf) {
        deaf = isDeaf;
    }

    public void say(String line) {
        byte[] bytes = (line + "\r\n").getBytes(StandardCharsets.US_ASCII);
        try {
            if (!cut) {
                socket.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), hostPort));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void listen() {
        try {
            while (true) {
                var packet = new DatagramPacket(new byte[2000], 2000);
                socket.receive(packet);
                String text = new String(packet.getData(), 0, packet.getLength(), StandardCharsets.ISO_8859_1);
                if (!cut && !deaf) {
                    datagrams.add(text);
                    transponder.accept(List.of(text.replace("UdPbC\0", "").strip()));
                }
            }
        } catch (IOException closed) {
            // That is how it ends.
        }
    }

    @Override
    public void close() {
        transponder.close();
        socket.close();
    }
}

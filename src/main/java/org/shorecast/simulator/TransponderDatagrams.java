package org.shorecast.simulator;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.function.Consumer;
import org.shorecast.nmea.Datagram;
import org.shorecast.nmea.LineFramer;

/** The UDP port of a simulated transponder. Like a real unit it sends to one address that it is given, whoever writes to it. */
public final class TransponderDatagrams implements AutoCloseable {

    private final DatagramSocket socket;
    private final InetSocketAddress host;
    private final boolean header;

    /** @param header whether it writes UdPbC before each line, and passes over datagrams that lack it */
    public TransponderDatagrams(InetSocketAddress own, InetSocketAddress host, boolean header) throws IOException {
        this.socket = new DatagramSocket(own);
        this.host = host;
        this.header = header;
    }

    public int port() {
        return socket.getLocalPort();
    }

    public void serve(Consumer<String> input) {
        var thread = new Thread(() -> receive(new LineFramer(input)), "simulator-udp");
        thread.setDaemon(true);
        thread.start();
    }

    public void send(String line) {
        byte[] datagram = Datagram.of(line, header);
        try {
            socket.send(new DatagramPacket(datagram, datagram.length, host));
        } catch (IOException lost) {
            // As on a real network, nobody is told.
        }
    }

    private void receive(LineFramer framer) {
        var packet = new DatagramPacket(new byte[Datagram.LARGEST], Datagram.LARGEST);
        try {
            while (true) {
                socket.receive(packet);
                byte[] datagram = Arrays.copyOf(packet.getData(), packet.getLength());
                if (Datagram.hasHeader(datagram) == header) {
                    byte[] lines = Datagram.linesIn(datagram);
                    framer.feed(lines, lines.length);
                }
            }
        } catch (IOException closed) {
            // That is how it ends.
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}

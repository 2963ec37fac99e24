package org.shorecast.stations.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.nmea.Datagram;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A unit that takes and sends UDP datagrams. Those from any other address are passed over. */
final class UdpConnection implements Connection {

    private static final Logger LOG = LoggerFactory.getLogger(UdpConnection.class);
    private static final int WAIT_MILLIS = 250;

    private final List<DatagramChannel> channels = new CopyOnWriteArrayList<>();
    private final ByteBuffer datagram = ByteBuffer.allocate(Datagram.LARGEST);
    private final Selector selector = Selector.open();
    private final LinkAddress.Udp address;
    private final InetSocketAddress unit;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private long heardAt = System.nanoTime();
    private @Nullable InetAddress stranger;

    private UdpConnection(LinkAddress.Udp address, InetSocketAddress unit) throws IOException {
        this.address = address;
        this.unit = unit;
    }

    static Connection open(LinkAddress.Udp address) throws IOException {
        var unit = new InetSocketAddress(address.host(), address.port());
        if (unit.isUnresolved()) {
            throw new IOException("no such host is known: " + address.host());
        } else if (unit.getAddress().isMulticastAddress() || unit.getAddress().isAnyLocalAddress()) {
            throw new IOException(address.host() + " is not the address of one unit; multicast is not supported");
        }
        var connection = new UdpConnection(address, unit);
        try {
            connection.listen();
            return connection;
        } catch (IOException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /** Only on the interface that leads to the unit. */
    private void listen() throws IOException {
        InetAddress own;
        try (var probe = DatagramChannel.open()) {
            // Connecting a datagram socket sends nothing.
            own = ((InetSocketAddress) probe.connect(unit).getLocalAddress()).getAddress();
        } catch (IOException e) {
            throw new IOException("cannot reach " + address.host() + ": " + e.getMessage(), e);
        }
        if (own.equals(unit.getAddress()) && address.listen().contains(address.port())) {
            throw new IOException("it would hear only itself on port " + address.port()
                    + "; give listen= the port that the unit sends to");
        }
        for (int port : address.listen()) {
            DatagramChannel channel = DatagramChannel.open();
            channels.add(channel);
            try {
                channel.bind(new InetSocketAddress(own, port))
                        .configureBlocking(false)
                        .register(selector, SelectionKey.OP_READ);
            } catch (BindException e) {
                throw new IOException("cannot listen on UDP port " + port + ": " + e.getMessage(), e);
            }
        }
    }

    @Override
    public boolean mustBeHeard() {
        return !address.silence().isZero();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        if (!unread.hasRemaining()) {
            receive();
        }
        int count = Math.min(buffer.length, unread.remaining());
        unread.get(buffer, 0, count);
        return count;
    }

    private void receive() throws IOException {
        selector.select(WAIT_MILLIS);
        selector.selectedKeys().clear();
        var lines = new ByteArrayOutputStream();
        for (DatagramChannel channel : channels) {
            if (channel.receive(datagram.clear()) instanceof InetSocketAddress sender) {
                if (sender.getAddress().equals(unit.getAddress())) {
                    heardAt = System.nanoTime();
                    lines.writeBytes(Datagram.linesIn(Arrays.copyOf(datagram.array(), datagram.position())));
                } else {
                    stranger = sender.getAddress();
                }
            }
        }
        unread = ByteBuffer.wrap(lines.toByteArray());
        if (mustBeHeard() && System.nanoTime() - heardAt > address.silence().toNanos()) {
            throw new IOException("nothing has come from " + address.host() + " to UDP port "
                    + StringUtils.join(address.listen(), " or ")
                    + " for " + address.silence().toSeconds() + " s"
                    + (stranger == null ? "" : "; datagrams from " + stranger.getHostAddress() + " were passed over"));
        }
    }

    /** One line a datagram. */
    @Override
    public void write(byte[] bytes) throws IOException {
        for (String line : new String(bytes, StandardCharsets.ISO_8859_1).split("\r\n")) {
            if (channels.get(0).send(ByteBuffer.wrap(Datagram.of(line, address.header())), unit) == 0) {
                throw new IOException("the network takes no more datagrams");
            }
        }
    }

    @Override
    public synchronized void close() {
        try {
            // First, since a port is not free while a selector has it.
            selector.close();
            for (DatagramChannel channel : channels) {
                channel.close();
            }
        } catch (IOException e) {
            LOG.debug("Closing the UDP ports for {} failed", address.host(), e);
        }
    }

    @Override
    public void abort() {
        close();
    }
}

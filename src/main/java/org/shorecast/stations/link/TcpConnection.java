package org.shorecast.stations.link;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A transponder, or a serial server in front of one, on a TCP port. */
final class TcpConnection implements Connection {
    private static final Logger LOG = LoggerFactory.getLogger(TcpConnection.class);
    private static final int CONNECT_MILLIS = 5000;

    /** Small, so that a peer that has stopped reading is noticed before many stale sentences wait for it. */
    private static final int SEND_BUFFER_BYTES = 4096;

    private final Socket socket = new Socket();
    private final LinkAddress.Tcp address;

    private final @Nullable LinkLogin login;
    private final boolean mayBeTurnedAway;

    /** The socket itself, or TLS over it. */
    private Socket stream = socket;

    private boolean heard;

    private TcpConnection(LinkAddress.Tcp address, @Nullable LinkLogin login, boolean secure) {
        this.address = address;
        this.login = login;
        this.mayBeTurnedAway = secure || login != null;
    }

    /** @param tls null for plain TCP */
    static Connection open(LinkAddress.Tcp address, @Nullable LinkTls tls, @Nullable LinkLogin login)
            throws IOException {
        var connection = new TcpConnection(address, login, tls != null);
        try {
            connection.connect();
            if (tls != null) {
                connection.secure(tls);
            }
            if (login != null) {
                connection.write(login.toBytes());
            }
            return connection;
        } catch (IOException e) {
            connection.close();
            String why = e instanceof UnknownHostException ? "no such host is known" : e.getMessage();
            throw new IOException("cannot connect to " + connection.place() + ": " + why, e);
        }
    }

    private void connect() throws IOException {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        socket.setSendBufferSize(SEND_BUFFER_BYTES);
        socket.setSoTimeout((int) address.silence().toMillis());
        // Should this process die, the system must not go on delivering what it had written.
        socket.setSoLinger(true, 0);
        socket.connect(new InetSocketAddress(address.host(), address.port()), CONNECT_MILLIS);
    }

    private void secure(LinkTls tls) throws IOException {
        socket.setSoTimeout(CONNECT_MILLIS);
        stream = TlsHandshake.over(socket, address, tls);
        socket.setSoTimeout((int) address.silence().toMillis());
    }

    /** A server answers neither a log-in nor a client's certificate: it goes on, or it hangs up. */
    @Override
    public boolean mustBeHeard() {
        return mayBeTurnedAway && !address.silence().isZero();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        int count;
        try {
            count = stream.getInputStream().read(buffer);
        } catch (SocketTimeoutException e) {
            throw new IOException(
                    "nothing has come from " + place() + " for "
                            + address.silence().toSeconds() + " s",
                    e);
        } catch (IOException e) {
            throw new IOException("the connection to " + place() + " broke: " + e.getMessage() + suspicion(), e);
        }
        if (count < 0) {
            throw new EOFException(place() + " closed the connection" + suspicion());
        }
        heard = true;
        return count;
    }

    private String suspicion() {
        if (heard || !mayBeTurnedAway) {
            return "";
        }
        return login == null
                ? "; it may want a log-in, or another certificate from us"
                : "; it may have refused the log-in";
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        stream.getOutputStream().write(bytes);
    }

    @Override
    public void close() {
        shut(false);
    }

    @Override
    public void abort() {
        shut(true);
    }

    private synchronized void shut(boolean reset) {
        try (socket) {
            if (!socket.isClosed()) {
                socket.setSoLinger(reset, 0);
            }
        } catch (IOException e) {
            LOG.debug("Closing the connection to {} failed", place(), e);
        }
    }

    private String place() {
        return address.host() + ":" + address.port();
    }
}

package org.shorecast.drills;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A piece of network on loopback that can fail without a word: connections stay open, and nothing gets through. */
final class Relay implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private volatile boolean cut;

    Relay(int targetPort) throws IOException {
        background(() -> {
            while (true) {
                Socket near = server.accept();
                sockets.add(near);
                if (!cut) {
                    var far = new Socket(InetAddress.getLoopbackAddress(), targetPort);
                    sockets.add(far);
                    background(() -> pump(near, far));
                    background(() -> pump(far, near));
                }
            }
        });
    }

    int port() {
        return server.getLocalPort();
    }

    void cut() {
        cut = true;
    }

    /** The connections that lived through the cut are reset, as they would be at their next packet. */
    void mend() throws IOException {
        List<Socket> stale = List.copyOf(sockets);
        sockets.removeAll(stale);
        cut = false;
        for (Socket socket : stale) {
            socket.close();
        }
    }

    private void pump(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[8192];
        try {
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                if (!cut) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } finally {
            if (!cut) {
                to.close();
            }
        }
    }

    interface Io {
        void run() throws IOException;
    }

    /** Until its socket closes. */
    static void background(Io work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how it ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        mend();
    }
}

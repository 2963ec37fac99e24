package org.shorecast.api;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A request whose body has been received whole. */
final class HeldBody extends HttpServletRequestWrapper implements Closeable {
    static final int IN_MEMORY = 128 << 10;

    private final InputStream body;
    private final long size;

    private HeldBody(HttpServletRequest request, InputStream body, long size) {
        super(request);
        this.body = body;
        this.size = size;
    }

    static HeldBody inMemory(HttpServletRequest request, byte[] body) {
        return new HeldBody(request, new ByteArrayInputStream(body), body.length);
    }

    /** @param start what has been read of the body already */
    static HeldBody onDisk(HttpServletRequest request, byte[] start) throws IOException {
        Spool spool = Spool.of(out -> {
            out.write(start);
            request.getInputStream().transferTo(out);
        });
        return new HeldBody(request, spool.content(), spool.size());
    }

    long size() {
        return size;
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            @Override
            public int read() throws IOException {
                return body.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return body.read(buffer, offset, length);
            }

            @Override
            public boolean isFinished() {
                return false;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("Bodies are read by blocking");
            }
        };
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}

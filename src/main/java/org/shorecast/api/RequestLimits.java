package org.shorecast.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses, before any other work, a caller that asks too often and a body that is too large. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class RequestLimits extends OncePerRequestFilter {
    private static final int MEGABYTE = 1 << 20;
    private static final Pattern UPLOADS =
            Pattern.compile("/api/v1/(imports|chart-overlays/[^/]+|sites/[^/]+/observations)");
    private static final Pattern CHART_FILE = Pattern.compile("/api/v1/chart-files/[^/]+");

    /** Room for an imported outline of 100,000 corners, which is posted whole to be fitted. */
    private static final Pattern CONTENTS = Pattern.compile("/api/v1/(preview|messages(/[^/]+)?)");

    private final int perSecond;
    private final Cache<String, AtomicInteger> thisSecond = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(1))
            .maximumSize(100_000)
            .build();

    RequestLimits(@Value("${shorecast.requests-per-second}") int perSecond) {
        this.perSecond = perSecond;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        int megabytes = isChartUpload(request) ? 8192 : megabytesFor(request.getRequestURI());
        if (thisSecond
                        .get(request.getRemoteAddr(), address -> new AtomicInteger())
                        .incrementAndGet()
                > perSecond) {
            Problem.tooMany("More than " + perSecond + " requests a second came from this address.", 1)
                    .send(response);
        } else if (request.getContentLengthLong() > (long) megabytes * MEGABYTE) {
            tooLarge(megabytes).send(response);
        } else if (String.valueOf(request.getQueryString()).contains("%00")) {
            Problem.badRequest("The query string must not contain a NUL character (%00).")
                    .send(response);
        } else {
            chain.doFilter(new LimitedRequest(request, megabytes), response);
        }
    }

    /** Such a body is written to disk as it arrives. */
    static boolean isChartUpload(HttpServletRequest request) {
        return request.getMethod().equals("PUT")
                && CHART_FILE.matcher(request.getRequestURI()).matches();
    }

    private static int megabytesFor(String path) {
        if (UPLOADS.matcher(path).matches()) {
            return 20;
        }
        return CONTENTS.matcher(path).matches() ? 8 : 1;
    }

    private static Problem tooLarge(int megabytes) {
        return new Problem(
                HttpStatus.CONTENT_TOO_LARGE,
                "The body is larger than the " + megabytes + " MB that this route takes.");
    }

    /** No route takes a form, though curl labels any body as one: it is never parsed as such. */
    private static final class LimitedRequest extends HttpServletRequestWrapper {
        private final ServletInputStream body;

        LimitedRequest(HttpServletRequest request, int megabytes) throws IOException {
            super(request);
            body = new LimitedBody(request.getInputStream(), megabytes);
        }

        @Override
        public ServletInputStream getInputStream() {
            return body;
        }

        @Override
        public @Nullable String getContentType() {
            String type = super.getContentType();
            return type != null && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                    ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                    : type;
        }
    }

    /** For a body that is sent in chunks, with no length announced. */
    private static final class LimitedBody extends ServletInputStream {
        private final ServletInputStream body;
        private final int megabytes;
        private long count;

        LimitedBody(ServletInputStream body, int megabytes) {
            this.body = body;
            this.megabytes = megabytes;
        }

        @Override
        public int read() throws IOException {
            int next = body.read();
            counted(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return counted(body.read(buffer, offset, length));
        }

        @Override
        public boolean isFinished() {
            return body.isFinished();
        }

        @Override
        public boolean isReady() {
            return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            body.setReadListener(listener);
        }

        private int counted(int bytes) {
            count += Math.max(0, bytes);
            if (count > (long) megabytes * MEGABYTE) {
                throw tooLarge(megabytes);
            }
            return bytes;
        }
    }
}

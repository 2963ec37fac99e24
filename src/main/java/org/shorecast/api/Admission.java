package org.shorecast.api;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets requests that need much memory in by turns, after their credentials were checked. Small ones, such as a new notice,
 * a cancellation or silencing a station, never wait here.
 */
@Component
@Order(0)
class Admission extends OncePerRequestFilter {
    /** Bytes of heap for a byte of JSON, at its worst. */
    private static final int GROWTH = 40;

    private static final int SMALL = 16 << 10;
    private static final int LIST_MEGABYTES = 20;
    private static final int MOST_LARGE_BODIES = 16;
    /** Well below the server's 200 threads. */
    private static final int MOST_ADMITTED = 120;

    private static final Pattern LISTS =
            Pattern.compile("/api/v1/(messages(/[^/]+(/vessels)?)?|vessels|sites/[^/]+/observations)");
    /** What may need much memory however small its own body is, unless a {@link ReadsBack} knows better. */
    private static final Pattern UNFORESEEABLE =
            Pattern.compile("GET /api/v1/(exports/.*|templates|messages/[^/]+/revisions|chart-overlays/[^/]+/places)"
                    + "|PUT /api/v1/chart-overlays/[^/]+"
                    + "|POST /api/v1/(imports|messages/[^/]+/publish|approvals/[^/]+/approve)");

    private final HeapShares heap = new HeapShares(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(45));
    private final Semaphore largeBodies = new Semaphore(MOST_LARGE_BODIES);
    private final Semaphore admitted = new Semaphore(MOST_ADMITTED);

    private final List<ReadsBack> stores;

    Admission(List<ReadsBack> stores) {
        this.stores = stores;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return RequestLimits.isChartUpload(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            byte[] start = request.getInputStream().readNBytes(HeldBody.IN_MEMORY + 1);
            if (start.length <= HeldBody.IN_MEMORY) {
                serve(HeldBody.inMemory(request, start), response, chain);
            } else {
                serveLarge(request, start, response, chain);
            }
        } catch (Problem problem) {
            problem.send(response);
        }
    }

    /** The body is received before its turn comes, or one slow sender would hold up everybody. */
    private void serveLarge(HttpServletRequest request, byte[] start, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getUserPrincipal() == null) {
            throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "A body of this size needs credentials.");
        }
        if (!largeBodies.tryAcquire()) {
            throw HeapShares.busy();
        }
        try (HeldBody body = HeldBody.onDisk(request, start)) {
            serve(body, response, chain);
        } finally {
            largeBodies.release();
        }
    }

    private void serve(HeldBody request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long megabytes = megabytesFor(request);
        if (megabytes == 0) {
            chain.doFilter(request, response);
            return;
        }
        if (!admitted.tryAcquire()) {
            throw HeapShares.busy();
        }
        try {
            Runnable giveBack = heap.take(megabytes);
            try {
                chain.doFilter(request, response);
            } finally {
                giveBack.run();
            }
        } finally {
            admitted.release();
        }
    }

    private long megabytesFor(HeldBody request) {
        String path = request.getServletPath();
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        if (UNFORESEEABLE.matcher(method + " " + path).matches()) {
            return storedBytes(method + " " + path)
                    .map(stored -> megabytesFor(stored + request.size()))
                    .orElse((long) HeapShares.LARGEST);
        }
        if (method.equals("GET") && LISTS.matcher(path).matches()) {
            return LIST_MEGABYTES;
        }
        return megabytesFor(request.size());
    }

    private Optional<Long> storedBytes(String route) {
        try {
            return stores.stream().flatMap(store -> store.bytes(route).stream()).findFirst();
        } catch (RuntimeException e) {
            throw Problems.of(e);
        }
    }

    private static long megabytesFor(long jsonBytes) {
        return jsonBytes <= SMALL ? 0 : 1 + ((jsonBytes * GROWTH) >> 20);
    }
}

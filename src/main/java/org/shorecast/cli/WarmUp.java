package org.shorecast.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import org.shorecast.input.Json;
import org.shorecast.messages.Authoring;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.env.Environment;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Runs the code of publishing after a start, so that the first real notice does not wait for it to be loaded and compiled. */
final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final String NOTICE = """
            {"content": {"type": "area-notice", "notice": 10,
                         "areas": [{"shape": "circle", "center": {"lat": 0, "lon": 0}, "radiusM": 100}]}}""";

    /** Java generates the code for a reflective call at its sixteenth use. */
    private static final int ROUNDS = 20;

    private static final long STOP_MILLIS = 3000;

    private final ApplicationContext service;
    private final Thread thread = new Thread(this::run, "warm-up");
    private volatile boolean stopping;

    private WarmUp(ApplicationContext service) {
        this.service = service;
    }

    static void start(ConfigurableApplicationContext service) {
        var warmUp = new WarmUp(service);
        service.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent) {
                warmUp.stop();
            }
        });
        warmUp.thread.setDaemon(true);
        warmUp.thread.start();
    }

    private void run() {
        // The pool gives a thread its last connection again. A new thread gets the one that a request would.
        var newThreads = new SimpleAsyncTaskExecutor("warm-up-");
        newThreads.setDaemon(true);
        try {
            for (int round = 0; round < ROUNDS && !stopping; round++) {
                CompletableFuture.runAsync(() -> publishAndRollBack(service), newThreads)
                        .join();
            }
            for (int round = 0; round < ROUNDS && !stopping; round++) {
                askOurselves(service.getEnvironment());
            }
        } catch (RuntimeException | IOException e) {
            LOG.debug("The warm-up failed, which only makes the first notice slower", e);
        }
    }

    /** A round that lost its connection to a stop would be logged as an error. */
    private void stop() {
        stopping = true;
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stations are sent only what has been committed, and this never is. */
    private static void publishAndRollBack(ApplicationContext service) {
        service.getBean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            transaction.setRollbackOnly();
            service.getBean(Stations.class).all().stream()
                    .max(Comparator.comparing(Station::simulated))
                    .ifPresent(station -> {
                        ObjectNode body = (ObjectNode) Json.MAPPER.readTree(NOTICE.getBytes(StandardCharsets.UTF_8));
                        body.putArray("stations").add(station.id());
                        service.getBean(JsonMapper.class)
                                .writeValueAsString(
                                        service.getBean(Authoring.class).create(body, null));
                    });
        });
    }

    /** A request with a key that does not exist passes through the web server and the check of keys. */
    private static void askOurselves(Environment settings) throws IOException {
        InetAddress address = InetAddress.getByName(settings.getRequiredProperty("server.address"));
        try (var socket = new Socket(
                address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address,
                settings.getRequiredProperty("local.server.port", Integer.class))) {
            socket.setSoTimeout(5000);
            socket.getOutputStream()
                    .write(
                            "GET /actuator/health/liveness HTTP/1.1\r\nHost: localhost\r\n\r\nGET /api/v1/stations HTTP/1.0\r\nAuthorization: Bearer none\r\n\r\n"
                                    .getBytes(StandardCharsets.US_ASCII));
            socket.getInputStream().readAllBytes();
        }
    }
}

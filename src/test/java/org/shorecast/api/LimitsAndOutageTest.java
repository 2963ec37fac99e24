package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorecast.alarms.Alarms;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;

class LimitsAndOutageTest {
    private static Service service;

    @BeforeAll
    static void start() {
        service = new Service()
                .property("shorecast.max-event-streams", 1)
                .property("spring.datasource.hikari.connection-timeout", 250)
                .property("spring.datasource.hikari.validation-timeout", 250)
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    /** The one stream is free only once the server has noticed that its last listener has gone. */
    private static HttpResponse<Stream<String>> openStream() {
        service.bean(Events.class).closeAll();
        return await().atMost(Duration.ofMinutes(1))
                .until(() -> service.viewer().stream("/events"), stream -> stream.statusCode() == 200);
    }

    @Test
    void eventStreamsAreLimited() {
        try (Stream<String> first = openStream().body()) {
            assertThat(first.iterator().next()).contains("heartbeat");
            assertThat(service.viewer()
                            .with("Accept", "text/event-stream")
                            .get("/events")
                            .expect(429)
                            .path("detail")
                            .asString())
                    .contains("streams");
        }
    }

    @Test
    void anAddressThatAsksTooOftenIsToldWhenToReturn() throws Exception {
        var limits = new RequestLimits(0);
        var response = new org.springframework.mock.web.MockHttpServletResponse();

        limits.doFilter(new org.springframework.mock.web.MockHttpServletRequest(), response, (request, served) -> {});

        assertThat(response.getStatus()).isEqualTo(429);
        assertThat(response.getHeader("Retry-After")).isEqualTo("1");
    }

    @Test
    void aDatabaseOutageIsA503AndNoAlarmOfThatTimeIsLost() {
        Client viewer = service.viewer();
        HttpResponse<Stream<String>> console = openStream();
        service.database().takeDown();
        try {
            assertThat(viewer.get("/alarms").expect(503).path("detail").asString())
                    .contains("database");
            assertThat(service.anonymous().page("/actuator/health/readiness").status())
                    .isEqualTo(503);
            assertThat(service.anonymous().page("/actuator/health/liveness").status())
                    .isEqualTo(200);
            service.context().getBean("databaseWatch", Runnable.class).run();
            // So that a console says it has no contact, rather than go on showing that all is well.
            assertThat(CompletableFuture.supplyAsync(() -> console.body().count()))
                    .succeedsWithin(Duration.ofMinutes(1));
            assertThat(viewer.get("/events").status()).isEqualTo(503);
            service.bean(Alarms.class).raise("test", "test:outage", "Raised in the dark");
        } finally {
            service.database().bringBack();
        }

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(viewer.get("/alarms").text()).contains("Raised in the dark"));
        assertThat(viewer.get("/alarms?all=true").text()).contains("database-down");
    }
}

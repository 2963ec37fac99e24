package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shorecast.drills.TcpStation;
import org.shorecast.testing.Requests;
import org.shorecast.testing.Service;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class StartOrderTest {
    private static TcpStation station;
    private static Service service;

    /** Holds the start up at the routes, until the station has been sent something. */
    static final class Witness implements BeanPostProcessor {
        static final Set<String> THREADS = ConcurrentHashMap.newKeySet();
        static final List<Runnable> AT_THE_ROUTES = new CopyOnWriteArrayList<>();

        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            THREADS.add(Thread.currentThread().getName());
            if (bean instanceof RequestMappingHandlerMapping) {
                AT_THE_ROUTES.forEach(Runnable::run);
            }
            return bean;
        }
    }

    @BeforeAll
    static void start() throws IOException {
        station = new TcpStation("002190077");
        service = new Service().with(Witness.class).start();
        service.admin().put("/stations/mast", station.settings(200)).expect(201);
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        station.close();
    }

    @Test
    void aNoticeGoesOutBeforeTheRoutesAreMadeAndOnlyTheStartingThreadMakesBeans() {
        leaveUnsent(100);
        Witness.THREADS.clear();
        Witness.AT_THE_ROUTES.add(() -> await().until(() -> wasSent(100)));
        try {
            service.start();
        } finally {
            Witness.AT_THE_ROUTES.clear();
        }

        assertThat(Witness.THREADS).containsExactly(Thread.currentThread().getName());
        var beans = service.context().getBeanFactory();
        assertThat(beans.getBeanDefinitionNames())
                .filteredOn(name -> beans.getBeanDefinition(name).isSingleton())
                .allMatch(beans::containsSingleton);
    }

    @Test
    void aServiceWhosePortIsInUseSendsNothing() throws IOException {
        leaveUnsent(200);
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            service.property("server.port", taken.getLocalPort());
            assertThatThrownBy(service::start).isInstanceOf(PortInUseException.class);
        }
        assertThat(wasSent(200)).isFalse();

        service.property("server.port", 0).start();
        await().until(() -> wasSent(200));
    }

    /** Stops the service with a notice that is due, on a station that only the next start may run. */
    private static void leaveUnsent(int radiusM) {
        String next = "before-" + radiusM;
        var settings = new HashMap<>(station.settings(200));
        settings.put("instances", List.of(next));
        service.admin().put("/stations/mast", settings).ok();
        service.admin()
                .post("/messages", Requests.circle(10, radiusM).on("mast").json())
                .expect(201);
        service.close();
        assertThat(wasSent(radiusM)).isFalse();
        service.property("shorecast.instance-name", next);
    }

    private static boolean wasSent(int radiusM) {
        return !station.received(copy -> copy.radiusM() == radiusM).isEmpty();
    }
}

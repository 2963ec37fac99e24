package org.shorecast.testing;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.shorecast.cli.Application;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/**
 * The real application in this process, on a free port, with a database of its own:
 * {@code new Service().clock(clock).property("a", "b").with(Extra.class).start()}.
 */
public final class Service implements AutoCloseable {
    public static final String ADMIN_PASSWORD = "a test password";

    static volatile boolean anyStarted;

    private static Service shared;

    private final TestDatabase database;
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final List<Class<?>> sources = new ArrayList<>(List.of(Application.class));
    private final Map<String, Client> keys = new HashMap<>();
    private final List<Consumer<GenericApplicationContext>> replacements = new ArrayList<>();
    private Clock clock;
    private ConfigurableApplicationContext context;

    public Service() {
        this(TestDatabase.create());
    }

    /** Another instance on a database that one is using already. */
    public Service(TestDatabase database) {
        this.database = database;
        property("server.address", "127.0.0.1");
        property("server.port", 0);
        property("shorecast.data-dir", "target/test-data/" + UUID.randomUUID());
        property("spring.datasource.url", database.url());
        property("spring.datasource.username", database.user());
        property("spring.datasource.password", database.password());
        property("shorecast.admin-password", ADMIN_PASSWORD);
        property("shorecast.requests-per-second", 1_000_000);
        // No test may reach the agencies.
        property("shorecast.feeds.coops-url", "none");
        property("shorecast.feeds.ndbc-url", "none");
    }

    /** One service on the real clock for all tests that can share it. They use names of their own, and never stop it. */
    public static synchronized Service shared() {
        if (shared == null) {
            shared = new Service().start();
        }
        return shared;
    }

    public Service clock(Clock replacement) {
        clock = replacement;
        return this;
    }

    /** Takes effect at the next start. */
    public Service property(String name, Object value) {
        properties.put(name, value);
        return this;
    }

    /** Adds configuration or component classes. None of the tests' classes is found by scanning. */
    public Service with(Class<?>... classes) {
        sources.addAll(List.of(classes));
        return this;
    }

    /** Has this object used wherever the application asks for the type. It outlives restarts. */
    public <T> Service replacing(Class<T> type, T replacement) {
        replacements.add(starting -> starting.registerBean(
                "test" + type.getSimpleName(), type, () -> replacement, bean -> bean.setPrimary(true)));
        return this;
    }

    public Service start() {
        anyStarted = true;
        var application = new SpringApplication(sources.toArray(Class<?>[]::new));
        application.addInitializers(starting -> {
            starting.getBeanFactory().registerSingleton("withoutTestClasses", new WithoutTestClasses());
            replacements.forEach(replacement -> replacement.accept((GenericApplicationContext) starting));
            if (clock != null) {
                starting.getBeanFactory().registerSingleton("testClock", clock);
            }
        });
        context = application.run(properties.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new));
        return this;
    }

    /** Stops, and starts on the same database. The port changes; clients follow it, beans do not. */
    public void restart() {
        close();
        start();
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    public TestDatabase database() {
        return database;
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
    }

    public Client anonymous() {
        return new Client(this::uri, Map.of());
    }

    /** The user "admin". */
    public Client admin() {
        return anonymous().basic("admin", ADMIN_PASSWORD);
    }

    /** An API key; its name in the audit trail is "key:operator". */
    public Client operator() {
        return keys.computeIfAbsent("operator", admin()::withNewKey);
    }

    public Client viewer() {
        return keys.computeIfAbsent("viewer", admin()::withNewKey);
    }

    @Override
    public void close() {
        context.close();
    }

    private static final class WithoutTestClasses extends TypeExcludeFilter {
        @Override
        public boolean match(MetadataReader type, MetadataReaderFactory factory) throws IOException {
            return type.getResource().getURL().getPath().contains("/test-classes/");
        }
    }
}

package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** target/shorecast.jar as a process of its own, on a free port, with the embedded database in the given folder. */
public final class RunningJar implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Shorecast is ready at (\\S+)");

    private static final List<String> QUICK_TO_START =
            List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private List<String> options = QUICK_TO_START;
    private List<String> launcher = List.of();
    private List<String> program;
    private Process process;
    private Path log;
    private URI uri;

    /** @param folder the working folder, in which the service makes ./data */
    public RunningJar(Path folder) {
        this.folder = folder;
        env("SERVER_PORT", "0");
        env("SHORECAST_FEEDS_COOPS_URL", "none");
        env("SHORECAST_FEEDS_NDBC_URL", "none");
        env("SHORECAST_ADMIN_PASSWORD", Service.ADMIN_PASSWORD);
    }

    /** The command line that runs the jar with these arguments. */
    public static List<String> command(String... arguments) {
        return command(QUICK_TO_START, arguments);
    }

    private static List<String> command(List<String> options, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Path.of("target", "shorecast.jar").toAbsolutePath().toString();
        return Stream.of(List.of(java), options, List.of("-jar", jar), List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    /** Runs bin/shorecast of the distribution in place of the jar. */
    public RunningJar distribution() {
        return distribution(Distribution.cache());
    }

    /** With its class-data archive in this folder. */
    public RunningJar distribution(Path cache) {
        program = List.of(Distribution.folder().resolve("bin/shorecast").toString());
        env("JAVA_HOME", System.getProperty("java.home"));
        return env("CACHE_DIRECTORY", cache.toString());
    }

    /** Runs this jar, such as that of an earlier release. */
    public RunningJar other(Path jar) {
        program = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m", "-jar", jar.toString());
        return this;
    }

    public RunningJar env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Has it started by this command, which must end by becoming the command that follows it. */
    public RunningJar under(List<String> command) {
        launcher = command;
        return this;
    }

    public long pid() {
        return process.pid();
    }

    /** Starts it, also after a stop or a kill, and waits until it is ready. */
    public RunningJar start(String... arguments) {
        launch(arguments);
        await().atMost(Duration.ofMinutes(5))
                .until(() -> !process.isAlive() || READY.matcher(output()).find());
        Matcher ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        uri = URI.create(ready.group(1));
        return this;
    }

    /** Starts it without waiting. */
    public Process launch(String... arguments) {
        try {
            log = Files.createTempFile(folder, "shorecast", ".log");
            List<String> command = program == null
                    ? command(options, arguments)
                    : Stream.concat(program.stream(), Stream.of(arguments)).toList();
            env("JAVA_OPTS", String.join(" ", options));
            var builder = new ProcessBuilder(
                            Stream.concat(launcher.stream(), command.stream()).toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.matches("(SHORECAST|SPRING|SERVER)_.*"));
            builder.environment().putAll(environment);
            process = builder.start();
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that the latest run has printed. */
    public String output() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public URI uri() {
        return uri;
    }

    public Client anonymous() {
        return new Client(this::uri, Map.of());
    }

    public Client admin() {
        return anonymous().basic("admin", Service.ADMIN_PASSWORD);
    }

    /** Sends it a signal, such as STOP or CONT. */
    public void signal(String name) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .onExit()
                .join();
    }

    /** In place of the JVM options that suit a test. */
    public RunningJar jvm(String... replacement) {
        options = List.of(replacement);
        return this;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    /** Uses this database in place of the embedded one. */
    public RunningJar on(TestDatabase database) {
        return env("SPRING_DATASOURCE_URL", database.url())
                .env("SPRING_DATASOURCE_USERNAME", database.user())
                .env("SPRING_DATASOURCE_PASSWORD", database.password());
    }

    /** As kill -9 does. The database server lives on until the next start. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroy();
            process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
        }
    }
}

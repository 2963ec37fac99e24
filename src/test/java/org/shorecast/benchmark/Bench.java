package org.shorecast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shorecast.testing.RunningJar;
import org.springframework.util.FileSystemUtils;

/** The distribution with its embedded database, in a folder that goes with it; for the benchmarks of the service. */
final class Bench implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("shorecast-bench");
    private final RunningJar jar = new RunningJar(folder)
            .distribution()
            .jvm(("-Xmx512m " + System.getenv().getOrDefault("JAVA_OPTS", ""))
                    .strip()
                    .split(" +"));

    Bench() throws IOException {}

    RunningJar jar() {
        return jar;
    }

    Path cache() {
        return folder.resolve("cache");
    }

    Duration serviceCpu() {
        return cpu(jar.process());
    }

    Duration databaseCpu() throws IOException {
        String pid = Files.readAllLines(folder.resolve("data/postgres/cluster/postmaster.pid"))
                .get(0);
        ProcessHandle server = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        return Stream.concat(Stream.of(server), server.descendants())
                .map(Bench::cpu)
                .reduce(Duration.ZERO, Duration::plus);
    }

    private static Duration cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** What survives a full collection, in MB. */
    double liveHeap() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(jar.process().pid()), "GC.class_histogram").start();
        String[] words =
                new String(histogram.getInputStream().readAllBytes()).strip().split("\\s+");
        return Long.parseLong(words[words.length - 1]) / 1e6;
    }

    static double percentOfACore(Duration cpu, Duration elapsed) {
        return 100.0 * cpu.toMillis() / elapsed.toMillis();
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static void printSpread(String what, List<Duration> samples) {
        double[] ms = samples.stream()
                .mapToDouble(sample -> sample.toNanos() / 1e6)
                .sorted()
                .toArray();
        print(
                "%s: median %.1f ms, p95 %.1f ms, p99 %.1f ms, longest %.1f ms (%d samples)",
                what,
                ms[ms.length / 2],
                ms[ms.length * 95 / 100],
                ms[ms.length * 99 / 100],
                ms[ms.length - 1],
                ms.length);
    }

    @Override
    public void close() throws IOException {
        jar.close();
        jar.output()
                .lines()
                .filter(line -> line.matches("\\S+ (WARN|ERROR) .*") && !line.contains(" Alarms: "))
                .limit(10)
                .forEach(System.err::println);
        FileSystemUtils.deleteRecursively(folder);
    }
}

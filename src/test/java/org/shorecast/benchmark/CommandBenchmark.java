package org.shorecast.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.shorecast.testing.Distribution;
import org.shorecast.testing.SampleData;
import org.springframework.util.FileSystemUtils;

/** Whole processes of the jar and of the distribution: {@code encode} of one message, and {@code decode} beside gpsdecode. */
public final class CommandBenchmark {
    private static final int LINES = 1_500_000;

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR = "target/shorecast.jar";

    private static final String SCRIPT =
            Distribution.folder().resolve("bin/shorecast").toString();

    private record Run(double wallS, double cpuS, long peakMb) {}

    private final Path folder;

    private CommandBenchmark(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("shorecast-benchmark");
        try {
            System.out.println("Whole processes, each the median run by the wall clock\n");
            System.out.println("| What | Seconds | Of CPU | Peak MB |\n|---|--:|--:|--:|");
            var benchmark = new CommandBenchmark(folder);
            benchmark.encode("route", Samples.ROUTE);
            benchmark.encode("notice", Samples.NOTICE);
            benchmark.decode();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void encode(String kind, String body) throws IOException, InterruptedException {
        Path input = Files.writeString(folder.resolve(kind), body.replace('\n', ' ') + "\n");
        String mmsi = String.valueOf(Samples.MMSI);
        var jar = new ArrayList<Run>();
        var script = new ArrayList<Run>();
        while (jar.size() < (Effort.QUICK ? 5 : 21)) {
            jar.add(run(input, JAVA, "-jar", JAR, "encode", "--mmsi", mmsi));
            script.add(run(input, SCRIPT, "encode", "--mmsi", mmsi));
        }
        print("`encode` of the " + kind + ", jar", median(jar));
        print("`encode` of the " + kind + ", distribution", median(script));
    }

    private void decode() throws IOException, InterruptedException {
        String named = System.getenv("SHORECAST_BENCHMARK_FEED");
        Path sample = named == null ? SampleData.ROOT.resolve("captures/mixed-feed.nmea") : Path.of(named);
        if (!Files.isRegularFile(sample) || Files.size(sample) == 0) {
            System.out.println("\n`decode` was not measured: set SHORECAST_BENCHMARK_FEED to a recording of traffic.");
            return;
        }
        Path feed = repeated(sample);
        var peers = new ArrayList<Run>();
        var jar = new ArrayList<Run>();
        var script = new ArrayList<Run>();
        while (jar.size() < (Effort.QUICK ? 3 : 7)) {
            peers.add(run(feed, "gpsdecode"));
            jar.add(run(feed, JAVA, "-jar", JAR, "decode"));
            script.add(run(feed, SCRIPT, "decode"));
        }
        print("`gpsdecode`, 1.5 million lines", median(peers));
        print("`decode`, jar", median(jar));
        print("`decode`, distribution", median(script));
        print("`decode`, jar with a 16 MB heap", run(feed, JAVA, "-Xmx16m", "-jar", JAR, "decode"));
    }

    private Path repeated(Path sample) throws IOException {
        byte[] bytes = Files.readAllBytes(sample);
        long lines = new String(bytes, StandardCharsets.ISO_8859_1).lines().count();
        Path feed = folder.resolve("feed.nmea");
        try (OutputStream out = Files.newOutputStream(feed)) {
            for (long written = 0; written < LINES; written += lines) {
                out.write(bytes);
            }
        }
        return feed;
    }

    /** Under GNU time, with the output thrown away. */
    private Run run(Path input, String... command) throws IOException, InterruptedException {
        Path usage = folder.resolve("usage");
        Path errors = folder.resolve("errors");
        var line = new ArrayList<>(List.of("time", "--quiet", "--format=%e %U %S %M", "--output=" + usage));
        line.addAll(List.of(command));
        int status = new ProcessBuilder(line)
                .redirectInput(input.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        // Real traffic has damaged lines: decode then ends with a summary of them and status 1.
        String said = Files.readString(errors, StandardCharsets.ISO_8859_1);
        if (status != 0 && !said.contains(" decoded; skipped: ")) {
            throw new IOException(
                    String.join(" ", command) + " failed: " + said.substring(Math.max(0, said.length() - 1000)));
        }
        String[] used = Files.readString(usage).strip().split(" ");
        return new Run(
                Double.parseDouble(used[0]),
                Double.parseDouble(used[1]) + Double.parseDouble(used[2]),
                Long.parseLong(used[3]) / 1024);
    }

    private static Run median(List<Run> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Run::wallS))
                .toList()
                .get(runs.size() / 2);
    }

    private static void print(String what, Run run) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %d |%n", what, run.wallS(), run.cpuS(), run.peakMb());
    }
}

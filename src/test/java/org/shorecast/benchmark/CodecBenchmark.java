package org.shorecast.benchmark;

import dk.dma.ais.message.binary.AisApplicationMessage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.shorecast.catalog.Part;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/** The codec beside AisLib, by JMH. docs/performance.md says what each side does in each row. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class CodecBenchmark {
    /** One message, in the form that each side starts from. */
    @State(Scope.Thread)
    public static class Message {
        @Param({"route", "notice"})
        public String kind;

        final OurCodec codec = new OurCodec();
        JsonNode content;
        Part part;
        List<String> sentences;
        AisApplicationMessage codes;

        @Setup
        public void prepare() throws Exception {
            content = Json.MAPPER
                    .readTree(kind.equals("route") ? Samples.ROUTE : Samples.NOTICE)
                    .get("content");
            part = codec.compile(content);
            sentences = codec.send(part);
            codes = AisLibCodec.decode(sentences);
            if (!codec.decode(List.of(AisLibCodec.encode(codes))).equals(codec.decode(sentences))) {
                throw new IllegalStateException("the two sides do not send the same " + kind);
            }
        }
    }

    /** A position report. */
    @State(Scope.Thread)
    public static class Report {
        final OurCodec codec = new OurCodec();
        final List<String> sentences = codec.positionReport();
        final String[] fields =
                "status turn speed accuracy lon lat course heading second maneuver raim radio".split(" ");
    }

    @Benchmark
    public Object encode(Message message) {
        return message.codec.encode(message.content);
    }

    @Benchmark
    public Object send(Message message) {
        return message.codec.send(message.part);
    }

    @Benchmark
    public Object encodeAisLib(Message message) throws Exception {
        return AisLibCodec.encode(message.codes);
    }

    @Benchmark
    public Object decode(Message message) {
        return message.codec.decode(message.sentences);
    }

    @Benchmark
    public Object decodeAisLib(Message message) throws Exception {
        return AisLibCodec.decode(message.sentences);
    }

    /** Shorecast reads a field when it is asked for, and AisLib reads all, so all are asked for. */
    @Benchmark
    public void report(Report report, Blackhole sink) throws Undecodable {
        AisMessage message = report.codec.decodeReport(report.sentences);
        sink.consume(message.repeat());
        sink.consume(message.mmsi());
        for (String field : report.fields) {
            sink.consume(message.number(field));
        }
    }

    @Benchmark
    public Object reportAisLib(Report report) throws Exception {
        return AisLibCodec.decodeReport(report.sentences);
    }

    public static void main(String[] args) throws RunnerException {
        Map<String, Result<?>> results = measure();
        System.out.println("Microseconds a message, with JMH's 99.9 % interval\n");
        System.out.println("| What | Shorecast | AisLib | Times as fast |\n|---|--:|--:|--:|");
        for (String kind : List.of("route", "notice")) {
            Result<?> peer = results.get("encodeAisLib " + kind);
            print("Validate and encode the " + kind, results.get("encode " + kind), peer);
            print("Encode the " + kind + ", already compiled", results.get("send " + kind), peer);
            print("Decode the " + kind, results.get("decode " + kind), results.get("decodeAisLib " + kind));
        }
        print("Decode a position report", results.get("report"), results.get("reportAisLib"));
    }

    private static Map<String, Result<?>> measure() throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(Effort.QUICK ? 300 : 1000);
        var options = new OptionsBuilder()
                .include(CodecBenchmark.class.getName())
                .forks(Effort.QUICK ? 1 : 2)
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
                .warmupIterations(6)
                .warmupTime(iteration)
                .measurementIterations(6)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        var results = new HashMap<String, Result<?>>();
        for (RunResult run : new Runner(options.build()).run()) {
            String kind = run.getParams().getParam("kind");
            results.put(run.getPrimaryResult().getLabel() + (kind == null ? "" : " " + kind), run.getPrimaryResult());
        }
        return results;
    }

    private static void print(String what, Result<?> ours, Result<?> peer) {
        double ratio = peer.getScore() / ours.getScore();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f ± %.2f | %.2f ± %.2f | %.1f |%n",
                what,
                ours.getScore(),
                ours.getScoreError(),
                peer.getScore(),
                peer.getScoreError(),
                ratio);
    }
}

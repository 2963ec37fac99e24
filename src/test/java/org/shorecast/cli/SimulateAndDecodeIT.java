package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.stations.link.LinkTls;
import org.shorecast.testing.LineEnd;
import org.shorecast.testing.RunningJar;
import org.shorecast.testing.SerialPair;

class SimulateAndDecodeIT {
    private static final String BBM = "!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17";

    @TempDir
    Path folder;

    @Test
    void whatTheSimulatorIsGivenOnASerialLineIsDecodedAsItGoesOnTheAir() throws IOException {
        Path decoded = folder.resolve("decoded");
        Path said = folder.resolve("said");
        try (var cable = new SerialPair();
                var shore = new LineEnd(cable.nearAddress()).awaitUp()) {
            List<Process> pipeline = ProcessBuilder.startPipeline(List.of(
                    new ProcessBuilder(RunningJar.command(
                                    "simulate", "--serial", cable.far().toString(), "--quirks", "noise"))
                            .redirectError(said.toFile()),
                    new ProcessBuilder(RunningJar.command("decode")).redirectOutput(decoded.toFile())));
            try {
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> Files.readString(said).contains("Nothing goes on the air"));
                shore.write(BBM);
                await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                    assertThat(shore.lines()).anyMatch(line -> line.endsWith("$ABABK,,,8,4,3*58"));
                    assertThat(decoded).content().contains("\"mmsi\":3669999", "\"text\":\"KEEP CLEAR\"");
                });
            } finally {
                pipeline.forEach(process -> process.destroyForcibly().onExit().join());
            }
        }
    }

    @Test
    void decodeReportsABadLineAndAMissingFileGoesOnAndExitsWithOne() throws IOException, InterruptedException {
        Files.write(folder.resolve("feed"), List.of("noise", BBM));
        try (var jar = new RunningJar(folder)) {
            assertThat(jar.launch("decode", "absent", "feed").waitFor()).isEqualTo(1);
            assertThat(jar.output())
                    .contains(
                            "cannot read absent",
                            "feed: line 1: not a sentence",
                            "KEEP CLEAR",
                            "1 decoded; skipped: 1");
        }
    }

    @Test
    void theSimulatorSpeaksUdpWithTheHeaderAndTakesOnlyTheTagBlocksThatItWasToldOf() throws IOException {
        int listen;
        try (var free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            listen = free.getLocalPort();
        }
        withSimulator(List.of("--udp", "" + listen, "--udp-header", "--tag-source", "1", "--tag-group"), link -> {
            try (var shore = new LineEnd(link).awaitUp()) {
                shore.write(
                        SentenceWriter.withChecksum("!AIBBM,1,1,5,1,8,05l0BiAD80k1@DP,2"), "\\g:1-1-1,s:1*38\\" + BBM);
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> shore.lines().stream().anyMatch(line -> line.contains("ABK,,,8,4,3")));
                assertThat(shore.lines()).noneMatch(line -> line.contains("ABK,,,8,5"));
            }
        });
    }

    @Test
    void theSimulatorSpeaksTlsAndAsksForALogin() throws Exception {
        var own = org.shorecast.testing.Certificate.make(folder, "unit");
        String certificate =
                Files.writeString(folder.resolve("unit.crt"), own.certificate()).toString();
        String key = Files.writeString(folder.resolve("unit.key"), own.key()).toString();
        withSimulator(List.of("--tls-certificate", certificate, "--tls-key", key, "--login", "vts:secret"), link -> {
            for (String password : List.of("wrong", "secret")) {
                try (var socket = new LinkTls(own.certificate(), null, null)
                        .context()
                        .getSocketFactory()
                        .createSocket("127.0.0.1", URI.create(link).getPort())) {
                    socket.setSoTimeout(60_000);
                    socket.getOutputStream()
                            .write(("\1vts\0" + password + "\0" + BBM + "\r\n").getBytes(StandardCharsets.US_ASCII));
                    var answers = new BufferedReader(
                            new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
                    assertThat(answers.lines().anyMatch(line -> line.contains("ABK")))
                            .isEqualTo(password.equals("secret"));
                }
            }
        });
    }

    private void withSimulator(List<String> options, ThrowingConsumer<String> test) throws IOException {
        Path said = folder.resolve("said");
        String[] arguments = Stream.concat(Stream.of("simulate", "--port", "0"), options.stream())
                .toArray(String[]::new);
        Process simulator = new ProcessBuilder(RunningJar.command(arguments))
                .redirectError(said.toFile())
                .start();
        try {
            Matcher link = await().atMost(Duration.ofMinutes(1))
                    .until(() -> Pattern.compile("(udp|tls)://\\S*\\d").matcher(Files.readString(said)), Matcher::find);
            test.accept(link.group());
        } finally {
            simulator.destroyForcibly().onExit().join();
        }
    }
}

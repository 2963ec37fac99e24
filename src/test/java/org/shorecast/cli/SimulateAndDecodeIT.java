package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
}

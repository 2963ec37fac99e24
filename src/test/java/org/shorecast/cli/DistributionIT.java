package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.testing.Distribution;
import org.shorecast.testing.RunningJar;

class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void itHasTheManualAndTheUnitAndRunsACommandThroughALink() throws Exception {
        assertThat(List.of("README.md", "docs/runbook.md", "shorecast.service"))
                .allMatch(name -> Files.exists(Distribution.folder().resolve(name)));
        Path link = Files.createSymbolicLink(
                folder.resolve("a link"), Distribution.folder().resolve("bin/shorecast"));
        Path feed = Files.writeString(folder.resolve("a feed"), "!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17\n");

        var command = new ProcessBuilder(link.toString(), "decode", feed.toString());
        // The script must not add a second collector to one that the machine's settings choose.
        command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        Process decode = command.start();

        assertThat(decode.getInputStream()).asString(StandardCharsets.UTF_8).contains("KEEP CLEAR");
        assertThat(decode.waitFor()).isZero();
    }

    @Test
    void itServesWhereItCannotKeepAnArchiveAndAStopDuringTheWarmUpIsQuiet() throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("file"));
        var service = new RunningJar(folder).distribution(notAFolder.resolve("cache"));
        try (service) {
            service.start().anonymous().page("/actuator/health/readiness").ok();
        }
        assertThat(service.output()).doesNotContain("ERROR", "WARN");
    }

    @Test
    void theArchiveThatItHasMadeFitsItsNextStart() {
        // With -Xshare:on, Java refuses to start with an archive that it cannot use.
        try (var service = new RunningJar(folder)
                .distribution()
                .jvm("-Xmx256m", "-Xshare:on")
                .start()) {
            assertThat(service.process().info().commandLine().orElseThrow()).contains("-XX:SharedArchiveFile=");
            assertThat(service.admin().get("/stations").items()).hasSize(1);
        }
    }
}

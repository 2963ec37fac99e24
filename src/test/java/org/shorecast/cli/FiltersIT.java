package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Json;
import org.shorecast.testing.RunningJar;

/** {@code encode} and {@code decode} from the jar, where they have a class loader of their own. */
class FiltersIT {
    @Test
    void decodeReadsWhatEncodeWrites() throws Exception {
        String sentences = run("""
                {"linkageId": 5, "content": {"type": "route", "routeType": "mandatory", "waypoints": ["54.5 10.25"]}}
                """, 0, "encode", "--mmsi", "2111234");

        var decoded = Json.MAPPER.readTree(run(sentences, 0, "decode"));

        assertThat(decoded.get("mmsi").intValue()).isEqualTo(2_111_234);
        assertThat(decoded.at("/content/waypoints/0/lon").doubleValue()).isEqualTo(10.25);
    }

    @Test
    void aLibraryThatOnlyARefusalNeedsIsFound() throws Exception {
        assertThat(run("{\"content\": {\"type\": \"rout\"}}\n{\"content\"", 1, "encode", "--mmsi", "2111234"))
                .contains("did you mean \"route\"?", "line 2: is not one whole JSON object");
    }

    @Test
    void misuseIsAnsweredWithTheWholeCommandLine() throws Exception {
        assertThat(run("", 2, "encode")).contains("Missing required option: '--mmsi=N'", "Usage: shorecast encode");
    }

    @Test
    void theJarTellsItsVersionAndEachCommandItsUsage() throws Exception {
        assertThat(run("", 0, "--version")).matches("Shorecast \\d+\\.\\d+\\.\\d+\\s*");
        for (String command : List.of("serve", "encode", "decode", "import", "simulate", "backup", "restore")) {
            assertThat(run("", 0, command, "--help")).startsWith("Usage: shorecast " + command);
        }
    }

    private static String run(String input, int status, String... args) throws IOException, InterruptedException {
        Process command = new ProcessBuilder(RunningJar.command(args))
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = command.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(command.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}

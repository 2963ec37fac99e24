package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs another project's decoder over sentences. {@code scripts/test} installs them. */
final class OtherDecoder {
    private OtherDecoder() {}

    static List<String> run(List<String> sentences, String... command) {
        try {
            Path input = Files.write(Files.createTempFile("sentences", ".nmea"), sentences);
            try {
                Process process = new ProcessBuilder(command)
                        .redirectInput(input.toFile())
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertThat(process.onExit().join().exitValue())
                        .as("exit status of " + command[0])
                        .isZero();
                return output.lines().toList();
            } finally {
                Files.delete(input);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.shorecast.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A null-modem cable: two pseudo-terminals joined by socat, under names that survive {@link #unplug}. */
public final class SerialPair implements AutoCloseable {
    private final Path folder;
    private @Nullable Process socat;

    public SerialPair() throws IOException {
        folder = Files.createTempDirectory("shorecast-serial");
        plugIn();
    }

    /** The end for Shorecast. */
    public Path near() {
        return folder.resolve("near");
    }

    /** The end for the transponder. */
    public Path far() {
        return folder.resolve("far");
    }

    public String nearAddress() {
        return "serial:" + near() + "?baud=38400";
    }

    public String farAddress() {
        return "serial:" + far() + "?baud=38400";
    }

    public void plugIn() throws IOException {
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + near(), "pty,raw,echo=0,link=" + far())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        await().pollInterval(Duration.ofMillis(10)).until(() -> Files.exists(near()) && Files.exists(far()));
    }

    public void unplug() throws IOException {
        if (socat != null) {
            socat.destroyForcibly().onExit().join();
            socat = null;
        }
        Files.deleteIfExists(near());
        Files.deleteIfExists(far());
    }

    @Override
    public void close() throws IOException {
        unplug();
        Files.delete(folder);
    }
}

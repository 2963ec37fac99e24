package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** target/shorecast-*.tar.gz, unpacked once for all who run it. */
public final class Distribution {
    private Distribution() {}

    public static synchronized Path folder() {
        try (var found = Files.newDirectoryStream(Path.of("target").toAbsolutePath(), "shorecast-*.tar.gz")) {
            Path archive = found.iterator().next();
            Path folder = archive.resolveSibling(
                    "unpacked-" + Files.getLastModifiedTime(archive).toMillis());
            if (!Files.exists(folder)) {
                Path draft = Files.createTempDirectory(archive.getParent(), "unpacking");
                Process tar = new ProcessBuilder(
                                "tar", "-xzf", archive.toString(), "--strip-components=1", "-C", draft.toString())
                        .start();
                assertThat(tar.onExit().join().exitValue()).isZero();
                // It fails if the other test process was quicker.
                if (!draft.toFile().renameTo(folder.toFile())) {
                    FileSystemUtils.deleteRecursively(draft);
                }
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** target/shorecast-*.tar.gz, unpacked once for all who run it. */
public final class Distribution {
    private Distribution() {}

    /** A cache folder with the class-data archive. The first test process that asks has it made, and the others wait. */
    public static synchronized Path cache() {
        Path cache = folder().resolve("cache");
        try (var lock =
                FileChannel.open(folder().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!hasArchive(cache)) {
                Path work = Files.createTempDirectory("shorecast-archive");
                try (var first = new RunningJar(work).distribution(cache).env("ARCHIVE_AFTER_SECONDS", "25")) {
                    first.start();
                    await().atMost(Duration.ofMinutes(5)).until(() -> hasArchive(cache));
                } finally {
                    FileSystemUtils.deleteRecursively(work);
                }
            }
            return cache;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean hasArchive(Path cache) {
        String[] names = cache.toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.matches("classes-\\d+-\\d+.jsa"));
    }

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

package org.shorecast.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.springframework.util.FileSystemUtils;

/** Files that only their owner can read, and that are either complete or absent after a crash. */
final class PrivateFiles {
    private static final String UNFINISHED = "unfinished-";

    private PrivateFiles() {}

    static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            restrict(folder, "rwx------");
        }
    }

    static void restrict(Path path, String permissions) throws IOException {
        if (isPosix(path)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    /** A folder to fill and then {@link #publish}. Its name is new, as a killed run's tools may still be writing. */
    static Path draftFolder(Path parent) throws IOException {
        return Files.createTempDirectory(parent, UNFINISHED);
    }

    static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), UNFINISHED, "");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        publish(draft, file);
    }

    static void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        if (isPosix(target)) {
            try (var folder = FileChannel.open(target.getParent())) {
                folder.force(true);
            }
        }
    }

    static void removeDrafts(Path parent) throws IOException {
        try (var drafts = Files.newDirectoryStream(parent, UNFINISHED + "*")) {
            // What cannot be deleted yet is tried again at the next start.
            drafts.forEach(draft -> FileSystemUtils.deleteRecursively(draft.toFile()));
        }
    }

    static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}

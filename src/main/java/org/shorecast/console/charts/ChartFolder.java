package org.shorecast.console.charts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Problem;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The chart files of this instance. They are kept out of the database, whose every commit a transmission may wait for. */
@Component
class ChartFolder {
    /** The database may be on the same disk, and must never run out of room for a chart's sake. */
    private static final long KEPT_FREE = 1L << 30;

    private static final String UNFINISHED = "_unfinished";

    private final Path folder;

    record Upload(TileFormat format, long bytes, String sha256, TileCoverage coverage) {}

    ChartFolder(@Value("${shorecast.data-dir}") String dataDir) {
        folder = Path.of(dataDir, "charts").toAbsolutePath();
    }

    /**
     * Writes and checks one upload at a time. {@link #keep} or {@link #discard} follows.
     *
     * @param announced its length, or less than 0 if that is not known
     */
    Upload receive(InputStream body, long announced) throws IOException {
        byte[] piece = body.readNBytes(TileFormat.SIGNATURE_BYTES);
        TileFormat format = TileFormat.of(piece);
        MessageDigest digest = sha256();
        try (FileChannel file = openUnfinished()) {
            for (; piece.length > 0; piece = body.readNBytes(1 << 20)) {
                digest.update(piece);
                write(piece, file, announced);
            }
            file.force(true);
        }
        Path file = folder.resolve(UNFINISHED);
        return new Upload(format, Files.size(file), HexFormat.of().formatHex(digest.digest()), format.examine(file));
    }

    void keep(ChartFile chart) throws IOException {
        Files.move(folder.resolve(UNFINISHED), folder.resolve(chart.fileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    void discard() throws IOException {
        if (Files.exists(folder.resolve(UNFINISHED))) {
            Files.delete(folder.resolve(UNFINISHED));
        }
    }

    Optional<Path> fileOf(ChartFile chart) {
        return Optional.of(folder.resolve(chart.fileName())).filter(Files::isRegularFile);
    }

    /** Deletes the files of this id, except that of the chart which has the id now. */
    void deleteOutdated(String id, @Nullable ChartFile current) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (name.startsWith(id + ".") && (current == null || !name.equals(current.fileName()))) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private FileChannel openUnfinished() {
        try {
            Files.createDirectories(folder);
            return FileChannel.open(
                    folder.resolve(UNFINISHED),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private void write(byte[] piece, FileChannel file, long announced) {
        try {
            long free = folder.toFile().getUsableSpace();
            if (free - Math.max(piece.length, announced - file.position()) < KEPT_FREE) {
                throw new Problem(
                        HttpStatus.INSUFFICIENT_STORAGE,
                        "The server's disk has " + (free >> 20) + " MB free, and " + (KEPT_FREE >> 20)
                                + " MB must stay free after the upload.");
            }
            for (ByteBuffer rest = ByteBuffer.wrap(piece); rest.hasRemaining(); ) {
                file.write(rest);
            }
            // Were it all left to the end, the database's commits would wait behind gigabytes.
            file.force(false);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private Problem cannotWrite(IOException cause) {
        return new Problem(
                HttpStatus.INSUFFICIENT_STORAGE, "The server cannot write to " + folder + ": " + cause.getMessage());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.shorecast.database;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One process's claim on a data folder. The operating system lets go of it when the process dies. */
final class FolderLock implements Closeable {
    /** Closing a second channel to the file would release this process's own lock, so none is opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    static synchronized FolderLock take(Path folder) throws IOException {
        if (!HELD.contains(folder)) {
            var channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                HELD.add(folder);
                return new FolderLock(folder, channel);
            }
            channel.close();
        }
        throw new DatabaseFailure("Another Shorecast is running on the data folder " + folder.getParent()
                + ". Stop it, or set SHORECAST_DATA_DIR to another folder.");
    }

    static boolean isTaken(Path folder) throws IOException {
        try {
            take(folder).close();
            return false;
        } catch (DatabaseFailure taken) {
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(folder);
    }
}

package org.shorecast.stations.link;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The line to one transponder. It connects and reconnects by itself, and tells its {@link LinkListener}. */
public interface Link extends AutoCloseable {

    /**
     * Writes the sentences together, each with CR LF, and returns when they have been handed to the line, or fails
     * within about two seconds. After a failure the line is dropped with all that waited in it, so nothing goes later.
     *
     * @throws LinkDownException if certainly nothing was written
     * @throws IOException if some or all may have been
     */
    void write(List<String> sentences) throws IOException;

    /** As {@link #write(List)}, unless the condition, asked as late as can be, no longer holds. */
    default void write(List<String> sentences, BooleanSupplier allowed) throws IOException {
        if (!allowed.getAsBoolean()) {
            throw new LinkDownException("the write is no longer allowed");
        }
        write(sentences);
    }

    /** Drops the connection with all that waits in it, and opens it again. A link with no connection does nothing. */
    default void reopen(String reason) {}

    /** Frees the device or the socket. The listener is told nothing more. */
    @Override
    void close();
}

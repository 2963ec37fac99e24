package org.shorecast.stations.link;

import java.io.IOException;
import java.util.List;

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

    /** Frees the device or the socket. The listener is told nothing more. */
    @Override
    void close();
}

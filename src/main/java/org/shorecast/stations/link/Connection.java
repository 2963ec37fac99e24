package org.shorecast.stations.link;

import java.io.IOException;

/** One spell of an open serial port or socket. The messages of its exceptions are for the operator. */
interface Connection {

    interface Opener {
        Connection open() throws IOException;
    }

    /** Waits for bytes. Zero if none came for a while; an exception if the line is lost. */
    int read(byte[] buffer) throws IOException;

    /** Whether being open proves nothing, so that the link is up only once the other end has been heard. */
    default boolean mustBeHeard() {
        return false;
    }

    /** May block for ever. */
    void write(byte[] bytes) throws IOException;

    /** Lets what was written leave. Safe to repeat and from any thread, as is {@link #abort}. */
    void close();

    /** Closes, and discards whatever has not left yet. */
    void abort();
}

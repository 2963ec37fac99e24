package org.shorecast.api;

import java.util.Optional;

/** Knows how much a route reads back from the database, which its own small body does not show. */
public interface ReadsBack {
    /**
     * @param route the method, a space and the path
     * @return the bytes of JSON; empty for a route that is not this one's
     */
    Optional<Long> bytes(String route);
}

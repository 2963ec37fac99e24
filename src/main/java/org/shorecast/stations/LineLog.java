package org.shorecast.stations;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest lines in both directions, for a live view. */
final class LineLog {
    static final String HIDDEN = "(not shown, since it could hold the password)";

    private static final int KEPT = 500;

    private final Deque<LoggedLine> lines = new ArrayDeque<>();
    private long seq;

    enum Direction {
        IN,
        OUT
    }

    record LoggedLine(long seq, Instant at, Direction direction, String text) {}

    synchronized void add(Instant at, Direction direction, String text) {
        if (lines.size() == KEPT) {
            lines.removeFirst();
        }
        // Counted up from the time, so that a viewer's "after" still holds once the line has been reopened.
        seq = Math.max(seq + 1, at.toEpochMilli() * 1000);
        lines.add(new LoggedLine(seq, at, direction, text));
    }

    synchronized List<LoggedLine> after(long seen) {
        return lines.stream().filter(line -> line.seq() > seen).toList();
    }
}

package org.shorecast.stations;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.cluster.Lease;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.stations.LineLog.Direction;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkListener;

/** An open line to a station: sentences out, and what comes back read and passed on. */
public final class Line implements AutoCloseable {
    private final LineLog log = new LineLog();
    private final Lines lines;
    private final Lease lease;
    private final Clock clock;
    private final Listener listener;
    private volatile Station station;
    private volatile LinkState state;
    private volatile @Nullable Instant lastHeardAt;
    private volatile @Nullable Link link;

    /** Called on the thread that reads the line; must not block. */
    public interface Listener {
        void linkChanged(boolean up);

        void heard(Instant at, Inbound inbound);
    }

    Line(Station station, Lease lease, Lines lines, Clock clock, Listener listener) {
        this.lease = lease;
        this.station = station;
        this.lines = lines;
        this.clock = clock;
        this.listener = listener;
        this.state = new LinkState(false, "connecting", clock.instant(), null);
    }

    void open(LinkOpener opener) {
        link = opener.open(station, new Reader());
    }

    public Station station() {
        return station;
    }

    /** Takes new settings; false if they need the line to be opened afresh. */
    public boolean adopt(Station changed) {
        // A simulator's ships sail around the position that it was opened with.
        boolean moved = station.simulated() && !Objects.equals(changed.position(), station.position());
        if (moved || !changed.link().equals(station.link()) || !changed.mmsi().equals(station.mmsi())) {
            return false;
        }
        station = changed;
        return true;
    }

    public boolean isUp() {
        return state.up() && link != null;
    }

    /** As {@link Link#write}. */
    public void write(List<String> sentences) throws IOException {
        Instant now = clock.instant();
        // Before the write, or the answer could show above its request.
        sentences.forEach(sentence -> log.add(now, Direction.OUT, sentence));
        try {
            Objects.requireNonNull(link).write(sentences, lease::isSafe);
        } catch (IOException e) {
            log.add(clock.instant(), Direction.OUT, "(not written: " + e.getMessage() + ")");
            throw e;
        }
    }

    /** As {@link Link#reopen}. */
    public void reopen(String reason) {
        Objects.requireNonNull(link).reopen(reason);
    }

    public Lease lease() {
        return lease;
    }

    @Override
    public void close() {
        Objects.requireNonNull(link).close();
        lines.closed(this);
    }

    LinkState state() {
        LinkState now = state;
        return new LinkState(now.up(), now.detail(), now.since(), lastHeardAt);
    }

    LineLog log() {
        return log;
    }

    private final class Reader implements LinkListener {
        private final SentenceReader sentences = new SentenceReader(clock, this::read);

        @Override
        public void up() {
            change(new LinkState(true, null, clock.instant(), null));
        }

        @Override
        public void down(String reason) {
            change(new LinkState(false, reason, state.up() ? clock.instant() : state.since(), null));
        }

        private void change(LinkState changed) {
            state = changed;
            lines.changed(Line.this);
            listener.linkChanged(changed.up());
        }

        @Override
        public void received(String line) {
            log.add(clock.instant(), Direction.IN, line);
            sentences.read(line);
        }

        private void read(Inbound inbound) {
            Instant now = clock.instant();
            if (!(inbound instanceof Inbound.Damaged)) {
                lastHeardAt = now;
            }
            listener.heard(now, inbound);
            lines.heard(new Heard(station, now, inbound));
        }
    }
}

package org.shorecast.stations;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.cluster.Lease;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.TagBlock;
import org.shorecast.stations.LineLog.Direction;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.LinkLogin;

/** An open line to a station: sentences out, and what comes back read and passed on. */
public final class Line implements AutoCloseable {
    private static final Pattern SENTENCE =
            Pattern.compile("(\\\\[^\\\\]*\\\\)*[!$][A-Z0-9]{4,},[^*]*\\*\\p{XDigit}{2}(,.*)?");

    private final LineLog log = new LineLog();
    private final AtomicInteger groups = new AtomicInteger();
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
        boolean sameAccess =
                Objects.equals(changed.login(), station.login()) && Objects.equals(changed.tls(), station.tls());
        if (moved
                || !sameAccess
                || !changed.link().equals(station.link())
                || !changed.mmsi().equals(station.mmsi())) {
            return false;
        }
        station = changed;
        return true;
    }

    public boolean isUp() {
        return state.up() && link != null;
    }

    /** As {@link Link#write}, with the station's TAG block before each. */
    public void write(List<String> plain) throws IOException {
        TagBlock tags = station.tagBlock();
        List<String> sentences = tags == null
                ? plain
                : tags.before(plain, () -> Math.floorMod(groups.getAndIncrement(), TagBlock.LAST_GROUP) + 1);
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
            // A server may repeat a log-in that it does not understand, whole or in pieces.
            LinkLogin login = station.login();
            boolean hidden = login != null && (!SENTENCE.matcher(line).matches() || login.showsIn(line));
            log.add(clock.instant(), Direction.IN, hidden ? LineLog.HIDDEN : line);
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

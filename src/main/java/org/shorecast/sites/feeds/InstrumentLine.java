package org.shorecast.sites.feeds;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.formats.readings.Instrument;
import org.shorecast.formats.readings.Reading;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.Links;

/** An NMEA instrument on a serial line or TCP, listened to without pause. */
final class InstrumentLine implements LinkListener, AutoCloseable {
    /** After a start, a mean of fewer minutes says too little of the wind. */
    private static final Duration SHORTEST_WIND = Duration.ofMinutes(2);

    private static final String NO_READING = "no MDA, MWD, MWV, MTW, MTA, MHU, MMB or XDR reading is arriving";
    private static final Duration SILENCE = Duration.ofMinutes(2);
    private static final Duration HARMLESS_STEP = Duration.ofSeconds(10);
    private static final int KEPT_LINES = 200;

    private final Feed feed;
    private final Clock clock;
    private final Deque<Line> lastLines = new ArrayDeque<>();
    private final Link link;
    private Instrument instrument;
    private volatile @Nullable String down = "not connected yet";

    private record Line(String text, Instant at) {}

    InstrumentLine(Feed feed, Clock clock) {
        this.feed = feed;
        this.clock = clock;
        instrument = feed.instrument();
        link = Links.open(LinkAddress.parse(Objects.requireNonNull(feed.link())), new Mmsi(0), clock, this);
    }

    @Override
    public void up() {
        down = null;
    }

    @Override
    public void down(String reason) {
        down = reason;
    }

    @Override
    public synchronized void received(String line) {
        Instant now = clock.instant();
        followTheClock(now);
        instrument.hear(line, now);
        lastLines.add(new Line(line, now));
        if (lastLines.size() > KEPT_LINES) {
            lastLines.remove();
        }
    }

    /** Set back, the clock would come round to the times of old sentences, and they would pass for new. */
    private void followTheClock(Instant now) {
        if (!lastLines.isEmpty() && lastLines.getLast().at().isAfter(now.plus(HARMLESS_STEP))) {
            lastLines.clear();
            instrument = feed.instrument();
        }
    }

    synchronized Harvest harvest() {
        followTheClock(clock.instant());
        return harvest(feed, instrument, SHORTEST_WIND);
    }

    /** What other settings would make of the last sentences on this line. */
    synchronized Harvest trial(Feed settings) {
        Instrument other = settings.instrument();
        lastLines.forEach(line -> other.hear(line.text(), line.at()));
        Harvest harvest = harvest(settings, other, Duration.ZERO);
        Stream<String> unused = other.unused().isEmpty()
                ? Stream.of()
                : Stream.of("Arriving and not used: " + String.join(", ", other.unused())
                        + ". An XDR value can be mapped to a reading in the feed's transducers.");
        return new Harvest(
                harvest.readings(),
                Stream.concat(harvest.warnings().stream(), unused).toList(),
                harvest.failures());
    }

    /** Judged by the last lines alone, since a line that once worked can be set wrong. */
    private String whyNoReading(Feed settings, Instant now) {
        Instrument recent = settings.instrument();
        List<Line> lines = lastLines.stream()
                .filter(line -> line.at().plus(SILENCE).isAfter(now))
                .toList();
        lines.forEach(line -> recent.hear(line.text(), line.at()));
        if (lines.isEmpty()) {
            return NO_READING + ", nor anything else; check the instrument, its power and its cable";
        }
        if (recent.isGarbled()) {
            return "only garbage is arriving; check the baud rate";
        }
        return NO_READING
                + (recent.unused().isEmpty() ? "" : ", only " + String.join(", ", recent.unused()))
                + "; set the instrument to send one of them with a checksum, or map its XDR names";
    }

    @Override
    public void close() {
        link.close();
    }

    private Harvest harvest(Feed settings, Instrument heard, Duration shortestWind) {
        Instant now = clock.instant();
        boolean alive = heard.readings(now, Duration.ZERO).stream()
                .anyMatch(reading -> reading.at().plus(SILENCE).isAfter(now));
        // Down to the minute, which is all that goes on the air, so that one report's readings share a time.
        List<Reading> readings = heard.readings(now, shortestWind).stream()
                .filter(settings::wants)
                .map(reading -> reading.movedTo(reading.at().truncatedTo(ChronoUnit.MINUTES)))
                .toList();
        String failure = down;
        if (failure == null && !alive) {
            failure = whyNoReading(settings, now);
        }
        return new Harvest(
                readings,
                heard.damaged() == 0
                        ? List.of()
                        : List.of(heard.damaged() + " sentences had a wrong checksum or none, and were left out."),
                Stream.ofNullable(failure).toList());
    }
}

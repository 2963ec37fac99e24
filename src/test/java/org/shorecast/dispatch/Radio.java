package org.shorecast.dispatch;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.LineFramer;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.simulator.Transponder;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkDownException;
import org.shorecast.stations.link.LinkListener;

/** A simulated transponder on the moved clock, with a cable that a test can pull. It outlives the service's restarts. */
public final class Radio {
    private final List<Received> received = new ArrayList<>();
    private final LineFramer framer = new LineFramer(this::say);
    private final String id;
    private final Mmsi mmsi;
    private final Clock clock;
    private final Transponder transponder;
    private LinkListener listener;
    private boolean plugged = true;
    private boolean failNextWrite;
    private boolean reportsPosition = true;
    /** Null until the first request. */
    private Instant lastReport;

    private Predicate<String> lost = line -> false;
    private Runnable duringWrite = () -> {};

    Radio(String id, Mmsi mmsi, Clock clock) {
        this.id = id;
        this.mmsi = mmsi;
        this.clock = clock;
        this.transponder = new Transponder(mmsi, clock, line -> {
                    if (!lost.test(line)) {
                        framer.feed(line);
                    }
                })
                .withoutReports()
                .slotsPerMinute(4500);
    }

    public String id() {
        return id;
    }

    public Mmsi mmsi() {
        return mmsi;
    }

    public Transponder transponder() {
        return transponder;
    }

    public List<Received> received() {
        return received;
    }

    public List<Received> received(Predicate<Received> test) {
        return received.stream().filter(test).toList();
    }

    public Received last() {
        return received.get(received.size() - 1);
    }

    /** When each of these requests came, in whole seconds from the given instant. */
    public List<Long> seconds(Instant from, Predicate<Received> test) {
        return received(test).stream()
                .map(request -> Duration.between(from, request.at()).toSeconds())
                .toList();
    }

    public void unplug() {
        plugged = false;
        listener.down("the cable is out");
    }

    public void plugIn() {
        plugged = true;
        listener.up();
    }

    /** The transponder's lines that contain these words never arrive. */
    public void lose(String words) {
        lost = line -> line.contains(words);
    }

    public void loseNothing() {
        lost = line -> false;
    }

    /** As if the transponder had written this line. */
    public void say(String line) {
        if (plugged && listener != null) {
            listener.received(line);
        }
    }

    void failNextWrite() {
        failNextWrite = true;
    }

    void duringWrite(Runnable action) {
        duringWrite = action;
    }

    void reportsPosition(boolean reports) {
        reportsPosition = reports;
    }

    /** A Message 4 goes along with whatever else happens, so that a test of many days need not wake for each. */
    Optional<Instant> advance() {
        if (reportsPosition
                && lastReport != null
                && Duration.between(lastReport, clock.instant()).abs().toMinutes() >= 5) {
            lastReport = clock.instant();
            Bits withoutTime = new BitWriter()
                    .unsigned(4, 6)
                    .spare(2)
                    .unsigned(mmsi.value(), 30)
                    .spare(130)
                    .toBits();
            new SentenceWriter("AB")
                    .vdo(withoutTime, Channel.A, 0).stream()
                            .filter(lost.negate())
                            .forEach(this::say);
        }
        return transponder.advance();
    }

    Link connect(LinkListener service) {
        listener = service;
        if (plugged) {
            service.up();
        } else {
            service.down("the cable is out");
        }
        return new Link() {
            @Override
            public void write(List<String> sentences) throws IOException {
                take(sentences);
            }

            @Override
            public void close() {
                listener = null;
            }
        };
    }

    private void take(List<String> sentences) throws IOException {
        duringWrite.run();
        if (!plugged) {
            throw new LinkDownException("the cable is out");
        }
        if (failNextWrite) {
            failNextWrite = false;
            throw new IOException("the line is stuck");
        }
        for (Inbound inbound : SentenceReader.readAll(sentences)) {
            if (inbound instanceof Inbound.Request request) {
                Channel channel = Channel.valueOf(request.channel().name());
                received.add(
                        new Received(clock.instant(), request.from(mmsi, false), channel, request.id(), sentences));
            } else if (inbound instanceof Inbound.Vdm vdm) {
                Envelope message = Envelope.openAny(vdm.bits()).orElseThrow();
                received.add(new Received(clock.instant(), message, vdm.channel(), message.sequence(), sentences));
            } else if (!(inbound instanceof Inbound.Tsa) && !sentences.get(0).startsWith("$PSHC,")) {
                throw new AssertionError("not a request: " + sentences);
            }
        }
        lastReport = lastReport == null ? clock.instant() : lastReport;
        sentences.forEach(transponder::accept);
    }
}

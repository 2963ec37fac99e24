package org.shorecast.testing;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorecast.ais.Mmsi;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;
import org.shorecast.stations.link.Link;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkListener;
import org.shorecast.stations.link.Links;

/** A simulated transponder in real time, at the far end of a real line. */
public final class FarEnd implements LinkListener, AutoCloseable {
    private final List<String> onAir = new CopyOnWriteArrayList<>();
    private final RunningTransponder transponder;
    private final Link link;
    private volatile boolean up;

    public FarEnd(String address, String mmsi) {
        Clock clock = Clock.systemUTC();
        transponder = new RunningTransponder(
                new Transponder(Mmsi.parse(mmsi), clock, this::answer)
                        .withoutReports()
                        .slotsPerMinute(2250),
                clock,
                () -> {});
        link = Links.open(LinkAddress.parse(address), Mmsi.parse(mmsi), clock, this);
        transponder.start();
    }

    /** The VDO sentences of all that it was asked to send: the request's payload behind the transponder's header. */
    public List<String> onAir() {
        return List.copyOf(onAir);
    }

    public boolean isUp() {
        return up;
    }

    private void answer(String line) {
        if (line.startsWith("!ABVDO")) {
            onAir.add(line);
        }
        try {
            link.write(List.of(line));
        } catch (IOException cableIsOut) {
            up = false;
        }
    }

    @Override
    public void up() {
        up = true;
    }

    @Override
    public void down(String reason) {
        up = false;
    }

    @Override
    public void received(String line) {
        transponder.accept(List.of(line));
    }

    @Override
    public void close() {
        transponder.close();
        link.close();
    }
}

package org.shorecast.stations.link;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;
import org.shorecast.nmea.LineFramer;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;

/** A link to a simulated transponder in this process. */
final class SimulatedLink implements Link {
    private final RunningTransponder running;
    private final GuardedListener listener;

    SimulatedLink(
            LinkAddress.Simulated address,
            Mmsi mmsi,
            @Nullable Position position,
            Clock clock,
            GuardedListener listener) {
        this.listener = listener;
        // Through bytes and a framer, as on a real line.
        var framer = new LineFramer(listener::received);

        var transponder = new Transponder(mmsi, clock, framer::feed)
                .slotsPerMinute(address.slotsPerMinute())
                .maxSlots(address.maxSlots())
                .with(address.quirks());
        if (position != null && address.ships()) {
            transponder.at(position);
        }
        running = new RunningTransponder(transponder, clock, listener::up);
        running.start();
    }

    @Override
    public void write(List<String> sentences) throws LinkDownException {
        if (!running.accept(sentences)) {
            throw new LinkDownException("the simulator has stopped");
        }
    }

    @Override
    public void close() {
        listener.mute();
        running.close();
    }
}

package org.shorecast.stations.link;

import java.time.Clock;
import java.util.List;
import org.shorecast.ais.Mmsi;
import org.shorecast.simulator.RunningTransponder;
import org.shorecast.simulator.Transponder;

/** A link to a simulated transponder in this process. */
final class SimulatedLink implements Link {
    private final RunningTransponder running;
    private final GuardedListener listener;

    SimulatedLink(LinkAddress.Simulated address, Mmsi mmsi, Clock clock, GuardedListener listener) {
        this.listener = listener;
        var transponder = new Transponder(mmsi, clock, listener::received)
                .slotsPerMinute(address.slotsPerMinute())
                .maxSlots(address.maxSlots());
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

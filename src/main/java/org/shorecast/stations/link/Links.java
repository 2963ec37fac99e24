package org.shorecast.stations.link;

import java.time.Clock;
import org.shorecast.ais.Mmsi;

/** Opens links. */
public final class Links {
    private Links() {}

    /** Returns at once, with the link still down. The MMSI and the clock are the simulator's; real lines need neither. */
    public static Link open(LinkAddress address, Mmsi mmsi, Clock clock, LinkListener listener) {
        var guarded = new GuardedListener(listener);
        if (address instanceof LinkAddress.Serial serial) {
            return ReconnectingLink.start(serial.path(), () -> SerialConnection.open(serial), guarded);
        }
        if (address instanceof LinkAddress.Tcp tcp) {
            return ReconnectingLink.start(tcp.host() + ":" + tcp.port(), () -> TcpConnection.open(tcp), guarded);
        }
        return new SimulatedLink((LinkAddress.Simulated) address, mmsi, clock, guarded);
    }
}

package org.shorecast.stations.link;

import java.time.Clock;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;

/** Opens links. */
public final class Links {
    private Links() {}

    public static Link open(LinkAddress address, Mmsi mmsi, Clock clock, LinkListener listener) {
        return open(address, mmsi, null, clock, listener);
    }

    /** Returns at once, with the link still down. Only the simulator needs the MMSI, the position and the clock. */
    public static Link open(
            LinkAddress address, Mmsi mmsi, @Nullable Position position, Clock clock, LinkListener listener) {
        return open(address, null, null, mmsi, position, clock, listener);
    }

    /** With the log-in of a TCP or TLS link, and the certificates of the latter. */
    public static Link open(
            LinkAddress address,
            @Nullable LinkLogin login,
            @Nullable LinkTls tls,
            Mmsi mmsi,
            @Nullable Position position,
            Clock clock,
            LinkListener listener) {
        var guarded = new GuardedListener(listener);
        if (address instanceof LinkAddress.Serial serial) {
            return ReconnectingLink.start(serial.path(), () -> SerialConnection.open(serial), guarded);
        }
        if (address instanceof LinkAddress.Tcp tcp) {
            return ReconnectingLink.start(
                    tcp.host() + ":" + tcp.port(), () -> TcpConnection.open(tcp, null, login), guarded);
        }
        if (address instanceof LinkAddress.Tls secure) {
            LinkAddress.Tcp tcp = secure.over();
            LinkTls certificates = Objects.requireNonNullElse(tls, LinkTls.USUAL);
            return ReconnectingLink.start(
                    tcp.host() + ":" + tcp.port(), () -> TcpConnection.open(tcp, certificates, login), guarded);
        }
        if (address instanceof LinkAddress.Udp udp) {
            return ReconnectingLink.start(udp.host() + ":" + udp.port(), () -> UdpConnection.open(udp), guarded);
        }
        return new SimulatedLink((LinkAddress.Simulated) address, mmsi, position, clock, guarded);
    }
}

package org.shorecast.traffic;

import jakarta.annotation.PreDestroy;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Slots;
import org.shorecast.input.Refusal;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.stations.Heard;
import org.shorecast.stations.Station;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Gives a chart plotter what a ship beside our stations would hear: their own transmissions as VDM, and all that they
 * receive. Simulated and real stations never share a port, so that practice cannot pass for traffic.
 */
@Component
public class NmeaOutput {
    private final AtomicInteger nextSentenceId = new AtomicInteger();
    private final @Nullable NmeaPort real;
    private final @Nullable NmeaPort simulated;

    NmeaOutput(
            @Value("${shorecast.nmea-address}") String address,
            @Value("${shorecast.nmea-port}") String realPort,
            @Value("${shorecast.nmea-simulated-port}") String simulatedPort) {
        Integer forReal = port("SHORECAST_NMEA_PORT", realPort);
        Integer forSimulated = port("SHORECAST_NMEA_SIMULATED_PORT", simulatedPort);
        if (forReal != null && forReal.equals(forSimulated)) {
            throw new Refusal("", "SHORECAST_NMEA_PORT and SHORECAST_NMEA_SIMULATED_PORT must differ.");
        }
        this.real = forReal == null ? null : NmeaPort.open(address, forReal, "real");
        try {
            this.simulated = forSimulated == null ? null : NmeaPort.open(address, forSimulated, "simulated");
        } catch (Refusal refusal) {
            close();
            throw refusal;
        }
    }

    private static @Nullable Integer port(String setting, String text) {
        if (text.isBlank()) {
            return null;
        } else if (!text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > 65_535) {
            throw new Refusal("", setting + " must be a port from 1 to 65535, or empty; was \"" + text + "\".");
        }
        return Integer.valueOf(text);
    }

    /** A VDO without a channel is only for the station's own display, and was not transmitted. */
    @EventListener
    void on(Heard heard) {
        if (heard.inbound() instanceof Inbound.Vdm vdm && (!vdm.own() || vdm.channel() != null)) {
            transmitted(heard.station(), vdm.bits(), Objects.requireNonNullElse(vdm.channel(), Channel.A));
        }
    }

    /** For a message that is known to have been on the air, but that the station did not echo. Never blocks. */
    public void transmitted(Station station, Bits message, Channel channel) {
        NmeaPort port = station.simulated() ? simulated : real;
        if (port != null
                && port.hasClients()
                && message.length() <= Slots.capacity(Slots.HARD_LIMIT)
                && message.length() > 0) {
            port.send(new SentenceWriter().vdm(message, channel, Math.floorMod(nextSentenceId.getAndIncrement(), 10)));
        }
    }

    @PreDestroy
    final void close() {
        Stream.of(real, simulated).filter(Objects::nonNull).forEach(NmeaPort::close);
    }
}

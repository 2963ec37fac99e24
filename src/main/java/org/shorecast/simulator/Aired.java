package org.shorecast.simulator;

import java.time.Instant;
import org.shorecast.ais.Bits;
import org.shorecast.nmea.Channel;

/** One message that the simulated transponder put on the air. */
public record Aired(Instant at, Channel channel, Bits message) {}

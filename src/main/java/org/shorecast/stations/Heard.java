package org.shorecast.stations;

import java.time.Instant;
import org.shorecast.nmea.Inbound;

/** Something came in on a station's line. Published on the thread that reads it, so listeners must not block. */
public record Heard(Station station, Instant at, Inbound inbound) {}

package org.shorecast.traffic;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Channel;
import org.shorecast.stations.Station;

/** A binary or safety message, or a mark, as one station heard it. */
record Reception(Station station, Instant at, @Nullable Channel channel, Bits bits, Envelope message) {}

package org.shorecast.stations;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Whether a station's line is open, since when, and why not. */
record LinkState(
        boolean up,
        @Nullable String detail,
        Instant since,
        @Nullable Instant lastHeardAt) {}

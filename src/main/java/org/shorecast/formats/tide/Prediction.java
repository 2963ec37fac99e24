package org.shorecast.formats.tide;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One row of a tide table. */
record Prediction(
        Instant at,
        double levelM,
        @Nullable Double currentKn,
        @Nullable Double currentDirectionDeg) {}

package org.shorecast.formats.tide;

import java.time.Instant;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;

/** One row of a tide table. */
record Prediction(
        Instant at,
        double levelM,
        Turn turn,
        @Nullable Double currentKn,
        @Nullable Double currentDirectionDeg) {
    /** What the table says that the level is. */
    enum Turn {
        HIGH,
        LOW,
        UNSAID;

        private static final Pattern HIGHS = Pattern.compile("h|hh|hw|hhw|lhw|high(water|tide)?|hochwasser|pm");
        private static final Pattern LOWS = Pattern.compile("l|ll|lw|llw|hlw|low(water|tide)?|n|nw|niedrigwasser|bm");

        static Turn of(String written) {
            String key = CsvTable.key(StringUtils.left(written, 30));
            return HIGHS.matcher(key).matches() ? HIGH : LOWS.matcher(key).matches() ? LOW : UNSAID;
        }
    }
}

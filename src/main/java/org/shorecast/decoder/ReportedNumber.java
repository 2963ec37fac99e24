package org.shorecast.decoder;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;

/** A number in steps of 1/{@code steps} of its unit. Anything beyond {@code largest} steps means "not available". */
record ReportedNumber(String unit, int steps, boolean signed, long largest, boolean gpsdWords) implements Form {
    static final ReportedNumber COUNT = of("", 1, Long.MAX_VALUE);

    private static final int POSITION_DECIMALS = 6;
    private static final long POSITION_FACTOR = 1_000_000;

    static ReportedNumber of(String unit, int steps, long largest) {
        return new ReportedNumber(unit, steps, false, largest, false);
    }

    /** Scaled, gpsd writes the largest value of a speed or an altitude as a word, and the next as "nan". */
    static ReportedNumber worded(String unit, int steps, long largest) {
        return new ReportedNumber(unit, steps, false, largest, true);
    }

    static ReportedNumber degrees(int limit, int steps) {
        return new ReportedNumber("°", steps, true, (long) limit * steps, false);
    }

    @Override
    public void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
        long raw = raw(member, bits);
        if (scaled && gpsdWords && raw >= largest) {
            out.string(raw > largest ? "nan" : unit.equals("m") ? "high" : "fast");
            return;
        }
        int decimals = !scaled || steps == 1 ? 0 : signed ? POSITION_DECIMALS : 1;
        out.decimal(decimals == 0 ? raw : inLastDecimal(raw), decimals);
    }

    @Override
    public String explain(Member member, Bits bits) {
        Double value = value(member, bits);
        if (value == null) {
            return "not available";
        }
        String number = BigDecimal.valueOf(Math.round(value * POSITION_FACTOR), POSITION_DECIMALS)
                .stripTrailingZeros()
                .toPlainString();
        return (number + (unit.equals("°") ? "" : " ") + unit).strip()
                + (gpsdWords && raw(member, bits) == largest ? " or more" : "");
    }

    @Override
    public @Nullable Double value(Member member, Bits bits) {
        long raw = raw(member, bits);
        return Math.abs(raw) > largest ? null : (double) raw / steps;
    }

    private long inLastDecimal(long raw) {
        return signed ? Math.round((double) raw * POSITION_FACTOR / steps) : raw * 10 / steps;
    }

    private long raw(Member member, Bits bits) {
        return signed ? member.signed(bits) : member.unsigned(bits);
    }
}

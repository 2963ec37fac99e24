package org.shorecast.ais;

import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;

/** A station's or a ship's identity. Any 30-bit value can be heard; what people enter has nine digits. */
public record Mmsi(int value) {
    private static final int LARGEST = 999_999_999;

    public Mmsi {
        if (value >>> 30 != 0) {
            throw new IllegalArgumentException("an MMSI has 30 bits; was " + value);
        }
    }

    public static Mmsi parse(String text) {
        if (!text.matches("[0-9]{9}") || Integer.parseInt(text) == 0) {
            throw new IllegalArgumentException("must be an MMSI of nine digits, not all zero; was \"" + text + "\"");
        }
        return new Mmsi(Integer.parseInt(text));
    }

    /** Reads nine digits as text, or a number, which has lost its leading zeros. */
    public static @Nullable Mmsi read(Input input) {
        JsonNode node = input.node();
        if (node != null && node.isNumber()) {
            Integer number = input.integer(1, LARGEST);
            return number == null ? null : new Mmsi(number);
        }
        return input.parsed(40, Mmsi::parse);
    }

    /** The first six digits: ships take stations that share them for one source of linkage IDs (Circ.289). */
    public int linkagePool() {
        return value / 1000;
    }

    @Override
    public String toString() {
        String digits = Integer.toString(value);
        return digits.length() >= 9 ? digits : "0".repeat(9 - digits.length()) + digits;
    }
}

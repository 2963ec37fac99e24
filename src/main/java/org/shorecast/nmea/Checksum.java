package org.shorecast.nmea;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The exclusive or of a sentence's or a TAG block's characters. */
final class Checksum {
    private static final String DIGITS = "0123456789ABCDEF";

    private Checksum() {}

    static int of(String text, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum ^= text.charAt(i);
        }
        return sum;
    }

    /** The two digits after the asterisk, or -1. */
    static int stated(String line, int asterisk) {
        if (asterisk + 2 >= line.length()) {
            return -1;
        }
        char high = line.charAt(asterisk + 1);
        char low = line.charAt(asterisk + 2);
        return HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)
                ? HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low)
                : -1;
    }

    /** Closes a sentence of this length, which begins with its start character, in an array with room for that. */
    static String close(byte[] sentence, int length) {
        int sum = 0;
        for (int i = 1; i < length; i++) {
            sum ^= sentence[i];
        }
        sentence[length] = '*';
        sentence[length + 1] = (byte) DIGITS.charAt(sum >>> 4 & 15);
        sentence[length + 2] = (byte) DIGITS.charAt(sum & 15);
        return new String(sentence, 0, length + 3, StandardCharsets.ISO_8859_1);
    }

    static String close(String sentence) {
        int sum = of(sentence, 1, sentence.length());
        return sentence + '*' + DIGITS.charAt(sum >>> 4 & 15) + DIGITS.charAt(sum & 15);
    }
}

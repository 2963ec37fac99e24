package org.shorecast.decoder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * JSON as UTF-8 bytes. Unlike Jackson's generator it checks no structure, which a feed would pay for at each of its
 * millions of members. Every value is followed by a comma, and whatever ends a list of them takes the last one back.
 */
final class JsonBuffer {
    private static final int LONGEST_NUMBER = 24;

    private byte[] bytes;
    private int length;

    JsonBuffer() {
        this(64);
    }

    JsonBuffer(int expected) {
        bytes = new byte[expected];
    }

    /** JSON text that is written often, and so encoded once. */
    static final class Text {
        private final byte[] utf8;

        private Text(String json) {
            utf8 = json.getBytes(StandardCharsets.UTF_8);
        }

        /** A member's name, with its colon. */
        static Text name(String name) {
            return new Text(new JsonBuffer().name(name).toString());
        }

        /** A whole member. */
        static Text member(String name, String value) {
            return new Text(new JsonBuffer().name(name).string(value).toString());
        }
    }

    JsonBuffer add(Text text) {
        return add(text.utf8);
    }

    JsonBuffer name(String name) {
        string(name).bytes[length - 1] = ':';
        return this;
    }

    JsonBuffer open(char bracket) {
        return add(bracket);
    }

    JsonBuffer close(char bracket) {
        length -= bytes[length - 1] == ',' ? 1 : 0;
        return add(bracket).add(',');
    }

    /** After a whole document. */
    void endLine() {
        bytes[length - 1] = '\n';
    }

    JsonBuffer string(String text) {
        reserve(text.length() + 3);
        int at = length;
        bytes[at++] = '"';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                return add('"').add(JsonStringEncoder.getInstance().quoteAsUTF8(text))
                        .add('"')
                        .add(',');
            }
            bytes[at++] = (byte) c;
        }
        bytes[at++] = '"';
        bytes[at++] = ',';
        length = at;
        return this;
    }

    JsonBuffer flag(boolean value) {
        return literal(value ? "true" : "false");
    }

    /** A number, truth value or null that is text already. */
    JsonBuffer literal(String ascii) {
        reserve(ascii.length() + 1);
        for (int i = 0; i < ascii.length(); i++) {
            bytes[length++] = (byte) ascii.charAt(i);
        }
        bytes[length++] = ',';
        return this;
    }

    JsonBuffer number(long value) {
        return decimal(value, 0);
    }

    /** A number in units of its last decimal: formatting a double would cost more than all the rest of a message. */
    JsonBuffer decimal(long units, int decimals) {
        reserve(LONGEST_NUMBER);
        bytes[length] = '-';
        int first = units < 0 ? length + 1 : length;
        long rest = Math.abs(units);
        int digits = 1;
        for (long power = 10; power <= rest && power > 0; power *= 10) {
            digits++;
        }
        int end = first + (decimals == 0 ? digits : Math.max(digits, decimals + 1) + 1);
        int point = decimals == 0 ? -1 : end - decimals - 1;
        for (int at = end - 1; at >= first; at--) {
            if (at == point) {
                bytes[at] = '.';
            } else {
                bytes[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        bytes[end] = ',';
        length = end + 1;
        return this;
    }

    int length() {
        return length;
    }

    void drainTo(OutputStream out) throws IOException {
        int count = length;
        length = 0;
        out.write(bytes, 0, count);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    private JsonBuffer add(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    private JsonBuffer add(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
        return this;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, (length + more) * 2);
        }
    }
}

package org.shorecast.nmea;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Cuts a stream of bytes into lines. Any run of CR and LF ends one, and so does the start of a second sentence, so that
 * a half line or noise costs no sound sentence. Control characters become a tilde, which no sentence may hold.
 */
public final class LineFramer {
    /** A line that reaches this length is passed on as it stands, for the reader to refuse, and its rest is dropped. */
    public static final int LONGEST = 1024;

    private final Consumer<String> out;
    private final byte[] line = new byte[LONGEST];
    private int length;
    private long number = 1;
    private int pendingReturns;
    private boolean inTagBlock;
    private boolean inSentence;
    private boolean overflowed;

    public LineFramer(Consumer<String> out) {
        this.out = out;
    }

    /** While a line is being passed on: its number as an editor shows it. */
    public long lineNumber() {
        return number;
    }

    public void feed(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            byte next = bytes[i];
            if (next > '$' && next != '\\' && next != 127 && length > 0 && length < LONGEST - 1) {
                // Nearly every byte: it neither begins nor ends anything.
                line[length++] = next;
            } else if (next == '\r') {
                finish();
                pendingReturns++;
            } else if (next == '\n') {
                finish();
                pendingReturns = 0;
                number++;
            } else {
                number += pendingReturns;
                pendingReturns = 0;
                add(next);
            }
        }
    }

    /** What would be read if this were written with its CR LF. */
    public void feed(String written) {
        byte[] bytes = (written + "\r\n").getBytes(StandardCharsets.ISO_8859_1);
        feed(bytes, bytes.length);
    }

    /** Passes on a last line that has no ending. */
    public void finish() {
        int count = length;
        length = 0;
        inTagBlock = false;
        inSentence = false;
        overflowed = false;
        if (count > 0) {
            out.accept(new String(line, 0, count, StandardCharsets.ISO_8859_1));
        }
    }

    private void add(byte next) {
        if (next == '!' || next == '$' || next == '\\') {
            begin(next);
        } else if (overflowed) {
            return;
        }
        line[length++] = next >= ' ' && next != 127 ? next : printable(next);
        if (length == LONGEST) {
            finish();
            overflowed = true;
        }
    }

    private void begin(byte mark) {
        if (inSentence || overflowed) {
            finish();
        }
        if (mark == '\\') {
            inTagBlock = !inTagBlock;
        } else {
            inSentence = !inTagBlock;
        }
    }

    private static byte printable(byte next) {
        if (next == '\t') {
            return ' ';
        }
        return Character.isISOControl(next & 0xFF) ? (byte) '~' : next;
    }
}

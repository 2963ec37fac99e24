package org.shorecast.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text, however they were saved: UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark. Bytes
 * that are not UTF-8 are read as Windows-1252, with a warning, since nothing in a file says which code page it is in.
 */
public final class UserText {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private UserText() {}

    /** The whole text, without byte-order marks and with every line ending in a plain line feed. */
    public static String decode(byte[] bytes, Consumer<String> warnings) {
        // In pieces that are joined once: a growing buffer and its copies would take six times a large file.
        var pieces = new ArrayList<String>();
        char[] buffer = new char[1 << 15];
        String heldBack = "";
        try (Reader reader = new Decoding(new ByteArrayInputStream(bytes), warnings)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                String piece = heldBack + new String(buffer, 0, count);
                heldBack = piece.endsWith("\r\r") ? "\r\r" : piece.endsWith("\r") ? "\r" : "";
                pieces.add(withLineFeeds(piece.substring(0, piece.length() - heldBack.length())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pieces.add(withLineFeeds(heldBack));
        return String.join("", pieces);
    }

    /** CR CR LF is what a terminal program's log makes of CR LF. */
    private static String withLineFeeds(String text) {
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** For a stream that may be live: hands on each line as it arrives. Line ends are left as they are. */
    public static BufferedReader reader(InputStream bytes, Consumer<String> warnings) {
        return new BufferedReader(new Decoding(bytes, warnings));
    }

    private static Charset charsetOf(ByteBuffer start) {
        int first = start.remaining() < 4 ? -1 : start.getInt(0);
        if (first == 0xFEFF || (first > 0 && first < 0x80)) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE0000 || (first > 0 && (first & 0xFFFFFF) == 0)) {
            return Charset.forName("UTF-32LE");
        }
        // In UTF-16 every digit, space and Latin letter has a zero byte, always on the same side.
        int pairs = Math.min(start.remaining(), 1024) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < pairs * 2; i++) {
            zeros[i % 2] += start.get(i) == 0 ? 1 : 0;
        }
        char mark = pairs == 0 ? 0 : start.getChar(0);
        if (mark == 0xFFFE || (zeros[1] - zeros[0]) * 4 > pairs) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == BYTE_ORDER_MARK || (zeros[0] - zeros[1]) * 4 > pairs
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static final class Decoding extends Reader {
        private final InputStream in;
        private final Consumer<String> warnings;
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 15).flip();
        private @Nullable CharsetDecoder decoder;
        private boolean ended;
        private boolean warned;

        Decoding(InputStream in, Consumer<String> warnings) {
            this.in = in;
            this.warnings = warnings;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = 0;
            while (count == 0 && length > 0) {
                if (!chars.hasRemaining() && !decodeMore()) {
                    return -1;
                }
                int taken = Math.min(length, chars.remaining());
                chars.get(into, offset, taken);
                for (int i = offset; i < offset + taken; i++) {
                    // Files joined with cat have a mark in the middle too.
                    if (into[i] != BYTE_ORDER_MARK) {
                        into[offset + count++] = into[i];
                    }
                }
            }
            return count;
        }

        private boolean decodeMore() throws IOException {
            if (decoder == null) {
                while (bytes.remaining() < 4 && !ended) {
                    readMore();
                }
                decoder = charsetOf(bytes).newDecoder();
            }
            CharsetDecoder decoding = decoder;
            chars.clear();
            while (true) {
                CoderResult result = decoding.decode(bytes, chars, ended);
                if (result.isError() && chars.hasRemaining()) {
                    mend(decoding.charset(), result.length());
                } else if (chars.position() > 0 || ended) {
                    return chars.flip().hasRemaining();
                } else {
                    readMore();
                }
            }
        }

        private void mend(Charset charset, int faulty) {
            if (charset.equals(StandardCharsets.UTF_8)) {
                chars.put(new String(new byte[] {bytes.get()}, LEGACY));
                warn("The text is not UTF-8 and was read as Windows-1252 (Western European). If letters or degree"
                        + " signs look wrong, save it as UTF-8.");
            } else {
                bytes.position(bytes.position() + faulty);
                chars.put('\uFFFD');
                warn("The text is damaged " + charset + ": what could not be read is shown as \uFFFD.");
            }
        }

        private void warn(String warning) {
            if (!warned) {
                warned = true;
                warnings.accept(warning);
            }
        }

        private void readMore() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}

package org.shorecast.decoder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.shorecast.input.UserText;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.LineFramer;
import org.shorecast.nmea.SentenceReader;

/**
 * Sentences as people keep them: a file or a paste in any encoding, where a line that starts with # is a remark. Each
 * chunk goes through one stage at a time. Were the stages to call each other, the JIT would compile the whole chain into
 * every one of them, and take as long over that as the decoding does.
 */
public final class Recording {
    private static final int CHUNK = 1 << 15;

    private record Numbered<T>(T item, long line) {}

    private final ObjLongConsumer<Inbound> out;
    private final List<Numbered<String>> lines = new ArrayList<>();
    private final List<Numbered<Inbound>> findings = new ArrayList<>();
    private final LineFramer framer = new LineFramer(this::framed);
    private final SentenceReader reader = new SentenceReader(this::found);
    private long line;
    private long remark;

    /** Each finding comes with the number of the line that completed it. */
    public Recording(ObjLongConsumer<Inbound> out) {
        this.out = out;
    }

    /** Reads to the end. {@code idle} runs before each wait for more, so that a live feed's output can be flushed. */
    public void read(InputStream in, Runnable idle) throws IOException {
        // Noise on a line is no reason to warn of a code page: the lines that it spoils are reported.
        Reader text = UserText.reader(in, warning -> {});
        char[] characters = new char[CHUNK];
        byte[] bytes = new byte[CHUNK];
        for (int count = text.read(characters); count >= 0; count = text.read(characters)) {
            framer.feed(narrowed(characters, count, bytes), count);
            readLines();
            handOn();
            if (count < CHUNK || in.available() == 0) {
                idle.run();
            }
        }
        framer.finish();
        readLines();
        line = framer.lineNumber();
        reader.finish();
        handOn();
    }

    private static byte[] narrowed(char[] characters, int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            bytes[i] = characters[i] > 255 ? (byte) '~' : (byte) characters[i];
        }
        return bytes;
    }

    private void framed(String text) {
        lines.add(new Numbered<>(text, framer.lineNumber()));
    }

    private void found(Inbound inbound) {
        findings.add(new Numbered<>(inbound, line));
    }

    private void readLines() {
        for (Numbered<String> next : lines) {
            line = next.line();
            if (next.item().stripLeading().startsWith("#")) {
                remark = line;
            } else if (remark != line) {
                reader.read(next.item(), line);
            }
        }
        lines.clear();
    }

    private void handOn() {
        for (Numbered<Inbound> next : findings) {
            out.accept(next.item(), next.line());
        }
        findings.clear();
    }
}

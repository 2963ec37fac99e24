package org.shorecast.decoder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.ObjLongConsumer;
import org.shorecast.input.UserText;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.LineFramer;
import org.shorecast.nmea.SentenceReader;

/** Sentences as people keep them: a file or a paste in any encoding, where a line that starts with # is a remark. */
public final class Recording {
    private static final int CHUNK = 8192;

    private final LineFramer framer = new LineFramer(this::take);
    private final SentenceReader reader;
    private long remark;

    /** Each finding comes with the number of the line that completed it. */
    public Recording(ObjLongConsumer<Inbound> out) {
        reader = new SentenceReader(inbound -> out.accept(inbound, framer.lineNumber()));
    }

    /** Reads to the end. {@code idle} runs before each wait for more, so that a live feed's output can be flushed. */
    public void read(InputStream in, Runnable idle) throws IOException {
        // Noise on a line is no reason to warn of a code page: the lines that it spoils are reported.
        Reader text = UserText.reader(in, warning -> {});
        char[] characters = new char[CHUNK];
        byte[] bytes = new byte[CHUNK];
        for (int count = text.read(characters); count >= 0; count = text.read(characters)) {
            for (int i = 0; i < count; i++) {
                bytes[i] = characters[i] > 255 ? (byte) '~' : (byte) characters[i];
            }
            framer.feed(bytes, count);
            if (count < CHUNK || in.available() == 0) {
                idle.run();
            }
        }
        framer.finish();
        reader.finish();
    }

    private void take(String line) {
        if (line.stripLeading().startsWith("#")) {
            remark = framer.lineNumber();
        } else if (remark != framer.lineNumber()) {
            reader.read(line, framer.lineNumber());
        }
    }
}

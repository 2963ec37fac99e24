package org.shorecast.decoder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.shorecast.nmea.Damage;
import org.shorecast.nmea.Inbound;

/** Turns a stream of sentences into one JSON-AIS object a line, in constant memory. */
public final class FeedDecoder {
    private static final int WRITE_BYTES = 1 << 18;

    private final Map<String, Long> skipped = new TreeMap<>();
    private final JsonAis json;
    private final JsonBuffer lines = new JsonBuffer(2 * WRITE_BYTES);
    private final OutputStream out;
    private final PrintWriter errors;
    private String source = "";
    private long messages;

    public FeedDecoder(boolean scaled, Clock clock, OutputStream out, PrintWriter errors) {
        this.json = new JsonAis(scaled, clock);
        this.out = out;
        this.errors = errors;
    }

    /** Reports each bad line, after the given prefix, and goes on. A failure to write is an unchecked one. */
    public void decode(InputStream in, String prefix) throws IOException {
        source = prefix;
        try {
            new Recording(this::take).read(in, this::flush);
        } finally {
            flush();
        }
    }

    /** Empty if nothing was skipped. */
    public Optional<String> summary() {
        String causes = skipped.entrySet().stream()
                .map(cause -> cause.getValue() + " " + cause.getKey())
                .collect(Collectors.joining(", "));
        return skipped.isEmpty() ? Optional.empty() : Optional.of(messages + " decoded; skipped: " + causes);
    }

    private void take(Inbound inbound, long line) {
        try {
            if (inbound instanceof Inbound.Vdm vdm) {
                json.write(AisMessage.of(vdm.bits()), vdm, lines);
                endLine();
            } else if (inbound instanceof Inbound.Request request) {
                json.write(JsonAis.requested(request), request, lines);
                endLine();
            } else if (inbound instanceof Inbound.Damaged damaged) {
                skip(damaged.line(), damaged.detail(), words(damaged.cause()));
            }
        } catch (Undecodable e) {
            skip(line, e.detail(), "of wrong length or type");
        }
    }

    private static String words(Damage damage) {
        return switch (damage) {
            case NOT_A_SENTENCE -> "not a sentence";
            case TOO_LONG -> "too long";
            case CHECKSUM -> "with a wrong checksum";
            case MALFORMED -> "malformed";
            case MISSING_FRAGMENT -> "lacking a fragment";
        };
    }

    private void endLine() {
        lines.endLine();
        messages++;
        if (lines.length() >= WRITE_BYTES) {
            flush();
        }
    }

    private void skip(long line, String detail, String cause) {
        errors.append(source)
                .append("line ")
                .append(Long.toString(line))
                .append(": ")
                .append(detail)
                .append('\n');
        skipped.merge(cause, 1L, Long::sum);
    }

    private void flush() {
        try {
            lines.drainTo(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        errors.flush();
    }
}

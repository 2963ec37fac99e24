package org.shorecast.decoder;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/** What the decoder printed for an input. */
record Printed(List<JsonNode> messages, List<String> errors) {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-15T12:00:00Z"), ZoneOffset.UTC);

    static Printed of(String input, boolean scaled) {
        return of(input.getBytes(StandardCharsets.ISO_8859_1), scaled);
    }

    static Printed of(byte[] input, boolean scaled) {
        var out = new ByteArrayOutputStream();
        var errors = new StringWriter();
        try {
            new FeedDecoder(scaled, CLOCK, out, new PrintWriter(errors)).decode(new ByteArrayInputStream(input), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Printed(
                out.toString(StandardCharsets.UTF_8)
                        .lines()
                        .map(Json.MAPPER::readTree)
                        .toList(),
                errors.toString().lines().toList());
    }
}

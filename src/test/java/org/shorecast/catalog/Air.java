package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.databind.JsonNode;

/** Compiles contents for tests. In their JSON, P is 42.25 N 70.5 W, NOW is the time, and ' may stand for ". */
record Air(String edition, boolean addressed, int maxSlots, Instant now) {
    static final Instant NOW = Instant.parse("2026-06-15T12:34:00Z");
    static final Air BROADCAST = new Air("imo289", false, 3, NOW);
    static final Air ADDRESSED = new Air("imo289", true, 3, NOW);

    /** A content that was accepted. */
    record Sent(Compiled compiled, List<String> warnings) {
        Part part() {
            return compiled.parts().get(0);
        }

        JsonNode received() {
            return compiled.asReceived();
        }
    }

    Air in(String otherEdition) {
        return new Air(otherEdition, addressed, maxSlots, now);
    }

    Air slots(int most) {
        return new Air(edition, addressed, most, now);
    }

    Air at(Instant time) {
        return new Air(edition, addressed, maxSlots, time);
    }

    Sent send(String content) {
        return send(json(content));
    }

    Sent send(JsonNode content) {
        Input input = Input.of(content);
        Compiled compiled = Catalog.compile(input, new Terms(edition, addressed, maxSlots, Fit.EXACT, null, NOW, now));
        return new Sent(input.findings().sound(compiled), input.findings().warnings());
    }

    Refusal refusal(String content) {
        try {
            throw new AssertionError("accepted as " + send(content).received());
        } catch (Refusal refusal) {
            return refusal;
        }
    }

    static JsonNode json(String text) {
        return Json.MAPPER.readTree(text.replace('\'', '"')
                .replaceAll("(?<=[:\\[,])P(?=[,}\\]])", "{\"lat\":42.25,\"lon\":-70.5}")
                .replace(":NOW", ":\"" + NOW + "\""));
    }

    /** The two documents say the same, 1 being equal to 1.0. */
    static void assertSame(JsonNode actual, JsonNode expected) {
        boolean same = actual.equals(
                (x, y) -> (x.isNumber() && y.isNumber() ? x.doubleValue() == y.doubleValue() : x.equals(y)) ? 0 : 1,
                expected);
        assertThat(same).as("%s%nshould be%n%s", actual, expected).isTrue();
    }

    static Envelope envelope(Part part, Bits payload) {
        Mmsi destination = part.carrier().addressed() ? new Mmsi(257_123_456) : null;
        return new Envelope(
                part.carrier(), new Mmsi(2_579_999), destination, destination == null ? 0 : 1, false, payload);
    }

    static Envelope padded(Part part) {
        return envelope(part, part.payload().padded());
    }

    static List<String> sentences(Part part) {
        return new SentenceWriter().vdm(padded(part).toBits(), Channel.A, 1);
    }

    static List<Envelope> heard(List<String> sentences) {
        return SentenceReader.readAll(sentences).stream()
                .filter(Inbound.Vdm.class::isInstance)
                .flatMap(inbound -> Envelope.open(((Inbound.Vdm) inbound).bits()).stream())
                .toList();
    }
}

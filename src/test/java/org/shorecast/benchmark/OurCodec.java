package org.shorecast.benchmark;

import java.time.Instant;
import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Decoded;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Terms;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.input.Input;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.databind.JsonNode;

/** Shorecast's side of the comparison. Writer and reader are kept between messages, as a station keeps them. */
final class OurCodec {
    private static final Instant NOW = Instant.parse("2026-12-21T09:00:00Z");
    private static final Terms TERMS = new Terms("imo289", false, Slots.USUAL_LIMIT, Fit.EXACT, null, NOW, null);
    private static final Mmsi SOURCE = new Mmsi(Samples.MMSI);

    private final SentenceWriter writer = new SentenceWriter();
    private Inbound heard;
    private final SentenceReader reader = new SentenceReader(inbound -> heard = inbound);

    List<String> encode(JsonNode content) {
        return send(compile(content));
    }

    Part compile(JsonNode content) {
        Input input = Input.of(content);
        return input.findings().sound(Catalog.compile(input, TERMS)).parts().get(0);
    }

    List<String> send(Part part) {
        Bits payload = part.linkedAs(Samples.LINKAGE_ID).payload();
        return writer.vdm(new Envelope(part.carrier(), SOURCE, null, 0, false, payload).toBits(), Channel.A, 1);
    }

    Decoded decode(List<String> sentences) {
        return Catalog.decode(Envelope.open(bitsOf(sentences)).orElseThrow(), NOW)
                .orElseThrow();
    }

    AisMessage decodeReport(List<String> sentences) throws Undecodable {
        return AisMessage.of(bitsOf(sentences));
    }

    /** A Message 1 from a ship under way at 12.3 kn. */
    List<String> positionReport() {
        var out = new BitWriter().unsigned(1, 6).spare(2).unsigned(366_999_712, 30);
        out.unsigned(0, 4).signed(5, 8).unsigned(123, 10).unsigned(1, 1);
        out.signed(-45_564_420, 28).signed(22_158_720, 27).unsigned(2874, 12).unsigned(286, 9);
        return writer.vdm(out.unsigned(41, 6).spare(6).unsigned(33_236, 19).toBits(), Channel.A, 0);
    }

    private Bits bitsOf(List<String> sentences) {
        for (String sentence : sentences) {
            reader.read(sentence);
        }
        return ((Inbound.Vdm) heard).bits();
    }
}

package org.shorecast.decoder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Position;
import org.shorecast.input.Json;
import org.shorecast.nmea.Inbound;
import tools.jackson.databind.JsonNode;

/**
 * What a pasted sentence, or the fragments of one message, say.
 *
 * @param line where the message ends, or where the fault lies
 * @param message the scaled JSON-AIS object, if this is an AIS message
 */
public record Explanation(
        long line,
        String title,
        @Nullable String problem,
        List<AisMessage.Explained> fields,
        @Nullable Position position,
        @Nullable JsonNode message) {

    private static final List<String> ABK_MEANINGS = List.of(
            "the addressed message was acknowledged",
            "the addressed message was transmitted, but not acknowledged",
            "not transmitted",
            "transmitted",
            "acknowledged late, after the request was closed");

    public static List<Explanation> of(String text, Clock clock) {
        var json = new JsonAis(true, clock);
        List<Explanation> all = new ArrayList<>();
        try {
            new Recording((inbound, line) -> all.add(of(inbound, line, json)))
                    .read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), () -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        all.sort(Comparator.comparingLong(Explanation::line));
        return all;
    }

    private static Explanation of(Inbound inbound, long line, JsonAis json) {
        try {
            if (inbound instanceof Inbound.Vdm vdm) {
                AisMessage message = AisMessage.of(vdm.bits());
                return of(
                        message,
                        line,
                        (vdm.own() ? ", sent by this station as " : " from ") + message.mmsi(),
                        out -> json.write(message, vdm, out));
            }
            if (inbound instanceof Inbound.Request request) {
                AisMessage message = JsonAis.requested(request);
                return of(
                        message,
                        line,
                        ", as request " + request.id() + " to a transponder",
                        out -> json.write(message, request, out));
            }
            if (inbound instanceof Inbound.Damaged damaged) {
                return unreadable(damaged.line(), damaged.detail());
            }
            return new Explanation(line, inWords(inbound), null, List.of(), null, null);
        } catch (Undecodable e) {
            return unreadable(line, e.detail());
        }
    }

    private static Explanation of(AisMessage message, long line, String origin, Consumer<JsonBuffer> writer) {
        var text = new JsonBuffer();
        writer.accept(text);
        text.endLine();
        JsonNode object = Json.MAPPER.readTree(text.toString());
        String problem = object.has("malformed") ? "its data fits no layout of this DAC and FI" : null;
        return new Explanation(
                line,
                message.title() + " (Message " + message.type() + ")" + origin,
                problem,
                message.explain(),
                message.position(),
                object);
    }

    private static Explanation unreadable(long line, String problem) {
        return new Explanation(line, "Not readable", problem, List.of(), null, null);
    }

    private static String inWords(Inbound inbound) {
        if (inbound instanceof Inbound.Abk abk) {
            return "The transponder's answer (ABK)" + (abk.id() == null ? "" : " to request " + abk.id()) + ": "
                    + (abk.type() < ABK_MEANINGS.size() ? ABK_MEANINGS.get(abk.type()) : "type " + abk.type());
        }
        if (inbound instanceof Inbound.Tsa tsa) {
            return "Slot assignment (TSA) for the VDM with id " + tsa.link() + ": channel " + tsa.channel()
                    + (tsa.frame() == null ? "" : ", frame " + tsa.frame() + " UTC")
                    + (tsa.slot() == null ? "" : ", slot " + tsa.slot());
        }
        if (inbound instanceof Inbound.Alr alr) {
            return alr.id() == null
                    ? "No alarm (ALR)"
                    : "Alarm " + alr.id() + (alr.active() ? " is active: " : " is clear: ") + alr.text();
        }
        return "A sound " + ((Inbound.Other) inbound).formatter() + " sentence, which is no AIS message";
    }
}

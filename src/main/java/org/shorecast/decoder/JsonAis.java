package org.shorecast.decoder;

import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Decoded;
import org.shorecast.decoder.JsonBuffer.Text;
import org.shorecast.input.IsoTime;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.Metadata;
import tools.jackson.databind.JsonNode;

/** Writes the messages of one feed as JSON-AIS objects. For one thread at a time. */
final class JsonAis {
    private static final int MOST_NAMES = 20_000;
    private static final Text CLASS = Text.member("class", "AIS");
    private static final Text TYPE = Text.name("type");
    private static final Text REPEAT = Text.name("repeat");
    private static final Text MMSI = Text.name("mmsi");
    private static final Text SCALED = Text.name("scaled");
    private static final Text CHANNEL_A = Text.member("channel", "A");
    private static final Text CHANNEL_B = Text.member("channel", "B");
    private static final Text METADATA = Text.name("metadata");
    private static final Text STATION = Text.name("station");
    private static final Text TIME = Text.name("time");
    private static final Text TAG_BLOCK = Text.name("tagBlock");
    private static final Text TRAILING = Text.name("trailing");

    private final Map<Mmsi, String> names = new LinkedHashMap<>();
    private final boolean scaled;
    private final Clock clock;

    /** A binary message gives no year: it is placed near the time in its wrapper, or else near the clock's. */
    JsonAis(boolean scaled, Clock clock) {
        this.clock = clock;
        this.scaled = scaled;
    }

    /** The message that a transponder would make of a BBM or ABM, but for its MMSI, which is zero here. */
    static AisMessage requested(Inbound.Request request) throws Undecodable {
        return AisMessage.of(request.from(new Mmsi(0), false).toBits());
    }

    void write(AisMessage message, Inbound.Vdm sentence, JsonBuffer out) {
        begin(message, out);
        out.add(REPEAT).number(message.repeat());
        out.add(MMSI).number(message.mmsi().value());
        writeMembers(message, sentence.metadata(), out);
        Channel channel = sentence.channel();
        if (channel != null) {
            out.add(channel == Channel.A ? CHANNEL_A : CHANNEL_B);
        }
        if (sentence.own()) {
            out.name("own").flag(true);
        }
        if (!sentence.metadata().isEmpty()) {
            write(sentence.metadata(), out);
        }
        out.close('}');
    }

    /** A request has no sender yet. */
    void write(AisMessage message, Inbound.Request request, JsonBuffer out) {
        begin(message, out);
        out.name("request").string(request.carrier().addressed() ? "ABM" : "BBM");
        writeMembers(message, Metadata.NONE, out);
        out.close('}');
    }

    private static void begin(AisMessage message, JsonBuffer out) {
        out.open('{');
        out.add(CLASS);
        out.add(TYPE).number(message.type());
    }

    private void writeMembers(AisMessage message, Metadata metadata, JsonBuffer out) {
        out.add(SCALED).flag(scaled);
        for (Member member : message.layout().members()) {
            member.write(message.bits(), scaled, out);
        }
        switch (message.type()) {
            case 6, 8, 12, 14 ->
                writeContent(
                        Envelope.open(message.bits()).orElseThrow(),
                        Objects.requireNonNullElseGet(metadata.time(), clock::instant),
                        out);
            case 24 -> joinName(message, out);
            default -> {}
        }
    }

    private static void writeContent(Envelope message, Instant near, JsonBuffer out) {
        Decoded decoded = Catalog.decode(message, near).orElse(null);
        if (decoded == null) {
            if (Catalog.knows(message)) {
                out.name("malformed").flag(true);
            }
            return;
        }
        out.name("edition").string(decoded.edition());
        if (decoded.ambiguous()) {
            out.name("ambiguous").flag(true);
        }
        Integer linkageId = decoded.linkageId();
        if (linkageId != null) {
            out.name("linkageId").number(linkageId);
        }
        out.name("content");
        write(decoded.content(), out);
    }

    /** By hand, because a mapper takes longer to start than most files take to decode. */
    private static void write(JsonNode node, JsonBuffer out) {
        if (node.isObject()) {
            out.open('{');
            node.properties().forEach(property -> write(property.getValue(), out.name(property.getKey())));
            out.close('}');
        } else if (node.isArray()) {
            out.open('[');
            node.forEach(item -> write(item, out));
            out.close(']');
        } else if (node.isString()) {
            out.string(node.asString());
        } else {
            out.literal(node.isNull() ? "null" : node.asString());
        }
    }

    /** gpsd gives one object for the two parts of Message 24. Here each has its own, and part B also has A's name. */
    private void joinName(AisMessage message, JsonBuffer out) {
        if (message.layout().equals(VesselLayouts.STATIC_A)) {
            names.remove(message.mmsi());
            names.put(message.mmsi(), Objects.requireNonNullElse(message.words("shipname"), ""));
            if (names.size() > MOST_NAMES) {
                names.remove(names.keySet().iterator().next());
            }
        } else if (names.containsKey(message.mmsi())) {
            out.name("shipname").string(names.get(message.mmsi()));
        }
    }

    private void write(Metadata metadata, JsonBuffer out) {
        out.add(METADATA).open('{');
        writeIfAny(STATION, metadata.station(), out);
        Instant time = metadata.time();
        if (time != null) {
            out.add(TIME).string(IsoTime.format(time));
        }
        writeIfAny(TAG_BLOCK, metadata.tagBlock(), out);
        writeIfAny(TRAILING, metadata.tail(), out);
        out.close('}');
    }

    private static void writeIfAny(Text name, @Nullable String text, JsonBuffer out) {
        if (text != null && !text.isEmpty()) {
            out.add(name).string(text);
        }
    }
}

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
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.Metadata;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.JsonNode;

/** Writes the messages of one feed as JSON-AIS objects. For one thread at a time. */
public final class JsonAis {
    private static final int MOST_NAMES = 20_000;
    private static final SerializableString CLASS = new SerializedString("class");
    private static final SerializableString AIS = new SerializedString("AIS");
    private static final SerializableString TYPE = new SerializedString("type");
    private static final SerializableString REPEAT = new SerializedString("repeat");
    private static final SerializableString MMSI = new SerializedString("mmsi");
    private static final SerializableString SCALED = new SerializedString("scaled");
    private static final SerializableString CHANNEL = new SerializedString("channel");

    private final Map<Mmsi, String> names = new LinkedHashMap<>();
    private final boolean scaled;
    private final Clock clock;

    private @Nullable Instant lastTime;
    private String lastTimeText = "";

    /** A binary message gives no year: it is placed near the time in its wrapper, or else near the clock's. */
    public JsonAis(boolean scaled, Clock clock) {
        this.clock = clock;
        this.scaled = scaled;
    }

    /** The message that a transponder would make of a BBM or ABM, but for its MMSI, which is zero here. */
    public static AisMessage requested(Inbound.Request request) throws Undecodable {
        return AisMessage.of(request.from(new Mmsi(0), false).toBits());
    }

    public void write(AisMessage message, Inbound.Vdm sentence, JsonGenerator out) {
        begin(message, out);
        out.writeName(REPEAT).writeNumber(message.repeat());
        out.writeName(MMSI).writeNumber(message.mmsi().value());
        writeMembers(message, sentence.metadata(), out);
        Channel channel = sentence.channel();
        if (channel != null) {
            out.writeName(CHANNEL).writeString(channel.name());
        }
        if (sentence.own()) {
            out.writeBooleanProperty("own", true);
        }
        if (!sentence.metadata().isEmpty()) {
            write(sentence.metadata(), out);
        }
        out.writeEndObject();
    }

    /** A request has no sender yet. */
    public void write(AisMessage message, Inbound.Request request, JsonGenerator out) {
        begin(message, out);
        out.writeStringProperty("request", request.carrier().addressed() ? "ABM" : "BBM");
        writeMembers(message, Metadata.NONE, out);
        out.writeEndObject();
    }

    private static void begin(AisMessage message, JsonGenerator out) {
        out.writeStartObject();
        out.writeName(CLASS).writeString(AIS);
        out.writeName(TYPE).writeNumber(message.type());
    }

    private void writeMembers(AisMessage message, Metadata metadata, JsonGenerator out) {
        out.writeName(SCALED).writeBoolean(scaled);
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

    private static void writeContent(Envelope message, Instant near, JsonGenerator out) {
        Decoded decoded = Catalog.decode(message, near).orElse(null);
        if (decoded == null) {
            if (Catalog.knows(message)) {
                out.writeBooleanProperty("malformed", true);
            }
            return;
        }
        out.writeStringProperty("edition", decoded.edition());
        if (decoded.ambiguous()) {
            out.writeBooleanProperty("ambiguous", true);
        }
        Integer linkageId = decoded.linkageId();
        if (linkageId != null) {
            out.writeNumberProperty("linkageId", linkageId);
        }
        out.writeName("content");
        write(decoded.content(), out);
    }

    /** By hand, because a mapper takes longer to start than most files take to decode. */
    private static void write(JsonNode node, JsonGenerator out) {
        if (node.isObject()) {
            out.writeStartObject();
            node.properties().forEach(property -> write(property.getValue(), out.writeName(property.getKey())));
            out.writeEndObject();
        } else if (node.isArray()) {
            out.writeStartArray();
            node.forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (node.isString()) {
            out.writeString(node.asString());
        } else {
            out.writeRawValue(node.isNull() ? "null" : node.asString());
        }
    }

    /** gpsd gives one object for the two parts of Message 24. Here each has its own, and part B also has A's name. */
    private void joinName(AisMessage message, JsonGenerator out) {
        if (message.layout().equals(VesselLayouts.STATIC_A)) {
            names.remove(message.mmsi());
            names.put(message.mmsi(), Objects.requireNonNullElse(message.words("shipname"), ""));
            if (names.size() > MOST_NAMES) {
                names.remove(names.keySet().iterator().next());
            }
        } else if (names.containsKey(message.mmsi())) {
            out.writeStringProperty("shipname", names.get(message.mmsi()));
        }
    }

    private void write(Metadata metadata, JsonGenerator out) {
        out.writeObjectPropertyStart("metadata");
        writeIfAny("station", metadata.station(), out);
        Instant time = metadata.time();
        if (time != null) {
            // A busy feed repeats each second many times, and formatting one is slow.
            lastTimeText = time.equals(lastTime) ? lastTimeText : time.toString();
            lastTime = time;
            out.writeStringProperty("time", lastTimeText);
        }
        writeIfAny("tagBlock", metadata.tagBlock(), out);
        writeIfAny("trailing", metadata.tail(), out);
        out.writeEndObject();
    }

    private static void writeIfAny(String name, @Nullable String text, JsonGenerator out) {
        if (text != null && !text.isEmpty()) {
            out.writeStringProperty(name, text);
        }
    }
}

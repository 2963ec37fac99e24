package org.shorecast.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.text.Texts;
import org.shorecast.catalog.type.LinkedText;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.JsonTree;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.ChannelChoice;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Turns lines of JSON into sentences. A bad line is reported with its number and gives no sentence. */
final class LineEncoder {
    /** Room for the longest outline that can be fitted. */
    static final int LONGEST_LINE = 8_000_000;

    private final Mmsi source;
    private final boolean asRequests;
    private final int maxSlots;
    private final Clock clock;
    private final PrintWriter out;
    private final PrintWriter errors;
    private final SentenceWriter sentences = new SentenceWriter();
    private int sent;
    private int addressed;

    LineEncoder(Mmsi source, boolean asRequests, int maxSlots, Clock clock, PrintWriter out, PrintWriter errors) {
        this.source = source;
        this.asRequests = asRequests;
        this.maxSlots = maxSlots;
        this.clock = clock;
        this.out = out;
        this.errors = errors;
    }

    /** Has the JSON reader and the catalogue loaded. */
    static void load() {
        MessageRequest.read(Input.of(JsonTree.read("{\"content\": {\"type\": \"\"}}")));
    }

    /** False if any line was bad. */
    boolean encode(InputStream in, String prefix) throws IOException {
        BufferedReader reader = UserText.reader(in, warning -> errors.println(prefix + "warning: " + warning));
        var line = new StringBuilder();
        boolean sound = true;
        long number = 1;
        int previous = 0;
        for (int c = reader.read(); previous >= 0; previous = c, c = c < 0 ? c : reader.read()) {
            if (c >= 0 && c != '\r' && c != '\n') {
                if (line.length() <= LONGEST_LINE) {
                    line.append((char) c);
                }
            } else if (c != '\n' || previous != '\r') {
                sound &= encodeLine(line.toString(), prefix + "line " + number++ + ": ");
                line.setLength(0);
            }
        }
        return sound;
    }

    private boolean encodeLine(String line, String where) throws IOException {
        try {
            if (line.length() > LONGEST_LINE) {
                throw new Refusal("", "is longer than " + LONGEST_LINE + " characters");
            }
            if (!line.isBlank()) {
                Input body = Input.of(parse(line));
                sentencesOf(body).forEach(sentence -> out.append(sentence).append('\n'));
                body.findings().warnings().forEach(warning -> errors.println(where + "warning: " + warning));
            }
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> errors.println(where + fault));
            return false;
        }
        if (out.checkError()) {
            throw new IOException("cannot write to standard output");
        }
        return true;
    }

    private static JsonNode parse(String line) {
        try {
            JsonNode body = JsonTree.read(line);
            if (!body.isObject()) {
                throw new Refusal("", "must be a JSON object");
            }
            return body;
        } catch (JacksonException e) {
            String column = e.getLocation() == null
                    ? ""
                    : " at column " + e.getLocation().getColumnNr();
            throw new Refusal("", "is not one whole JSON object" + column + ": " + Json.cause(e));
        }
    }

    private List<String> sentencesOf(Input body) {
        MessageRequest request = MessageRequest.read(body);
        Input linkageId = body.get("linkageId");
        int id = linkageId.integer(0, Part.LARGEST_LINKAGE_ID, 0);
        Compiled compiled = Catalog.compile(request.content(), request.terms(maxSlots, clock.instant(), null));
        body.rejectUnknown();
        List<Part> parts = linked(body.findings().sound(compiled), id, linkageId);
        if (asRequests && parts.stream().anyMatch(part -> part.carrier() == Carrier.AID_TO_NAVIGATION)) {
            request.content().get("type").fault("BBM cannot carry a mark; encode it as VDM");
        }
        body.findings().refuseIfFaulty();
        var lines = new ArrayList<String>();
        for (Part part : parts) {
            int sequence = request.destination() == null ? 0 : addressed++ & 3;
            var message = new Envelope(part.carrier(), source, request.destination(), sequence, false, part.payload());
            sent = (sent + 1) % 10;
            lines.addAll(
                    asRequests
                            ? sentences.request(
                                    message,
                                    ChannelChoice.of(Channel.A),
                                    part.carrier().addressed() ? sequence : sent)
                            : sentences.vdm(message.toBits(), Channel.A, sent));
        }
        return lines;
    }

    /** The parts of a split message take the IDs that follow the one given. */
    private static List<Part> linked(Compiled compiled, int id, Input input) {
        var parts = new ArrayList<Part>();
        for (Part part : compiled.parts()) {
            Part.Linkage linkage = compiled.type().equals(Texts.DESCRIPTION.name())
                    ? new Part.Linkage(0, LinkedText.LINKAGE_AT)
                    : part.linkage();
            if (id == 0) {
                parts.add(part);
            } else if (linkage == null) {
                input.fault("must be left out: \"" + compiled.type() + "\" has no linkage ID");
                break;
            } else if (id + linkage.group() > Part.LARGEST_LINKAGE_ID) {
                input.fault("leaves too few IDs for the parts of this message, which take one each");
                break;
            } else {
                parts.add(new Part(part.carrier(), part.payload(), linkage, null).linkedAs(id + linkage.group()));
            }
        }
        if (id == 0 && compiled.linkedTo() != null && !compiled.traits().contains(Trait.MARK)) {
            input.fault("is required with linkedTo, since there is no stored message to take it from");
        } else if (id == 0 && parts.get(0).linkage() != null) {
            input.findings()
                    .warn("Without a linkageId, ships cannot tie a text, a revision or a cancellation to this message");
        }
        return parts;
    }
}

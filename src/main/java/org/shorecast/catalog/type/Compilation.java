package org.shorecast.catalog.type;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Slots;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.Lifetime;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.Trait;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** One content on its way to becoming parts. */
public final class Compilation {
    private static final int LONGEST_SUBJECT = 60;

    private final MessageType type;
    private final Format format;
    private final Findings findings;
    private final Terms terms;
    private final Carrier carrier;
    private final Encoding encoding;
    private final Set<Trait> traits;
    private final int earlierFaults;
    private final List<Part> parts = new ArrayList<>(2);
    private final List<Part> texts = new ArrayList<>(1);
    private @Nullable String title;
    private @Nullable String linkedTo;

    Compilation(MessageType type, Format format, Findings findings, Terms terms) {
        this.type = type;
        this.format = format;
        this.findings = findings;
        this.terms = terms;
        this.carrier = format.address(terms.addressed()).carrier();
        this.encoding = new Encoding(terms.issuedAt(), terms.now());
        this.traits = type.traits();
        this.earlierFaults = findings.faultCount();
    }

    public Terms terms() {
        return terms;
    }

    public Carrier carrier() {
        return carrier;
    }

    /** The fixed fields as written, and the times and errors of the whole content. */
    public Encoding encoding() {
        return encoding;
    }

    public boolean isFaulty() {
        return findings.faultCount() > earlierFaults;
    }

    /** A new payload that starts with the DAC, the FI and the fixed fields. */
    public BitWriter head() {
        return new BitWriter().append(encoding.bits().toBits());
    }

    /** A new payload that has the DAC and the FI alone. */
    public BitWriter applicationId() {
        Format.Address address = format.address(terms.addressed());
        return new BitWriter().unsigned(address.dac(), Format.DAC_BITS).unsigned(address.fi(), Format.FI_BITS);
    }

    /** How many blocks of a width fit after the fixed fields, within the slot limit. */
    public int room(int blockBits) {
        return room(encoding.bits().length(), blockBits);
    }

    /** The same after a start of any length. */
    public int room(int headBits, int blockBits) {
        return Math.max(0, (Slots.capacity(terms.maxSlots()) - carrier.headerBits() - headBits) / blockBits);
    }

    /** Adds a part that has no linkage ID, or goes without one. */
    public void add(Bits payload) {
        parts.add(new Part(carrier, payload));
    }

    /** Adds a part whose linkage ID is that of a group, counted from 0. */
    public void add(Bits payload, int group, @Nullable Bits cancellation) {
        parts.add(new Part(carrier, payload, new Part.Linkage(group, encoding.linkageAt()), cancellation));
    }

    void addText(Part text) {
        parts.add(text);
        texts.add(text);
    }

    /** Adds the fixed fields as the one part, and the linked text that a layout with a linkage ID may have. */
    void addWhole(Input content, BiFunction<Bits, Terms, List<Bits>> arrangement) {
        Bits payload = encoding.bits().toBits();
        Encoding.Run run = encoding.run();
        if (run != null) {
            int fit = Math.min(run.most(), room(payload.length() - run.count() * run.itemBits(), run.itemBits()));
            if (run.count() > fit && !isFaulty()) {
                refuseSize(run.input(), payload.length(), run.count(), run.noun(), fit);
            }
        } else {
            checkSize(content, payload.length());
        }
        if (encoding.linkageAt() < 0) {
            (isFaulty() ? List.of(payload) : arrangement.apply(payload, terms)).forEach(this::add);
        } else {
            add(payload, 0, null);
            LinkedText.read(content).addTo(this, 0);
        }
    }

    /** Refuses a payload that is too long, and has nothing that could be left out. */
    public void checkSize(Input where, int payloadBits) {
        if (carrier.slots(payloadBits) > terms.maxSlots()) {
            refuseSize(where, payloadBits, "the message needs", Slots.capacity(terms.maxSlots()) + " bits fit");
        }
    }

    /** Refuses a list that is too long: "9 waypoints need 4 slots; 8 fit in 3". */
    public void refuseSize(Input where, int payloadBits, int count, String plural, int fit) {
        if (carrier.slots(payloadBits) <= terms.maxSlots()) {
            where.fault("has " + count + " " + plural + "; one message holds at most " + fit);
        } else {
            refuseSize(where, payloadBits, count + " " + plural + " need", fit + (fit == 1 ? " fits" : " fit"));
        }
    }

    /** Refuses for size, in the words "{@code whatNeeds} 4 slots; {@code whatFits} in 3". */
    public void refuseSize(Input where, int payloadBits, String whatNeeds, String whatFits) {
        int bits = carrier.bits(payloadBits);
        int slots = carrier.slots(payloadBits);
        where.fault(whatNeeds + " " + slots + " slots; " + whatFits + " in " + terms.maxSlots() + " (" + bits
                + " bits; the limit is " + Slots.capacity(terms.maxSlots()) + ")");
        findings.fact("bits", bits);
        findings.fact("slots", slots);
        findings.fact("maxSlots", terms.maxSlots());
    }

    /** The title in lists, in place of the type's own. */
    public void titled(String words) {
        title = words;
    }

    public void mark(Trait trait) {
        traits.add(trait);
    }

    public void linkTo(String messageId) {
        linkedTo = messageId;
    }

    Compiled result() {
        if (format.edition() == Edition.NAV55) {
            traits.add(Trait.DRAFT_LAYOUT);
        }
        if (!format.edition().warning().isEmpty()) {
            findings.warn(format.edition().warning());
        }
        Lifetime lifetime = type.lifetime(encoding);
        // Up to a centimetre, but not for the last digits of a double.
        double errorM = Math.ceil(Math.max(0, encoding.errorM() * 100 - 0.01)) / 100;
        return new Compiled(
                type.name(), title(), List.copyOf(parts), () -> received(lifetime), errorM, lifetime, traits, linkedTo);
    }

    private String title() {
        String subject = encoding.subject();
        if (title != null || subject == null) {
            return Objects.requireNonNullElse(title, type.title());
        }
        return type.title() + ": "
                + (subject.length() > LONGEST_SUBJECT ? subject.substring(0, LONGEST_SUBJECT) + "…" : subject);
    }

    /** The first part's content, with the lists of later parts joined to its own, and the linked text. */
    private JsonNode received(Lifetime lifetime) {
        Instant now = Objects.requireNonNullElse(terms.now(), lifetime.start());
        Instant near = now.isAfter(lifetime.start()) ? now : lifetime.start();
        if (lifetime.end() != null && near.isAfter(lifetime.end())) {
            near = lifetime.end();
        }
        ObjectNode whole = null;
        for (Part part : parts) {
            if (whole != null && texts.contains(part)) {
                whole.put("text", LinkedText.textOf(part));
                continue;
            }
            ObjectNode content = Objects.requireNonNull(format.decode(type.name(), carrier, part.payload(), near))
                    .content();
            whole = whole == null ? content : joined(whole, content);
        }
        return Objects.requireNonNull(whole);
    }

    private static ObjectNode joined(ObjectNode whole, ObjectNode more) {
        more.forEachEntry((name, value) -> {
            if (whole.get(name) instanceof ArrayNode list && value instanceof ArrayNode rest) {
                list.addAll(rest);
            } else {
                whole.putIfAbsent(name, value);
            }
        });
        return whole;
    }
}

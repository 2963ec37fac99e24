package org.shorecast.catalog.type;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Fixed;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.Decoded;
import org.shorecast.catalog.Terms;
import org.shorecast.input.FewProperties;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** One layout of a message type: its edition, its numbers on the air and its fields. */
public final class Format {
    static final int DAC_BITS = 10;
    static final int FI_BITS = 6;

    /** Receivers that misreport the fill of a sentence add up to five bits. */
    private static final int SURPLUS_BITS = 5;

    /** Where a layout travels. Without an FI, the layout is the whole payload. */
    public record Address(Carrier carrier, int dac, int fi) {
        static final int NONE = -1;

        public boolean hasApplicationId() {
            return fi != NONE;
        }

        @Override
        public String toString() {
            return hasApplicationId() ? carrier.messageId() + "/" + dac + "/" + fi : "Message " + carrier.messageId();
        }
    }

    private final List<Edition> editions = new ArrayList<>();
    private final List<Address> sent = new ArrayList<>();
    private final List<Address> heard = new ArrayList<>();
    private Layout fields = Layout.of();
    private @Nullable Tail tail;
    private BiFunction<Bits, Terms, List<Bits>> arrangement = (payload, terms) -> List.of(payload);
    private @Nullable Code dacChoice;
    private String unverified = "";
    /** For a tail of equal blocks: its length alone then tells most payloads of other editions from this one's. */
    private int blockBits;

    private int headBits;
    private int shortest;
    private int longest;
    private int surplus = SURPLUS_BITS;
    private boolean onRequest;

    private Format(Edition edition) {
        editions.add(edition);
    }

    public static Format of(Edition edition) {
        return new Format(edition);
    }

    /** Another edition has the very same layout. */
    public Format alsoIn(Edition edition) {
        editions.add(edition);
        return this;
    }

    public Format broadcast(int dac, int fi) {
        return sentAs(new Address(Carrier.BROADCAST_BINARY, dac, fi));
    }

    public Format addressed(int dac, int fi) {
        return sentAs(new Address(Carrier.ADDRESSED_BINARY, dac, fi));
    }

    /** For a layout that is the whole payload. */
    public Format carriedBy(Carrier carrier) {
        return sentAs(new Address(carrier, Address.NONE, Address.NONE));
    }

    /** Understood there too, but never sent so. */
    public Format alsoHeard(Carrier carrier, int dac, int fi) {
        heard.add(new Address(carrier, dac, fi));
        return this;
    }

    /** The content chooses among DACs, each of which is also declared as heard. */
    public Format dacFrom(Code choice) {
        dacChoice = choice;
        return this;
    }

    public Format fields(Element... elements) {
        fields = Layout.of(elements);
        return this;
    }

    public Format then(Tail rest) {
        tail = rest;
        blockBits = rest.blockBits();
        headBits = blockBits > 0 ? DAC_BITS + FI_BITS + fields.bits() : 0;
        return this;
    }

    /** For a layout without a linkage ID: makes the payloads that are sent from the one that its fields wrote. */
    public Format arrangedBy(BiFunction<Bits, Terms, List<Bits>> payloads) {
        arrangement = payloads;
        return this;
    }

    /** Senders in use cut the spare short or add to it: these lengths of the whole message are understood. */
    public Format heardLengths(int shortestBits, int longestBits) {
        shortest = shortestBits;
        longest = longestBits;
        return this;
    }

    /** Some senders in use add a byte. */
    public Format heardWithExtraByte() {
        surplus = Byte.SIZE + SURPLUS_BITS;
        return this;
    }

    /** Nothing tells it from another layout with the same numbers, so it is decoded only when its edition is named. */
    public Format decodedOnRequest() {
        onRequest = true;
        return this;
    }

    /** What could not be checked against the standard or against traffic, for the docs. */
    public Format unverified(String sentences) {
        unverified = sentences;
        return this;
    }

    public String unverified() {
        return unverified;
    }

    public Edition edition() {
        return editions.get(0);
    }

    public List<Edition> editions() {
        return List.copyOf(editions);
    }

    public List<Address> addresses() {
        return List.copyOf(sent);
    }

    public Table table() {
        Table table = Table.of("", fields);
        if (tail != null) {
            tail.tabulate(table);
        }
        return table;
    }

    boolean isIn(String edition) {
        for (Edition each : editions) {
            if (each.id().equals(edition)) {
                return true;
            }
        }
        return false;
    }

    List<Address> heardAt() {
        return heard;
    }

    boolean isDecodedOnRequest() {
        return onRequest;
    }

    /** The address for this mode, or the only one there is. */
    Address address(boolean addressed) {
        return sent.get(sent.get(0).carrier().addressed() == addressed ? 0 : sent.size() - 1);
    }

    String addressing() {
        return sent.size() > 1 ? "either" : sent.get(0).carrier().addressed() ? "addressed" : "broadcast";
    }

    void compile(Input content, Compilation job) {
        Address address = address(job.terms().addressed());
        if (address.hasApplicationId()) {
            Code.Meaning dac = dacChoice == null ? null : dacChoice.chosen(content);
            BitWriter out = job.encoding().bits();
            out.unsigned(dac == null ? address.dac() : dac.raw(), DAC_BITS).unsigned(address.fi(), FI_BITS);
        }
        fields.write(content, job.encoding());
        if (tail == null) {
            job.addWhole(content, arrangement);
        } else {
            tail.compile(content, job);
        }
    }

    /** Null if the payload is not of this layout. */
    @Nullable
    Decoded decode(String type, Carrier carrier, Bits payload, Instant near) {
        if (blockBits > 0
                && !canEndAt(payload.length() - (payload.length() - headBits) % blockBits, carrier, payload)) {
            return null;
        }
        ObjectNode content = FewProperties.object(6).put("type", type);
        var in = new Decoding(payload, 0, near);
        if (dacChoice != null) {
            dacChoice.read(in, content);
        }
        if (sent.get(0).hasApplicationId()) {
            in.unsigned(DAC_BITS + FI_BITS - in.at());
        }
        fields.read(in, content);
        if (tail != null && !in.isRejected()) {

            tail.read(in, content);
        }
        if (in.isRejected() || !canEndAt(in.at(), carrier, payload)) {
            return null;
        }
        Integer linkageId = in.linkageId() == 0 ? null : in.linkageId();
        return new Decoded(edition().id(), content, linkageId, in.oddities(), false);
    }

    void describe(Schema schema) {
        if (dacChoice != null) {
            dacChoice.describe(schema);
        }
        fields.describe(schema);
        if (tail != null) {
            tail.describe(schema);
        } else if (table().rows().containsAll(Table.of("", Fixed.LINKAGE_ID).rows())) {
            LinkedText.describe(schema);
        }
    }

    private boolean canEndAt(int end, Carrier carrier, Bits payload) {
        int left = payload.length() - end;
        int padding = -end & 7;
        int length = carrier.headerBits() + payload.length();
        return (left >= 0 && left <= padding + surplus) || (length >= shortest && length <= longest);
    }

    private Format sentAs(Address address) {
        sent.add(address);
        heard.add(address);
        return this;
    }
}

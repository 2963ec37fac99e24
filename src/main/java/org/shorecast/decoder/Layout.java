package org.shorecast.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The fields of one message after its 38 bits of type, repeat indicator and MMSI, declared in order. */
final class Layout {
    static final int HEADER_BITS = 38;

    /** Receivers often state too few fill bits. */
    private static final int SURPLUS_BITS = 5;

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byName = new HashMap<>();
    private final String title;
    private final int shortest;
    private final int longest;
    private int at = HEADER_BITS;

    Layout(String title, int shortest, int longest) {
        this.title = title;
        this.shortest = shortest;
        this.longest = longest;
    }

    Layout(String title, int bits) {
        this(title, bits, bits);
    }

    Layout field(String name, String label, int width, Form form) {
        var member = new Member(name, label, at, width, form);
        members.add(member);
        byName.put(name, member);
        return spare(width);
    }

    /** A negative width goes back, for bits that JSON-AIS shows twice. */
    Layout spare(int width) {
        at += width;
        return this;
    }

    Layout number(String name, String label, int width) {
        return field(name, label, width, Quantity.COUNT);
    }

    Layout flag(String name, String label) {
        return field(name, label, 1, Plain.FLAG);
    }

    Layout mmsi(String name, String label) {
        return field(name, label, 30, Plain.MMSI);
    }

    Layout text(String name, String label, int characters) {
        return field(name, label, characters * 6, Textual.TEXT);
    }

    /** In 1/10,000 minute. */
    Layout position() {
        return field("lon", "Longitude", 28, Quantity.degrees(180, 600_000))
                .field("lat", "Latitude", 27, Quantity.degrees(90, 600_000));
    }

    /** In 1/10 minute. */
    Layout coarsePosition(String prefix, String label) {
        return field(prefix + "lon", "Longitude" + label, 18, Quantity.degrees(180, 600))
                .field(prefix + "lat", "Latitude" + label, 17, Quantity.degrees(90, 600));
    }

    Layout with(UnaryOperator<Layout> fields) {
        return fields.apply(this);
    }

    String title() {
        return title;
    }

    int end() {
        return at;
    }

    List<Member> members() {
        return members;
    }

    @Nullable
    Member member(String name) {
        return byName.get(name);
    }

    boolean takes(int bits) {
        return bits >= shortest && bits <= longest + SURPLUS_BITS;
    }

    String lengths() {
        return shortest == longest ? Integer.toString(shortest) : shortest + " to " + longest;
    }
}

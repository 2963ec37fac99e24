package org.shorecast.decoder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The fields of one message after its 38 bits of type, repeat indicator and MMSI, declared in order. */
final class ReportLayout {
    static final int HEADER_BITS = 38;

    /** Receivers often state too few fill bits. */
    private static final int SURPLUS_BITS = 5;

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Member> byName = new HashMap<>();
    private final String title;
    private final int shortest;
    private final int longest;
    private int at = HEADER_BITS;

    ReportLayout(String title, int shortest, int longest) {
        this.title = title;
        this.shortest = shortest;
        this.longest = longest;
    }

    ReportLayout(String title, int bits) {
        this(title, bits, bits);
    }

    ReportLayout field(String name, String label, int width, Form form) {
        var member = new Member(name, label, at, width, form);
        members.add(member);
        byName.put(name, member);
        return spare(width);
    }

    /** A negative width goes back, for bits that JSON-AIS shows twice. */
    ReportLayout spare(int width) {
        at += width;
        return this;
    }

    ReportLayout number(String name, String label, int width) {
        return field(name, label, width, ReportedNumber.COUNT);
    }

    ReportLayout flag(String name, String label) {
        return field(name, label, 1, Plain.FLAG);
    }

    ReportLayout mmsi(String name, String label) {
        return field(name, label, 30, Plain.MMSI);
    }

    ReportLayout text(String name, String label, int characters) {
        return field(name, label, characters * 6, Textual.TEXT);
    }

    /** In 1/10,000 minute. */
    ReportLayout position() {
        return field("lon", "Longitude", 28, ReportedNumber.degrees(180, 600_000))
                .field("lat", "Latitude", 27, ReportedNumber.degrees(90, 600_000));
    }

    /** In 1/10 minute. */
    ReportLayout coarsePosition(String prefix, String label) {
        return field(prefix + "lon", "Longitude" + label, 18, ReportedNumber.degrees(180, 600))
                .field(prefix + "lat", "Latitude" + label, 17, ReportedNumber.degrees(90, 600));
    }

    ReportLayout with(UnaryOperator<ReportLayout> fields) {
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

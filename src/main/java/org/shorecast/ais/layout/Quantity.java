package org.shorecast.ais.layout;

import java.math.BigDecimal;
import java.util.StringJoiner;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/**
 * A number in a real unit: value = raw × step + offset. Ranges and codes are declared raw, as the standard's tables give
 * them. A quantity is required unless it has a not-available code or a default.
 */
public final class Quantity implements Element {
    private static final long NONE = Long.MIN_VALUE;

    /** Steps are whole thousandths, so that decoding gives 1.23 and not 1.2300000000000002. */
    private static final double MILLI = 1000;

    /** Lets a decimal half, such as 1.005, round as it is written and not as its nearest double does. */
    private static final double HALF = 0.5 + 1e-9;

    private final String name;
    private final String title;
    private final int bits;
    private final boolean signed;
    private String unit = "";
    private String note = "";
    private long stepMilli = 1000;
    private long offsetMilli;
    private long min;
    private long max;
    private long orLess = NONE;
    private long orMore = NONE;
    private long absent = NONE;
    private long otherwise = NONE;
    private boolean circular;
    private boolean squared;

    private Quantity(String name, String title, int bits, boolean signed) {
        this.name = name;
        this.title = title;
        this.bits = bits;
        this.signed = signed;
        this.max = (1L << (signed ? bits - 1 : bits)) - 1;
        this.min = signed ? -max : 0;
    }

    public static Quantity unsigned(String name, String title, int bits) {
        return new Quantity(name, title, bits, false);
    }

    public static Quantity signed(String name, String title, int bits) {
        return new Quantity(name, title, bits, true);
    }

    /** Whole degrees true, in which 360 is north, like 0. */
    public static Quantity direction(String name, String title) {
        return unsigned(name, title, 9).unit("°").range(0, 359).circular();
    }

    public Quantity unit(String symbol) {
        unit = symbol;
        return this;
    }

    public Quantity step(double step) {
        stepMilli = Math.round(step * MILLI);
        return this;
    }

    public Quantity offset(double offset) {
        offsetMilli = Math.round(offset * MILLI);
        return this;
    }

    public Quantity range(long lowest, long highest) {
        min = lowest;
        max = highest;
        return this;
    }

    /** The code above the range means its value or more. */
    public Quantity orMore() {
        orMore = max + 1;
        return this;
    }

    /** The code below the range means its value or less. */
    public Quantity orLess() {
        orLess = min - 1;
        return this;
    }

    public Quantity absent(long code) {
        absent = code;
        otherwise = code;
        return this;
    }

    public Quantity byDefault(long raw) {
        otherwise = raw;
        return this;
    }

    /** An angle. Where the range ends at 360°, that is north, and 0 has a meaning of its own, such as calm. */
    public Quantity circular() {
        circular = true;
        return this;
    }

    /** Value = raw² × step, as WMO codes visibility. */
    public Quantity squared() {
        squared = true;
        return this;
    }

    /** A sentence for the form and the docs. */
    public Quantity note(String sentence) {
        note = sentence;
        return this;
    }

    public String name() {
        return name;
    }

    public long maxRaw() {
        return max;
    }

    public long absentRaw() {
        return absent;
    }

    /** The code for a property of the content, with a fault or a warning where the value does not fit. */
    public long raw(Input content) {
        Input input = content.get(name);
        Double value = (otherwise == NONE ? input.required() : input).number();
        if (value == null) {
            return otherwise == NONE ? min : otherwise;
        }
        long raw = nearest(value);
        if (isCount() && value != Math.rint(value)) {
            input.fault("must be a whole number, was " + input.node());
            return min;
        }
        return raw >= min && raw <= max ? raw : beyondRange(input, raw);
    }

    @Override
    public void write(Input content, Encoding out) {
        if (signed) {
            out.bits().signed(raw(content), bits);
        } else {
            out.bits().unsigned(raw(content), bits);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        long raw = signed ? in.signed(bits) : in.unsigned(bits);
        if (raw >= lowest() && raw <= highest()) {
            put(content, name, raw);
        } else if (raw != absent) {
            in.reserved(bits, title, raw);
        }
    }

    @Override
    public void describe(Schema schema) {
        ObjectNode property = schema.property(name, title, otherwise == NONE);
        property.put("type", isCount() ? "integer" : "number");
        put(property, "minimum", circular ? 0 : lowest());
        put(property, "maximum", circular ? fullTurn() : highest());
        if (otherwise != absent) {
            put(property, "default", otherwise);
        }
        if (!squared) {
            property.put("x-step", stepMilli / MILLI);
        }
        if (!unit.isEmpty()) {
            property.put("x-unit", unit);
        }
        if (!remarks().isEmpty()) {
            property.put("description", remarks());
        }
    }

    @Override
    public void tabulate(Table table) {
        String coding = (squared ? "raw² × " : "raw × ") + plain(stepMilli / MILLI);
        if (offsetMilli != 0) {
            coding += (offsetMilli < 0 ? " - " : " + ") + plain(Math.abs(offsetMilli) / MILLI);
        }
        String values = span() + (coding.equals("raw × 1") ? "" : " (" + coding.replace("raw × 1 ", "raw ") + ")");
        table.row(
                name,
                title,
                bits,
                signed ? Kind.SIGNED : Kind.UNSIGNED,
                remarks().isEmpty() ? values : values + ". " + remarks(),
                absent == NONE ? "" : String.valueOf(absent));
    }

    private long nearest(double value) {
        double steps = squared && value > 0 ? Math.sqrt(value * MILLI / stepMilli) : value * MILLI / stepMilli;
        // The clamp only keeps the cast and the offset from overflowing; such a value is far beyond any range.
        long whole = (long) Math.copySign(Math.min(Math.floor(Math.abs(steps) + HALF), 1e15), steps);
        long raw = whole - offsetMilli / stepMilli;
        if (!circular) {
            return raw;
        }
        if (max < fullTurn()) {
            return raw == fullTurn() ? 0 : raw;
        }
        return raw == 0 && (value != 0 || min > 0) ? max : raw;
    }

    private long beyondRange(Input input, long raw) {
        long limit = raw > max ? orMore : orLess;
        if (limit == NONE) {
            input.fault("must be from " + span() + ", was " + input.node());
            return min;
        }
        input.findings()
                .warn(title + " (" + name + ") of " + input.node() + " is beyond the field's range and is sent as \""
                        + withUnit(limit) + (raw > max ? " or more\"" : " or less\""));
        return limit;
    }

    /** Identifiers and head counts have no unit, and a fraction of one is a mistake. */
    private boolean isCount() {
        return unit.isEmpty() && stepMilli == 1000;
    }

    private long fullTurn() {
        return 360_000 / stepMilli;
    }

    private long lowest() {
        return orLess == NONE ? min : orLess;
    }

    private long highest() {
        return orMore == NONE ? max : orMore;
    }

    private double value(long raw) {
        return ((squared ? raw * raw : raw) * stepMilli + offsetMilli) / MILLI;
    }

    private void put(ObjectNode node, String key, long raw) {
        double value = value(raw);
        if (stepMilli % 1000 == 0 && Math.abs(value) <= Integer.MAX_VALUE) {
            node.put(key, (int) value);
        } else {
            node.put(key, value);
        }
    }

    private String span() {
        return plain(value(lowest())) + " to " + withUnit(highest());
    }

    private String remarks() {
        var remarks = new StringJoiner(" ");
        if (orLess != NONE) {
            remarks.add(plain(value(orLess)) + " means that or less.");
        }
        if (orMore != NONE) {
            remarks.add(plain(value(orMore)) + " means that or more.");
        }
        return remarks.add(note).toString().strip();
    }

    private String withUnit(long raw) {
        return plain(value(raw)) + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}

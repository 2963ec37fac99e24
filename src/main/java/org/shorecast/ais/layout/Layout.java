package org.shorecast.ais.layout;

import java.util.Arrays;
import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.ais.layout.Table.Row;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Fields in the order of their bits. A layout can be a part of another. */
public final class Layout implements Element {
    private final Element[] elements;

    private Layout(Element[] elements) {
        this.elements = elements;
    }

    public static Layout of(Element... elements) {
        return new Layout(elements.clone());
    }

    public static Layout of(List<? extends Element> elements) {
        return new Layout(elements.toArray(Element[]::new));
    }

    /** The width, without any blocks that repeat. */
    public int bits() {
        return Table.of("", this).bits();
    }

    /** With a spare up to a width. */
    public Layout filledTo(int bits) {
        int spare = bits - bits();
        if (spare < 0) {
            throw new IllegalArgumentException("the fields take " + bits() + " bits of " + bits);
        }
        return spare == 0 ? this : of(this, Fixed.spare(spare));
    }

    /** For code that works out the raw values of these fields itself. */
    public Raw raw() {
        return new Raw(Table.of("", this).rows().toArray(Row[]::new));
    }

    @Override
    public void write(Input content, Encoding out) {
        for (Element element : elements) {
            element.write(content, out);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        for (Element element : elements) {
            element.read(in, content);
        }
    }

    @Override
    public void describe(Schema schema) {
        for (Element element : elements) {
            element.describe(schema);
        }
    }

    @Override
    public void tabulate(Table table) {
        for (Element element : elements) {
            element.tabulate(table);
        }
    }

    /** A layout of numbers as one raw value a row. Spares take no value; a row without bits ignores its value. */
    public static final class Raw {
        private final Kind[] kinds;
        private final int[] widths;

        private Raw(Row[] rows) {
            this.kinds = Arrays.stream(rows).map(Row::kind).toArray(Kind[]::new);
            this.widths = Arrays.stream(rows).mapToInt(Row::bits).toArray();
        }

        public void write(BitWriter out, long... values) {
            int next = 0;
            for (int i = 0; i < kinds.length; i++) {
                if (kinds[i] == Kind.SPARE) {
                    out.spare(widths[i]);
                } else if (kinds[i] == Kind.SIGNED) {
                    out.signed(values[next++], widths[i]);
                } else {
                    long value = values[next++];
                    out.unsigned(widths[i] == 0 ? 0 : value, widths[i]);
                }
            }
        }

        public long[] read(Decoding in) {
            var values = new long[kinds.length];
            int next = 0;
            for (int i = 0; i < kinds.length; i++) {
                if (kinds[i] == Kind.SPARE) {
                    in.spare(widths[i]);
                } else {
                    values[next++] = kinds[i] == Kind.SIGNED ? in.signed(widths[i]) : in.unsigned(widths[i]);
                }
            }
            return values;
        }
    }
}

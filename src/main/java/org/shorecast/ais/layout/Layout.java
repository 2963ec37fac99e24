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
        /** The most that {@link BitWriter} takes at once. Only a spare is wider. */
        private static final int WORD = 56;

        private final Kind[] kinds;
        private final int[] widths;

        private Raw(Row[] rows) {
            this.kinds = Arrays.stream(rows).map(Row::kind).toArray(Kind[]::new);
            this.widths = Arrays.stream(rows).mapToInt(Row::bits).toArray();
        }

        public void write(BitWriter out, long... values) {
            int next = 0;
            long word = 0;
            int filled = 0;
            for (int i = 0; i < widths.length; i++) {
                int width = widths[i];
                if (filled + width > WORD) {
                    out.unsigned(word, filled);
                    word = 0;
                    filled = 0;
                }
                if (width > WORD) {
                    out.spare(width);
                } else {
                    word = word << width | (kinds[i] == Kind.SPARE ? 0 : fitted(values[next++], i));
                    filled += width;
                }
            }
            out.unsigned(word, filled);
        }

        /** The value in its row's bits. One that does not fit is an error, as in {@link BitWriter}. */
        private long fitted(long value, int row) {
            int width = widths[row];
            long lowest = kinds[row] == Kind.SIGNED ? -(1L << width >> 1) : 0;
            if ((value - lowest) >>> width != 0 && width > 0) {
                throw new IllegalArgumentException(value + " does not fit " + width + " bits");
            }
            return value & ((1L << width) - 1);
        }

        public long[] read(Decoding in) {
            var values = new long[kinds.length];
            int next = 0;
            for (int i = 0; i < kinds.length; i++) {
                if (kinds[i] == Kind.SPARE) {
                    in.spare(widths[i]);
                } else {
                    long value = in.unsigned(widths[i]);
                    values[next++] = kinds[i] == Kind.SIGNED ? value << -widths[i] >> -widths[i] : value;
                }
            }
            return values;
        }
    }
}

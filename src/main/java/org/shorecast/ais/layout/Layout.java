package org.shorecast.ais.layout;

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
        private final Row[] rows;

        private Raw(Row[] rows) {
            this.rows = rows;
        }

        public void write(BitWriter out, long... values) {
            int next = 0;
            for (Row row : rows) {
                if (row.kind() == Kind.SPARE) {
                    out.spare(row.bits());
                } else if (row.kind() == Kind.SIGNED) {
                    out.signed(values[next++], row.bits());
                } else {
                    long value = values[next++];
                    out.unsigned(row.bits() == 0 ? 0 : value, row.bits());
                }
            }
        }

        public long[] read(Decoding in) {
            var values = new long[rows.length];
            int next = 0;
            for (Row row : rows) {
                if (row.kind() == Kind.SPARE) {
                    in.spare(row.bits());
                } else {
                    values[next++] = row.kind() == Kind.SIGNED ? in.signed(row.bits()) : in.unsigned(row.bits());
                }
            }
            return values;
        }
    }
}

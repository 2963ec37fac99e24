package org.shorecast.ais.layout;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Bits that the author has no say in. */
public final class Fixed implements Element {
    public static final int LINKAGE_BITS = 10;

    /** Written as zero; the ID is stamped in once the message has been given one. */
    public static final Fixed LINKAGE_ID = new Fixed(Role.LINKAGE, "Linkage ID", LINKAGE_BITS, 0);

    private enum Role {
        SPARE,
        CONSTANT,
        LINKAGE
    }

    private final Role role;
    private final String title;
    private final int bits;
    private final int value;

    private Fixed(Role role, String title, int bits, int value) {
        this.role = role;
        this.title = title;
        this.bits = bits;
        this.value = value;
    }

    public static Fixed spare(int bits) {
        return new Fixed(Role.SPARE, "Spare", bits, 0);
    }

    /** A message with any other value here is not of this layout. */
    public static Fixed constant(String title, int bits, int value) {
        return new Fixed(Role.CONSTANT, title, bits, value);
    }

    @Override
    public void write(Input content, Encoding out) {
        if (role == Role.LINKAGE) {
            out.linkageHere();
        }
        write(out.bits());
    }

    public void write(BitWriter out) {
        if (role == Role.CONSTANT) {
            out.unsigned(value, bits);
        } else {
            out.spare(bits);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        if (role == Role.SPARE) {
            in.spare(bits);
        } else if (role == Role.LINKAGE) {
            in.linkedAs((int) in.unsigned(bits));
        } else if (in.unsigned(bits) != value) {
            in.reject();
        }
    }

    @Override
    public void describe(Schema schema) {}

    @Override
    public void tabulate(Table table) {
        if (role == Role.LINKAGE) {
            table.row("", title, bits, Kind.UNSIGNED, "1 to 1023", "0");
        } else {
            table.row("", title, bits, role == Role.SPARE ? Kind.SPARE : Kind.UNSIGNED, String.valueOf(value), "");
        }
    }
}

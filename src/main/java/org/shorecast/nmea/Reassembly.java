package org.shorecast.nmea;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;

/** Joins fragments, which other lines and other messages' fragments may come between. */
final class Reassembly {
    private static final int MOST_PARTIALS = 64;

    // An id has ten values, so a partial that waited long could be completed by another message's fragment.
    private static final int PATIENCE_LINES = 500;
    private static final long PATIENCE_MILLIS = 10_000;

    private final List<Partial> partials = new ArrayList<>();
    private final Consumer<Inbound> out;
    private final LongSupplier millis;

    Reassembly(LongSupplier millis, Consumer<Inbound> out) {
        this.millis = millis;
        this.out = out;
    }

    void add(Fragment fragment, long line) throws Unreadable {
        if (fragment.total() == 1) {
            var bits = new BitWriter(fragment.bits());
            fragment.appendTo(bits);
            out.accept(fragment.whole(bits.toBits()));
            return;
        }
        String origin = fragment.sentence().metadata().origin();
        Partial partial = take(fragment, origin);
        if (partial != null && partial.next != fragment.number()) {
            abandon(partial);
            partial = null;
        }
        if (fragment.number() == 1) {
            partial = new Partial(fragment, origin, line, millis.getAsLong());
        } else if (partial == null) {
            throw new Unreadable(
                    Damage.MISSING_FRAGMENT,
                    "sentence " + fragment.number() + " of " + fragment.total() + " came without the one before it");
        }
        fragment.appendTo(partial.bits);
        partial.next++;
        if (fragment.last()) {
            out.accept(partial.first.whole(partial.bits.toBits()));
        } else {
            partials.add(partial);
        }
    }

    void expire(long line) {
        while (!partials.isEmpty() && (partials.size() > MOST_PARTIALS || stale(partials.get(0), line))) {
            abandon(partials.remove(0));
        }
    }

    void abandonAll() {
        while (!partials.isEmpty()) {
            abandon(partials.remove(0));
        }
    }

    private boolean stale(Partial partial, long line) {
        return line - partial.line > PATIENCE_LINES || millis.getAsLong() - partial.millis > PATIENCE_MILLIS;
    }

    private @Nullable Partial take(Fragment fragment, String origin) {
        for (int i = partials.size() - 1; i >= 0; i--) {
            Partial partial = partials.get(i);
            if (fragment.belongsWith(partial.first)
                    && (origin.equals(partial.origin) || (fragment.number() > 1 && origin.isEmpty()))) {
                return partials.remove(i);
            }
        }
        return null;
    }

    private void abandon(Partial partial) {
        out.accept(new Inbound.Damaged(
                Damage.MISSING_FRAGMENT,
                "sentence " + partial.next + " of " + partial.first.total() + " never came",
                partial.line));
    }

    private static final class Partial {
        final Fragment first;
        final String origin;
        final long line;
        final long millis;
        final BitWriter bits = new BitWriter();
        int next = 1;

        Partial(Fragment first, String origin, long line, long millis) {
            this.first = first;
            this.origin = origin;
            this.line = line;
            this.millis = millis;
        }
    }
}

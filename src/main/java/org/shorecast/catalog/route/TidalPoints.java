package org.shorecast.catalog.route;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.Table;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Tail;
import org.shorecast.catalog.type.Window;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One date and three windows with only times of day. The date is that on which the windows open, and an end before its
 * opening is on the next day. Windows that open on different UTC dates go in a part for each date, since a ship would
 * otherwise place the later ones a day early.
 */
final class TidalPoints implements Tail {
    /** How the second window is laid out. */
    enum Form {
        WHOLE,
        /** Whole, although Circ.289 does not print it so. */
        REPAIRED,
        /** Without its end. */
        PRINTED
    }

    private record Point(Bits position, Instant from, Instant to, Bits current) {}

    private static final int POINTS = 3;
    private static final Duration DAY = Duration.ofDays(1);
    private static final Stamp DATE = Stamp.time("windows", "Date", TimeField.MONTH, TimeField.DAY);
    private static final Stamp FROM =
            Stamp.time("from", "From", TimeField.HOUR, TimeField.MINUTE).required();
    private static final Stamp TO =
            Stamp.time("to", "To", TimeField.HOUR, TimeField.MINUTE).required();

    private final Place position;
    private final Layout current;
    private final Layout point;
    private final int pointBits;
    private final Form form;

    TidalPoints(Place position, Quantity speed, Form form) {
        this.position = position;
        this.current = Layout.of(
                Quantity.direction("currentDirectionDeg", "Current direction").absent(360), speed);
        this.point = Layout.of(position, FROM, TO, current);
        this.pointBits = point.bits();
        this.form = form;
    }

    @Override
    public void compile(Input content, Compilation job) {
        Input list = content.get("windows").required();
        var byDate = new TreeMap<Instant, List<Point>>();
        Instant end = Instant.EPOCH;
        for (Input item : list.items(1, POINTS)) {
            Point window = item.isObject() ? point(item, job.encoding()) : null;
            if (window != null) {
                byDate.computeIfAbsent(window.from().truncatedTo(ChronoUnit.DAYS), date -> new ArrayList<>())
                        .add(window);
                job.encoding().startsAt(window.from());
                end = window.to().isAfter(end) ? window.to() : end;
            }
        }
        if (job.isFaulty()) {
            return;
        }
        if (Duration.between(byDate.firstKey(), byDate.lastKey()).toDays() > 180) {
            list.fault("must open within 180 days of each other, since their dates are sent without a year");
        }
        job.encoding().endsAt(end);
        if (byDate.size() > 1) {
            list.findings()
                    .warn("A tidal window message has one date. These windows open on " + byDate.size()
                            + " UTC dates, so each date goes in a message of its own");
        }
        byDate.forEach((date, windows) -> addPart(date, windows, list, job));
    }

    private @Nullable Point point(Input item, Encoding whole) {
        var place = new Encoding(whole.issuedAt(), null);
        position.write(item, place);
        whole.movedBy(place.errorM());
        Instant from = item.get("from").required().instant();
        Input toInput = item.get("to").required();
        Instant to = toInput.instant();
        Bits stream = currentOf(item);
        item.rejectUnknown();
        if (from == null || to == null) {
            return null;
        }
        // Inwards: a window is never longer than the tide allows.
        Instant opens = Window.minuteAtOrAfter(from);
        Instant closes = to.truncatedTo(ChronoUnit.MINUTES);
        if (!closes.isAfter(opens)) {
            toInput.fault("must be at least one whole minute after \"from\"");
        } else if (!closes.isBefore(opens.plus(DAY))) {
            toInput.fault("must be less than 24 hours after \"from\", since only its time of day is sent");
        } else if (!closes.isBefore(opens.truncatedTo(ChronoUnit.DAYS).plus(DAY))) {
            item.findings()
                    .warn("The window from " + opens + " runs over midnight UTC. It is sent with the date on which it "
                            + "opens, and an end that is earlier in the day than its opening");
        }
        return new Point(place.bits().toBits(), opens, closes, stream);
    }

    private Bits currentOf(Input item) {
        var out = new Encoding(Instant.EPOCH, null);
        current.write(item, out);
        return out.bits().toBits();
    }

    private void addPart(Instant date, List<Point> windows, Input list, Compilation job) {
        BitWriter out = job.head();
        DATE.write(date, out);
        for (int i = 0; i < POINTS; i++) {
            Point window = i < windows.size() ? windows.get(i) : null;
            if (window == null) {
                position.write(null, out);
            } else {
                out.append(window.position());
            }
            FROM.write(window == null ? null : window.from(), out);
            if (hasEnd(i)) {
                TO.write(window == null ? null : window.to(), out);
            }
            out.append(window == null ? currentOf(Input.of(null)) : window.current());
        }
        if (windows.size() > 1 && form != Form.WHOLE) {
            list.findings()
                    .warn((form == Form.PRINTED
                                    ? "The end of the second window is not sent: this edition has no room. "
                                    : "")
                            + "Circ.289 misprints the second tidal window, so equipment may agree only on the first");
        }
        job.checkSize(list, out.length());
        job.add(out.toBits());
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        Instant date = DATE.read(in, in.near());
        int count = form == Form.REPAIRED ? Math.min(POINTS, in.remaining() / pointBits) : POINTS;
        if (count < 1) {
            in.reject();
        }
        ArrayNode windows = content.putArray("windows");
        for (int i = 0; i < count; i++) {
            ObjectNode window = windows.objectNode();
            position.read(in, window);
            Instant from = FROM.read(in, in.near());
            Instant to = hasEnd(i) ? TO.read(in, in.near()) : null;
            if (date != null) {
                Instant opens = putTime(window, "from", from, date);
                putTime(window, "to", to, opens);
            }
            current.read(in, window);
            if (!window.isEmpty()) {
                windows.add(window);
            }
        }
    }

    /** Puts and gives the first instant, from an earliest one on, that has the time of day of another. */
    private static Instant putTime(ObjectNode window, String name, @Nullable Instant timeOfDay, Instant earliest) {
        if (timeOfDay == null) {
            return earliest;
        }
        long later = Math.floorMod(timeOfDay.getEpochSecond() - earliest.getEpochSecond(), DAY.toSeconds());
        window.put(name, earliest.plusSeconds(later).toString());
        return earliest.plusSeconds(later);
    }

    private boolean hasEnd(int index) {
        return form != Form.PRINTED || index != 1;
    }

    @Override
    public void describe(Schema schema) {
        point.describe(new Schema(schema.list("windows", "Windows", 1, POINTS).put("title", "Window")));
    }

    @Override
    public void tabulate(Table table) {
        DATE.tabulate(table);
        table.block("Each of 3 `windows`" + (form == Form.PRINTED ? "; the second has no `to`" : ""), point);
    }
}

package org.shorecast.catalog.notice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.geo.Outline;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;

/**
 * Turns one polyline or polygon into blocks of four legs. Each leg is aimed from the point before as a receiver decodes
 * it, so that rounding does not add up, and each block takes the finest scale at which its legs fit.
 */
final class LegWriter {
    private static final int BEARINGS = 720;
    private static final double HALF_A_BEARING_STEP = Math.toRadians(0.25);

    private record Leg(long bearing, long steps, Position end, double missM) {}

    /** @param next the index of the first point that is left for the next block */
    private record Block(int scale, List<Leg> legs, int next, double errorM) {}

    private final SubAreas blocks;
    private final Area area;
    private final List<Position> asked;
    private final List<Position> received;
    private final BitWriter out;
    private int tooLong;

    LegWriter(SubAreas blocks, Area area) {
        this.blocks = blocks;
        this.area = area;
        this.asked = area.points();
        this.received = new ArrayList<>(asked.size());
        this.out = new BitWriter(2 * blocks.bits);
    }

    /** @param anchor the first point, as a sub-area of its own */
    Drawing draw(Drawing anchor) {
        out.append(anchor.bits());
        received.add(Shapes.anchor(anchor.received()));
        double errorM = anchor.errorM();
        int next = 1;
        while (next < asked.size()) {
            Block block = finestBlock(next);
            if (block == null) {
                return refused(String.format(
                        Locale.ROOT,
                        "the leg to point %d is %.0f km long, and a leg holds %d km; add a point along it, or use the fit \"split\"",
                        tooLong + 1,
                        Rhumb.distanceM(asked.get(tooLong - 1), asked.get(tooLong)) / 1000,
                        blocks.distance.maxRaw()));
            }
            write(block);
            errorM = Math.max(errorM, block.errorM());
            next = block.next();
        }
        return checked(errorM);
    }

    private Drawing checked(double errorM) {
        if (received.size() < (area.isPolygon() ? 3 : 2)) {
            return refused("its points lie so close together that rounding leaves no shape; use a point or a circle");
        }
        String defect = area.isPolygon() ? Outline.defect(received).orElse(null) : null;
        if (defect != null) {
            return refused("once its legs are rounded to half degrees and whole steps, the outline " + defect
                    + "; widen it there, or shorten the long legs with more corners");
        }
        int dropped = asked.size() - received.size();
        List<String> warnings = dropped == 0
                ? List.of()
                : List.of(dropped + " of its points are left out, as the leg to each rounds to nothing");
        return new Drawing(out.toBits(), shape(), errorM, warnings, null);
    }

    private Drawing refused(String defect) {
        return new Drawing(out.toBits(), shape(), 0, List.of(), defect);
    }

    private Shape shape() {
        return area.isPolygon() ? new Shape.Polygon(received) : new Shape.Polyline(received);
    }

    private @Nullable Block finestBlock(int first) {
        Block block = null;
        for (int scale = area.finestScale(); block == null && scale < SubAreas.STEPS_M.size(); scale++) {
            block = block(first, scale);
        }
        return block;
    }

    /** Null if a leg is too long for this scale. */
    private @Nullable Block block(int first, int scale) {
        int stepM = SubAreas.STEPS_M.get(scale);
        var legs = new ArrayList<Leg>(SubAreas.LEGS_PER_BLOCK);
        Position from = received.get(received.size() - 1);
        double errorM = 0;
        int next = first;
        for (; next < asked.size() && legs.size() < SubAreas.LEGS_PER_BLOCK; next++) {
            Rhumb.Leg exact = Rhumb.between(from, asked.get(next));
            long steps = Math.round(exact.distanceM() / stepM);
            if (steps > blocks.distance.maxRaw()) {
                tooLong = next;
                return null;
            }
            if (steps == 0) {
                errorM = Math.max(errorM, exact.distanceM());
            } else {
                Leg leg = aimed(from, asked.get(next), exact, steps, stepM);
                legs.add(leg);
                errorM = Math.max(errorM, leg.missM());
                from = leg.end();
            }
        }
        return new Block(scale, legs, next, errorM);
    }

    /** Near a pole a rhumb line spirals, and the nearest codes need not end nearest: then their neighbours are tried. */
    private Leg aimed(Position from, Position to, Rhumb.Leg exact, long steps, int stepM) {
        long bearing = Math.round(exact.bearingDeg() * 2);
        Leg best = leg(from, to, bearing, steps, stepM);
        double sidewaysM = exact.distanceM() * HALF_A_BEARING_STEP;
        boolean near = best.missM() * best.missM() <= sidewaysM * sidewaysM + stepM * stepM / 4.0;
        return near ? best : nearestAround(best, from, to, stepM);
    }

    private Leg nearestAround(Leg first, Position from, Position to, int stepM) {
        long bearing = first.bearing();
        long steps = first.steps();
        Leg best = first;
        for (long b = bearing - 1; b <= bearing + 1; b++) {
            for (long s = Math.max(1, steps - 3); s <= Math.min(blocks.distance.maxRaw(), steps + 3); s++) {
                Leg other = leg(from, to, b, s, stepM);
                best = other.missM() < best.missM() ? other : best;
            }
        }
        return best;
    }

    private static Leg leg(Position from, Position to, long bearing, long steps, int stepM) {
        int code = Math.floorMod(bearing, BEARINGS);
        Position end = Rhumb.destination(from, code / 2.0, (double) steps * stepM);
        return new Leg(code, steps, end, Rhumb.distanceM(end, to));
    }

    private void write(Block block) {
        if (block.legs().isEmpty()) {
            return;
        }
        var raw = new long[1 + 2 * SubAreas.LEGS_PER_BLOCK];
        raw[0] = block.scale();
        for (int i = 0; i < SubAreas.LEGS_PER_BLOCK; i++) {
            Leg leg = i < block.legs().size() ? block.legs().get(i) : null;
            raw[1 + 2 * i] = leg == null ? SubAreas.BEARING.absentRaw() : leg.bearing();
            raw[2 + 2 * i] = leg == null ? blocks.distance.absentRaw() : leg.steps();
            if (leg != null) {
                received.add(leg.end());
            }
        }
        out.unsigned(area.isPolygon() ? SubAreas.POLYGON : SubAreas.POLYLINE, SubAreas.SHAPE_BITS);
        blocks.legs.write(out, raw);
    }
}

package org.shorecast.catalog.notice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Draws the sub-areas of one message as a ship does. What cannot be drawn is noted as odd and left out. */
final class ShapeReader {
    private final SubAreas blocks;
    private final Decoding in;
    private final List<Area> areas = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** The point that legs would start from, and the line so far. */
    private final List<Position> line = new ArrayList<>();

    private int lineShape;

    ShapeReader(SubAreas blocks, Decoding in) {
        this.blocks = blocks;
        this.in = in;
    }

    void read(ObjectNode content) {
        if (in.remaining() < blocks.bits && !content.has("cancelled")) {
            in.reject();
        }
        while (in.remaining() >= blocks.bits) {
            int shape = (int) in.unsigned(SubAreas.SHAPE_BITS);
            if (shape == SubAreas.POLYLINE || shape == SubAreas.POLYGON) {
                legs(shape, blocks.legs.read(in));
                continue;
            }
            line.clear();
            if (shape == SubAreas.TEXT) {
                text.append(in.text(blocks.characters));
                in.spare(blocks.textSpare);
            } else if (shape > SubAreas.TEXT) {
                in.spare(blocks.bits - SubAreas.SHAPE_BITS);
                in.reserved(blocks.bits, "Shape", shape);
            } else {
                figure(shape, content.has("cancelled"));
            }
        }
        ArrayNode list = content.putArray("areas");
        for (Area area : areas) {
            list.add(area.toJson());
        }
        if (!text.isEmpty()) {
            content.put("text", text.toString());
        }
    }

    private void figure(int number, boolean cancelled) {
        long[] raw = (number == SubAreas.CIRCLE
                        ? blocks.circle
                        : number == SubAreas.SECTOR ? blocks.sector : blocks.rectangle)
                .read(in);
        Position at = blocks.grid.position(raw[1], raw[2]);
        int scale = (int) raw[0];
        Shape shape = at == null ? null : shape(number, at, SubAreas.STEPS_M.get(scale), raw);
        if (shape == null) {
            if (!cancelled) {
                in.odd(blocks.bits, "a sub-area has no valid position or angle");
            }
            return;
        }
        int precision = blocks.hasPrecision(number) ? (int) raw[3] : SubAreas.FULL_PRECISION;
        if (precision > SubAreas.FULL_PRECISION) {
            in.reserved(blocks.bits, "Precision", precision);
        }
        boolean rectangle = number == SubAreas.RECTANGLE;
        long longest = rectangle ? Math.max(raw[4], raw[5]) : raw[4];
        boolean finerWouldDo = longest * 10 <= (rectangle ? SubAreas.EAST : SubAreas.RADIUS).maxRaw();
        areas.add(new Area(shape, finerWouldDo ? scale : 0, Math.min(precision, SubAreas.FULL_PRECISION)));
        if (shape instanceof Shape.Point point) {
            line.add(point.center());
        }
    }

    private static @Nullable Shape shape(int number, Position at, double stepM, long[] raw) {
        if (number == SubAreas.CIRCLE) {
            return raw[4] == 0 ? new Shape.Point(at) : new Shape.Circle(at, raw[4] * stepM);
        }
        if (number == SubAreas.RECTANGLE) {
            return raw[6] >= 360 ? null : new Shape.Rectangle(at, raw[4] * stepM, raw[5] * stepM, (double) raw[6]);
        }
        return raw[5] >= 360 || raw[6] >= 360
                ? null
                : new Shape.Sector(at, raw[4] * stepM, (double) raw[5], (double) raw[6]);
    }

    private void legs(int shape, long[] raw) {
        if (line.isEmpty() || (line.size() > 1 && shape != lineShape)) {
            line.clear();
            in.odd(blocks.bits, "a polyline or polygon does not follow the point that it starts from");
            return;
        }
        boolean first = line.size() == 1;
        int scale = (int) raw[0];
        long longest = 0;
        for (int i = 1; i < 2 * SubAreas.LEGS_PER_BLOCK; i += 2) {
            if (raw[i] <= SubAreas.BEARING.maxRaw() && raw[i + 1] > 0) {
                double metres = (double) raw[i + 1] * SubAreas.STEPS_M.get(scale);
                line.add(Rhumb.destination(line.get(line.size() - 1), raw[i] / 2.0, metres));
                longest = Math.max(longest, raw[i + 1]);
            } else if (raw[i] != SubAreas.BEARING.absentRaw() || raw[i + 1] != 0) {
                in.odd(blocks.bits, "a leg has only one of bearing and distance");
            }
        }
        lineShape = shape;
        Area before = areas.remove(areas.size() - 1);
        int finest = first && longest * 10 <= blocks.distance.maxRaw() ? scale : Math.min(scale, before.finestScale());
        List<Position> points = List.copyOf(line);
        Shape drawn = shape == SubAreas.POLYGON ? new Shape.Polygon(points) : new Shape.Polyline(points);
        areas.add(new Area(drawn, finest, before.precision()));
    }
}

package org.shorecast.catalog.notice;

import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Name;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.Place;

/** The blocks that a notice is drawn with, as one edition lays them out. Each starts with its shape's number. */
final class SubAreas {
    static final int SHAPE_BITS = 3;
    static final int CIRCLE = 0;
    static final int RECTANGLE = 1;
    static final int SECTOR = 2;
    static final int POLYLINE = 3;
    static final int POLYGON = 4;
    static final int TEXT = 5;

    static final int LEGS_PER_BLOCK = 4;
    static final int FULL_PRECISION = 4;

    /** What a length's unit is at each scale. */
    static final List<Integer> STEPS_M = List.of(1, 10, 100, 1000);

    static final Quantity RADIUS = unsigned("radiusM", "Radius", 12).unit("steps");
    static final Quantity EAST = unsigned("eastM", "East side", 8).unit("steps");
    static final Quantity BEARING = unsigned("", "Bearing from the point before", 10)
            .unit("°")
            .step(0.5)
            .range(0, 719)
            .absent(720);

    private static final Quantity NORTH = unsigned("northM", "North side", 8).unit("steps");
    private static final Code SCALE = Code.code("stepM", "Scale", 2)
            .numbered(0, "steps of 1 m", "steps of 10 m", "steps of 100 m", "steps of 1 km");

    static final SubAreas ADOPTED = new SubAreas(87, Grid.COARSE, 3, 3, 10, 14);
    static final SubAreas DRAFT = new SubAreas(90, Grid.FINE, 0, 0, 11, 14);
    static final SubAreas USCG = new SubAreas(96, Grid.FINE, 3, 3, 11, 15);
    static final SubAreas USCG2011 = new SubAreas(90, Grid.FINE, 3, 0, 11, 14);

    final int bits;
    final Grid grid;
    final int characters;
    final int textSpare;
    final Quantity distance;
    final Layout.Raw circle;
    final Layout.Raw rectangle;
    final Layout.Raw sector;
    final Layout.Raw legs;

    private final int circlePrecisionBits;
    private final int precisionBits;
    private final List<Layout> layouts = new ArrayList<>();

    private SubAreas(
            int bits, Grid grid, int circlePrecisionBits, int precisionBits, int distanceBits, int characters) {
        this.bits = bits;
        this.grid = grid;
        this.characters = characters;
        this.textSpare = bits - SHAPE_BITS - characters * 6;
        this.circlePrecisionBits = circlePrecisionBits;
        this.precisionBits = precisionBits;
        this.distance = unsigned("", "Distance", distanceBits)
                .unit("steps")
                .range(1, (1 << distanceBits) - 1)
                .absent(0);
        Place center = Place.named("center", "Centre", grid);
        Place corner = Place.named("corner", "South-west corner", grid);
        Layout leg = Layout.of(BEARING, distance);
        circle = block(SCALE, center, precision(circlePrecisionBits), RADIUS);
        rectangle = block(SCALE, corner, precision(precisionBits), EAST, NORTH, direction("rotationDeg", "Rotation"));
        sector = block(
                SCALE,
                center,
                precision(precisionBits),
                RADIUS,
                direction("fromDeg", "From"),
                direction("toDeg", "To"));
        legs = block(SCALE, leg, leg, leg, leg);
        layouts.add(Layout.of(Name.text("text", "Text", characters)).filledTo(bits - SHAPE_BITS));
    }

    boolean hasPrecision(int shape) {
        return (shape == CIRCLE ? circlePrecisionBits : precisionBits) > 0;
    }

    void tabulate(Table table) {
        var titles = List.of(
                "0: circle, or with radius 0 a point",
                "1: rectangle",
                "2: sector",
                "3 and 4: polyline and polygon, after the point at which they start",
                "5: text");
        for (int i = 0; i < titles.size(); i++) {
            table.block(
                    "Sub-area of " + bits + " bits, shape " + titles.get(i),
                    Layout.of(unsigned("shape", "Shape", SHAPE_BITS).range(CIRCLE, TEXT), layouts.get(i)));
        }
    }

    private static Quantity precision(int bits) {
        return unsigned("precision", "Decimals of a minute to show", bits).range(0, FULL_PRECISION);
    }

    private Layout.Raw block(Element... fields) {
        Layout layout = Layout.of(fields).filledTo(bits - SHAPE_BITS);
        layouts.add(layout);
        return layout.raw();
    }
}

package org.shorecast.catalog.notice;

import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.catalog.type.Grid;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;

/** Turns shapes into sub-areas. Positions go to the nearest step; sizes and a sector's bounds round outwards. */
final class ShapeWriter {
    private final SubAreas blocks;
    private final Grid grid;

    ShapeWriter(SubAreas blocks) {
        this.blocks = blocks;
        this.grid = blocks.grid;
    }

    Drawing draw(Area area) {
        Shape shape = area.shape();
        if (shape instanceof Shape.Point point) {
            return circle(point.center(), 0, area);
        }
        if (shape instanceof Shape.Circle circle) {
            return circle(circle.center(), circle.radiusM(), area);
        }
        if (shape instanceof Shape.Rectangle rectangle) {
            return rectangle(rectangle, area);
        }
        if (shape instanceof Shape.Sector sector) {
            return sector(sector, area);
        }
        return new LegWriter(blocks, area).draw(circle(area.points().get(0), 0, area));
    }

    /** The finest scale, from one on, at which a length fits its field. */
    static int scaleFor(double metres, long maxSteps, int finest) {
        int scale = finest;
        while (steps(metres, scale) > maxSteps) {
            scale++;
        }
        return scale;
    }

    private Drawing circle(Position center, double radiusM, Area area) {
        int scale = scaleFor(radiusM, SubAreas.RADIUS.maxRaw(), area.finestScale());
        long radius = steps(radiusM, scale);
        BitWriter out = start(SubAreas.CIRCLE);
        blocks.circle.write(out, scale, grid.raw(center.lon()), grid.raw(center.lat()), area.precision(), radius);
        double sentM = metres(radius, scale);
        Shape received =
                radius == 0 ? new Shape.Point(grid.snapped(center)) : new Shape.Circle(grid.snapped(center), sentM);
        return new Drawing(out.toBits(), received, grid.errorM(center) + sentM - radiusM);
    }

    private Drawing rectangle(Shape.Rectangle asked, Area area) {
        Position corner = asked.corner();
        int scale = scaleFor(Math.max(asked.eastM(), asked.northM()), SubAreas.EAST.maxRaw(), area.finestScale());
        long east = steps(asked.eastM(), scale);
        long north = steps(asked.northM(), scale);
        long rotation = Math.round(asked.rotationDeg());
        BitWriter out = start(SubAreas.RECTANGLE);
        blocks.rectangle.write(
                out,
                scale,
                grid.raw(corner.lon()),
                grid.raw(corner.lat()),
                area.precision(),
                east,
                north,
                rotation % 360);
        var sent = new Shape.Rectangle(grid.snapped(corner), metres(east, scale), metres(north, scale), rotation % 360);
        double grownM = diagonal(sent.eastM() - asked.eastM(), sent.northM() - asked.northM());
        double turnedM =
                diagonal(asked.eastM(), asked.northM()) * Math.toRadians(Math.abs(rotation - asked.rotationDeg()));
        return new Drawing(out.toBits(), sent, grid.errorM(corner) + grownM + turnedM);
    }

    private Drawing sector(Shape.Sector asked, Area area) {
        Position center = asked.center();
        long from = (long) Math.floor(asked.fromDeg());
        long to = (long) Math.ceil(asked.toDeg());
        double widerDeg = Math.max(asked.fromDeg() - from, to - asked.toDeg());
        double widerM = asked.radiusM() * Math.toRadians(widerDeg);
        if (to + (asked.toDeg() < asked.fromDeg() ? 360 : 0) - from >= 360) {
            Drawing circle = circle(center, asked.radiusM(), area);
            var warning = List.of("in whole degrees the sector goes all the way round, so it is sent as a circle");
            return new Drawing(circle.bits(), circle.received(), circle.errorM() + widerM, warning, null);
        }
        int scale = scaleFor(asked.radiusM(), SubAreas.RADIUS.maxRaw(), area.finestScale());
        long radius = steps(asked.radiusM(), scale);
        BitWriter out = start(SubAreas.SECTOR);
        blocks.sector.write(
                out,
                scale,
                grid.raw(center.lon()),
                grid.raw(center.lat()),
                area.precision(),
                radius,
                from % 360,
                to % 360);
        var sent = new Shape.Sector(grid.snapped(center), metres(radius, scale), from % 360, to % 360);
        return new Drawing(out.toBits(), sent, grid.errorM(center) + sent.radiusM() - asked.radiusM() + widerM);
    }

    /** Math.hypot guards against an overflow that no length can reach, and takes several times as long. */
    private static double diagonal(double eastM, double northM) {
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    private BitWriter start(int shape) {
        return new BitWriter(blocks.bits).unsigned(shape, SubAreas.SHAPE_BITS);
    }

    private static long steps(double metres, int scale) {
        return (long) Math.ceil(scale == 0 ? metres : metres / SubAreas.STEPS_M.get(scale));
    }

    private static double metres(long steps, int scale) {
        return (double) steps * SubAreas.STEPS_M.get(scale);
    }
}

package org.shorecast.formats.shapes;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;

/** An ESRI shapefile: each record is an item. Heights and measures follow a record's points, and are passed over. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int POINTS = 8;
    private static final int MULTIPATCH = 31;

    private final Drawing drawing;
    private int record;

    Shapefile(Drawing drawing) {
        this.drawing = drawing;
    }

    /** @param beside the file of the same name with that ending */
    void read(String name, byte[] shapes, Function<String, Optional<byte[]>> beside) {
        Function<String, Optional<String>> text = ending -> beside.apply(ending)
                .map(bytes -> UserText.decode(bytes, drawing::warn).strip())
                .filter(found -> !found.isEmpty());
        text.apply(".prj").ifPresentOrElse(prj -> drawing.stated(prj, () -> "its .prj file"), () -> {
            if (drawing.options().crs() == null) {
                drawing.doubtAll(
                        "The shapefile has no .prj file to name its coordinate system, so it was taken for WGS-84. If it is another, give the option crs.");
            }
        });
        try {
            DbfTable table = beside.apply(".dbf")
                    .map(bytes -> new DbfTable(bytes, text.apply(".cpg").orElse(""), drawing::warn))
                    .orElse(null);
            records(ByteBuffer.wrap(shapes), name, table);
            if (table != null && table.size() != record) {
                throw new Refusal(
                        "",
                        "it has " + record + " shapes, but its .dbf file has " + table.size()
                                + " rows; the two do not belong together");
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private void records(ByteBuffer file, String name, @Nullable DbfTable table) {
        if (file.getInt(0) != FILE_CODE || file.getInt(24) * 2L > file.limit()) {
            throw damaged();
        }
        file.limit(file.getInt(24) * 2).position(HEADER_BYTES);
        while (file.hasRemaining()) {
            record++;
            file.getInt();
            int length = 2 * file.getInt();
            ByteBuffer content = file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            file.position(file.position() + length);
            Optional<Map<String, String>> row =
                    table == null || record > table.size() ? Optional.of(Map.of()) : table.row(record - 1);
            List<Figure> figures = row.isEmpty() ? List.of() : figures(content);
            if (figures.isEmpty()) {
                drawing.count();
                drawing.warn(name + ", " + where() + ": it "
                        + (row.isEmpty() ? "is marked as deleted" : "has no position") + " and was left out.");
            } else {
                var attributes = new Attributes(row.orElseThrow(), drawing);
                String own = attributes.name("").strip();
                drawing.add(own.isEmpty() ? name + " " + record : own, attributes.applyTo(figures));
            }
        }
    }

    private List<Figure> figures(ByteBuffer content) {
        int type = content.getInt();
        if (type == 0) {
            return List.of();
        }
        int plain = type == MULTIPATCH ? type : type % 10;
        if (plain == POINT) {
            return List.of(new Figure(Kind.POINTS, positions(content, 1)));
        }
        content.position(content.position() + BOX_BYTES);
        return switch (plain) {
            case POINTS -> List.of(new Figure(Kind.POINTS, positions(content, content.getInt())));
            case LINE ->
                parts(content).stream().map(part -> new Figure(Kind.LINE, part)).toList();
            case POLYGON -> outlines(parts(content));
            default ->
                throw new Refusal(
                        "", where() + ": shapes of type " + type + " are not read; export points, lines or polygons");
        };
    }

    private List<List<Position>> parts(ByteBuffer content) {
        int count = content.getInt();
        int points = content.getInt();
        int starts = content.position();
        content.position(starts + 4 * count);
        var parts = new ArrayList<List<Position>>();
        for (int i = 0; i < count; i++) {
            int end = i + 1 < count ? content.getInt(starts + 4 * (i + 1)) : points;
            parts.add(positions(content, end - content.getInt(starts + 4 * i)));
        }
        return parts;
    }

    private List<Position> positions(ByteBuffer content, int count) {
        if (count < 1) {
            throw damaged();
        }
        var points = new ArrayList<Position>();
        for (int i = 0; i < count; i++) {
            points.add(drawing.pair(content.getDouble(), content.getDouble(), this::where));
        }
        return points;
    }

    /** A hole should run anticlockwise, but programs differ. A ring within the one before it adds no water either way. */
    private List<Figure> outlines(List<List<Position>> rings) {
        var outlines = new ArrayList<Figure>();
        IndexedPointInAreaLocator outer = null;
        for (List<Position> ring : rings) {
            Coordinate[] closed = Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                    .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                    .toArray(Coordinate[]::new);
            if (outer != null && isWithin(closed, outer)) {
                drawing.doubt(Drawing.HOLE_FILLED);
            } else {
                outlines.add(new Figure(Kind.OUTLINE, ring));
                outer = new IndexedPointInAreaLocator(new GeometryFactory().createLinearRing(closed));
            }
        }
        return outlines;
    }

    /** A few corners will do, as the rings of a polygon do not cross. */
    private static boolean isWithin(Coordinate[] ring, IndexedPointInAreaLocator outer) {
        return Arrays.stream(ring).limit(4).noneMatch(corner -> outer.locate(corner) == Location.EXTERIOR);
    }

    private String where() {
        return "record " + record;
    }

    private Refusal damaged() {
        return new Refusal("", (record == 0 ? "" : where() + ": ") + "the shapefile is damaged or cut short");
    }
}

package org.shorecast.catalog.type;

import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** The longitude and latitude fields of one position. Required, and longitude first, unless declared otherwise. */
public final class Place implements Element {
    private final String name;
    private final String title;
    private final Grid grid;
    private boolean latitudeFirst;
    private boolean required = true;

    private Place(String name, String title, Grid grid) {
        this.name = name;
        this.title = title;
        this.grid = grid;
    }

    public static Place position(String title, Grid grid) {
        return new Place("position", title, grid);
    }

    public static Place named(String name, String title, Grid grid) {
        return new Place(name, title, grid);
    }

    /** Fills in the schema of a position. */
    public static void describe(ObjectNode node) {
        var object = new Schema(node);
        object.property("lat", "Latitude", true)
                .put("type", "number")
                .put("minimum", -90)
                .put("maximum", 90);
        object.property("lon", "Longitude", true)
                .put("type", "number")
                .put("minimum", -180)
                .put("maximum", 180);
        node.put("format", "position").putArray("type").add("object").add("string");
    }

    public Place latitudeFirst() {
        latitudeFirst = true;
        return this;
    }

    public Place optional() {
        required = false;
        return this;
    }

    @Override
    public void write(Input content, Encoding out) {
        Input input = content.get(name);
        Position position = Position.read(required ? input.required() : input);
        write(position, out.bits());
        if (position != null) {
            out.movedBy(grid.errorM(position));
        }
    }

    /** Null is sent as "not available": 181° and 91°. */
    public void write(@Nullable Position position, BitWriter out) {
        long lon = grid.raw(position == null ? 181 : position.lon());
        long lat = grid.raw(position == null ? 91 : position.lat());
        if (latitudeFirst) {
            out.signed(lat, grid.latBits()).signed(lon, grid.lonBits());
        } else {
            out.signed(lon, grid.lonBits()).signed(lat, grid.latBits());
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        Position position = read(in);
        if (position != null) {
            content.set(name, position.toJson());
        }
    }

    public @Nullable Position read(Decoding in) {
        long first = in.signed(latitudeFirst ? grid.latBits() : grid.lonBits());
        long second = in.signed(latitudeFirst ? grid.lonBits() : grid.latBits());
        long lon = latitudeFirst ? second : first;
        long lat = latitudeFirst ? first : second;
        Position position = grid.position(lon, lat);
        if (position == null && (lon != grid.raw(181) || lat != grid.raw(91))) {
            in.odd(grid.lonBits() + grid.latBits(), title + " is off the globe");
        }
        return position;
    }

    @Override
    public void describe(Schema schema) {
        describe(schema.property(name, title, required));
    }

    @Override
    public void tabulate(Table table) {
        if (latitudeFirst) {
            latitudeRow(table);
        }
        table.row(name, title + ", longitude", grid.lonBits(), Kind.SIGNED, grid.unit() + ", east positive", "181°");
        if (!latitudeFirst) {
            latitudeRow(table);
        }
    }

    private void latitudeRow(Table table) {
        table.row(name, title + ", latitude", grid.latBits(), Kind.SIGNED, grid.unit() + ", north positive", "91°");
    }
}

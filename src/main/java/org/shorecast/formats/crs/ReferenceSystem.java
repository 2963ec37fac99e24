package org.shorecast.formats.crs;

import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.shorecast.geo.Position;

/**
 * The system that a file's coordinates are in. Faults are {@link IllegalArgumentException}s in an operator's words.
 * An instance is for one thread at a time, unless it needs no conversion.
 */
public final class ReferenceSystem {
    public static final ReferenceSystem WGS_84 = new ReferenceSystem("WGS-84", GeodeticDatum.WGS_84, "");

    private static final String IN_DEGREES = "+proj=longlat";
    /** A projection that does not give the same metres back is being used far outside its area. */
    private static final double ROUND_TRIP = 0.5;

    private final String name;
    private final GeodeticDatum datum;
    private final Optional<String> conversion;
    private final @Nullable CoordinateTransform forward;
    private final @Nullable CoordinateTransform back;

    /** @param projection as PROJ takes it, without the datum unless it has a sphere of its own; empty for degrees */
    ReferenceSystem(String name, GeodeticDatum datum, String projection) {
        this.name = name;
        this.datum = datum;
        if (projection.isEmpty() && !datum.isShifted()) {
            forward = null;
            back = null;
            conversion = Optional.empty();
            return;
        }
        String earth = projection.contains("+a=") ? "" : datum.isShifted() ? datum.parameters() : "+datum=WGS84";
        try {
            var systems = new CRSFactory();
            var own =
                    systems.createFromParameters(name, (projection.isEmpty() ? IN_DEGREES : projection) + " " + earth);
            var wgs84 = systems.createFromParameters("WGS 84", IN_DEGREES + " +datum=WGS84");
            var transforms = new CoordinateTransformFactory();
            forward = transforms.createTransform(own, wgs84);
            back = projection.isEmpty() ? null : transforms.createTransform(wgs84, own);
        } catch (Proj4jException | IllegalStateException e) {
            throw unknown(name + ", whose projection cannot be converted");
        }
        conversion = Optional.of("The positions were converted from " + name + " to WGS-84"
                + (datum.isShifted()
                        ? " by the transformation \"" + datum.transformation() + "\""
                        : ", with no change of datum")
                + ", which is good to about " + Math.max(1, datum.accuracyM()) + " m.");
    }

    /** From an EPSG code, a datum, a UTM zone, a national grid's name or the text of a .prj file. */
    public static ReferenceSystem named(String written) {
        return PrjFile.isOne(written) ? PrjFile.read(written) : SystemNames.read(written);
    }

    /** The words with which a title or a heading names a system, for {@link #named}. */
    public static Optional<String> statedIn(String text) {
        return SystemNames.find(text);
    }

    /** The end of a datum's name that begins at that offset of a text in capitals; -1 if none does. */
    public static int endOfDatumAt(String text, int offset) {
        return SystemNames.endOfDatumAt(text, offset);
    }

    static IllegalArgumentException unknown(String what) {
        return new IllegalArgumentException("the coordinates are in " + StringUtils.abbreviate(what, 160)
                + "; export them in WGS-84 degrees (EPSG:4326)");
    }

    public boolean isProjected() {
        return back != null;
    }

    /** What is done to a position, and how well; empty if nothing is. */
    public Optional<String> conversion() {
        return conversion;
    }

    /**
     * @param x the longitude or the easting
     * @throws IllegalArgumentException with a clause that follows the two numbers
     */
    public Position toWgs84(double x, double y) {
        if (forward == null) {
            return new Position(y, x);
        }
        if (back != null && Math.abs(x) <= 360 && Math.abs(y) <= 360) {
            throw new IllegalArgumentException("look like degrees, but " + name + " is a projection");
        }
        Position position = transformed(forward, x, y);
        if (position == null || !datum.holdsAt(position)) {
            throw new IllegalArgumentException("lie outside the area in which " + name
                    + " can be converted; check the system, and the order of the two numbers");
        }
        return position;
    }

    private @Nullable Position transformed(CoordinateTransform transform, double x, double y) {
        try {
            ProjCoordinate degrees = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            ProjCoordinate again =
                    back == null ? new ProjCoordinate(x, y) : back.transform(degrees, new ProjCoordinate());
            return Math.hypot(again.x - x, again.y - y) < ROUND_TRIP
                    ? new Position(Math.rint(degrees.y * 1e8) / 1e8, Math.rint(degrees.x * 1e8) / 1e8)
                    : null;
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            return null;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}

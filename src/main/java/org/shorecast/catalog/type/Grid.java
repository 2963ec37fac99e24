package org.shorecast.catalog.type;

import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Position;

/** The two resolutions in which positions are sent. Longitude has one bit more than latitude. */
public enum Grid {
    /** Thousandths of a minute, under 2 m. */
    COARSE(60_000, 24),
    /** Ten-thousandths of a minute. */
    FINE(600_000, 27);

    /** A little more than any degree on WGS-84, so that an error is never understated. */
    private static final double METRES_PER_DEGREE = 111_700;

    private final int perDegree;
    private final int latBits;

    Grid(int perDegree, int latBits) {
        this.perDegree = perDegree;
        this.latBits = latBits;
    }

    public long raw(double degrees) {
        // As Math.round, which takes several times as long.
        return (long) Math.floor(degrees * perDegree + 0.5);
    }

    /** Null for "not available", and for any other value off the globe. */
    public @Nullable Position position(long rawLon, long rawLat) {
        return Math.abs(rawLon) > 180L * perDegree || Math.abs(rawLat) > 90L * perDegree
                ? null
                : new Position((double) rawLat / perDegree, (double) rawLon / perDegree);
    }

    /** The position that a receiver gets. */
    public Position snapped(Position asked) {
        return new Position((double) raw(asked.lat()) / perDegree, (double) raw(asked.lon()) / perDegree);
    }

    /** How far that lies from the one asked for. */
    public double errorM(Position asked) {
        double north = (double) raw(asked.lat()) / perDegree - asked.lat();
        double east = ((double) raw(asked.lon()) / perDegree - asked.lon()) * Math.cos(Math.toRadians(asked.lat()));
        return Math.sqrt(north * north + east * east) * METRES_PER_DEGREE;
    }

    public int latBits() {
        return latBits;
    }

    public int lonBits() {
        return latBits + 1;
    }

    String unit() {
        return "1/" + perDegree / 60 + " minute";
    }
}

package org.shorecast.simulator;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;

/** A simulated ship. She sails in a circle, so where she is follows from the time alone. */
record Ship(Mmsi mmsi, Kind kind, Position centre) {
    private static final double METRES_PER_SECOND_IN_A_KNOT = 1852.0 / 3600;
    private static final double METRES_PER_DEGREE = 111_120;
    private static final double FARTHEST_LATITUDE = 89.9;

    /** Each circles a point some way north and east of the station. */
    enum Kind {
        FERRY("SIM FERRY", 60, 90, 212, 12, 1500, -3000, 1200),
        TANKER("SIM TANKER", 81, 180, 24, 8, 3800, 300, 900),
        TUG("SIM TUG", 52, 28, 4, 5, 300, -1300, 500),
        TRAWLER("SIM TRAWLER", 30, 22, 3, 4, -1500, -3500, 700);

        final String shipName;
        final int shipType;
        final int lengthM;
        final int persons;
        final int speedKn;
        private final int northM;
        private final int eastM;
        private final int radiusM;

        Kind(String shipName, int shipType, int lengthM, int persons, int speedKn, int northM, int eastM, int radiusM) {
            this.shipName = shipName;
            this.shipType = shipType;
            this.lengthM = lengthM;
            this.persons = persons;
            this.speedKn = speedKn;
            this.northM = northM;
            this.eastM = eastM;
            this.radiusM = radiusM;
        }
    }

    /** The MMSIs follow from the place, so that stations elsewhere have ships of their own. */
    static List<Ship> around(Position station) {
        int place = Math.floorMod(Math.round(station.lat() * 100) * 31 + Math.round(station.lon() * 100), 1000);
        List<Ship> ships = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            ships.add(new Ship(new Mmsi(366_990_001 + place * 10 + ships.size()), kind, station));
        }
        return ships;
    }

    Position position(Instant now) {
        double bearing = Math.toRadians(bearing(now));
        double north = kind.northM + kind.radiusM * Math.cos(bearing);
        double east = kind.eastM + kind.radiusM * Math.sin(bearing);
        double lat =
                Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, centre.lat())) + north / METRES_PER_DEGREE;
        return new Position(
                lat, Math.IEEEremainder(centre.lon() + east / METRES_PER_DEGREE / Math.cos(Math.toRadians(lat)), 360));
    }

    double course(Instant now) {
        return (bearing(now) + 90) % 360;
    }

    private double bearing(Instant now) {
        double degrees =
                Math.toDegrees(kind.speedKn * METRES_PER_SECOND_IN_A_KNOT * now.getEpochSecond() / kind.radiusM);
        return (degrees % 360 + 360) % 360;
    }
}

package org.shorecast.catalog.fit;

import java.util.Optional;
import org.shorecast.geo.Shape;
import org.shorecast.geo.fit.Lattice;

/** How a type carries shapes. Size is counted in its own units: a notice's sub-areas, a route's waypoints. */
public interface Medium {
    /** @param received what a ship draws from the bits */
    record Sent(Shape received, int units, double errorM) {}

    /** Empty if the shape cannot be sent at any size. */
    Optional<Sent> send(Shape shape);

    /** How many points a line or polygon of that size has. */
    int pointsIn(int units);

    /** A medium that carries areas too. */
    interface ForAreas extends Medium {
        Lattice lattice();
    }
}

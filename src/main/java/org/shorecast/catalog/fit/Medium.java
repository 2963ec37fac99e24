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

    /**
     * The same sub-areas, used only in the ways that OpenCPN draws right too.
     *
     * @param mostParts that a content may take without a {@code fit}
     */
    record Portable(ForAreas areas, int mostParts) implements Medium {
        @Override
        public Optional<Sent> send(Shape shape) {
            return areas.send(shape);
        }

        /** Each sub-area of legs has a first point of its own. */
        @Override
        public int pointsIn(int units) {
            return 1 + units / 2 * areas.lattice().legsPerBlock();
        }
    }
}

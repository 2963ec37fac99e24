package org.shorecast.catalog.fit;

import java.util.List;
import java.util.Optional;

/** Finds the plans for one content's shapes. A tolerance of 0 stands for none. */
sealed interface FitSearch permits Planner, PortablePlanner {
    /** The shapes only rounded, where that takes a plan at all. */
    default Optional<Plan> exact() {
        return Optional.empty();
    }

    Optional<Plan> simplify(double toleranceM);

    Optional<Plan> split(double toleranceM);

    /** The tolerances with which {@link #simplify} is worth offering, the one for the fewest slots first. */
    List<Double> tolerancesToSimplify();

    /** A tolerance that makes for a few parts: between one part and all that the shapes would take unchanged. */
    Optional<Double> middlingToleranceM(int parts);
}

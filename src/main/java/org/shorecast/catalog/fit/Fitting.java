package org.shorecast.catalog.fit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.Terms;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.Promise;

/**
 * A content's shapes and the room there is for them. The same task always has the same answers, so they are remembered:
 * a live preview asks again at every keystroke.
 *
 * @param room the size of one part, in the medium's units
 */
public record Fitting(List<Shape> shapes, Promise promise, Medium medium, int room) {
    /** At three slots each, nearly five minutes of a station's usual budget. */
    public static final int MOST_PARTS = 32;

    /** Small pieces share a part. */
    static final int MOST_PIECES = 2 * MOST_PARTS;

    private static final int A_FEW_PARTS = 3;
    private static final int POINTS_REMEMBERED = 400_000;
    private static final Cache<Question, List<WayOut>> ANSWERS = Caffeine.newBuilder()
            .maximumWeight(POINTS_REMEMBERED)
            .<Question, List<WayOut>>weigher((question, ways) -> question.task().weight())
            .executor(Runnable::run)
            .build();

    /** Without a fit, the question is which ways out there are. */
    private record Question(Fitting task, @Nullable Fit fit, double toleranceM) {}

    /** Empty if it cannot be made to fit as the terms allow. */
    public Optional<Plan> plan(Terms terms) {
        Fit fit = terms.fit();
        double toleranceM = Objects.requireNonNullElse(terms.toleranceM(), 0.0);
        if (fit == Fit.EXACT && !(medium instanceof Medium.Portable)) {
            return Optional.empty();
        }
        return remembered(
                        fit,
                        toleranceM,
                        () -> way(search(), fit, toleranceM).stream().toList())
                .stream()
                .findFirst()
                .map(WayOut::plan);
    }

    /** From the fewest parts to the most. */
    List<WayOut> waysOut() {
        return remembered(null, 0, this::findWaysOut);
    }

    /** True if a shape has a leg that is too long to be sent as it is. */
    public boolean hasLongLegs() {
        return LongLegs.in(this).isPresent();
    }

    FitSearch search() {
        return medium instanceof Medium.Portable portable ? new PortablePlanner(this, portable) : new Planner(this);
    }

    private List<WayOut> findWaysOut() {
        FitSearch planner = search();
        var ways = new ArrayList<WayOut>();
        planner.tolerancesToSimplify()
                .forEach(metres -> way(planner, Fit.SIMPLIFY, metres).ifPresent(ways::add));
        Optional<WayOut> whole = way(planner, Fit.SPLIT, 0);
        int most = whole.map(way -> way.plan().parts().size()).orElse(Integer.MAX_VALUE);
        if (most > A_FEW_PARTS) {
            planner.middlingToleranceM(A_FEW_PARTS)
                    .flatMap(metres -> way(planner, Fit.SPLIT, metres))
                    .filter(way -> way.plan().parts().size() < most)
                    .filter(way -> ways.isEmpty()
                            || way.plan().errorM()
                                    < ways.get(ways.size() - 1).plan().errorM())
                    .ifPresent(ways::add);
        }
        whole.ifPresent(ways::add);
        return List.copyOf(ways);
    }

    private Optional<WayOut> way(FitSearch planner, Fit fit, double toleranceM) {
        if (toleranceM > MessageRequest.LARGEST_TOLERANCE_M) {
            return Optional.empty();
        }
        Optional<Plan> found = switch (fit) {
            case EXACT -> planner.exact();
            case SIMPLIFY -> planner.simplify(toleranceM);
            case SPLIT -> planner.split(toleranceM).or(() -> LongLegs.in(this).flatMap(legs -> legs.split(toleranceM)));
        };
        return found.map(plan -> new WayOut(fit, toleranceM, plan));
    }

    private List<WayOut> remembered(@Nullable Fit fit, double toleranceM, Supplier<List<WayOut>> search) {
        return ANSWERS.get(new Question(this, fit, toleranceM), unused -> search.get());
    }

    /** Its own points, and about as many as its answers hold. */
    private int weight() {
        return 1000
                + shapes.stream().mapToInt(shape -> Shapes.points(shape).size()).sum();
    }
}

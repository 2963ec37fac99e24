package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shorecast.geo.Shape;

/** Shares the room of a part among a content's shapes, or its shapes among parts. */
final class Planner implements FitSearch {
    private final Fitting task;
    private final int room;
    private final List<Options> shapes;

    Planner(Fitting task) {
        this.task = task;
        this.room = task.room();
        this.shapes = task.shapes().stream().map(this::optionsOf).toList();
    }

    private Options optionsOf(Shape shape) {
        if (shape instanceof Shape.Polygon polygon && task.medium() instanceof Medium.ForAreas medium) {
            return new PolygonOptions(polygon, task.promise(), medium, room);
        }
        return shape instanceof Shape.Polyline line
                ? new LineOptions(line, task.medium(), room)
                : new Options(shape, task.medium(), room);
    }

    @Override
    public Optional<Plan> simplify(double toleranceM) {
        return simplified(toleranceM).map(this::packed);
    }

    @Override
    public Optional<Plan> split(double toleranceM) {
        var choices = new ArrayList<Choice>();
        int pieces = 0;
        for (Options shape : shapes) {
            Optional<Choice> choice = shape.split(room, toleranceM);
            pieces += choice.map(some -> some.pieces().size() - 1).orElse(Fitting.MOST_PIECES);
            if (pieces >= Fitting.MOST_PIECES) {
                return Optional.empty();
            }
            choices.add(choice.orElseThrow());
        }
        return Optional.of(packed(choices)).filter(plan -> plan.parts().size() <= Fitting.MOST_PARTS);
    }

    /** The one that the lines need: 0 if none loses a point. */
    @Override
    public List<Double> tolerancesToSimplify() {
        return simplified(0)
                .map(unused -> 0.0)
                .or(() -> simplified(Double.MAX_VALUE)
                        .map(choices -> IntStream.range(0, shapes.size())
                                .filter(i -> shapes.get(i) instanceof LineOptions)
                                .mapToDouble(i -> Math.floor(choices.get(i).errorM()) + 1)
                                .max()
                                .orElse(0)))
                .stream()
                .toList();
    }

    @Override
    public Optional<Double> middlingToleranceM(int parts) {
        if (shapes.size() == 1 && shapes.get(0) instanceof LineOptions line) {
            return line.thinned(parts, task.medium().pointsIn(room), Double.MAX_VALUE)
                    .map(choice -> Math.floor(choice.errorM()) + 1);
        }
        return shapes.stream()
                .limit(Fitting.MOST_PARTS)
                .filter(shape -> shape.exactUnits() > room)
                .flatMap(shape -> shape.within(room, Double.MAX_VALUE).stream())
                .map(choice -> Math.ceil(choice.errorM() / parts))
                .max(Comparator.naturalOrder());
    }

    /** Each shape starts with the least room it can do with; what is left goes, unit by unit, to the most wrong. */
    private Optional<List<Choice>> simplified(double toleranceM) {
        if (shapes.size() > room) {
            return Optional.empty();
        }
        boolean allFit = shapes.stream().mapToInt(Options::exactUnits).sum() <= room;
        int[] units = shapes.stream()
                .mapToInt(shape -> leastUnits(shape, allFit, toleranceM))
                .toArray();
        if (IntStream.of(units).sum() > room) {
            return Optional.empty();
        }
        for (int left = room - IntStream.of(units).sum(); left > 0; left--) {
            IntStream.range(0, units.length)
                    .filter(i -> shapes.get(i) instanceof PolygonOptions
                            || units[i] < shapes.get(i).exactUnits())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> errorM(i, units[i], toleranceM)))
                    .ifPresent(i -> units[i]++);
        }
        List<Choice> choices = IntStream.range(0, units.length)
                .mapToObj(i -> bestWithin(shapes.get(i), units[i], toleranceM))
                .flatMap(Optional::stream)
                .toList();
        return choices.size() == shapes.size() ? Optional.of(choices) : Optional.empty();
    }

    /** Rounding can make a longer line the worse one. */
    private static Optional<Choice> bestWithin(Options shape, int units, double toleranceM) {
        return IntStream.iterate(units, fewer -> fewer > 0, fewer -> fewer - 1)
                .mapToObj(fewer -> shape.within(fewer, toleranceM))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private int leastUnits(Options shape, boolean allFit, double toleranceM) {
        if (shapes.size() == 1) {
            return room;
        }
        if (allFit) {
            return shape.exactUnits();
        }
        return IntStream.rangeClosed(1, room)
                .filter(units -> shape.within(units, toleranceM).isPresent())
                .findFirst()
                .orElse(room + 1);
    }

    private double errorM(int index, int units, double toleranceM) {
        return bestWithin(shapes.get(index), units, toleranceM)
                .map(Choice::errorM)
                .orElse(Double.MAX_VALUE);
    }

    /** Each piece goes in the first part that has room for it. */
    private Plan packed(List<Choice> choices) {
        var parts = new ArrayList<List<Shape>>();
        var used = new ArrayList<Integer>();
        for (Shape piece :
                choices.stream().flatMap(choice -> choice.pieces().stream()).toList()) {
            int units = task.medium().send(piece).orElseThrow().units();
            int part = IntStream.range(0, parts.size())
                    .filter(i -> used.get(i) + units <= room)
                    .findFirst()
                    .orElse(parts.size());
            if (part == parts.size()) {
                parts.add(new ArrayList<>());
                used.add(0);
            }
            parts.get(part).add(piece);
            used.set(part, used.get(part) + units);
        }
        return new Plan(
                parts.stream().map(List::copyOf).toList(),
                choices.stream().mapToDouble(Choice::errorM).max().orElse(0),
                choices.stream().map(Choice::remark).toList());
    }
}

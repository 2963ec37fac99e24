package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Strays;
import org.shorecast.formats.warnings.Cue.Says;
import org.shorecast.geo.Position;

/** Makes the figures of one list of positions. */
final class ListShape {
    private static final String OR_SAY = "; the option as=area, line, points or route decides";

    private final Passage passage;
    private final PositionList list;
    private final Drawing drawing;

    /** @param remark tells it from the list's other figures, or is empty */
    record Variant(String remark, Figure figure) {}

    ListShape(Passage passage, PositionList list, Drawing drawing) {
        this.passage = passage;
        this.list = list;
        this.drawing = drawing;
    }

    /** What a list is, before any radius is given to it. */
    static Kind kindOf(Passage passage, PositionList list) {
        int count = list.size() + list.arcs.size();
        if (list.closed || passage.is(list.first(), Term.BOX)) {
            return Kind.OUTLINE;
        }
        if (count == 1) {
            return Kind.POINTS;
        }
        return switch (list.cue.says()) {
            case BOUNDED, AREA -> count > 2 ? Kind.OUTLINE : joined(passage, list) ? Kind.LINE : Kind.POINTS;
            case LINE, BETWEEN -> Kind.LINE;
            case FROM -> list.path && !list.cue.mixed() ? Kind.LINE : Kind.POINTS;
            case CENTRE -> Kind.POINTS;
            default -> list.path ? Kind.LINE : count > 2 && isBare(passage, list) ? Kind.OUTLINE : Kind.POINTS;
        };
    }

    private static boolean joined(Passage passage, PositionList list) {
        return list.path
                || passage.has(
                        list.cue.at(),
                        Math.min(list.first(), list.cue.at() + Passage.REACH),
                        Term.BETWEEN,
                        Term.JOINING,
                        Term.LINE,
                        Term.FROM);
    }

    private static boolean isBare(Passage passage, PositionList list) {
        return list.cue.says() == Says.NOTHING
                && list.radii.isEmpty()
                && !passage.has(Math.max(list.leadFrom, list.first() - Passage.REACH), list.first(), Term.OTHER);
    }

    /** None if the list must be held back. */
    List<Variant> variants() {
        Kind kind = kindOf(passage, list);
        List<Integer> broken = Stream.concat(
                        list.corners.stream(), list.arcs.values().stream().map(PositionList.Arc::centre))
                .filter(index -> passage.is(index, Term.BROKEN))
                .toList();
        broken.forEach(index ->
                list.doubt(passage.report(index, index, passage.token(index).doubt())));
        boolean apart = kind == Kind.POINTS && (drawing.options().as() == null || !list.radii.isEmpty());
        if (broken.size() >= list.size() || (!broken.isEmpty() && !apart)) {
            return List.of();
        }
        List<Position> points = points();
        if (list.cue.at() >= 0 && (kind != Kind.POINTS || list.cue.says() == Says.CENTRE)) {
            IntStream.range(list.cue.at(), Math.min(list.first(), list.cue.at() + Passage.REACH))
                    .filter(i -> passage.is(
                            i,
                            Term.AREA,
                            Term.BOUNDED,
                            Term.CORNER,
                            Term.LINE,
                            Term.ALONG,
                            Term.JOINING,
                            Term.BETWEEN,
                            Term.WITHIN))
                    .forEach(i -> passage.use(i, "Says what the positions are"));
        }
        if (drawing.options().as() == null && !passage.is(list.first(), Term.BOX)) {
            doubtOfKind(kind)
                    .ifPresent(clause -> list.doubt(passage.report(
                            list.cue.at() >= list.leadFrom ? list.cue.at() : list.first(), list.first(), clause)));
        }
        if (kind == Kind.POINTS && !list.radii.isEmpty()) {
            return circles(points);
        }
        if (kind != Kind.POINTS) {
            checkPath(kind);
        }
        checkStrays(points);
        return List.of(new Variant("", new Figure(kind, points)));
    }

    private Optional<String> doubtOfKind(Kind kind) {
        if (kind == Kind.POINTS && !list.radii.isEmpty()) {
            boolean tooFew = list.cue.says() == Says.BOUNDED
                    || (list.size() == 1 && list.cue.says() == Says.LINE && list.cue.near());
            return tooFew
                    ? Optional.of("speaks of an area or a line, but has too few positions for one")
                    : Optional.empty();
        }
        String readAs = kind == Kind.OUTLINE
                ? "an area"
                : kind == Kind.LINE ? "a line" : list.size() == 1 ? "a point" : "separate points";
        if (list.cue.says() == Says.CENTRE && kind == Kind.POINTS) {
            return Optional.of("gives a centre but no radius that could be read, so it is " + readAs);
        }
        return list.closed || isPlain(kind)
                ? Optional.empty()
                : Optional.of("does not say clearly what its positions are, and was read as " + readAs + OR_SAY);
    }

    private boolean isPlain(Kind kind) {
        Cue cue = list.cue;
        if (list.size() == 1) {
            return switch (cue.says()) {
                case BOUNDED, BETWEEN, FROM -> false;
                case AREA, LINE -> !cue.near();
                default -> true;
            };
        }
        return !cue.mixed()
                && switch (cue.says()) {
                    case BOUNDED, AREA -> kind == Kind.OUTLINE;
                    case LINE, FROM -> kind == Kind.LINE;
                    case BETWEEN -> list.size() == 2;
                    case POSITIONS -> kind == Kind.POINTS;
                    default -> kind == Kind.POINTS && list.size() == 2;
                };
    }

    private void checkPath(Kind kind) {
        for (int radius : list.radii) {
            boolean berth = DistanceRole.of(passage, radius) == DistanceRole.BERTH;
            useWordsOf(radius);
            list.doubt(passage.report(
                    radius,
                    radius,
                    "is a " + (berth ? "berth" : "distance") + " around the " + (kind == Kind.LINE ? "line" : "area")
                            + ", and is not drawn"));
        }
        if (list.irregular >= 0) {
            list.doubt(
                    passage.report(
                            list.irregular,
                            list.irregular,
                            "is listed otherwise than the positions before it, so one may be missing, or another shape may begin here"));
        }
        int shore = list.cue.at() < list.leadFrom
                ? -1
                : passage.find(list.cue.at(), Math.min(list.first(), list.cue.at() + Passage.REACH), Term.SHORE);
        if (shore >= 0 && list.cue.isOfAPath()) {
            list.doubt(passage.report(
                    shore,
                    shore,
                    "is a part of the outline, which is drawn with straight sides from position to position"));
        }
    }

    private void checkStrays(List<Position> points) {
        int stray = list.arcs.isEmpty() && points.size() == list.size()
                ? Strays.among(list.closed ? points.subList(0, points.size() - 1) : points)
                : -1;
        if (stray >= 0) {
            list.doubt(passage.report(
                    list.corners.get(stray), list.corners.get(stray), "lies far from the other positions of its list"));
        }
    }

    private List<Variant> circles(List<Position> centres) {
        Sector sector = Sector.of(passage, list);
        checkStrays(centres);
        var variants = new LinkedHashMap<Double, Variant>();
        for (int radius : list.radii) {
            Token distance = passage.token(radius);
            double radiusM = distance.value() / (DistanceRole.of(passage, radius) == DistanceRole.DIAMETER ? 2 : 1);
            if (!distance.doubt().isEmpty() || radiusM == 0) {
                list.doubt(passage.report(
                        radius, radius, radiusM == 0 ? "is no radius, so it is a point" : distance.doubt()));
            }
            int number = passage.past(radius, -1, EnumSet.of(Term.DASH, Term.TO, Term.AND));
            if (passage.is(number, Term.NUMBER) && passage.isFree(number) && !passage.beginsLine(radius)) {
                list.doubt(
                        passage.report(number, radius, "has two numbers, of which the last was taken for the radius"));
            }
            useWordsOf(radius);
            variants.putIfAbsent(
                    radiusM,
                    new Variant(
                            "radius " + passage.word(radius),
                            new Figure(Kind.POINTS, centres, radiusM, sector.fromDeg(), sector.toDeg())));
        }
        if (variants.size() > 1) {
            list.doubt(passage.report(
                    list.radii.get(1),
                    list.radii.get(1),
                    "is one of " + variants.size() + " distances, " + GeometryCheck.ITEM_FOR_EACH));
            IntStream.range(centres.size(), (int)
                            Math.min(Drawing.MAX_VERTICES + 1L, (long) centres.size() * variants.size()))
                    .forEach(unused -> drawing.count());
        }
        return List.copyOf(variants.values());
    }

    private void useWordsOf(int radius) {
        passage.use(radius, "A radius");
        IntStream.concat(
                        IntStream.range(passage.sentenceStart(radius), passage.sentenceEnd(radius)),
                        IntStream.range(passage.sentenceStart(list.first()), list.first()))
                .filter(i -> passage.is(
                        i,
                        Term.RADIUS,
                        Term.DIAMETER,
                        Term.CIRCLE,
                        Term.CENTRED,
                        Term.WITHIN,
                        Term.AROUND,
                        Term.BERTH,
                        Term.SAFETY_ZONE))
                .forEach(i -> passage.use(i, "A radius"));
    }

    private List<Position> points() {
        List<Position> own = list.corners.stream().flatMap(this::read).toList();
        if (list.arcs.isEmpty() || own.size() != list.size()) {
            return own;
        }
        var points = new ArrayList<Position>();
        for (int corner = 0; corner <= own.size(); corner++) {
            PositionList.Arc arc = list.arcs.get(corner);
            Optional<Position> centre =
                    arc == null ? Optional.empty() : read(arc.centre()).findFirst();
            if (arc != null && centre.isPresent()) {
                List<Position> along = ArcSide.corners(
                        passage, list, arc, centre.get(), own.get(corner - 1), own.get(corner % own.size()), own);
                along.forEach(unused -> drawing.count());
                points.addAll(along);
            }
            if (corner < own.size()) {
                points.add(own.get(corner));
            }
        }
        return points;
    }

    private Stream<Position> read(int index) {
        Token token = passage.token(index);
        if (token.term() != Term.BROKEN && !token.doubt().isEmpty()) {
            drawing.doubtAll(token.doubt());
        }
        passage.use(index, token.term() == Term.BOX ? "Two parallels and two meridians" : "A position");
        return token.positions().stream().map(position -> drawing.written(position, () -> "line " + token.line()));
    }
}

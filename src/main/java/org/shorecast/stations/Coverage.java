package org.shorecast.stations;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;

/** Whether ships near a place can hear the stations that tell of it. A station without a position could be anywhere. */
public final class Coverage {
    private static final double METRES_IN_A_MILE = 1852;

    /** Beyond this, one position of a content that is otherwise in range is taken for a slip. */
    private static final double STRAY_NM = 300;

    private record Slip(String words, double lat, double lon) {}

    private Coverage() {}

    /**
     * Empty if the places are in range.
     *
     * @param others stations to propose, which are looked up only if they are needed
     */
    public static Optional<String> warning(
            List<Shape> places, Collection<Station> senders, Supplier<List<Station>> others) {
        if (places.isEmpty() || senders.isEmpty() || senders.stream().anyMatch(station -> station.position() == null)) {
            return Optional.empty();
        }
        if (places.stream().anyMatch(place -> isInRange(place, senders))) {
            return places.stream()
                    .flatMap(place -> Shapes.points(place).isEmpty()
                            ? Stream.of(Shapes.anchor(place))
                            : Shapes.points(place).stream())
                    .filter(at ->
                            senders.stream().allMatch(station -> milesFrom(station, at) > STRAY_NM + station.rangeNm()))
                    .flatMap(at -> slip(at, senders)
                            .map(advice -> "One position is far beyond the range of its stations." + advice)
                            .stream())
                    .findFirst();
        }
        Station nearest = Collections.min(senders, Comparator.comparingDouble(station -> milesFrom(station, places)));
        List<String> reaching = others.get().stream()
                .filter(other -> other.position() != null && other.simulated() == nearest.simulated())
                .filter(other -> places.stream().anyMatch(place -> isInRange(place, List.of(other))))
                .map(Station::id)
                .toList();
        return Optional.of(String.format(
                        Locale.ROOT,
                        "It lies beyond the range of its stations, so no ship near it can hear it: %,.0f NM from %s, which reaches %s NM.",
                        milesFrom(nearest, places),
                        nearest.name(),
                        decimal(nearest.rangeNm()))
                + slip(Shapes.anchor(places.get(0)), senders).orElse("")
                + (reaching.isEmpty() ? "" : " It is in range of " + String.join(", ", reaching) + "."));
    }

    private static Optional<String> slip(Position at, Collection<Station> senders) {
        return Stream.of(
                        new Slip("with the sign of the longitude flipped", at.lat(), -at.lon()),
                        new Slip("with the sign of the latitude flipped", -at.lat(), at.lon()),
                        new Slip("with both signs flipped", -at.lat(), -at.lon()),
                        new Slip("with latitude and longitude swapped", at.lon(), at.lat()),
                        new Slip("swapped, and with a sign flipped", at.lon(), -at.lat()),
                        new Slip("swapped, and with a sign flipped", -at.lon(), at.lat()))
                .filter(slip -> Math.abs(slip.lat()) <= 90
                        && isInRange(new Shape.Point(new Position(slip.lat(), slip.lon())), senders))
                .findFirst()
                .map(slip -> " Did you mean " + decimal(slip.lat()) + ", " + decimal(slip.lon()) + " for "
                        + decimal(at.lat()) + ", " + decimal(at.lon()) + ", " + slip.words() + "?");
    }

    private static boolean isInRange(Shape place, Collection<Station> stations) {
        return stations.stream()
                .anyMatch(station -> milesFrom(station, Shapes.anchor(place)) <= station.rangeNm()
                        || milesFrom(station, List.of(place)) <= station.rangeNm());
    }

    private static double milesFrom(Station station, Position at) {
        return Rhumb.distanceM(Objects.requireNonNull(station.position()), at) / METRES_IN_A_MILE;
    }

    private static double milesFrom(Station station, List<Shape> places) {
        Position mast = Objects.requireNonNull(station.position());
        return places.stream()
                        .mapToDouble(place -> Shapes.distanceM(place, mast))
                        .min()
                        .orElse(0)
                / METRES_IN_A_MILE;
    }

    private static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}

package org.shorecast.catalog.displays;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.LinkedText;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import tools.jackson.databind.JsonNode;

/**
 * A message as receivers get it: its parts, decoded from their bits.
 *
 * @param early whether it goes out before its start
 */
record HeardMessage(String edition, List<HeardPart> parts, boolean portable, boolean early) {
    record HeardPart(Carrier carrier, int dac, int fi, JsonNode content) {}

    static HeardMessage of(List<Envelope> parts, String edition, Instant near, boolean portable, boolean early) {
        var heard = new ArrayList<HeardPart>();
        for (Envelope part : parts) {
            boolean binary = part.carrier() == Carrier.binary(part.carrier().addressed());
            Catalog.decode(part, near, edition)
                    .ifPresent(decoded -> heard.add(new HeardPart(
                            part.carrier(),
                            binary ? (int) part.payload().unsigned(0, 10) : -1,
                            binary ? (int) part.payload().unsigned(10, 6) : -1,
                            decoded.content())));
        }
        return new HeardMessage(edition, heard, portable, early);
    }

    /** By its first part. The 2009 draft uses the same numbers for other layouts, and was not tried. */
    boolean is(int dac, int... fis) {
        return !parts.isEmpty()
                && !edition.equals(Edition.NAV55.id())
                && parts.get(0).dac() == dac
                && IntStream.of(fis).anyMatch(fi -> fi == parts.get(0).fi());
    }

    boolean isCarriedBy(Carrier carrier) {
        return !parts.isEmpty() && parts.get(0).carrier() == carrier;
    }

    boolean anyPart(Predicate<JsonNode> test) {
        return parts.stream().map(HeardPart::content).anyMatch(test);
    }

    boolean anyReport(Predicate<JsonNode> test) {
        return anyPart(content -> content.path("reports").valueStream().anyMatch(test));
    }

    boolean hasFollowingText() {
        return parts.stream().skip(1).anyMatch(part -> part.fi() == LinkedText.BROADCAST_FI);
    }

    /** The shapes of each part that has any. */
    List<List<Shape>> notices() {
        return parts.stream()
                .map(part -> Shapes.in(part.content().path("areas")))
                .filter(shapes -> !shapes.isEmpty())
                .toList();
    }

    boolean anyShape(Predicate<Shape> test) {
        return notices().stream().flatMap(List::stream).anyMatch(test);
    }
}

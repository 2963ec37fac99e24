package org.shorecast.catalog;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.input.Input;

/**
 * The body of {@code POST /messages}, with the content still to be compiled.
 *
 * @param stations empty when left out
 * @param edition the default of the content's type when left out
 * @param lead how long before its start it first goes out; null when left out
 * @param drawing null when left out
 * @param recurrence null when left out
 */
public record MessageRequest(
        List<String> stations,
        @Nullable Mmsi destination,
        String edition,
        @Nullable Duration every,
        Fit fit,
        @Nullable Double toleranceM,
        boolean draft,
        Input content,
        boolean urgent,
        @Nullable Duration lead,
        @Nullable DrawingStyle drawing,
        @Nullable Recurrence recurrence) {

    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(10);
    private static final Duration LONGEST_INTERVAL = Duration.ofHours(24);
    private static final int MOST_STATIONS = 1000;
    private static final Duration LONGEST_LEAD = Duration.ofHours(24);
    public static final int LARGEST_TOLERANCE_M = 100_000;

    /** @deprecated give the members from {@code urgent} on too */
    @Deprecated
    public MessageRequest(
            List<String> stations,
            @Nullable Mmsi destination,
            String edition,
            @Nullable Duration every,
            Fit fit,
            @Nullable Double toleranceM,
            boolean draft,
            Input content) {
        this(stations, destination, edition, every, fit, toleranceM, draft, content, false, null, null, null);
    }

    /** A faulty value falls back to its default, so that reading goes on. The caller rejects unknown properties. */
    public static MessageRequest read(Input body) {
        body.required().isObject();
        Input content = body.get("content");
        String edition = body.get("edition").text(40);
        return new MessageRequest(
                stations(body.get("stations")),
                Mmsi.read(body.get("destination")),
                edition == null ? Catalog.defaultEdition(content) : edition,
                body.get("every").duration(SHORTEST_INTERVAL, LONGEST_INTERVAL),
                Objects.requireNonNullElse(body.get("fit").choice(Fit.class), Fit.EXACT),
                tolerance(body.get("toleranceM")),
                body.get("draft").flag(false),
                content,
                body.get("urgent").flag(false),
                body.get("lead").duration(Duration.ZERO, LONGEST_LEAD),
                body.get("drawing").choice(DrawingStyle.class),
                Recurrence.read(body.get("recurrence")));
    }

    public Terms terms(int maxSlots, Instant issuedAt, @Nullable Instant now) {
        return new Terms(
                edition,
                destination != null,
                maxSlots,
                fit,
                toleranceM,
                issuedAt,
                now,
                Objects.requireNonNullElse(drawing, DrawingStyle.STANDARD));
    }

    private static List<String> stations(Input list) {
        var ids = new ArrayList<String>();
        for (Input item : list.items(0, MOST_STATIONS)) {
            String id = item.label(100);
            if (ids.contains(id)) {
                item.fault("names station \"" + id + "\" a second time");
            } else if (id != null) {
                ids.add(id);
            }
        }
        return List.copyOf(ids);
    }

    private static @Nullable Double tolerance(Input input) {
        Double metres = input.number();
        if (metres != null && (metres < 0 || metres > LARGEST_TOLERANCE_M)) {
            input.fault("must be from 0 to " + LARGEST_TOLERANCE_M + " m, was " + input.node());
            return null;
        }
        return metres;
    }
}

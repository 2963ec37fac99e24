package org.shorecast.formats;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.crs.ReferenceSystem;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the author says where a file does not: the query parameters of {@code POST /imports}, the flags of the command.
 *
 * @param as what the file's lists of positions are meant to be
 * @param axes the order of two plain numbers, where it is not the format's own
 * @param crs the projection or datum of the positions, whatever the file says
 */
public record ImportOptions(
        @Nullable As as,
        @Nullable Axes axes,
        Tide tide,
        @Nullable ReferenceSystem crs) {
    public static final ImportOptions NONE = of(Map.of());

    public ImportOptions(@Nullable As as, @Nullable Axes axes, Tide tide) {
        this(as, axes, tide, null);
    }

    public enum As {
        AREA,
        LINE,
        POINTS,
        ROUTE,
        /** Points, where each row of a table and each loose waypoint is an item under its own name. */
        MARKS
    }

    public enum Axes {
        LAT_LON,
        LON_LAT
    }

    public enum LevelUnit {
        M,
        CM,
        FT
    }

    /**
     * What turns a table of predictions into tidal windows.
     *
     * @param requiredLevelM in metres above the table's own datum
     * @param unit of the table's levels, where its header names none
     * @param zone of the table's times, and of a warning's, where they name none
     */
    public record Tide(
            @Nullable Double requiredLevelM,
            @Nullable Double maxCurrentKn,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable Position position,
            @Nullable LevelUnit unit,
            @Nullable ZoneId zone,
            TableTimes.@Nullable DateOrder dates) {}

    /** @throws org.shorecast.input.Refusal naming each option that is unknown or faulty */
    public static ImportOptions of(Map<String, String> named) {
        ObjectNode document = Json.MAPPER.createObjectNode();
        named.forEach(document::put);
        Input input = Input.of(document);
        var options = new ImportOptions(
                input.get("as").choice(As.class),
                input.get("axes").choice(Axes.class),
                tide(input),
                input.get("crs").parsed(100, ReferenceSystem::named));
        input.rejectUnknown();
        return input.findings().sound(options);
    }

    private static Tide tide(Input input) {
        Instant from = input.get("from").instant();
        Instant to = input.get("to").instant();
        if (from != null && to != null && !to.isAfter(from)) {
            input.get("to").fault("must be after from");
        }
        return new Tide(
                input.get("requiredLevelM").parsed(20, text -> number(text, -1000, 5000)),
                input.get("maxCurrentKn").parsed(20, text -> number(text, 0, 25)),
                from,
                to,
                input.get("position").parsed(100, Position::parse),
                input.get("unit").choice(LevelUnit.class),
                input.get("zone").parsed(60, TableTimes::zone),
                input.get("dates").choice(TableTimes.DateOrder.class));
    }

    private static Double number(String text, int min, int max) {
        double number = Decimals.parse(text);
        if (!(number >= min && number <= max)) {
            throw new IllegalArgumentException(
                    "must be a number from " + min + " to " + max + ", was \"" + text + "\"");
        }
        return number;
    }
}

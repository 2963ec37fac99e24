package org.shorecast.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Importer;
import org.shorecast.input.Fault;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what {@code POST /imports} answers. Each flag's {@code descriptionKey} is its name as a query parameter. */
@Command(
        name = "import",
        sortOptions = false,
        description = "Read areas, routes or tidal windows from a file, and print them as contents in JSON.")
@SuppressWarnings({"UnusedVariable", "NullAway.Init"}) // Picocli sets the fields, and they are read through its model.
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    HelpOption help = new HelpOption();

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A route, an area, a table or workbook, warnings as text or data, or a tide table; - for standard input.")
    private String file = "-";

    @Option(
            names = "--as",
            descriptionKey = "as",
            description = "Read lists of positions as: area, line, points, route or marks.")
    private @Nullable String kind;

    @Option(names = "--axes", descriptionKey = "axes", description = "Order of two plain numbers: lat-lon or lon-lat.")
    private @Nullable String order;

    @Option(
            names = "--crs",
            descriptionKey = "crs",
            description = "Projection or datum of the positions: EPSG:25832, \"UTM 32N\", ED50.")
    private @Nullable String system;

    @Option(
            names = "--required-level-m",
            descriptionKey = "requiredLevelM",
            description = "Tide: the least level, in metres on the table's datum.")
    private @Nullable String metres;

    @Option(
            names = "--max-current-kn",
            descriptionKey = "maxCurrentKn",
            description = "Tide: the strongest current allowed.")
    private @Nullable String knots;

    @Option(
            names = "--from",
            descriptionKey = "from",
            description = "Tide: start of the period, such as 2026-12-21T00:00:00Z.")
    private @Nullable String start;

    @Option(names = "--to", descriptionKey = "to", description = "Tide: end of the period.")
    private @Nullable String end;

    @Option(names = "--position", descriptionKey = "position", description = "Tide: where the windows apply.")
    private @Nullable String position;

    @Option(names = "--unit", descriptionKey = "unit", description = "Tide: unit of the table's levels: m, cm or ft.")
    private @Nullable String unit;

    @Option(
            names = "--zone",
            descriptionKey = "zone",
            description = "Zone of a tide table's or a warning's times: UTC, +01:00, Europe/Oslo.")
    private @Nullable String zone;

    @Option(names = "--dates", descriptionKey = "dates", description = "How to read 03/04/2026: dmy or mdy.")
    private @Nullable String dates;

    @Override
    public Integer call() {
        try (InputStream in = file.equals("-") ? System.in : new FileInputStream(file)) {
            System.out.writeBytes(Json.MAPPER.writeValueAsBytes(Importer.read(in, ImportOptions.of(options()))));
            System.out.println();
            return System.out.checkError() ? 1 : 0;
        } catch (Refusal refusal) {
            refusal.faults().forEach(fault -> System.err.println(subjectOf(fault) + fault.detail()));
        } catch (IOException e) {
            System.err.println("import: cannot read " + e.getMessage());
        }
        return 1;
    }

    private Map<String, String> options() {
        var named = new HashMap<String, String>();
        for (OptionSpec option : spec.options()) {
            if (option.getValue() instanceof String value) {
                named.put(option.descriptionKey(), value);
            }
        }
        return named;
    }

    private String subjectOf(Fault fault) {
        return spec.options().stream()
                .filter(option -> fault.pointer().equals("/" + option.descriptionKey()))
                .findFirst()
                .map(option -> option.longestName() + " ")
                .orElse(file + ": ");
    }
}

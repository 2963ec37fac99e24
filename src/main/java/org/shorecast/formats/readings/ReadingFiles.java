package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.formats.TableTimes;
import org.shorecast.formats.Workbook;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;
import tools.jackson.databind.JsonNode;

/** Recognises a file of readings by its content: a CO-OPS answer, an NDBC file or a logger's table. */
public final class ReadingFiles {
    public static final int MAX_READINGS = 200_000;

    private static final Pattern SENTENCE = Pattern.compile("\\$[A-Z]{2}(MDA|MWD|MWV|MTW|MTA|MHU|MMB|XDR),");
    private static final Pattern CURRENT_TABLE = Pattern.compile("(?i)Tidal\\s+Current\\s+Predictions");

    /** @param format "coops", "ndbc", "csv" or "xlsx" */
    public record Parsed(String format, List<Reading> readings) {}

    private ReadingFiles() {}

    /**
     * @param text as {@link org.shorecast.input.UserText#decode} gives it
     * @throws Refusal naming the line and the cause, or what must be said in the options
     */
    public static Parsed read(String text, ReadingOptions options, Consumer<String> warnings) {
        return recognise(text, options, false, warnings);
    }

    /** A file that its logger may be writing at this moment, as text or as a workbook. */
    public static Parsed readPolled(byte[] file, ReadingOptions options, Consumer<String> warnings) {
        return readWorkbook(file, options, warnings)
                .orElseGet(() -> recognise(UserText.decode(file, warnings), options, true, warnings));
    }

    /** Empty if the file is no workbook. */
    public static Optional<Parsed> readWorkbook(byte[] file, ReadingOptions options, Consumer<String> warnings) {
        return Workbook.read(file, warnings)
                .map(sheets -> new Parsed(
                        Workbook.FORMAT,
                        read(sheetOf(sheets, options, warnings), options, warnings)
                                .readings()));
    }

    /** Each sheet may be another gauge. */
    private static String sheetOf(List<Workbook.Sheet> sheets, ReadingOptions options, Consumer<String> warnings) {
        List<Workbook.Sheet> tables = sheets.stream()
                .filter(sheet -> CsvTable.find(
                                sheet.text(), keys -> LoggerColumns.isHeader(keys, options), unused -> {})
                        .isPresent())
                .toList();
        List<Workbook.Sheet> wanted = tables.size() == 1
                ? tables
                : tables.stream()
                        .filter(sheet -> sheet.name().equalsIgnoreCase(options.source()))
                        .toList();
        if (wanted.size() != 1) {
            throw new Refusal(
                    "",
                    tables.isEmpty()
                            ? "no sheet of the workbook has a table with a column \"Time\""
                            : "the workbook has readings on several sheets ("
                                    + StringUtils.abbreviate(
                                            tables.stream()
                                                    .map(Workbook.Sheet::name)
                                                    .collect(Collectors.joining(", ")),
                                            200)
                                    + "); say which to take with the option source, or in the site's table.source");
        }
        sheets.stream()
                .filter(sheet -> !wanted.contains(sheet))
                .forEach(sheet -> warnings.accept(
                        "The sheet \"" + StringUtils.abbreviate(sheet.name(), 60) + "\" was not read."));
        return wanted.get(0).text();
    }

    /** True for a JSON document that comes from CO-OPS, rather than from a program that pushes observations. */
    public static boolean isCoOps(JsonNode document) {
        return Stream.of("metadata", "data", "predictions", "current_predictions", "currents_predictions", "error")
                .anyMatch(document::has);
    }

    /** Refuses the whole answer for one value that cannot be read. */
    public static Parsed readCoOps(JsonNode answer, ReadingOptions options) {
        return readCoOps(answer, options, fault -> {
            throw new Refusal("", fault);
        });
    }

    public static Parsed readCoOps(JsonNode answer, ReadingOptions options, Consumer<String> warnings) {
        var bad = new BadCells();
        return new Parsed("coops", bad.report(CoOps.read(answer, options, bad), warnings));
    }

    private static Parsed recognise(String text, ReadingOptions options, boolean polled, Consumer<String> warnings) {
        if (JsonDocuments.isJson(text)) {
            return readCoOps(JsonDocuments.read(text).get(0), options, warnings);
        }
        if (Ndbc.isNdbc(text)) {
            return new Parsed("ndbc", Ndbc.read(text, warnings));
        }
        String start = StringUtils.left(text, 20_000);
        if (CURRENT_TABLE.matcher(start).find()) {
            throw CoOps.predictedCurrents();
        }
        if (SENTENCE.matcher(start).find()) {
            throw new Refusal(
                    "",
                    "this is a log of NMEA sentences, which do not say when they were measured; connect the instrument as an nmea feed");
        }
        var bad = new BadCells();
        CsvTable table = CsvTable.find(text, keys -> LoggerColumns.isHeader(keys, options), bad)
                .orElseThrow(
                        () -> new Refusal(
                                "",
                                text.isBlank()
                                        ? "there is nothing in it"
                                        : "this is not JSON, a CO-OPS answer, an NDBC file or a table with a column \"Time\"; another time column can be mapped to observedAt in the site's table.columns"));
        return CoOps.isHeader(table.keys())
                ? new Parsed("coops", bad.report(CoOps.read(table, options, bad), warnings))
                : new Parsed("csv", new LoggerTable(table, options, polled, bad, warnings).readings());
    }

    static void limit(List<Reading> readings) {
        if (readings.size() > MAX_READINGS) {
            throw new Refusal("", "one file may hold at most " + MAX_READINGS + " readings; send it in pieces");
        }
    }

    static Instant time(TableTimes times, String cell) {
        try {
            return Input.parseInstant(times.read(cell).toString());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the time \"" + StringUtils.abbreviate(cell, 60) + "\" " + e.getMessage(), e);
        }
    }

    static double number(String cell) {
        double number = Decimals.parse(cell);
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException("\"" + StringUtils.abbreviate(cell, 60) + "\" is not a number");
        }
        return number;
    }
}

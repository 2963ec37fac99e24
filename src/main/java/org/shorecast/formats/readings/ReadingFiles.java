package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** Recognises a file of readings by its content: a CO-OPS answer, an NDBC file or a logger's table. */
public final class ReadingFiles {
    public static final int MAX_READINGS = 200_000;

    private static final Pattern SENTENCE = Pattern.compile("\\$[A-Z]{2}(MDA|MWD|MWV|MTW|XDR),");
    private static final Pattern CURRENT_TABLE = Pattern.compile("(?i)Tidal\\s+Current\\s+Predictions");

    /** @param format "coops", "ndbc" or "csv" */
    public record Parsed(String format, List<Reading> readings) {}

    private ReadingFiles() {}

    /**
     * @param text as {@link org.shorecast.input.UserText#decode} gives it
     * @throws Refusal naming the line and the cause, or what must be said in the options
     */
    public static Parsed read(String text, ReadingOptions options, Consumer<String> warnings) {
        Parsed parsed = recognise(text, options, warnings);
        limit(parsed.readings());
        return parsed;
    }

    /** True for a JSON document that comes from CO-OPS, rather than from a program that pushes observations. */
    public static boolean isCoOps(JsonNode document) {
        return Stream.of("metadata", "data", "predictions", "current_predictions", "currents_predictions", "error")
                .anyMatch(document::has);
    }

    public static Parsed readCoOps(JsonNode answer, ReadingOptions options) {
        return new Parsed("coops", CoOps.read(answer, options));
    }

    private static Parsed recognise(String text, ReadingOptions options, Consumer<String> warnings) {
        if (JsonDocuments.isJson(text)) {
            return readCoOps(JsonDocuments.read(text).get(0), options);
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
        CsvTable table = CsvTable.find(text, keys -> LoggerTable.isHeader(keys, options))
                .orElseThrow(
                        () -> new Refusal(
                                "",
                                text.isBlank()
                                        ? "there is nothing in it"
                                        : "this is not JSON, a CO-OPS answer, an NDBC file or a table with a column \"Time\"; another time column can be mapped to observedAt in the site's table.columns"));
        return CoOps.isHeader(table.keys())
                ? new Parsed("coops", CoOps.read(table, options))
                : new Parsed("csv", new LoggerTable(table, options, warnings).readings());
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

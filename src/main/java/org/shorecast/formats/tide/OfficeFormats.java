package org.shorecast.formats.tide;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/**
 * Tide predictions that are no table with a header, each rewritten as one. A row keeps the number of its line, or in JSON
 * that of its place in the list.
 */
final class OfficeFormats {
    private static final Pattern CO_OPS =
            Pattern.compile("\\s*+\\{\\s*+\"(predictions|current_predictions|error|metadata)\"");
    private static final Pattern ADMIRALTY = Pattern.compile("\\s*+\\[\\s*+\\{[^{}]{0,500}\"EventType\"");
    private static final Pattern BSH = Pattern.compile("(?m)^VB[12]#\\w{8}#");
    private static final Pattern LISTED = Pattern.compile(
            "(?i)\\s*+(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[a-z]*+,?\\s++)?"
                    + "(\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4})[\\s,;T]++(\\d\\d?:\\d\\d(?::\\d\\d)?Z?|\\d{4})[\\s,;]++([-+]?\\d++(?:[.,]\\d++)?)\\s*+(m|ft|cm)?(?:[\\s,;]*+(HW?|LW?|HIGH|LOW))?\\s*+");
    private static final Pattern FIGURES = Pattern.compile("\\d\\d?:\\d|\\d[.,/-]\\d");
    private static final int TITLE_LINES = 100;

    /** @param title says what the format itself fixes, in the words of a table's title */
    record Rewritten(CsvTable table, String title) {}

    private final StringBuilder rows = new StringBuilder();
    private final Consumer<String> warnings;

    private OfficeFormats(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    static Optional<Rewritten> json(String text, Consumer<String> warnings) {
        if (ADMIRALTY.matcher(text).lookingAt()) {
            return Optional.of(new OfficeFormats(warnings)
                    .admiralty(JsonDocuments.read(text).get(0)));
        }
        return CO_OPS.matcher(text).lookingAt()
                ? new OfficeFormats(warnings).coOps(JsonDocuments.read(text).get(0))
                : Optional.empty();
    }

    static Optional<Rewritten> text(String text, Consumer<String> warnings) {
        if (BSH.matcher(StringUtils.left(text, 20_000)).find()) {
            return Optional.of(new OfficeFormats(warnings).bsh(text));
        }
        boolean listed = StringUtils.left(text, 20_000)
                        .lines()
                        .limit(TITLE_LINES)
                        .filter(line -> LISTED.matcher(line).matches())
                        .count()
                > 1;
        return listed ? Optional.of(new OfficeFormats(warnings).listed(text)) : Optional.empty();
    }

    private Optional<Rewritten> coOps(JsonNode reply) {
        if (reply.has("error")) {
            String message = StringUtils.abbreviate(reply.at("/error/message").asString(""), 200);
            throw new Refusal("", "the file is a service's error reply, not data: " + message);
        }
        if (reply.has("current_predictions") || reply.has("data")) {
            throw new Refusal(
                    "",
                    "the file holds " + (reply.has("data") ? "observations" : "currents only")
                            + "; tidal windows need predicted water levels");
        }
        reply.path("predictions").forEach(each -> row(cell(each, "t"), cell(each, "v"), cell(each, "type")));
        return reply.has("predictions") ? Optional.of(table("")) : Optional.empty();
    }

    /** The tidal events of the UK Hydrographic Office's API. */
    private Rewritten admiralty(JsonNode events) {
        warnings.accept(
                "The list names no zone or unit. It was read as the Admiralty gives such lists: in UTC, and in metres above chart datum.");
        for (JsonNode event : events) {
            row(cell(event, "DateTime"), cell(event, "Height"), cell(event, "EventType"));
            if (event.path("IsApproximateTime").asBoolean(false)
                    || event.path("IsApproximateHeight").asBoolean(false)) {
                warnings.accept("Some of the times or heights are marked as approximate.");
            }
        }
        return table("Time zone: UTC\nUnits: m");
    }

    /** The "E format" of Germany's BSH: lines that begin with a code, in fields between hash signs. */
    private Rewritten bsh(String text) {
        var header = new HashMap<String, String>();
        var gauges = new TreeSet<String>();
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String[] fields = StringUtils.stripAll(lines.next().split("#", 20));
            if (fields[0].startsWith("VB")) {
                bshRow(fields, number);
                gauges.add(fields[1]);
            } else if (!gauges.isEmpty() && fields.length > 2) {
                throw new Refusal(
                        "",
                        "line " + number + ": is not a line of predictions; import the file of one gauge and one year");
            } else {
                header.put(StringUtils.left(fields[0], 3), fields.length > 2 ? StringUtils.left(fields[2], 40) : "");
                rows.append('\n');
            }
            if (gauges.size() > 1) {
                throw new Refusal("", "line " + number + ": the file has several gauges; import that of one");
            }
        }
        String datum = header.getOrDefault("C03", "a level that the file does not name");
        String below = header.containsKey("D03") ? " (" + header.get("D03") + " m below chart datum)" : "";
        return table("Units: " + header.getOrDefault("C05", "m") + "\nDatum: "
                + (datum.equals("PNP") ? "gauge zero (PNP)" + below : datum));
    }

    private void bshRow(String[] fields, int number) {
        if (fields.length < 11 || !fields[10].replace(" ", "").matches("[-+]\\d\\d?:\\d\\d")) {
            throw new Refusal("", "line " + number + ": is cut short or damaged");
        }
        if (!fields[8].isEmpty()) {
            warnings.accept("BSH marks some of the levels as uncertain.");
        }
        String offset = fields[10].replace(" ", "");
        row(
                fields[5].replace(" ", "") + " " + fields[6] + offset.charAt(0)
                        + StringUtils.leftPad(offset.substring(1), 5, '0'),
                fields[7],
                fields[3]);
    }

    /** Lines of a date, a time and a height under a title, as the UK's NTSLF and many ports give them. */
    private Rewritten listed(String text) {
        var title = new StringBuilder();
        var units = new TreeSet<String>();
        boolean begun = false;
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            Matcher row = LISTED.matcher(line);
            if (row.matches()) {
                begun = true;
                row(row.group(1) + " " + row.group(2), row.group(3), Objects.toString(row.group(5), ""));
                units.add(Objects.toString(row.group(4), "").toLowerCase(Locale.ROOT));
                continue;
            }
            if (FIGURES.matcher(line).find()
                    && (begun || Character.isDigit(line.strip().charAt(0)))) {
                throw new Refusal(
                        "",
                        "line " + number + ": \"" + StringUtils.abbreviate(line.strip(), 60)
                                + "\" is not a date, a time and a height");
            }
            title.append(title.length() < 10_000 ? StringUtils.left(line, 500) + "\n" : "");
            rows.append('\n');
        }
        if (units.size() > 1) {
            throw new Refusal("", "the heights are not all written with the same unit");
        }
        return table((units.first().isEmpty() ? "" : "Units: " + units.first() + "\n") + title);
    }

    private void row(String time, String level, String turn) {
        rows.append(Stream.of(time, level, turn)
                        .map(cell -> StringUtils.replaceChars(cell, "\t\"", " '"))
                        .collect(Collectors.joining("\t")))
                .append('\n');
    }

    private Rewritten table(String title) {
        return new Rewritten(CsvTable.headless(rows.toString(), '\t', List.of("time", "prediction", "type")), title);
    }

    private static String cell(JsonNode prediction, String name) {
        return StringUtils.normalizeSpace(prediction.path(name).asString(""));
    }
}

package org.shorecast.formats;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Refusal;

/**
 * A table as a spreadsheet or a logger saves it. The separator is found from the header; lines above the header, empty
 * rows, comment rows and repeats of the header are left out.
 */
public final class CsvTable {
    public static final int MAX_ROWS = 250_000;
    private static final int MAX_COLUMNS = 500;
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_HEADER_LENGTH = 20_000;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final String SPACES = " \t\u00A0\u202F\u3000";
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*(?!\\1)[.,]\\d+");
    private static final Pattern COMMA_BEFORE_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?\\d*\\.\\d+");

    private final List<String> header;
    private final List<String> keys;
    private final String title;
    private final List<Row> rows = new ArrayList<>();
    private boolean decimalPoints;

    private CsvTable(List<String> header, String title) {
        this.header = List.copyOf(header);
        this.keys = header.stream().map(CsvTable::key).toList();
        this.title = title;
    }

    /**
     * The table under the first line that {@code isHeader} accepts; empty if there is no such line near the top.
     *
     * @param text as {@link org.shorecast.input.UserText#decode} gives it
     * @param isHeader is given a line's cells as {@link #key keys}
     * @throws Refusal naming the line, for a broken quote or a row with more cells than the header
     */
    public static Optional<CsvTable> find(String text, Predicate<List<String>> isHeader) {
        int start = 0;
        for (int line = 1; line <= MAX_TITLE_LINES && start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String candidate = end - start > MAX_HEADER_LENGTH ? "" : text.substring(start, end);
            char separator = separatorOf(candidate);
            List<String> cells = cellsOf(candidate, separator);
            if (!cells.isEmpty()
                    && isHeader.test(cells.stream().map(CsvTable::key).toList())) {
                var table = new CsvTable(cells, text.substring(0, start));
                table.read(text, end, separator, line - 1);
                return Optional.of(table);
            }
            start = end + 1;
        }
        return Optional.empty();
    }

    /** A table that has no header, under column names of the caller's. */
    public static CsvTable headless(String text, char separator, List<String> header) {
        var table = new CsvTable(header, "");
        table.read(text, 0, separator, 0);
        return table;
    }

    /** A column's name in lower case, letters and digits only: "Water Level (m)" is {@code waterlevelm}. */
    public static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll("");
    }

    /** The columns' names as written. */
    public List<String> header() {
        return header;
    }

    public List<String> keys() {
        return keys;
    }

    /** The lines above the header, where a download states its station, units or time zone. */
    public String title() {
        return title;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The one column whose key is accepted, or -1. Two such columns are refused: either could be the wrong one. */
    public int column(Predicate<String> isKey) {
        int found = -1;
        for (int i = 0; i < keys.size(); i++) {
            if (isKey.test(keys.get(i))) {
                if (found >= 0) {
                    throw new Refusal(
                            "",
                            "the columns \"%s\" and \"%s\" mean the same; remove or rename one"
                                    .formatted(header.get(found), header.get(i)));
                }
                found = i;
            }
        }
        return found;
    }

    private static char separatorOf(String line) {
        char best = ',';
        int most = 1;
        for (char separator : SEPARATORS) {
            int count =
                    line.indexOf(separator) < 0 ? 0 : cellsOf(line, separator).size();
            // A tie goes to the later one: a comma may be part of a name, a tab or semicolon hardly.
            if (count > 1 && count >= most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    private static List<String> cellsOf(String line, char separator) {
        try (CSVParser parser = parser(line, 0, separator)) {
            List<String> cells =
                    parser.stream().findFirst().map(CsvTable::trimmed).orElse(List.of());
            return cells.size() > MAX_COLUMNS ? List.of() : cells;
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static CSVParser parser(String text, int from, char separator) throws IOException {
        var reader = new StringReader(text);
        reader.skip(from);
        return CSVParser.parse(
                reader,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
    }

    /** Without the space around each cell, and without empty cells at the end. */
    private static List<String> trimmed(CSVRecord record) {
        String[] cells = record.values();
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = StringUtils.strip(cells[i], SPACES);
            count = cells[i].isEmpty() ? count : i + 1;
        }
        return Arrays.asList(cells).subList(0, count);
    }

    private void read(String text, int from, char separator, int linesBefore) {
        int line = linesBefore + 1;
        try (CSVParser parser = parser(text, from, separator)) {
            for (CSVRecord record : parser) {
                add(line, trimmed(record), separator);
                line = linesBefore + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("", "line " + line + ": a quoted cell is not closed, or has text after its quote");
        }
    }

    private void add(int line, List<String> cells, char separator) {
        if (cells.isEmpty() || cells.equals(header) || isComment(cells)) {
            return;
        }
        var row = new Row(line, cells);
        if (cells.size() > header.size()) {
            throw row.refusal("has " + cells.size() + " cells, but the header has " + header.size()
                    + (separator == ',' ? "; a decimal comma needs quotes, or semicolons between the cells" : ""));
        }
        if (rows.size() == MAX_ROWS) {
            throw row.refusal("a table may have at most " + MAX_ROWS + " rows");
        }
        decimalPoints = decimalPoints || cells.stream().anyMatch(WITH_POINT.asMatchPredicate());
        rows.add(row);
    }

    /** A full row may well begin with a name such as "#1". */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#")
                && (cells.size() == 1 || cells.get(0).startsWith("# ") || cells.size() > header.size());
    }

    /** One row of the table. */
    public final class Row {
        private final int line;
        /** One string, as one for each cell takes ten times the memory. Decoded text has no carriage returns. */
        private final String cells;

        private Row(int line, List<String> cells) {
            this.line = line;
            this.cells = String.join("\r", cells);
        }

        /** Its line in the file, counted from 1. */
        public int line() {
            return line;
        }

        /** Empty for an empty or missing cell, and for column -1. */
        public String text(int column) {
            int start = 0;
            for (int i = 0; i < column; i++) {
                start = cells.indexOf('\r', start) + 1;
                if (start == 0) {
                    return "";
                }
            }
            int end = cells.indexOf('\r', start);
            return column < 0 ? "" : cells.substring(start, end < 0 ? cells.length() : end);
        }

        /** Null for an empty cell. Takes a decimal point or comma; anything but a number is refused. */
        public @Nullable Double number(int column) {
            String text = text(column);
            if (text.isEmpty()) {
                return null;
            }
            String plain = text.length() > 60 ? "" : plainNumber(text);
            if (decimalPoints && COMMA_BEFORE_THREE.matcher(plain).matches()) {
                throw refusal(column, "could have a decimal comma or a thousands separator; write it with a point");
            }
            double number = Decimals.parse(plain);
            if (Double.isNaN(number)) {
                throw refusal(column, "is not a number");
            }
            return number;
        }

        public Refusal refusal(String detail) {
            return new Refusal("", "line " + line + ": " + detail);
        }

        /** Quotes the cell: {@code line 7: Level "x" is not a number}. */
        public Refusal refusal(int column, String detail) {
            return refusal(header.get(column) + " \"" + StringUtils.abbreviate(text(column), 60) + "\" " + detail);
        }

        private static String plainNumber(String text) {
            String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
            var grouped = GROUPED.matcher(plain);
            return grouped.matches() ? plain.replace(grouped.group(1), "") : plain;
        }
    }
}

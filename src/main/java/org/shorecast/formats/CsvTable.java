package org.shorecast.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Refusal;

/**
 * A table as a spreadsheet or a logger saves it. The separator is found from the header; lines above the header, empty
 * rows, comment rows and repeats of the header are left out.
 */
public final class CsvTable {
    public static final int MAX_ROWS = 250_000;
    private static final Pattern SEXAGESIMAL = Pattern.compile("[NSEW]? ?\\d{1,3}[-°º ] ?\\d[^\\p{L}]{0,20}[NSEW]?");
    private static final int MAX_TITLE_LINES = 100;
    private static final int MAX_HEADER_LENGTH = 20_000;
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*(?!\\1)[.,]\\d+");
    private static final Pattern COMMA_BEFORE_THREE = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern FIGURE = Pattern.compile("(?:^|\\r)(?:[NSEW] ?|[A-Z]+ ?\\(+)?[-+.,]?[0-9]");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?\\d*\\.\\d+");

    private final List<String> header;
    private final List<String> keys;
    private final String title;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private final @Nullable Consumer<String> badRows;
    private int width;
    private boolean decimalPoints;
    private boolean finished = true;

    /** @param width the header's cells, with the empty ones at its end */
    private CsvTable(List<String> header, int width, String title, @Nullable Consumer<String> badRows) {
        this.width = width;
        this.badRows = badRows;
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
        return find(text, isHeader, null);
    }

    /** @param badRows is told of each row that cannot be read, which is then left out; null refuses the table for it */
    public static Optional<CsvTable> find(
            String text, Predicate<List<String>> isHeader, @Nullable Consumer<String> badRows) {
        int start = 0;
        for (int line = 1; line <= MAX_TITLE_LINES && start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String candidate = end - start > MAX_HEADER_LENGTH ? "" : text.substring(start, end);
            char separator = CsvText.separatorOf(candidate);
            List<String> cells = CsvText.cellsOf(candidate, separator);
            if (!cells.isEmpty()
                    && isHeader.test(cells.stream().map(CsvTable::key).toList())) {
                String ending = candidate.substring(
                        StringUtils.stripEnd(candidate, separator + " ").length());
                int unnamed = Math.min(CsvText.MAX_COLUMNS, StringUtils.countMatches(ending, separator));
                var table = new CsvTable(cells, cells.size() + unnamed, text.substring(0, start), badRows);
                table.read(text, end, separator, line - 1);
                return Optional.of(table);
            }
            start = end + 1;
        }
        return Optional.empty();
    }

    /** A table that has no header, under column names of the caller's. */
    public static CsvTable headless(String text, char separator, List<String> header) {
        var table = new CsvTable(header, header.size(), "", null);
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

    /** What follows a label in a title, such as "Time zone:"; empty if there is no such label. */
    public static String labelled(String title, String labelRegex) {
        Matcher line = Pattern.compile("(?i)\\b(?:" + labelRegex + ")\\b[ \\t:=,;\"]*+([^\\n]{1,60})")
                .matcher(title);
        return line.find() ? line.group(1).split(" {2}|\\t|[,;\"]", -1)[0].strip() : "";
    }

    /** The first rows, if they have no figure: units stand there, or how a logger reduced each value. They are among the rows too. */
    public List<Row> subheadings() {
        return rows.stream()
                .limit(2)
                .takeWhile(row -> !FIGURE.matcher(row.cells).find())
                .toList();
    }

    /** The number of columns, of which the last may have no heading. */
    public int width() {
        return width;
    }

    public boolean hasValues(List<Row> among, int column) {
        return filled.get(column)
                && among.stream().anyMatch(row -> !row.text(column).isEmpty());
    }

    /** For a message: its heading in quotes, or else its number. */
    public String nameOf(int column) {
        return column < header.size() && !header.get(column).isEmpty()
                ? "\"" + StringUtils.abbreviate(header.get(column), 60) + "\""
                : "number " + (column + 1);
    }

    /** Says which rows were left out as comments although they look like data. */
    public List<String> comments() {
        return comments;
    }

    /** False if the last row has no line end, as when a logger is still writing it. */
    public boolean isFinished() {
        return finished;
    }

    /** The one row whose number has fewer figures than all the others, where those keep to a format of fixed length. */
    public Optional<Row> oddlyShort(List<Row> among, int column) {
        var byDecimals = new TreeMap<Integer, List<Row>>();
        boolean padded = false;
        for (Row row : among) {
            String cell = row.text(column);
            int decimals = Decimals.places(cell);
            if (decimals < 0 && SEXAGESIMAL.matcher(cell).matches()) {
                // Degrees and minutes in one cell are text, so no spreadsheet has shortened them.
                decimals = StringUtils.getDigits(cell).length();
                padded = true;
            }
            if (decimals >= 0) {
                byDecimals
                        .computeIfAbsent(decimals, unused -> new ArrayList<>())
                        .add(row);
                padded |= decimals > 0 && cell.endsWith("0");
            }
        }
        if (byDecimals.size() != 2
                || byDecimals.firstEntry().getValue().size() != 1
                || byDecimals.lastEntry().getValue().size() < 2) {
            return Optional.empty();
        }
        // A spreadsheet drops the zeros at the end of a number, but seldom more than one.
        return padded || byDecimals.lastKey() - byDecimals.firstKey() > 1
                ? Optional.of(byDecimals.firstEntry().getValue().get(0))
                : Optional.empty();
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

    private void read(String text, int from, char separator, int linesBefore) {
        CsvText.Rows into = (line, written, cells) -> add(new Row(line, written, cells), cells, separator);
        finished = text.substring(text.lastIndexOf('\n') + 1).isBlank();
        if (badRows == null) {
            CsvText.read(text, from, separator, linesBefore, into);
        } else {
            finished |= CsvText.readAroundBrokenQuotes(text, from, separator, linesBefore, into, badRows);
        }
    }

    private void bad(Refusal fault) {
        if (badRows == null) {
            throw fault;
        }
        badRows.accept(fault.faults().get(0).detail());
    }

    private void add(Row row, List<String> cells, char separator) {
        if (cells.isEmpty() || cells.equals(header)) {
            return;
        }
        if (isComment(cells)) {
            if (cells.size() > 2 && comments.size() < 10 && cells.stream().anyMatch(WITH_POINT.asMatchPredicate())) {
                comments.add("Line " + row.line + " has figures, but begins like a comment and was left out.");
            }
            return;
        }
        // A merged heading such as "Longitude" may stand over the last columns, whose parts the next row names.
        if (rows.isEmpty()
                && cells.size() <= width + 3
                && !FIGURE.matcher(row.cells).find()) {
            width = Math.max(width, cells.size());
        }
        if (cells.size() > width) {
            bad(row.refusal("has " + cells.size() + " cells, but the header has " + width
                    + (separator == ',' ? "; a decimal comma needs quotes, or semicolons between the cells" : "")));
            return;
        }
        if (rows.size() == MAX_ROWS) {
            throw row.refusal("a table may have at most " + MAX_ROWS + " rows");
        }
        decimalPoints = decimalPoints || cells.stream().anyMatch(WITH_POINT.asMatchPredicate());
        IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .forEach(filled::set);
        rows.add(row);
    }

    /** A full row may well begin with a name such as "#1". */
    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("//")
                || (cells.get(0).startsWith("#")
                        && (cells.size() == 1 || cells.get(0).startsWith("# ") || cells.size() > header.size()));
    }

    /** One row of the table. */
    public final class Row {
        private final int line;
        /** One string, as one for each cell takes ten times the memory. Decoded text has no carriage returns. */
        private final String cells;

        private final int width;

        private Row(int line, int width, List<String> cells) {
            this.line = line;
            this.width = width;
            this.cells = String.join("\r", cells);
        }

        /** Its line in the file, counted from 1. */
        public int line() {
            return line;
        }

        /** How many cells were written, with the empty ones. */
        public int width() {
            return width;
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
            return new Refusal("", about(column, detail));
        }

        /** The same words, for a warning. */
        public String about(int column, String detail) {
            String name = column < header.size() && !header.get(column).isEmpty()
                    ? header.get(column)
                    : "column " + (column + 1);
            return "line " + line + ": " + name + " \"" + StringUtils.abbreviate(text(column), 60) + "\" " + detail;
        }

        @Override
        public String toString() {
            return cells.replace('\r', ' ');
        }

        private static String plainNumber(String text) {
            String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
            var grouped = GROUPED.matcher(plain);
            return grouped.matches() ? plain.replace(grouped.group(1), "") : plain;
        }
    }
}

package org.shorecast.formats;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.input.Refusal;

/** Cuts the text of a table into rows and cells. {@link CsvTable} decides what they mean. */
final class CsvText {
    static final int MAX_COLUMNS = 500;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final String SPACES = " \t\u00A0\u202F\u3000";
    /** A line whose quotes all stand around whole cells. */
    private static final Pattern SOUND_QUOTES = Pattern.compile(
            "(?:[^\"]++|(?<![^,;|\\s])\"(?:[^\"]++|\"\")*+\"(?= *+(?:[,;|\\t\\n]|$))|(?<=[^,;|\\s\"])\")*+");

    private static final int MAX_BAD_QUOTES = 1000;

    interface Rows {
        /** @param written how many cells the row has, with the empty ones at its end */
        void add(int line, int written, List<String> cells);
    }

    private CsvText() {}

    static char separatorOf(String line) {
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

    static List<String> cellsOf(String line, char separator) {
        try (CSVParser parser = parser(line, 0, separator)) {
            List<String> cells =
                    parser.stream().findFirst().map(CsvText::trimmed).orElse(List.of());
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

    /**
     * A logger's cell never holds a line end, so one broken quote need not cost the rows after it.
     *
     * @return whether the last line was left out
     */
    static boolean readAroundBrokenQuotes(
            String text, int from, char separator, int linesBefore, Rows rows, Consumer<String> badRows) {
        int line = linesBefore;
        int start = from;
        int broken = 0;
        for (int at = from; at < text.length(); ) {
            int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
            if (!SOUND_QUOTES.matcher(text).region(at, end).matches()) {
                String sound = text.substring(start, at);
                read(sound, 0, separator, line, rows);
                line += StringUtils.countMatches(sound, '\n') + 1;
                if (++broken > MAX_BAD_QUOTES) {
                    throw new Refusal("", brokenQuote(line));
                }
                badRows.accept(brokenQuote(line));
                start = end;
            }
            at = end;
        }
        read(text, start, separator, line, rows);
        return broken > 0 && start == text.length();
    }

    static void read(String text, int from, char separator, int linesBefore, Rows rows) {
        int line = linesBefore + 1;
        try (CSVParser parser = parser(text, from, separator)) {
            for (CSVRecord record : parser) {
                rows.add(line, record.size(), trimmed(record));
                line = linesBefore + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("", brokenQuote(line));
        }
    }

    private static String brokenQuote(int line) {
        return "line " + line + ": a quoted cell is not closed, or has text after its quote";
    }
}

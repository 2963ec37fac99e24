package org.shorecast.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;

/** An Excel workbook as one table of text for each sheet, so that it is read just as the same table in CSV is. */
public final class Workbook {
    public static final String FORMAT = "xlsx";

    private static final int MAX_CHARACTERS = Importer.MAX_BYTES;
    private static final int MAX_STRINGS = 500_000;
    private static final int LONGEST_NUMBER = 100;
    /** Up to column ZZ: the library makes room for every column before a cell. */
    private static final Pattern ADDRESS = Pattern.compile("(?:\\$?[A-Z]{1,2}\\$?\\d{1,7})?");

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[[^\\]hms]*]|\\[\\$[^\\]]*]|\\\\.|_.|general");
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);
    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 22, 45, 46, 47);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");
    private static final int SECONDS_A_DAY = 86_400;

    private final Consumer<String> warnings;
    private final Map<Integer, String> formats = new HashMap<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private int characters;
    private int strings;

    /** @param text cells between tabs, with each row on the line of its number */
    public record Sheet(String name, String text) {}

    private Workbook(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Empty if the file is no zip. A zip that is no workbook is refused, and so is a workbook in the format of Excel 97. */
    public static Optional<List<Sheet>> read(byte[] file, Consumer<String> warnings) {
        refuseOldFormat(file);
        if (!Archive.isZip(file)) {
            return Optional.empty();
        }
        Archive archive = Archive.unpack(file);
        if (!isOne(archive)) {
            throw new Refusal(
                    "", "the zip is no Excel workbook; send the file that is in it, or save the table as .xlsx or CSV");
        }
        return Optional.of(read(archive, warnings));
    }

    static void refuseOldFormat(byte[] file) {
        if (file.length > 8 && ReadableWorkbook.isOLE2Header(Arrays.copyOf(file, 8))) {
            throw new Refusal("", "the file is in an old Office format, or has a password; save it as .xlsx or CSV");
        }
    }

    static boolean isOne(Archive archive) {
        return archive.has("xl/workbook.xml");
    }

    /** The sheets that are neither empty nor hidden. */
    static List<Sheet> read(Archive archive, Consumer<String> warnings) {
        var workbook = new Workbook(warnings);
        try (var book = new ReadableWorkbook(workbook.checked(archive), new ReadingOptions(true, true))) {
            if (book.isDate1904()) {
                workbook.dayZero = LocalDate.of(1904, 1, 1);
            }
            var sheets = new ArrayList<Sheet>();
            for (var sheet : book.getSheets().toList()) {
                workbook.spend(archive.entries().stream()
                                .mapToInt(entry -> entry.bytes().length)
                                .max()
                                .orElse(0)
                        / 100);
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        sheets.add(new Sheet(sheet.getName(), workbook.text(sheet.getName(), rows.iterator())));
                    }
                } else {
                    warnings.accept(
                            "The hidden sheet \"" + StringUtils.abbreviate(sheet.getName(), 60) + "\" was not read.");
                }
            }
            return sheets.stream().filter(sheet -> !sheet.text().isBlank()).toList();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception comes first.
            throw new Refusal("", "the workbook is damaged; save it again, or as CSV");
        }
    }

    /**
     * The parts that were unpacked within the limits, as a new zip. The library would go by the zip's directory, which can
     * point to other data, and it keeps no limits of its own.
     */
    private InputStream checked(Archive archive) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Archive.Entry entry : archive.entries()) {
                check(Xml.root(UserText.reader(new ByteArrayInputStream(entry.bytes()), warnings), 0), false);
                zip.putNextEntry(new ZipEntry(entry.name()));
                zip.write(entry.bytes());
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    private void check(Xml xml, boolean inNumber) {
        String name = xml.name();
        if (name.matches("si|xf|numFmt|sheet") && ++strings > MAX_STRINGS) {
            throw new Refusal("", "the workbook has more than " + MAX_STRINGS + " different texts and formats");
        }
        if (name.equals("c") && !ADDRESS.matcher(xml.attribute("r")).matches()) {
            throw new Refusal("", "the workbook has a cell beyond column ZZ");
        }
        if (name.equals("v") && inNumber && xml.text().length() > LONGEST_NUMBER) {
            throw new Refusal("", "the workbook has a number of more than " + LONGEST_NUMBER + " characters");
        }
        if (!name.equals("v") || !inNumber) {
            boolean number = name.equals("c") && !xml.attribute("t").equals("str");
            xml.children(child -> check(xml, number));
        }
    }

    private String text(String sheet, Iterator<Row> rows) {
        var text = new StringBuilder();
        for (int line = 1; rows.hasNext(); line++) {
            Row row = rows.next();
            int skipped = Math.max(0, row.getRowNum() - line);
            spend(skipped + row.getCellCount() + 1);
            text.append("\n".repeat(skipped));
            line += skipped;
            if (row.isHidden()) {
                warnings.accept("The sheet \"" + StringUtils.abbreviate(sheet, 60)
                        + "\" has hidden rows, which were read too.");
            }
            for (int column = 0; column < row.getCellCount(); column++) {
                String cell = row.getOptionalCell(column).map(this::text).orElse("");
                spend(cell.length());
                text.append(column == 0 ? "" : "\t").append(quoted(cell));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private void spend(int more) {
        if (more > MAX_CHARACTERS - characters) {
            throw new Refusal("", "the workbook's cells hold more than " + (MAX_CHARACTERS >> 20) + " MB of text");
        }
        characters += more;
    }

    private static String quoted(String cell) {
        String line = StringUtils.replaceChars(cell, "\t\r\n", "   ");
        return StringUtils.containsAny(line, "\",;|") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    private String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#ERROR");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null && cell.getFormula() != null ? "#NOT CALCULATED" : cell.getText();
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = formats.computeIfAbsent(
                id,
                unused -> LITERALS.matcher(StringUtils.left(Objects.toString(cell.getDataFormatString(), ""), 300)
                                .toLowerCase(Locale.ROOT))
                        .replaceAll(""));
        boolean date = DATE_FORMATS.contains(id) || StringUtils.containsAny(format, "dy");
        boolean time = TIME_FORMATS.contains(id) || StringUtils.containsAny(format, "hs");
        return text(number.doubleValue(), date, time, id == 9 || id == 10 || format.contains("%"));
    }

    private String text(double value, boolean date, boolean time, boolean percent) {
        if ((date || time) && value >= 0 && value < 200_000) {
            long seconds = Math.round(value * SECONDS_A_DAY);
            LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
            String clock = seconds == SECONDS_A_DAY && !date ? "24:00:00" : CLOCK.format(moment);
            if (!date && seconds <= SECONDS_A_DAY) {
                return clock;
            }
            return moment.toLocalDate() + (time || seconds % SECONDS_A_DAY != 0 ? " " + clock : "");
        }
        // Excel keeps fifteen figures. What follows them is the noise of binary fractions.
        return Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-15)
                ? BigDecimal.valueOf(value)
                        .movePointRight(percent ? 2 : 0)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}

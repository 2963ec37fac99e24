package org.shorecast.formats.readings;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Refusal;

/** NDBC's real-time text files: names in the first line, units in the second, times in UTC. */
final class Ndbc {
    private static final Pattern HEADER = Pattern.compile("(?U)\\s*+#YY\\s+MM\\s+DD\\s+hh\\s*mm\\s");
    /** A drifting buoy's file has the hour and the minute in one column. */
    private static final Pattern PACKED_TIME =
            Pattern.compile("^(\\s*+\\S++\\s++\\S++\\s++\\S++\\s++\\w\\w)(\\w\\w\\s)");

    private static final int TIME_COLUMNS = 5;
    private static final String TENDENCY = "PTDY";

    /** @param missing the nines that stand for no value. They differ: a wind from 99° and a pressure of 999.0 are real */
    private record Column(Measurand measurand, double missing) {}

    private static final Map<String, Column> COLUMNS = Map.ofEntries(
            column("WDIR", Measurand.WIND_DIRECTION, 999),
            column("WSPD", Measurand.WIND_SPEED, 99),
            column("GST", Measurand.WIND_GUST, 99),
            column("WVHT", Measurand.WAVE_HEIGHT, 99),
            column("DPD", Measurand.WAVE_PERIOD, 99),
            column("MWD", Measurand.WAVE_DIRECTION, 999),
            column("PRES", Measurand.AIR_PRESSURE, 9999),
            column("ATMP", Measurand.AIR_TEMPERATURE, 99),
            column("WTMP", Measurand.WATER_TEMPERATURE, 99),
            column("DEWP", Measurand.DEW_POINT, 99),
            column("VIS", Measurand.VISIBILITY, 99),
            column("TIDE", Measurand.WATER_LEVEL, 99),
            column("OTMP", Measurand.WATER_TEMPERATURE, 99),
            column("SAL", Measurand.SALINITY, 99),
            column("SwH", Measurand.SWELL_HEIGHT, 99),
            column("SwP", Measurand.SWELL_PERIOD, 99),
            column("SPD01", Measurand.CURRENT_SPEED, 999),
            column("DIR01", Measurand.CURRENT_DIRECTION, 999),
            column("SPD02", Measurand.CURRENT_2_SPEED, 999),
            column("DIR02", Measurand.CURRENT_2_DIRECTION, 999),
            column("DEP02", Measurand.CURRENT_2_DEPTH, 999),
            column("SPD03", Measurand.CURRENT_3_SPEED, 999),
            column("DIR03", Measurand.CURRENT_3_DIRECTION, 999),
            column("DEP03", Measurand.CURRENT_3_DEPTH, 999));

    /** A sensor below this does not tell of the surface. */
    private static final double SURFACE_M = 5;

    private final List<String> names;
    private final List<Measure.@Nullable Unit> units = new ArrayList<>();
    private final Consumer<String> warnings;
    private final List<Reading> readings = new ArrayList<>();

    private final BadCells bad = new BadCells();
    private final boolean packedTime;

    private Ndbc(String nameLine, String unitLine, Consumer<String> warnings) {
        this.warnings = warnings;
        packedTime = nameLine.contains("hhmm");
        names = cells(nameLine);
        List<String> written = cells(unitLine);
        if (!unitLine.strip().startsWith("#") || written.size() != names.size()) {
            throw new Refusal("", "the NDBC file lacks its second line, which gives a unit for each column");
        }
        for (int i = 0; i < names.size(); i++) {
            Column column = COLUMNS.get(names.get(i));
            Measure.Unit unit = column == null
                    ? null
                    : column.measurand().measure().unit(written.get(i)).orElse(null);
            if (column != null && unit == null) {
                throw new Refusal(
                        "", "the NDBC column " + names.get(i) + " has the unknown unit \"" + written.get(i) + "\"");
            }
            units.add(unit);
        }
        List<String> unused = names.stream()
                .skip(TIME_COLUMNS)
                .filter(name -> !COLUMNS.containsKey(name) && !name.matches(TENDENCY + "|DEP01|DEPTH|GTIME"))
                .toList();
        if (!unused.isEmpty()) {
            warnings.accept(
                    "Columns that were not used: " + StringUtils.abbreviate(String.join(", ", unused), 120) + ".");
        }
        if (names.contains("LAT")) {
            warnings.accept("This buoy drifts, but its readings are sent with the site's position.");
        }
    }

    static boolean isNdbc(String text) {
        return HEADER.matcher(text).lookingAt();
    }

    static List<Reading> read(String text, Consumer<String> warnings) {
        Iterator<String> lines = text.lines().iterator();
        var header = new ArrayList<String>();
        int number = 0;
        for (; header.size() < 2; number++) {
            String line = lines.hasNext() ? lines.next() : "none";
            if (!line.isBlank()) {
                header.add(line);
            }
        }
        var file = new Ndbc(header.get(0), header.get(1), warnings);
        while (lines.hasNext()) {
            String line = lines.next().strip();
            number++;
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    file.add(file.cells(line), "line " + number + ": ");
                }
            } catch (IllegalArgumentException | DateTimeException e) {
                file.bad.accept("line " + number + ": " + e.getMessage());
            }
            ReadingFiles.limit(file.readings);
        }
        return file.bad.report(file.readings, warnings);
    }

    private void add(List<String> cells, String place) {
        // A current profile has as many bins as it has; any other short row was cut off.
        boolean profile =
                names.contains("DEP01") && cells.size() > TIME_COLUMNS && (cells.size() - TIME_COLUMNS) % 3 == 0;
        if (cells.size() > names.size() || (cells.size() < names.size() && !profile)) {
            throw new IllegalArgumentException("has " + cells.size() + " values, but the header names " + names.size());
        }
        Instant at = time(cells);
        for (int i = TIME_COLUMNS; i < cells.size(); i++) {
            try {
                add(cells, i, at);
            } catch (IllegalArgumentException e) {
                bad.accept(place + names.get(i) + " " + e.getMessage());
            }
        }
    }

    private void add(List<String> cells, int i, Instant at) {
        Column column = COLUMNS.get(names.get(i));
        Measure.Unit unit = units.get(i);
        if (column != null
                && unit != null
                && !isMissing(cells.get(i), column.missing())
                && isUsable(names.get(i), cells)) {
            // NDBC gives the tide above mean lower low water.
            readings.add(column.measurand()
                    .at(at, ReadingFiles.number(cells.get(i)), unit)
                    .onDatum("MLLW"));
        } else if (names.get(i).equals(TENDENCY) && !isMissing(cells.get(i), 99)) {
            readings.add(Trend.ofPressure(at, ReadingFiles.number(cells.get(i))));
        }
    }

    private boolean isUsable(String name, List<String> cells) {
        if (name.equals("GST") && names.contains("GTIME")) {
            warnings.accept(
                    "The gust of a continuous-winds file is the peak of a whole hour, not of ten minutes, and is left out.");
            return false;
        }
        int depth = names.indexOf(name.endsWith("01") ? "DEP01" : "DEPTH");
        if (depth >= 0 && (isMissing(cells.get(depth), 999) || ReadingFiles.number(cells.get(depth)) > SURFACE_M)) {
            warnings.accept(name + " is left out where it was measured more than 5 m down, or at no stated depth.");
            return false;
        }
        return true;
    }

    private static Instant time(List<String> cells) {
        if (!String.join(" ", cells.subList(0, TIME_COLUMNS)).matches("(19|20|21)[0-9]{2}( [0-9]{1,2}){4}")) {
            throw new IllegalArgumentException("does not start with year, month, day, hour and minute");
        }
        int[] time =
                cells.stream().limit(TIME_COLUMNS).mapToInt(Integer::parseInt).toArray();
        return LocalDateTime.of(time[0], time[1], time[2], time[3], time[4]).toInstant(ZoneOffset.UTC);
    }

    private static boolean isMissing(String cell, double nines) {
        if (cell.equals("MM")) {
            return true;
        }
        double value = ReadingFiles.number(cell);
        return value == -99 || value == -999 || (value >= nines && (value == 99 || value == 999 || value == 9999));
    }

    private List<String> cells(String written) {
        String line = packedTime ? PACKED_TIME.matcher(written).replaceFirst("$1 $2") : written;
        return List.of(line.strip().split("[\\s\\u00A0]+", 1000));
    }

    private static Map.Entry<String, Column> column(String name, Measurand measurand, double missing) {
        return Map.entry(name, new Column(measurand, missing));
    }
}

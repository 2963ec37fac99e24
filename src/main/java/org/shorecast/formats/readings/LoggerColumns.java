package org.shorecast.formats.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Findings;

/** Which columns of a logger's table hold the time, the readings and the name of the gauge. */
final class LoggerColumns {
    private static final Predicate<String> SOURCE = Pattern.compile(
                    "(station|site|gauge|sensor|logger|location|source|device|instrument|buoy)(name|id|no|number|serial)?")
            .asMatchPredicate();
    /** A logger counts its rows. */
    private static final Predicate<String> COUNTER =
            Pattern.compile("record|rn|no|row|index").asMatchPredicate();

    /** @param offsetDeg what to add to a direction to make it true */
    record Column(
            int index,
            Heading heading,
            Measure.Unit unit,
            @Nullable Double offsetDeg) {}

    final List<Integer> times = new ArrayList<>();
    final List<Column> readings = new ArrayList<>();
    final List<Integer> sources = new ArrayList<>();

    private final CsvTable table;
    private final List<Row> subheadings;
    private final ReadingOptions options;
    private final Consumer<String> warnings;
    private final Findings faults = new Findings();

    LoggerColumns(CsvTable table, ReadingOptions options, Consumer<String> warnings) {
        this.table = table;
        this.subheadings = table.subheadings();
        this.options = options;
        this.warnings = warnings;
        IntStream.range(0, table.width()).forEach(this::classify);
        if (readings.isEmpty() && faults.faultCount() == 0) {
            faults.fault(
                    "",
                    "no column is a known reading; head one like \"Water level (cm)\", or map it in the site's table.columns");
        }
        times.sort(Comparator.comparing(column -> !table.keys().get(column).startsWith("date")));
        faults.refuseIfFaulty();
    }

    static boolean isHeader(List<String> keys, ReadingOptions options) {
        // A title such as "Date:,21 December" has a number beside it; a heading starts with a letter.
        return keys.size() > 1
                && keys.stream().anyMatch(key -> isTime(key, options))
                && keys.stream()
                        .noneMatch(key -> key.matches("[0-9]{2}(?!min).*")
                                && options.mapped(key).isEmpty());
    }

    private static boolean isTime(String key, ReadingOptions options) {
        return options.mapped(key)
                .map(column -> column.field().equals(ReadingOptions.TIME))
                .orElseGet(() -> TableTimes.isHeading(key.replaceFirst("^observedat", "time")));
    }

    /** What the rows under the heading say: loggers put units there, and then how each value was reduced. */
    String below(int index) {
        return subheadings.stream().map(row -> row.text(index)).collect(Collectors.joining(" "));
    }

    private void classify(int index) {
        String written = index < table.header().size() ? table.header().get(index) : "";
        String key = CsvTable.key(written);
        Optional<ReadingOptions.Column> mapped = options.mapped(key);
        if (isTime(key, options)) {
            times.add(index);
        } else if (mapped.map(column -> column.field().equals(ReadingOptions.SOURCE))
                .orElse(SOURCE.test(key))) {
            sources.add(index);
        } else if (mapped.isPresent()) {
            mapped(index, written, mapped.get());
        } else {
            Optional<Heading> heading = Heading.of(written)
                    .map(own -> own.with(Heading.statisticIn(below(index)), Heading.referenceIn(below(index))));
            if (heading.isPresent() && heading.get().statistic().isEmpty()) {
                add(index, heading.get(), null);
            } else if (heading.isPresent()) {
                warnings.accept("The column " + table.nameOf(index) + " holds a statistic ("
                        + heading.get().statistic() + "), not the reading itself, and is left out.");
            } else if (!written.equals("#")
                    && !COUNTER.test(key)
                    && (!key.isEmpty() || table.hasValues(table.rows(), index))) {
                warnings.accept("The column " + table.nameOf(index) + " is not a known reading and is left out.");
            }
        }
    }

    /** The site's word counts, but it does not make a relative direction true. */
    private void mapped(int index, String written, ReadingOptions.Column mapping) {
        Optional<Heading> own = Heading.of(written);
        Measurand.named(mapping.field())
                .map(measurand -> new Heading(
                                measurand,
                                Objects.requireNonNullElse(mapping.unit(), ""),
                                own.map(Heading::datum).orElse(null),
                                own.filter(Heading::predicted).isPresent(),
                                "",
                                "")
                        .with("", Heading.referenceIn(written + " " + below(index))))
                .ifPresent(heading -> add(index, heading, mapping.offsetDeg()));
    }

    private void add(int index, Heading heading, @Nullable Double offsetDeg) {
        Measure measure = heading.measurand().measure();
        String below = subheadings.isEmpty() ? "" : subheadings.get(0).text(index);
        Optional<Measure.Unit> ofRow =
                CsvTable.key(below).isEmpty() || !heading.reference().isEmpty()
                        ? Optional.empty()
                        : measure.unit(below);
        boolean unsaid = heading.unit().isEmpty()
                && !CsvTable.key(below).isEmpty()
                && heading.reference().isEmpty()
                && measure != Measure.PERCENT;
        Optional<Measure.Unit> unit = unsaid ? ofRow : measure.unit(heading.unit());
        if (unit.isEmpty()) {
            faults.fault(
                    "",
                    "the column " + table.nameOf(index) + " has no known unit; put one of " + measure.choices()
                            + " in its heading, or map or ignore it in the site's table.columns");
            return;
        }
        if (ofRow.isPresent()
                && !ofRow.equals(unit)
                && options.mapped(table.keys().get(index)).isEmpty()) {
            faults.fault(
                    "",
                    "the column " + table.nameOf(index)
                            + " has another unit in its heading than in the row below; map it in the site's table.columns");
        }
        keep(new Column(index, heading, unit.get(), offsetDeg));
    }

    private void keep(Column column) {
        Heading heading = column.heading();
        for (Column other : List.copyOf(readings)) {
            if (other.heading().measurand() != heading.measurand()
                    || other.heading().predicted() != heading.predicted()) {
                continue;
            }
            if (isTrue(other) == isTrue(column)) {
                faults.fault(
                        "",
                        "the columns " + table.nameOf(other.index()) + " and " + table.nameOf(column.index())
                                + " both hold " + heading.measurand().field()
                                + "; map one to \"ignore\" in the site's table.columns");
            } else {
                warnings.accept("The column " + table.nameOf((isTrue(other) ? column : other).index())
                        + " is left out, since another has the true direction.");
                readings.remove(other);
                readings.add(isTrue(other) ? other : column);
                return;
            }
        }
        if (heading.measurand() == Measurand.WATER_LEVEL && heading.datum() == null && options.datum() == null) {
            warnings.accept(
                    "The water level names no datum and is taken to be above chart datum. If it is not, give the option datum.");
        }
        readings.add(column);
    }

    static boolean isTrue(Column column) {
        return column.heading().reference().isEmpty() || column.offsetDeg() != null;
    }
}

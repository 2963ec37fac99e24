package org.shorecast.formats.tide;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.ImportOptions.Tide;
import org.shorecast.formats.Imported;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The runs of whole minutes in which there is enough water, which is what rounds each window inwards. */
final class WindowProposal {
    private static final Duration LONGEST_PERIOD = Duration.ofDays(400);
    private static final int WINDOWS_IN_A_MESSAGE = 3;
    private static final int MAX_WINDOWS = 5000;
    /** So that 2.3 m computed is not less than 2.3 m typed. */
    private static final double NOISE = 1e-9;

    private final TideCurve curve;
    private final Tide options;
    private final Consumer<String> warnings;
    private final double requiredM;
    private final Instant from;
    private final Instant to;
    private final List<Window> windows = new ArrayList<>();
    private @Nullable Window open;

    private static final class Window {
        final Instant from;
        Instant to;
        double strongestKn = -1;

        @Nullable
        Double directionDeg;

        Window(Instant from) {
            this.from = from;
            this.to = from;
        }
    }

    WindowProposal(TideCurve curve, Tide options, Consumer<String> warnings) {
        this.curve = curve;
        this.options = options;
        this.warnings = warnings;
        this.requiredM = Objects.requireNonNull(options.requiredLevelM());
        Instant first = curve.row(0).at();
        Instant last = curve.row(curve.spans()).at();
        Instant askedFrom = Objects.requireNonNullElse(options.from(), first);
        Instant askedTo = Objects.requireNonNullElse(options.to(), last);
        this.from = ObjectUtils.max(askedFrom, first);
        this.to = ObjectUtils.min(askedTo, last);
        String covered = "runs from " + first + " to " + last;
        if (!to.isAfter(from)) {
            throw new Refusal("/from", "the period lies outside the table, which " + covered);
        }
        if (Duration.between(from, to).compareTo(LONGEST_PERIOD) > 0) {
            throw new Refusal(
                    "/to", "the period may be at most " + LONGEST_PERIOD.toDays() + " days; the table " + covered);
        }
        if (askedFrom.isBefore(first) || askedTo.isAfter(last)) {
            warnings.accept("The table covers only part of the period: it " + covered + ".");
        }
    }

    /** One for each message: up to three windows of one UTC day. */
    List<Imported.Item> items() {
        for (int span = 0; span < curve.spans(); span++) {
            walk(span);
        }
        close();
        String level = BigDecimal.valueOf(requiredM).stripTrailingZeros().toPlainString() + " m";
        if (windows.isEmpty()) {
            warnings.accept("There is no window from " + from + " to " + to + " with a level of " + level + " or more"
                    + (options.maxCurrentKn() == null ? "." : " and so little current."));
        }
        var items = new ArrayList<Imported.Item>();
        int next = 0;
        while (next < windows.size()) {
            LocalDate day = dayOf(windows.get(next).from);
            ObjectNode content = Json.MAPPER.createObjectNode().put("type", "tidal-window");
            ArrayNode list = content.putArray("windows");
            while (next < windows.size()
                    && list.size() < WINDOWS_IN_A_MESSAGE
                    && dayOf(windows.get(next).from).equals(day)) {
                write(windows.get(next++), list.addObject());
            }
            items.add(new Imported.Item(day + ", " + level + " or more", content));
        }
        return items;
    }

    private void walk(int span) {
        Instant start = ObjectUtils.max(curve.row(span).at(), from);
        Instant end = ObjectUtils.min(curve.row(span + 1).at(), to);
        if (start.isAfter(end)) {
            return;
        }
        if (!curve.isKnown(span)) {
            warnings.accept("The table has no level between " + curve.row(span).at() + " and "
                    + curve.row(span + 1).at() + ", so no window is proposed there.");
            close();
            return;
        }
        // A row between two minutes can end a window, though it cannot begin one.
        if (!isOpen(span, start)) {
            close();
        }
        Instant minute = start.plusSeconds(60).minusNanos(1).truncatedTo(ChronoUnit.MINUTES);
        for (; !minute.isAfter(end); minute = minute.plusSeconds(60)) {
            if (isOpen(span, minute)) {
                extend(span, minute);
            } else {
                close();
            }
        }
    }

    private boolean isOpen(int span, Instant at) {
        Double maxKn = options.maxCurrentKn();
        return curve.levelM(span, at) >= requiredM - NOISE
                && (maxKn == null || curve.currentKn(span, at) <= maxKn + NOISE);
    }

    private void extend(int span, Instant minute) {
        // The message gives a window's end as a time of day, so a window cannot last a day.
        if (open != null && Duration.between(open.from, minute).toDays() > 0) {
            close();
        }
        Window window = open == null ? new Window(minute) : open;
        open = window;
        window.to = minute;
        double currentKn = curve.currentKn(span, minute);
        if (currentKn > window.strongestKn) {
            Prediction nearest = curve.nearestRow(span, minute);
            window.strongestKn = currentKn;
            // With a signed speed the direction may be the flood's, whichever way the stream runs.
            window.directionDeg =
                    Objects.requireNonNull(nearest.currentKn()) < 0 ? null : nearest.currentDirectionDeg();
        }
    }

    private void close() {
        if (open != null && open.to.isAfter(open.from)) {
            windows.add(open);
        }
        open = null;
        if (windows.size() > MAX_WINDOWS) {
            throw new Refusal("/to", "there are more than " + MAX_WINDOWS + " windows; choose a shorter period");
        }
    }

    private void write(Window window, ObjectNode into) {
        if (options.position() != null) {
            into.putObject("position")
                    .put("lat", options.position().lat())
                    .put("lon", options.position().lon());
        }
        into.put("from", window.from.toString()).put("to", window.to.toString());
        if (window.directionDeg != null) {
            into.put("currentDirectionDeg", Math.floorMod(Math.round(window.directionDeg), 360));
        }
        if (window.strongestKn >= 0) {
            into.put("currentSpeedKn", Math.ceil(window.strongestKn * 10 - NOISE) / 10 + 0.0);
        }
    }

    private static LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }
}

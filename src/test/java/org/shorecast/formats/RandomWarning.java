package org.shorecast.formats;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;

/**
 * A warning with a random shape and schedule, in one of many wordings, and what it means.
 *
 * @param shapes as {@link #shapesOf} writes them
 * @param periods as {@link #periodsOf} writes them
 */
record RandomWarning(String text, List<String> shapes, List<String> periods) {
    private static final List<String> WORK =
            List.of("GUNNERY EXERCISES", "DIVING OPERATIONS", "SURVEY BY MV EXAMPLE", "CABLE WORK", "Dredging");
    private static final List<String> AREAS = List.of(
            "IN AREA BOUND BY %s.",
            "IN AREA BOUNDED BY:\n%s",
            "IN THE AREA ENCLOSED BY LINES JOINING %s.",
            "within an area defined by the following positions: %s.",
            "IN AREA\n%s.");
    private static final List<String> LINES = List.of(
            "ALONG TRACKLINE JOINING %s.", "ALONG A LINE BETWEEN %s.", "along the line connecting the positions %s.");
    private static final List<String> CIRCLES = List.of(
            "WITHIN %2$s OF %1$s.",
            "IN AREA WITHIN %2$s RADIUS OF %1$s.",
            "IN A CIRCLE OF RADIUS %2$s CENTRED ON %1$s.",
            "AT %1$s. SAFETY ZONE OF %2$s.",
            "IN POSITION %1$s, RADIUS %2$s.");
    private static final List<String> EACH =
            List.of("AT %1$s. EACH HAS A SAFETY ZONE OF %2$s.", "WITHIN %2$s OF THE POSITIONS %1$s.");
    private static final List<String> SECTORS = List.of(
            "WITHIN %2$s OF %1$s BETWEEN %3$03d DEGREES AND %4$03d DEGREES.",
            "IN A SECTOR OF RADIUS %2$s CENTRED ON %1$s BETWEEN BEARINGS %3$03d AND %4$03d.",
            "WITHIN %2$s OF %1$s FROM %3$03d° TO %4$03d°.");
    private static final List<Map.Entry<String, Integer>> DISTANCES = List.of(
            Map.entry("500 METRES", 500),
            Map.entry("750 meters", 750),
            Map.entry("2 NM", 3704),
            Map.entry("0.5 NAUTICAL MILES", 926),
            Map.entry("1,5 MILES", 2778),
            Map.entry("TWENTY FIVE MILES", 46300),
            Map.entry("HALF A MILE", 926),
            Map.entry("FIVE CABLES", 926),
            Map.entry("3 KM", 3000),
            Map.entry("1000 YARDS", 914));
    private static final List<String> POSITIONS = List.of(
            "%1$02d-%2$02d.%3$d%4$s %5$03d-%6$02d.%7$d%8$s",
            "%1$02d-%2$02d.%3$d0%4$s %5$03d-%6$02d.%7$d0%8$s",
            "%1$02d°%2$02d,%3$d'%4$s %5$03d°%6$02d,%7$d'%8$s",
            "%1$02d %2$02d.%3$d %4$s %5$03d %6$02d.%7$d %8$s",
            "%4$s%1$02d°%2$02d.%3$d' %8$s%5$03d°%6$02d.%7$d'");
    private static final DateTimeFormatter DTG = DateTimeFormatter.ofPattern("ddHHmm'Z'");

    static RandomWarning of(Random random) {
        var shapes = new ArrayList<String>();
        var periods = new ArrayList<String>();
        String where = where(random, shapes);
        String when = when(random, periods);
        String work = pick(random, WORK);
        return new RandomWarning(
                pick(random, List.of("", "NAV WARN 148/26\n", "SOUTHERN BALTIC.\n"))
                        + (random.nextBoolean() || when.isEmpty()
                                ? work + " " + when + "\n" + where
                                : work + " " + where + "\n" + when + "."),
                shapes,
                periods);
    }

    static List<String> shapesOf(Imported imported) {
        return imported.items().stream()
                .flatMap(item -> item.content().path("areas").valueStream())
                .map(area -> area.path("shape").asString()
                        + area.findParents("lat").stream()
                                .map(at -> " " + Math.round(at.path("lat").asDouble() * 600) + "/"
                                        + Math.round(at.path("lon").asDouble() * 600))
                                .collect(Collectors.joining())
                        + Stream.of("radiusM", "fromDeg", "toDeg")
                                .filter(area::has)
                                .map(field -> " " + Math.round(area.path(field).asDouble()))
                                .collect(Collectors.joining()))
                .toList();
    }

    /** A recurrence is worked out by iCal4j. */
    static List<String> periodsOf(Imported.Item item) {
        String start = item.content().path("start").asString("");
        String end = item.content().path("end").asString("");
        if (item.recurrence() == null) {
            return (start + end).isEmpty() ? List.of() : List.of(start + " " + end);
        }
        ZonedDateTime first =
                Instant.parse(start).atZone(ZoneId.of(item.recurrence().zone()));
        Duration length = Duration.between(first.toInstant(), Instant.parse(end));
        return new Recur<ZonedDateTime>(item.recurrence().rule())
                .getDates(first, first, first.plusYears(2)).stream()
                        .filter(each -> !item.recurrence().except().contains(each.toLocalDate()))
                        .map(each -> each.toInstant() + " " + each.plus(length).toInstant())
                        .toList();
    }

    private static String where(Random random, List<String> shapes) {
        int kind = random.nextInt(5);
        int count = List.of(3 + random.nextInt(4), 2 + random.nextInt(3), 1, 2 + random.nextInt(3), 1)
                .get(kind);
        // In tenths of a minute.
        int lat = (random.nextBoolean() ? 1 : -1) * (2000 + random.nextInt(40_000));
        int lon = (random.nextBoolean() ? 1 : -1) * (2000 + random.nextInt(100_000));
        String form = pick(random, POSITIONS);
        var written = new ArrayList<String>();
        var meant = new ArrayList<String>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + random.nextDouble(0.4)) / Math.max(count, 3);
            int north = lat + (int) (150 * Math.cos(angle));
            int east = lon + (int) (150 * Math.sin(angle));
            written.add(position(form, north, east));
            meant.add(north + "/" + east);
        }
        String list = list(random, written);
        Map.Entry<String, Integer> radius = pick(random, DISTANCES);
        int from = random.nextInt(360);
        int to = (from + 10 + random.nextInt(160)) % 360;
        switch (kind) {
            case 0, 1 -> shapes.add((kind == 0 ? "polygon " : "polyline ") + String.join(" ", meant));
            case 2, 3 -> meant.forEach(centre -> shapes.add("circle " + centre + " " + radius.getValue()));
            default -> shapes.add("sector " + meant.get(0) + " " + radius.getValue() + " " + from + " " + to);
        }
        return pick(random, List.of(AREAS, LINES, CIRCLES, EACH, SECTORS).get(kind))
                .formatted(list, radius.getKey(), from, to);
    }

    private static String position(String form, int north, int east) {
        int lat = Math.abs(north);
        int lon = Math.abs(east);
        return form.formatted(
                lat / 600,
                lat / 10 % 60,
                lat % 10,
                north < 0 ? "S" : "N",
                lon / 600,
                lon / 10 % 60,
                lon % 10,
                east < 0 ? "W" : "E");
    }

    private static String list(Random random, List<String> positions) {
        int last = positions.size() - 1;
        int style = last == 0 ? 0 : random.nextInt(5);
        return switch (style) {
            case 0 -> String.join(", ", positions);
            case 1 -> String.join("\n", positions);
            case 2 -> String.join(", ", positions.subList(0, last)) + " AND " + positions.get(last);
            default ->
                IntStream.rangeClosed(0, last)
                        .mapToObj(i ->
                                "\n" + (style == 3 ? (char) ('A' + i) + ". " : "(" + (i + 1) + ") ") + positions.get(i))
                        .collect(Collectors.joining());
        };
    }

    private static String when(Random random, List<String> periods) {
        LocalDateTime start = LocalDateTime.of(2026, 12, 24, 0, 0)
                .plusDays(random.nextInt(70))
                .plusMinutes(30L * random.nextInt(48));
        LocalDateTime end = start.plusMinutes(60 + 30L * random.nextInt(20));
        int days = 2 + random.nextInt(12);
        LocalDateTime lastStart = start.plusDays(days - 1);
        LocalDateTime lastEnd = end.plusDays(days - 1);
        int kind = random.nextInt(9);
        if (kind >= 1 && kind <= 3) {
            periods.add(start + ":00Z " + lastEnd + ":00Z");
        } else if (kind == 4) {
            periods.add(" " + lastEnd + ":00Z");
        } else if (kind >= 5) {
            IntStream.range(0, kind == 8 ? 15 : days)
                    .filter(day ->
                            kind != 8 || start.plusDays(day).getDayOfWeek().getValue() <= 5)
                    .forEach(day -> periods.add(start.plusDays(day) + ":00Z " + end.plusDays(day) + ":00Z"));
        }
        String firstDay = text(start, start.getMonth() == lastStart.getMonth() ? "dd" : "dd MMM");
        return switch (kind) {
            case 0 -> pick(random, List.of("", "UNTIL FURTHER NOTICE"));
            case 1 -> DTG.format(start) + text(start, " MMM' TO '") + DTG.format(lastEnd) + text(lastEnd, " MMM yy");
            case 2 -> text(start, "'FROM' ddHHmm 'UTC' MMM yy") + text(lastEnd, "' UNTIL' ddHHmm 'UTC' MMM yy");
            case 3 -> text(start, "'FROM' HH:mm 'ON' d MMMM yyyy") + text(lastEnd, "' TO' HH:mm 'UTC ON' d MMMM yyyy");
            case 4 -> "UNTIL " + DTG.format(lastEnd) + text(lastEnd, " MMM yy");
            case 5 ->
                text(start, "HHmm'Z TO '") + text(end, "HHmm'Z DAILY '") + firstDay + text(lastStart, "' THRU' dd MMM");
            case 6 ->
                text(start, "'DAILY' HHmm-")
                        + text(end, "HHmm 'UTC FROM '")
                        + firstDay
                        + text(lastStart, "' TO' dd MMM yyyy");
            case 7 ->
                firstDay
                        + text(lastStart, "' THRU' dd MMM ")
                        + text(start, "HHmm 'TO '")
                        + text(end, "HHmm 'UTC DAILY'");
            default ->
                text(start, "'MONDAY TO FRIDAY' HHmm 'TO '")
                        + text(end, "HHmm 'UTC '")
                        + text(start, "'FROM' dd MMM 'TO '")
                        + text(start.plusDays(14), "dd MMM");
        };
    }

    private static String text(LocalDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time).toUpperCase(Locale.ROOT);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

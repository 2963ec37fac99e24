package org.shorecast.formats.warnings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.XmlElement;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** The Common Alerting Protocol, 1.1 and 1.2, and what it has in common with the same alerts as GeoJSON. */
final class Cap {
    static final String FORMAT = "cap";

    /** The US National Weather Service's lasting name of an event: its action, office, kind, number and times. */
    private static final Pattern VTEC = Pattern.compile(
            "/[OTEX]\\.(\\w{3})\\.(\\w{4})\\.\\w\\w\\.\\w\\.(\\d{4})\\.(\\d{6}T\\d{4}Z)-(\\d{6}T\\d{4}Z)/");

    private Cap() {}

    static String read(XmlElement alert, Drawing drawing) {
        List<XmlElement> infos = alert.all("info");
        List<XmlElement> english = infos.stream()
                .filter(info ->
                        info.text("language").isEmpty() || info.text("language").startsWith("en"))
                .toList();
        List<String> references = Stream.of(alert.text("references").split("\\s+"))
                .map(each -> each.split(","))
                .filter(parts -> parts.length > 1)
                .map(parts -> parts[1])
                .limit(100)
                .toList();
        var shared = Map.of(
                "identifier",
                alert.text("identifier"),
                "sent",
                alert.text("sent"),
                "status",
                alert.text("status"),
                "messageType",
                alert.text("msgtype"));
        for (XmlElement info : infos.isEmpty() ? List.of(alert) : english.isEmpty() ? infos : english) {
            String parameters = info.all("parameter").stream()
                    .map(parameter -> parameter.text("value"))
                    .collect(Collectors.joining(" "));
            String ends = info.all("parameter").stream()
                    .filter(parameter -> parameter.text("valuename").equals("eventEndingTime"))
                    .map(parameter -> parameter.text("value"))
                    .findFirst()
                    .orElse("");
            UnaryOperator<String> field = name ->
                    name.equals("ends") ? ends : shared.getOrDefault(name, info.text(name.toLowerCase(Locale.ROOT)));
            read(field, parameters, references, () -> figures(info, drawing), drawing);
        }
        return FORMAT;
    }

    /** @param parameters a text that holds the alert's VTEC, if it has one */
    static void read(
            UnaryOperator<String> field,
            String parameters,
            List<String> references,
            Supplier<List<Figure>> figures,
            Drawing drawing) {
        Matcher vtec = VTEC.matcher(parameters);
        boolean coded = vtec.find();
        String event = field.apply("event");
        String number = (event.isEmpty() ? field.apply("identifier") : event)
                + (coded ? " " + vtec.group(2) + " " + vtec.group(3) : "");
        FieldWarning.guarded(number, drawing, () -> {
            var warning = new FieldWarning(number, drawing);
            String type = field.apply("messageType");
            if (type.equals("Update") || type.equals("Cancel")) {
                references.forEach(reference -> warning.cancels.add(StringUtils.abbreviate(reference, 120)));
            }
            String why = whyNotToSend(field.apply("status"), type, coded ? vtec.group(1) : "");
            warning.figures.addAll(why.isEmpty() ? figures.get() : List.of());
            if (warning.figures.isEmpty()) {
                warning.leaveOut(
                        why.isEmpty()
                                ? "has no polygon or circle, only named zones ("
                                        + StringUtils.abbreviate(field.apply("areaDesc"), 120) + "), so it was left out"
                                : why);
                return;
            }
            warning.navigational = false;
            warning.title = field.apply("areaDesc");
            warning.text = (field.apply("headline") + "\n" + field.apply("description")).strip();
            warning.notice = NoticeKinds.ofEvent(event).orElse(NoticeKinds.SEE_TEXT);
            times(warning, field, coded ? vtec.group(4) : "", coded ? vtec.group(5) : "");
            warning.add();
        });
    }

    private static String whyNotToSend(String status, String type, String action) {
        if (!status.equals("Actual")) {
            return "was left out, since its status is \"" + StringUtils.abbreviate(status, 20)
                    + "\" and not \"Actual\"";
        }
        if (!type.equals("Alert") && !type.equals("Update")) {
            return "was left out, since it is of the type \"" + StringUtils.abbreviate(type, 20) + "\"";
        }
        return List.of("CAN", "EXP", "UPG").contains(action)
                ? "was left out, since it says that the event is over"
                : "";
    }

    /** "Expires" is the end of the message, which can come long before that of the weather. */
    private static void times(FieldWarning warning, UnaryOperator<String> field, String codedStart, String codedEnd) {
        Instant onset = warning.time("onset", field.apply("onset"));
        Instant ends = warning.time("ends", field.apply("ends"));
        Instant start = onset != null
                ? onset
                : FieldTimes.instant("20" + codedStart)
                        .orElseGet(() -> warning.time("effective", field.apply("effective")));
        Instant end = ends != null
                ? ends
                : FieldTimes.instant("20" + codedEnd).orElseGet(() -> warning.time("expires", field.apply("expires")));
        warning.between(start, end);
        if (end == null) {
            warning.doubt("it has no end, so it would be sent until it is cancelled");
        }
    }

    /** Latitude first, and a radius in kilometres. */
    private static List<Figure> figures(XmlElement info, Drawing drawing) {
        var figures = new ArrayList<Figure>();
        for (XmlElement polygon : info.all("polygon")) {
            if (!polygon.text().isEmpty()) {
                List<Position> corners = Pattern.compile("\\S+")
                        .matcher(polygon.text())
                        .results()
                        .map(pair -> position(pair.group(), polygon, drawing))
                        .toList();
                if (!corners.get(0).equals(corners.get(corners.size() - 1))) {
                    drawing.doubt(
                            "its polygon does not return to its first corner, as CAP demands, so corners may be lost.");
                }
                figures.add(new Figure(Kind.OUTLINE, corners));
            }
        }
        for (XmlElement circle : info.all("circle")) {
            String[] parts = circle.text().split("\\s+", 3);
            double kilometres = parts.length == 2 ? Decimals.parse(parts[1]) : Double.NaN;
            if (kilometres >= 0) {
                figures.add(new Figure(Kind.POINTS, List.of(position(parts[0], circle, drawing)), kilometres * 1000));
            } else if (!circle.text().isEmpty()) {
                throw new Refusal(
                        "", "line " + circle.line() + ": a circle must be a position and a radius in kilometres");
            }
        }
        return figures;
    }

    private static Position position(String pair, XmlElement element, Drawing drawing) {
        double lat = Decimals.parse(StringUtils.substringBefore(pair, ","));
        double lon = StringUtils.countMatches(pair, ',') == 1
                ? Decimals.parse(StringUtils.substringAfter(pair, ","))
                : Double.NaN;
        if (Double.isNaN(lat + lon)) {
            throw new Refusal(
                    "",
                    "line " + element.line() + ": \"" + StringUtils.abbreviate(pair, 40)
                            + "\" is not latitude,longitude");
        }
        return drawing.named(lat, lon, () -> "line " + element.line());
    }
}

package org.shorecast.formats.warnings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Lengths;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** The messages of Niord, the warning system of Denmark and others: one message, or a list. Each part with a geometry is an item. */
final class Niord {
    static final String FORMAT = "niord";

    private final BiFunction<JsonNode, String, List<Figure>> geoJson;
    private final Drawing drawing;
    private final JsonNode message;
    private final String path;

    private Niord(JsonNode message, String path, BiFunction<JsonNode, String, List<Figure>> geoJson, Drawing drawing) {
        this.message = message;
        this.path = path;
        this.geoJson = geoJson;
        this.drawing = drawing;
    }

    static boolean isOne(JsonNode document) {
        return (document.isArray() ? document.valueStream() : Stream.of(document))
                .anyMatch(message -> message.has("mainType")
                        || (message.has("parts") && (message.has("shortId") || message.has("descs"))));
    }

    static String read(JsonNode document, BiFunction<JsonNode, String, List<Figure>> geoJson, Drawing drawing) {
        List<JsonNode> messages = document.isArray() ? document.valueStream().toList() : List.of(document);
        for (int i = 0; i < messages.size(); i++) {
            String number = messages.get(i).path("shortId").asString("Message " + (i + 1));
            var niord = new Niord(messages.get(i), document.isArray() ? "/" + i : "", geoJson, drawing);
            FieldWarning.guarded(number, drawing, () -> niord.read(number));
        }
        return FORMAT;
    }

    private void read(String number) {
        List<JsonNode> parts = message.path("parts").valueStream().toList();
        if (parts.size() > Passage.REACH) {
            throw new Refusal("", "it has more than " + Passage.REACH + " parts");
        }
        List<JsonNode> drawn = parts.stream().filter(Niord::hasGeometry).toList();
        List<JsonNode> shared =
                parts.stream().filter(part -> !hasGeometry(part)).toList();
        if (drawn.isEmpty()) {
            warning(number, parts).add();
        }
        for (JsonNode part : drawn) {
            FieldWarning warning = warning(
                    number, Stream.concat(Stream.of(part), shared.stream()).toList());
            features(
                    part.at("/geometry/features"),
                    path + "/parts/" + parts.indexOf(part) + "/geometry/features/",
                    warning);
            warning.add();
        }
    }

    private static boolean hasGeometry(JsonNode part) {
        return !part.at("/geometry/features").isEmpty();
    }

    /** @param parts the first has the times, if it has any */
    private FieldWarning warning(String number, List<JsonNode> parts) {
        var warning = new FieldWarning(number, drawing);
        warning.title = english(message).path("title").asString("");
        warning.text = parts.stream()
                .map(part ->
                        FieldWarning.plainText(english(part).path("details").asString("")))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        warning.issued =
                warning.time("publishDateFrom", message.path("publishDateFrom").asString(""));
        warning.cancelled =
                warning.time("publishDateTo", message.path("publishDateTo").asString(""));
        String categories = message.path("categories")
                .valueStream()
                .map(category -> english(category).path("name").asString("") + ". "
                        + english(category.path("parent")).path("name").asString(""))
                .collect(Collectors.joining(". "));
        warning.notice = NoticeKinds.ofWords(categories).orElse(null);
        parts.stream()
                .map(part -> part.path("eventDates"))
                .filter(dates -> !dates.isEmpty())
                .findFirst()
                .ifPresent(dates -> dates.forEach(each -> warning.between(
                        warning.time("fromDate", each.path("fromDate").asString("")),
                        warning.time("toDate", each.path("toDate").asString("")))));
        message.path("references")
                .valueStream()
                .filter(reference -> List.of("CANCELLATION", "UPDATE", "REPETITION_NEW_TIME")
                        .contains(reference.path("type").asString("")))
                .limit(100)
                .forEach(reference -> warning.cancels.add(
                        StringUtils.abbreviate(reference.path("messageId").asString(""), 100)));
        String status = message.path("status").asString("PUBLISHED");
        if (!status.equals("PUBLISHED")) {
            warning.withdrawn = "it is not in force: its status is " + StringUtils.abbreviate(status, 20);
        }
        return warning;
    }

    /** A buffer is a feature of its own. Around points it is sent as circles, and they take the place of those points. */
    private void features(JsonNode features, String at, FieldWarning warning) {
        var byId = new LinkedHashMap<String, List<Figure>>();
        for (int i = 0; i < features.size(); i++) {
            JsonNode feature = features.path(i);
            byId.put(
                    feature.path("id").asString("#" + i),
                    geoJson.apply(feature.path("geometry"), at + i + "/geometry"));
        }
        for (int i = 0; i < features.size(); i++) {
            JsonNode properties = features.path(i).path("properties");
            List<String> parents =
                    List.of(properties.path("parentFeatureIds").asString("").split(","));
            double radiusM = properties.path("bufferRadius").asDouble(0)
                    * Lengths.metresIn(properties.path("bufferRadiusType").asString(""));
            List<Figure> around = parents.stream()
                    .flatMap(parent -> byId.getOrDefault(parent, List.of()).stream())
                    .toList();
            if (radiusM > 0 && !around.isEmpty() && around.stream().allMatch(figure -> figure.kind() == Kind.POINTS)) {
                parents.forEach(byId::remove);
                byId.put(
                        features.path(i).path("id").asString("#" + i),
                        around.stream()
                                .map(figure -> new Figure(Kind.POINTS, figure.points(), radiusM))
                                .toList());
            }
            switch (properties.path("restriction").asString("")) {
                case "prohibited" -> warning.otherwise = NoticeKinds.ENTRY_PROHIBITED;
                case "restricted" -> warning.otherwise = NoticeKinds.APPROVAL_NEEDED;
                default -> {}
            }
        }
        byId.values().forEach(warning.figures::addAll);
    }

    /** Or else the first language that there is. */
    private static JsonNode english(JsonNode described) {
        JsonNode descs = described.path("descs");
        return descs.valueStream()
                .filter(desc -> desc.path("lang").asString("").equals("en"))
                .findFirst()
                .orElse(descs.path(0));
    }
}

package org.shorecast.formats.warnings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Imported;
import org.shorecast.formats.Particulars;
import org.shorecast.formats.Xml;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tells the formats of navigational warnings apart, and makes the items of those that come as text. */
public final class WarningFiles {
    /** Those that come as data. */
    public static final Set<String> FORMATS = Set.of(S124.FORMAT, Niord.FORMAT, Nga.FORMAT, Cap.FORMAT);

    private WarningFiles() {}

    /** Any number of warnings, one after the other. */
    public static void readText(String original, Drawing drawing) {
        String text = PositionScanner.plain(original);
        List<Token> tokens = Lexer.tokens(original, text, drawing);
        List<Integer> starts = Splitter.starts(new Passage(original, text, tokens, drawing::warn));
        for (int i = 0; i < starts.size(); i++) {
            List<Token> own = tokens.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : tokens.size());
            boolean hasPositions = own.stream().anyMatch(token -> token.term().isPosition());
            // What is odd about a warning without a position changes no item.
            Consumer<String> reports = hasPositions ? drawing::warn : unused -> {};
            var passage = new Passage(original, text, own, reports);
            drawing.nextDocument();
            var warning = new WarningText(passage, drawing, null, reports);
            warning.readShapes();
            add(warning, passage, drawing);
            if (!hasPositions && !(warning.number.isEmpty() && warning.cancels.isEmpty())) {
                drawing.warn((warning.number.isEmpty()
                                ? "The text from line " + own.get(0).line()
                                : warning.number) + " has no position"
                        + (warning.cancels.isEmpty()
                                ? "."
                                : ". It cancels " + String.join(", ", warning.cancels) + "."));
            }
        }
    }

    /** Empty if the document is of no such format; it has then not been read. */
    public static Optional<String> readXml(Xml root, Drawing drawing) {
        return switch (root.name().toLowerCase(Locale.ROOT)) {
            case "dataset" -> Optional.of(S124.read(root.tree(), drawing));
            case "broadcast-warn" -> Optional.of(Nga.read(root.tree(), drawing));
            case "alert" -> Optional.of(Cap.read(root.tree(), drawing));
            default -> Optional.empty();
        };
    }

    /**
     * Empty if the document is of no such format.
     *
     * @param geoJson reads a GeoJSON geometry, given its place in the document
     */
    public static Optional<String> readJson(
            JsonNode document, BiFunction<JsonNode, String, List<Figure>> geoJson, Drawing drawing) {
        if (document.has("broadcast-warn")) {
            return Optional.of(Nga.read(document, drawing));
        }
        if (Niord.isOne(document)) {
            return Optional.of(Niord.read(document, geoJson, drawing));
        }
        return NwsAlerts.isOne(document) ? Optional.of(NwsAlerts.read(document, geoJson, drawing)) : Optional.empty();
    }

    private static void add(WarningText warning, Passage passage, Drawing drawing) {
        if (warning.found.isEmpty()) {
            return;
        }
        Optional<Integer> notice = NoticeKinds.of(passage);
        Imported.Source source = passage.source();
        for (WarningText.Found found : warning.found) {
            drawing.add(
                    Stream.of(found.title(), found.remark())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(", ")),
                    List.of(found.figure()),
                    new Particulars(
                            fields(notice.orElse(null), found.validity(), warning.number),
                            found.validity().recurrence(),
                            Stream.concat(found.doubts().stream(), passage.doubts().stream())
                                    .toList(),
                            warning.cancels,
                            source));
        }
    }

    /** @param number becomes the text, without what AIS text cannot carry */
    static ObjectNode fields(@Nullable Integer notice, Validity validity, String number) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        if (notice != null) {
            fields.put("notice", notice);
        }
        validity.writeTo(fields);
        String text = StringUtils.normalizeSpace(StringUtils.stripAccents(StringUtils.left(number, 80))
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^ -?A-Z]", " "));
        return text.isEmpty() ? fields : fields.put("text", text);
    }
}

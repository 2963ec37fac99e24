package org.shorecast.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A JSON file: one document, or several in a row as GeoJSON sequences have them. */
public final class JsonDocuments {
    /** Five for each vertex with a height, and one for properties. Keeps the tree under 100 MB. */
    private static final int MAX_TOKENS = 1_200_000;

    private static final Pattern START = Pattern.compile("[\\s\\x1E]*+(\\{|\\[\\s*+[\\[{])");
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(Json.MAPPER
                            .tokenStreamFactory()
                            .streamReadConstraints()
                            .rebuild()
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonDocuments() {}

    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    public static List<JsonNode> read(String text) {
        var documents = new ArrayList<JsonNode>();
        try (JsonParser parser = MAPPER.createParser(text.replace('\u001E', ' '))) {
            while (parser.nextToken() != null) {
                documents.add(MAPPER.readTree(parser));
            }
            return documents;
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    "",
                    "the JSON is too large: it may have " + MAX_TOKENS + " values and brackets, nested "
                            + Json.MAX_DEPTH + " deep, with no number over 100 characters");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            throw new Refusal(
                    "", (at == null ? "" : "line " + at.getLineNr() + ": ") + "the JSON is broken: " + Json.cause(e));
        }
    }
}

package org.shorecast.input;

import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads what {@link Json#MAPPER} reads, for a command that would spend most of its time making that mapper. */
public final class JsonTree {
    private static final JsonFactory PARSERS = parsers(Long.MAX_VALUE);
    private static final JsonNodeFactory NODES = FewProperties.NODES;

    private JsonTree() {}

    static JsonFactory parsers(long tokens) {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Json.MAX_DEPTH)
                        .maxNumberLength(100)
                        .maxNameLength(200)
                        .maxTokenCount(tokens)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                // A name is then the very string that the readers look it up by.
                .enable(JsonFactory.Feature.INTERN_PROPERTY_NAMES)
                .build();
    }

    /** Anything but one sound document is left to the mapper, so that the error is the mapper's own. */
    public static JsonNode read(String text) {
        try (JsonParser in = PARSERS.createParser(ObjectReadContext.empty(), text)) {
            JsonNode document = in.nextToken() == null ? null : value(in);
            return document != null && in.nextToken() == null ? document : Json.MAPPER.readTree(text);
        } catch (JacksonException e) {
            return Json.MAPPER.readTree(text);
        }
    }

    private static JsonNode value(JsonParser in) {
        return switch (in.currentToken()) {
            case START_OBJECT -> object(in);
            case START_ARRAY -> list(in);
            case VALUE_STRING -> NODES.stringNode(in.getString());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(in.getDoubleValue());
            case VALUE_NUMBER_INT ->
                switch (in.getNumberType()) {
                    case INT -> NODES.numberNode(in.getIntValue());
                    case LONG -> NODES.numberNode(in.getLongValue());
                    default -> NODES.numberNode(in.getBigIntegerValue());
                };
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(in.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static JsonNode object(JsonParser in) {
        ObjectNode object = NODES.objectNode();
        for (String name = in.nextName(); name != null; name = in.nextName()) {
            in.nextToken();
            object.set(name, value(in));
        }
        return object;
    }

    private static JsonNode list(JsonParser in) {
        ArrayNode list = NODES.arrayNode();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            list.add(value(in));
        }
        return list;
    }
}

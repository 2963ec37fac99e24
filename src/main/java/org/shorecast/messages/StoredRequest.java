package org.shorecast.messages;

import org.shorecast.input.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** A request read back only to be shown. As a tree, an outline of 100,000 corners takes ten times its text. */
final class StoredRequest {
    private static final int LARGE = 16 << 10;

    private StoredRequest() {}

    /** A large content stays text, which can be written out but not looked into. */
    static JsonNode toShow(String request) {
        if (request.length() < LARGE) {
            return Json.MAPPER.readTree(request);
        }
        try (JsonParser parser = Json.MAPPER.createParser(request)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                int from = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren();
                if (name.equals("content")) {
                    int to = (int) parser.currentTokenLocation().getCharOffset() + 1;
                    var rest = (ObjectNode)
                            Json.MAPPER.readTree(request.substring(0, from) + "{}" + request.substring(to));
                    return rest.putRawValue(name, new RawValue(request.substring(from, to)));
                }
            }
        }
        return Json.MAPPER.readTree(request);
    }
}

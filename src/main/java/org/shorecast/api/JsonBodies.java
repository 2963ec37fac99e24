package org.shorecast.api;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads request bodies with the strict reader, and says where a malformed one goes wrong. */
public final class JsonBodies extends AbstractHttpMessageConverter<JsonNode> {
    /** An outline of 100,000 corners has 600,000. */
    private static final int MAX_TOKENS = 1_000_000;

    private static final JsonMapper BODIES = Json.upTo(MAX_TOKENS);

    JsonBodies() {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    }

    public static JsonNode parse(byte[] body) {
        try {
            JsonNode document = BODIES.readTree(body);
            if (document.isMissingNode()) {
                throw Problem.badRequest("The body is empty; it must be JSON.");
            }
            return document;
        } catch (StreamConstraintsException e) {
            throw Problem.badRequest("The JSON is nested more than " + Json.MAX_DEPTH + " deep, has more than "
                    + MAX_TOKENS + " values and brackets, or has a number or a name of absurd length.");
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Problem.badRequest("The body is not valid JSON" + where + ": " + Json.cause(e));
        }
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type == JsonNode.class;
    }

    @Override
    protected boolean canWrite(@Nullable MediaType type) {
        return false;
    }

    @Override
    protected JsonNode readInternal(Class<? extends JsonNode> type, HttpInputMessage request) throws IOException {
        JsonNode document = parse(request.getBody().readAllBytes());
        if (!document.isObject() && !document.isArray()) {
            throw new Refusal("", "must be an object");
        }
        return document;
    }

    @Override
    protected void writeInternal(JsonNode document, HttpOutputMessage response) {
        throw new UnsupportedOperationException("only reads");
    }
}

package org.shorecast.releases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** What would stop a client of one OpenAPI document from working with the service of a later one. */
final class ApiBreaks {
    private final List<String> found = new ArrayList<>();
    private final Set<String> compared = new HashSet<>();
    private final JsonNode before;
    private final JsonNode after;

    private ApiBreaks(JsonNode before, JsonNode after) {
        this.before = before;
        this.after = after;
    }

    static List<String> between(JsonNode before, JsonNode after) {
        var breaks = new ApiBreaks(before, after);
        for (var path : before.path("paths").properties()) {
            for (var method : path.getValue().properties()) {
                breaks.route(
                        method.getKey() + " " + path.getKey(),
                        method.getValue(),
                        after.path("paths").path(path.getKey()).path(method.getKey()));
            }
        }
        return breaks.found;
    }

    private void route(String where, JsonNode old, JsonNode now) {
        if (now.isMissingNode()) {
            found.add(where + " is gone");
            return;
        }
        lacking(where + " has lost the parameter", parameters(old, false), parameters(now, false));
        lacking(where + " now requires the parameter", parameters(now, true), parameters(old, true));
        contents(where, old.at("/requestBody/content"), now.at("/requestBody/content"), true);
        for (var answer : old.path("responses").properties()) {
            JsonNode today = now.path("responses").path(answer.getKey());
            contents(where + " " + answer.getKey(), answer.getValue().path("content"), today.path("content"), false);
        }
    }

    private void contents(String where, JsonNode old, JsonNode now, boolean request) {
        old.properties()
                .forEach(type -> schema(
                        where,
                        type.getValue().path("schema"),
                        now.path(type.getKey()).path("schema"),
                        request));
    }

    private void schema(String where, JsonNode oldOrRef, JsonNode nowOrRef, boolean request) {
        if (oldOrRef.isMissingNode() || (oldOrRef.has("$ref") && !compared.add(oldOrRef + " " + nowOrRef + request))) {
            return;
        }
        JsonNode old = resolved(before, oldOrRef);
        JsonNode now = resolved(after, nowOrRef);
        if (now.isMissingNode()) {
            found.add(where + " is gone");
            return;
        }
        if (request) {
            lacking(where + " no longer takes the type", values(old, "type"), values(now, "type"));
            lacking(where + " now requires", values(now, "required"), values(old, "required"));
        } else {
            lacking(where + " may now have the type", values(now, "type"), values(old, "type"));
            lacking(where + " may now leave out", values(old, "required"), values(now, "required"));
        }
        lacking(where + " has lost the value", values(old, "enum"), values(now, "enum"));
        old.path("properties")
                .properties()
                .forEach(member -> schema(
                        where + "/" + member.getKey(),
                        member.getValue(),
                        now.path("properties").path(member.getKey()),
                        request));
        schema(where + "/*", old.path("items"), now.path("items"), request);
    }

    private void lacking(String complaint, Set<String> wanted, Set<String> present) {
        wanted.stream().filter(name -> !present.contains(name)).forEach(name -> found.add(complaint + " " + name));
    }

    private static JsonNode resolved(JsonNode document, JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.path("$ref").asString().substring(1)) : schema;
    }

    private static Set<String> parameters(JsonNode route, boolean onlyRequired) {
        return route.path("parameters")
                .valueStream()
                .filter(parameter -> !onlyRequired || parameter.path("required").asBoolean(false))
                .map(parameter -> parameter.path("name").asString())
                .collect(Collectors.toSet());
    }

    private static Set<String> values(JsonNode schema, String name) {
        JsonNode value = schema.path(name);
        return value.isString()
                ? Set.of(value.asString())
                : value.valueStream().map(JsonNode::asString).collect(Collectors.toSet());
    }
}

package org.shorecast.console;

import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.catalog.Catalog;
import org.shorecast.console.Templates.Template;
import org.shorecast.input.Input;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/templates")
class TemplateController {
    /** Room for an outline of some 4,000 corners. */
    private static final int MAX_CHARACTERS = 200_000;

    private final Templates templates;

    record TemplateRequest(
            String name, JsonNode request, @Nullable Duration lasts) {}

    TemplateController(Templates templates) {
        this.templates = templates;
    }

    @GetMapping
    Page<Template> listTemplates() {
        return Page.of(templates.all());
    }

    @PostMapping
    @Body(TemplateRequest.class)
    @ResponseStatus(HttpStatus.CREATED)
    Template createTemplate(@RequestBody JsonNode json) {
        Input body = Input.of(json);
        body.required().isObject();
        body.findings().refuseIfFaulty();
        String name = body.get("name").required().label(100);
        Input request = body.get("request").required();
        if (request.isObject()) {
            check(request);
        }
        Duration lasts = body.get("lasts").duration(Duration.ofMinutes(1), Duration.ofDays(36_500));
        body.rejectUnknown();
        return templates.add(body.findings().sound(name), body.findings().sound(request.node()), lasts);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteTemplate(@PathVariable UUID id) {
        templates.delete(id);
    }

    private static void check(Input request) {
        Input type = request.get("content").get("type").required();
        String name = type.text(100);
        if (name != null
                && Catalog.types().stream().noneMatch(known -> known.type().equals(name))) {
            type.fault("is not a type of message; was \"" + name + "\"");
        }
        int size = String.valueOf(request.node()).length();
        if (size > MAX_CHARACTERS) {
            request.fault("must be at most " + MAX_CHARACTERS + " characters of JSON, has " + size);
        }
    }
}

package org.shorecast.access;

import java.util.UUID;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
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
@RequestMapping("/api/v1/api-keys")
class ApiKeyController {
    private final ApiKeys keys;

    record ApiKeyRequest(String name, Role role) {}

    ApiKeyController(ApiKeys keys) {
        this.keys = keys;
    }

    @GetMapping
    Page<ApiKeys.ApiKey> listApiKeys() {
        return Page.of(keys.all());
    }

    @PostMapping
    @Body(ApiKeyRequest.class)
    @ResponseStatus(HttpStatus.CREATED)
    ApiKeys.NewApiKey createApiKey(@RequestBody JsonNode json) {
        Input body = Input.of(json);
        String name = body.get("name").required().label(100);
        Role role = body.get("role").required().choice(Role.class);
        body.rejectUnknown();
        return keys.create(body.findings().sound(name), body.findings().sound(role));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeApiKey(@PathVariable UUID id) {
        keys.revoke(id);
    }
}

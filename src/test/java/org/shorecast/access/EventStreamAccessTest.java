package org.shorecast.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class EventStreamAccessTest {
    private final Service service = Service.shared();
    private final HttpClient http = HttpClient.newHttpClient();

    @ParameterizedTest
    @ValueSource(strings = {"user removed", "password changed", "key revoked"})
    void aStreamEndsWithItsCredentials(String change) throws Exception {
        Client admin = service.admin();
        admin.put("/users/leaver", Map.of("role", "viewer", "password", "a long enough password"))
                .ok();
        JsonNode key = admin.post("/api-keys", Map.of("name", "leaver", "role", "viewer"))
                .ok();
        String proof = change.startsWith("key")
                ? "Bearer " + key.path("key").asString()
                : "Basic "
                        + Base64.getEncoder()
                                .encodeToString("leaver:a long enough password".getBytes(StandardCharsets.UTF_8));
        URI events = URI.create("http://127.0.0.1:"
                + service.context().getEnvironment().getProperty("local.server.port") + "/api/v1/events");
        var stream = http.send(
                HttpRequest.newBuilder(events).header("Authorization", proof).build(),
                HttpResponse.BodyHandlers.ofLines());
        assertThat(stream.statusCode()).isEqualTo(200);

        switch (change) {
            case "user removed" -> admin.delete("/users/leaver").ok();
            case "password changed" ->
                admin.put("/users/leaver", Map.of("role", "viewer", "password", "another long password"))
                        .ok();
            default -> admin.delete("/api-keys/" + key.path("id").asString()).ok();
        }

        assertThat(CompletableFuture.supplyAsync(() -> stream.body().toList())).succeedsWithin(Duration.ofMinutes(1));
        admin.delete("/users/leaver");
        admin.delete("/api-keys/" + key.path("id").asString());
    }
}

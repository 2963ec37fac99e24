package org.shorecast.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/** Calls the API. Paths are under /api/v1; a body is JSON text, bytes, or anything that Jackson can write. */
public final class Client {
    static {
        // Java 17 keeps an idle connection for 20 minutes, and may send on one just as the server closes it.
        System.setProperty("jdk.httpclient.keepalive.timeout", "60");
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Supplier<URI> root;
    private final Map<String, String> headers;

    Client(Supplier<URI> root, Map<String, String> headers) {
        this.root = root;
        this.headers = headers;
    }

    /** A client that also sends this header. */
    public Client with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(root, more);
    }

    public Client basic(String name, String password) {
        return with(
                "Authorization",
                "Basic "
                        + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(StandardCharsets.UTF_8)));
    }

    /** A client with a new API key of this role. */
    public Client withNewKey(String role) {
        return with(
                "Authorization",
                "Bearer "
                        + post("/api-keys", Map.of("name", role, "role", role))
                                .expect(201)
                                .path("key")
                                .asString());
    }

    /** The items of every page of a list. The path must have a query. */
    public List<JsonNode> all(String path) {
        var items = new ArrayList<JsonNode>();
        for (Answer page = get(path);
                ;
                page = get(path + "&cursor=" + page.json().path("next").asString())) {
            items.addAll(page.items());
            if (!page.json().path("next").isString()) {
                return items;
            }
        }
    }

    public Answer get(String path) {
        return send("GET", path, null);
    }

    public byte[] bytes(String path) {
        return HTTP.sendAsync(request("/api/v1" + path).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }

    /** For what lies outside /api/v1. */
    public Answer page(String path) {
        return exchange(request(path).build());
    }

    public Answer post(String path) {
        return send("POST", path, null);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null);
    }

    public Answer send(String method, String path, @Nullable Object body) {
        HttpRequest.Builder request = request("/api/v1" + path);
        if (body != null && !headers.containsKey("Content-Type")) {
            request.header("Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json");
        }
        return exchange(request.method(method, publisher(body)).build());
    }

    /** An answer that does not end, line by line. Close its body. */
    public HttpResponse<Stream<String>> stream(String path) {
        return HTTP.sendAsync(request("/api/v1" + path).build(), HttpResponse.BodyHandlers.ofLines())
                .join();
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(root.get().resolve(path)).timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        return request;
    }

    private static HttpRequest.BodyPublisher publisher(@Nullable Object body) {
        if (body == null) {
            return HttpRequest.BodyPublishers.noBody();
        }
        if (body instanceof HttpRequest.BodyPublisher publisher) {
            return publisher;
        }
        return body instanceof byte[] bytes
                ? HttpRequest.BodyPublishers.ofByteArray(bytes)
                : HttpRequest.BodyPublishers.ofString(
                        body instanceof String text ? text : Json.MAPPER.writeValueAsString(body));
    }

    private static Answer exchange(HttpRequest request) {
        try {
            HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}

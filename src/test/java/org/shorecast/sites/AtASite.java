package org.shorecast.sites;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.shorecast.catalog.Catalog;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Received;
import org.shorecast.input.Json;
import org.shorecast.sites.feeds.Feeds;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.LocalWeb;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A test of one site that broadcasts on the test's station, with the agencies played by {@link Shore#web}. */
abstract class AtASite extends OnTheShore {
    static final String PATH = "/sites/pier";
    static final DateTimeFormatter CO_OPS_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneOffset.UTC);

    final Client admin = shore.service().admin();
    final LocalWeb web = shore.web();

    /** @param more members of the site's settings, with ' for " */
    Answer putSite(String more) {
        ObjectNode body = (ObjectNode)
                Json.MAPPER.readTree("{\"name\": \"Pier\", \"position\": {\"lat\": 36.9, \"lon\": -76.3}}");
        body.putArray("stations").add(radio.id());
        return admin.put(PATH, body.setAll((ObjectNode) Json.MAPPER.readTree("{" + more.replace('\'', '"') + "}")));
    }

    Answer observe(Instant at, String readings) {
        return shore.api()
                .post(PATH + "/observations", ("{'observedAt': '" + at + "', " + readings + "}").replace('\'', '"'));
    }

    /** A whole minute, as times on the air are. */
    Instant minutesAgo(int minutes) {
        return shore.now().truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofMinutes(minutes));
    }

    void minutesPass(int minutes) {
        shore.advance(Duration.ofMinutes(minutes));
    }

    void poll() {
        shore.service().bean(Feeds.class).pollDue().join();
        shore.settle();
    }

    JsonNode site() {
        return admin.get(PATH).ok();
    }

    List<String> alarms() {
        return shore.alarms("site:pier");
    }

    static JsonNode content(Received request) {
        return Catalog.decode(request.message(), request.at()).orElseThrow().content();
    }

    JsonNode onTheAir() {
        shore.settle();
        return content(radio.last());
    }
}

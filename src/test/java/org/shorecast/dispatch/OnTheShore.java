package org.shorecast.dispatch;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import tools.jackson.databind.JsonNode;

/** A test on the shared {@link Shore}, with one station of its own to begin with. */
public abstract class OnTheShore {
    protected static final String SHIP = "366123456";

    protected final Shore shore = Shore.shared();
    protected final Radio radio = shore.station();
    protected final Instant began = shore.now();

    @AfterEach
    void tidy() {
        shore.tidy();
    }

    protected static List<String> warnings(JsonNode message) {
        return message.path("warnings").valueStream().map(JsonNode::asString).toList();
    }

    protected static int linkageId(JsonNode message) {
        return message.path("linkageId").asInt();
    }
}

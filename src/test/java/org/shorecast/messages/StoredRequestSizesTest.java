package org.shorecast.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Requests;

class StoredRequestSizesTest extends OnTheShore {
    @Test
    void publishingADraftIsWeighedByWhatIsStoredOfIt() {
        var sizes = shore.service().bean(StoredRequestSizes.class);
        String large = Requests.outline(5000).on(radio.id()).top("draft", true).json();
        String route = "/api/v1"
                + Shore.path(shore.service().operator().post("/messages", large).expect(201));
        String small = "/api/v1" + Shore.path(shore.publish(Requests.divers().on(radio.id())));

        assertThat(sizes.bytes("POST " + route + "/publish").orElseThrow())
                .isBetween(large.length() / 2L, large.length() * 2L);
        assertThat(sizes.bytes("GET " + small + "/revisions").orElseThrow()).isBetween(50L, 2000L);
        assertThat(sizes.bytes("POST /api/v1/imports")).isEmpty();
    }
}

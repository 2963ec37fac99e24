package org.shorecast.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class ChartOverlaysTest {
    private static final String BERTHS = "/chart-overlays/berths";
    private static final String FILE = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "Berth 4 North"}, "geometry": {"type": "Polygon",
           "coordinates": [[[-76.33, 36.95], [-76.32, 36.95], [-76.32, 36.96], [-76.33, 36.95]]]}},
          {"type": "Feature", "properties": {"name": "Main fairway"}, "geometry": {"type": "LineString",
           "coordinates": [[-76.3, 36.99], [-76.2, 37.0]]}}]}""";

    private final Service service = Service.shared();

    @AfterEach
    void tidy() {
        service.admin().delete(BERTHS);
    }

    @Test
    void aPlaceIsFoundByNameAndItsAreasMakeANotice() {
        assertThat(service.admin()
                        .put(BERTHS + "?name=Berths", FILE)
                        .expect(201)
                        .at("/overlay/placeCount")
                        .asInt())
                .isEqualTo(2);

        List<JsonNode> found =
                service.viewer().get(BERTHS + "/places?q=north%20BERTH").items();
        assertThat(found)
                .singleElement()
                .extracting(place -> place.path("name").asString())
                .isEqualTo("Berth 4 North");
        JsonNode received = service.viewer()
                .post(
                        "/preview",
                        divers().on("training")
                                .with("areas", found.get(0).path("areas"))
                                .json())
                .ok()
                .at("/asReceived/areas/0");
        assertThat(received.path("shape").asString()).isEqualTo("polygon");
        assertThat(received.path("points")).hasSize(3);
    }

    @Test
    void aRouteBecomesALine() {
        service.admin()
                .put(BERTHS + "?as=route", "LINESTRING (-76.3 36.99, -76.2 37.0)")
                .expect(201);

        assertThat(service.viewer()
                        .get(BERTHS + "/places")
                        .items()
                        .get(0)
                        .at("/areas/0/shape")
                        .asString())
                .isEqualTo("polyline");
    }

    @Test
    void aFaultyFileOrOptionLeavesTheOverlayAsItWas() {
        service.admin().put(BERTHS, FILE).expect(201);

        assertThat(service.admin().put(BERTHS, "nothing of use").faults().get(""))
                .contains("no usable position");
        assertThat(service.admin().put(BERTHS + "?crs=moon", FILE).faults()).containsOnlyKeys("/crs");
        service.operator().put(BERTHS, FILE).expect(403);
        assertThat(service.viewer()
                        .get("/chart-overlays")
                        .items()
                        .get(0)
                        .path("placeCount")
                        .asInt())
                .isEqualTo(2);
    }
}

package org.shorecast.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.testing.Service;

class ChartLayersTest {
    private final Service service = Service.shared();

    @Test
    void pagesMayLoadImagesFromALayersHostOnlyWhileTheLayerExists() {
        service.admin()
                .put("/chart-layers/port", xyz("https://Tiles.example.org:8443/enc/{z}/{x}/{y}.png"))
                .expect(201);
        assertThat(policy()).endsWith(" https://tiles.example.org:8443");

        service.admin()
                .put(
                        "/chart-layers/port",
                        Map.of(
                                "name",
                                "Port",
                                "kind",
                                "wms",
                                "url",
                                "http://enc.example.org/wms?a=b",
                                "layers",
                                "cells"))
                .expect(200);
        assertThat(policy()).endsWith(" http://enc.example.org").doesNotContain("tiles.example.org");
        assertThat(service.viewer()
                        .get("/chart-layers")
                        .items()
                        .get(0)
                        .path("layers")
                        .asString())
                .isEqualTo("cells");

        service.admin().delete("/chart-layers/port").expect(204);
        assertThat(policy()).doesNotContain("example.org");
        service.admin().delete("/chart-layers/port").expect(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example.org/{z}/{x}/{y}",
                "ftp://tiles.example.org/{z}/{x}/{y}",
                "https://*.example.org/{z}/{x}/{y}",
                "https://{a-c}.example.org/{z}/{x}/{y}",
                "https://name:secret@tiles.example.org/{z}/{x}/{y}",
                "https://tiles.example.org; other.example.org/{z}/{x}/{y}",
                "https://tiles.example.org/{z}/{x}.png"
            })
    void anAddressThatIsNotOneHostsTilesIsRefused(String url) {
        assertThat(service.admin().put("/chart-layers/bad", xyz(url)).faults()).containsOnlyKeys("/url");
    }

    @Test
    void aWmsNeedsItsLayers() {
        assertThat(service.admin()
                        .put(
                                "/chart-layers/bad",
                                Map.of("name", "Port", "kind", "wms", "url", "https://enc.example.org"))
                        .faults())
                .containsOnlyKeys("/layers");
    }

    @Test
    void onlyAnAdminAddsALayer() {
        service.operator()
                .put("/chart-layers/mine", xyz("https://tiles.example.org/{z}/{x}/{y}"))
                .expect(403);
    }

    private static Map<String, String> xyz(String url) {
        return Map.of("name", "Port", "kind", "xyz", "url", url);
    }

    private String policy() {
        return service.anonymous().page("/history").header("Content-Security-Policy");
    }
}

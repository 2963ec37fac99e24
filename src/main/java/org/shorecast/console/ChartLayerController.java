package org.shorecast.console;

import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.input.Input;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/chart-layers")
class ChartLayerController {
    private final ChartLayers layers;

    ChartLayerController(ChartLayers layers) {
        this.layers = layers;
    }

    @GetMapping
    Page<ChartLayer> listChartLayers() {
        return Page.of(layers.all());
    }

    @PutMapping("/{id}")
    @Body(ChartLayer.ChartLayerRequest.class)
    ResponseEntity<ChartLayer> putChartLayer(@PathVariable String id, @RequestBody JsonNode json) {
        ChartLayer layer = ChartLayer.read(id, Input.of(json));
        return ResponseEntity.status(layers.save(layer) ? HttpStatus.CREATED : HttpStatus.OK)
                .body(layer);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteChartLayer(@PathVariable String id) {
        layers.delete(id);
    }
}

package org.shorecast.zones;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.geo.Shapes;
import org.shorecast.zones.ZoneDefinition.ZoneMode;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/zones")
class ZoneController {
    private final Zones zones;
    private final ZoneReader reader;
    private final Practice practice;
    private final Clock clock;

    /** Give {@code areas} or {@code message}. */
    record ZoneRequest(
            String name,
            List<String> stations,
            @Nullable List<JsonNode> areas,
            @Nullable UUID message,
            @Nullable ZoneConditions when,
            @Nullable List<String> except,
            String text,
            @Nullable Duration again,
            @Nullable ZoneMode mode,
            @Nullable Integer maxPerHour) {}

    /**
     * @param shapes what it covers now: its own areas, or those of its notice
     * @param idle why it does not act at present
     */
    record ZoneView(
            @JsonUnwrapped ZoneDefinition zone,
            List<JsonNode> shapes,
            @Nullable String idle) {}

    ZoneController(Zones zones, ZoneReader reader, Practice practice, Clock clock) {
        this.zones = zones;
        this.reader = reader;
        this.practice = practice;
        this.clock = clock;
    }

    @GetMapping
    Page<ZoneView> listZones() {
        return Page.of(zones.all().stream().map(this::view).toList());
    }

    @GetMapping("/{id}")
    ZoneView getZone(@PathVariable String id) {
        return view(zones.get(id));
    }

    @PutMapping("/{id}")
    @Body(ZoneRequest.class)
    ResponseEntity<ZoneView> putZone(@PathVariable String id, @RequestBody JsonNode json) {
        boolean created = zones.put(reader.read(id, json));
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(getZone(id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteZone(@PathVariable String id) {
        zones.delete(id);
    }

    @PostMapping("/{id}/practice")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Practice.PracticeShip practiseZone(@PathVariable String id) {
        return practice.start(id);
    }

    private ZoneView view(ZoneExtent extent) {
        return new ZoneView(
                extent.zone(),
                extent.shapes().stream().<JsonNode>map(Shapes::toJson).toList(),
                extent.idle(clock.instant()));
    }
}

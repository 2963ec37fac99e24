package org.shorecast.console.charts;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.shorecast.access.Caller;
import org.shorecast.input.Json;
import org.springframework.data.jpa.repository.JpaRepository;
import tools.jackson.databind.JsonNode;

/** Named shapes from one file, such as berths, fairways and anchorages. */
@Entity
class ChartOverlay {
    @Id
    private String id;

    private String name;
    private String places;
    private int placeCount;
    private Instant uploadedAt;
    private String uploadedBy;

    interface Repository extends JpaRepository<ChartOverlay, String> {
        List<OverlayView> findAllByOrderByUploadedAt();
    }

    record OverlayView(String id, String name, int placeCount, Instant uploadedAt, String uploadedBy) {}

    /**
     * @param areas as an area notice takes them
     * @param doubts what the import could not settle
     */
    record NamedPlace(String name, List<JsonNode> areas, List<String> doubts) {}

    protected ChartOverlay() {}

    ChartOverlay(String id, String name, List<NamedPlace> places, Instant now) {
        this.id = id;
        this.name = name;
        this.places = Json.MAPPER.writeValueAsString(places);
        this.placeCount = places.size();
        this.uploadedAt = now;
        this.uploadedBy = Caller.name();
    }

    OverlayView view() {
        return new OverlayView(id, name, placeCount, uploadedAt, uploadedBy);
    }

    List<NamedPlace> places() {
        return List.of(Json.MAPPER.readValue(places, NamedPlace[].class));
    }

    int size() {
        return places.length();
    }
}

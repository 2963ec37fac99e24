package org.shorecast.zones;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.api.Spool;
import org.shorecast.api.SpreadsheetCsv;
import org.shorecast.input.Input;
import org.springframework.core.io.Resource;
import org.springframework.data.domain.Limit;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class ZoneEventController {
    private static final int MOST_EXPORTED = 20_000;
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");
    private static final List<String> COLUMNS = List.of(
            "id",
            "at",
            "zone",
            "zoneName",
            "mmsi",
            "ship",
            "simulated",
            "lat",
            "lon",
            "speedKn",
            "courseDeg",
            "inside",
            "text",
            "status",
            "detail",
            "changedAt",
            "station",
            "message",
            "decidedBy");

    private final ZoneEvents events;
    private final ZoneEvent.Repository stored;

    ZoneEventController(ZoneEvents events, ZoneEvent.Repository stored) {
        this.events = events;
        this.stored = stored;
    }

    @GetMapping("/zone-events")
    Page<ZoneEventView> listZoneEvents(
            @RequestParam(defaultValue = "") String zone,
            @RequestParam(required = false) @Nullable List<ZoneEventStatus> status,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            Paging paging) {
        return paging.page(search(zone, status, from, to, paging.before(), paging.fetch()), ZoneEventView::id);
    }

    @GetMapping("/zone-events/{id}")
    ZoneEventView getZoneEvent(@PathVariable long id) {
        return events.get(id);
    }

    @PostMapping("/zone-events/{id}/send")
    ZoneEventView sendZoneText(@PathVariable long id) {
        return events.send(id);
    }

    @PostMapping("/zone-events/{id}/dismiss")
    ZoneEventView dismissZoneText(@PathVariable long id) {
        return events.dismiss(id);
    }

    @GetMapping("/exports/zone-events.csv")
    ResponseEntity<Resource> exportZoneEvents(
            @RequestParam(defaultValue = "") String zone,
            @RequestParam(required = false) @Nullable List<ZoneEventStatus> status,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to)
            throws IOException {
        List<ZoneEventView> found = search(zone, status, from, to, Long.MAX_VALUE, MOST_EXPORTED + 1);
        if (found.size() > MOST_EXPORTED) {
            throw Problem.badRequest("An export holds " + MOST_EXPORTED
                    + " events at most. Choose a shorter time with \"from\" and \"to\".");
        }
        return Spool.of(out -> SpreadsheetCsv.write(COLUMNS, found, ZoneEventController::cells, out))
                .download("zone-events.csv", SpreadsheetCsv.MEDIA_TYPE);
    }

    private List<ZoneEventView> search(
            String zone,
            @Nullable List<ZoneEventStatus> status,
            @Nullable Instant from,
            @Nullable Instant to,
            long before,
            int most) {
        Set<ZoneEventStatus> statuses =
                status == null || status.isEmpty() ? EnumSet.allOf(ZoneEventStatus.class) : Set.copyOf(status);
        return stored
                .search(
                        zone,
                        statuses,
                        Objects.requireNonNullElse(from, Instant.EPOCH),
                        Objects.requireNonNullElse(to, END_OF_TIME),
                        before,
                        Limit.of(most))
                .stream()
                .map(ZoneEvent::view)
                .toList();
    }

    private static List<@Nullable Object> cells(ZoneEventView event) {
        return Arrays.<@Nullable Object>asList(
                event.id(),
                event.at(),
                event.zone(),
                event.zoneName(),
                event.mmsi(),
                event.ship(),
                event.simulated(),
                event.position().lat(),
                event.position().lon(),
                event.speedKn(),
                event.courseDeg(),
                event.inside(),
                event.text(),
                Input.nameOf(event.status()),
                event.detail(),
                event.changedAt(),
                event.station(),
                event.message(),
                event.decidedBy());
    }
}

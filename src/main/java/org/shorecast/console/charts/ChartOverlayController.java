package org.shorecast.console.charts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.api.Events;
import org.shorecast.api.Page;
import org.shorecast.api.Problem;
import org.shorecast.console.charts.ChartOverlay.NamedPlace;
import org.shorecast.console.charts.ChartOverlay.OverlayView;
import org.shorecast.formats.Imported;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.messages.UploadedFiles;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/chart-overlays")
class ChartOverlayController {
    private static final String EVENT = "chart-overlay";
    private static final int MOST = 20;
    /** Of JSON, which every console draws: about 100,000 corners. */
    private static final int MOST_MEGABYTES = 4;

    private final ChartOverlay.Repository overlays;
    private final UploadedFiles files;
    private final TransactionTemplate transactions;
    private final Audit audit;
    private final Events events;
    private final Clock clock;

    /** @param warnings what the file has that was not read, or not with certainty */
    record SavedOverlay(OverlayView overlay, List<String> warnings) {}

    ChartOverlayController(
            ChartOverlay.Repository overlays,
            UploadedFiles files,
            TransactionTemplate transactions,
            Audit audit,
            Events events,
            Clock clock) {
        this.overlays = overlays;
        this.files = files;
        this.transactions = transactions;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    @GetMapping
    Page<OverlayView> listChartOverlays() {
        return Page.of(overlays.findAllByOrderByUploadedAt());
    }

    @GetMapping("/{id}/places")
    @Operation(summary = "The overlay's shapes; with q, those whose names have all its words")
    Page<NamedPlace> listOverlayPlaces(@PathVariable String id, @RequestParam(required = false) @Nullable String q) {
        List<String> words = List.of(
                Objects.requireNonNullElse(q, "").toLowerCase(Locale.ROOT).split("\\s+"));
        return Page.of(get(id).places().stream()
                .filter(place -> words.stream().allMatch(place.name().toLowerCase(Locale.ROOT)::contains))
                .toList());
    }

    @PutMapping("/{id}")
    @Operation(summary = "Make an overlay of any file that POST /imports reads, with the same options")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "*/*", schema = @Schema(type = "string", format = "binary")))
    @Parameter(in = ParameterIn.QUERY, name = "name", schema = @Schema(type = "string"))
    @Parameter(in = ParameterIn.QUERY, name = "as", schema = @Schema(allowableValues = {"area", "line", "points"}))
    @Parameter(in = ParameterIn.QUERY, name = "axes", schema = @Schema(allowableValues = {"lat-lon", "lon-lat"}))
    @Parameter(in = ParameterIn.QUERY, name = "crs", schema = @Schema(type = "string"))
    ResponseEntity<SavedOverlay> putChartOverlay(@PathVariable String id, HttpServletRequest request)
            throws IOException {
        var options = new TreeMap<>(UploadedFiles.parametersOf(request));
        Input query = ChartNames.of(id, options);
        String name = query.findings().sound(ChartNames.nameIn(query, id));
        options.remove("name");
        Imported file = files.read(request, options);
        var overlay = new ChartOverlay(id, name, placesIn(file), clock.instant());
        if (overlay.size() > MOST_MEGABYTES << 20) {
            throw new Refusal(
                    "",
                    "its shapes take more than " + MOST_MEGABYTES
                            + " MB, which is about 100,000 corners. Simplify them, or split the file");
        }
        boolean created = !overlays.existsById(id);
        if (created && overlays.count() >= MOST) {
            throw Problem.conflict("There can be " + MOST + " overlays at most. Delete one first.");
        }
        transactions.executeWithoutResult(transaction -> changed("chart-overlay.upload", overlays.save(overlay)));
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(new SavedOverlay(overlay.view(), file.warnings()));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Transactional
    void deleteChartOverlay(@PathVariable String id) {
        ChartOverlay overlay = get(id);
        overlays.delete(overlay);
        changed("chart-overlay.delete", overlay);
    }

    private ChartOverlay get(String id) {
        return overlays.findById(id).orElseThrow(() -> Problem.notFound("There is no overlay " + id + "."));
    }

    private void changed(String action, ChartOverlay overlay) {
        OverlayView view = overlay.view();
        audit.record(action, EVENT + ":" + view.id(), view.name());
        events.publish(EVENT, view.id());
    }

    private static List<NamedPlace> placesIn(Imported file) {
        List<NamedPlace> places = file.items().stream()
                .map(item -> new NamedPlace(item.name(), areasOf(item.content()), item.doubts()))
                .toList();
        if (places.stream().allMatch(place -> place.areas().isEmpty())) {
            throw new Refusal("", "the file is " + file.format() + ", but holds no shape");
        }
        return places;
    }

    /** A route becomes a line. */
    private static List<JsonNode> areasOf(JsonNode content) {
        return content.has("areas")
                ? content.path("areas").valueStream().toList()
                : Shapes.in(content).stream().<JsonNode>map(Shapes::toJson).toList();
    }
}

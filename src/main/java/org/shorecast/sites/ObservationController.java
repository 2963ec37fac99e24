package org.shorecast.sites;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Body;
import org.shorecast.api.JsonBodies;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.formats.Warnings;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingFiles;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;
import org.shorecast.sites.readings.Intake;
import org.shorecast.sites.readings.PostedObservations;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/sites/{id}/observations")
class ObservationController {
    /** A tree of JSON takes many times its size in memory. */
    private static final int MAX_JSON = 2 << 20;

    private static final Instant END_OF_TIME = Instant.parse("2200-01-01T00:00:00Z");

    private final Sites sites;
    private final Observations observations;
    private final Clock clock;

    /**
     * What became of the readings in a body.
     *
     * @param format "json", "coops", "ndbc", "csv" or "xlsx"
     * @param stored new and corrected ones, derived trends and withheld ones included
     * @param repeated those that the site already had
     */
    record Receipt(
            String format, int stored, int repeated, int withheld, List<LatestReading> latest, List<String> warnings) {}

    ObservationController(Sites sites, Observations observations, Clock clock) {
        this.sites = sites;
        this.observations = observations;
        this.clock = clock;
    }

    /** The body is recognised by its content. The parameters say what a file does not. */
    @PostMapping
    @Body(JsonNode.class)
    @ResponseStatus(HttpStatus.CREATED)
    Receipt postObservations(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String zone,
            @RequestParam(required = false) @Nullable String dates,
            @RequestParam(required = false) @Nullable String datum,
            @RequestParam(required = false) @Nullable String product,
            @RequestParam(required = false) @Nullable String units,
            @RequestParam(required = false) @Nullable String source,
            @RequestParam(required = false) @Nullable Integer bin,
            @RequestBody byte[] body) {
        Input query = Input.of(Json.MAPPER
                .createObjectNode()
                .put("zone", zone)
                .put("dates", dates)
                .put("datum", datum)
                .put("product", product)
                .put("units", units)
                .put("source", source)
                .put("bin", bin));
        ReadingOptions options = query.findings()
                .sound(ReadingOptions.read(query))
                .or(sites.get(id).settings().table());
        var warnings = new Warnings();
        ReadingFiles.Parsed parsed = ReadingFiles.readWorkbook(body, options, warnings)
                .orElseGet(() -> read(
                        UserText.decode(body, warnings), options, datum == null ? null : options.datum(), warnings));
        if (parsed.readings().isEmpty()) {
            throw new Refusal("", "it holds no readings");
        }

        Intake intake = observations.addPosted(id, parsed.readings());
        Site site = sites.get(id);
        Instant now = clock.instant();
        List<Reading> withheld = intake.taken().stream()
                .filter(reading -> reading.withheld() != null)
                .toList();
        withheld.stream()
                .limit(20)
                .forEach(it -> warnings.accept(
                        it.field() + " " + it.value() + " of " + it.at() + " is withheld: " + it.withheld() + "."));
        if (parsed.readings().stream()
                .noneMatch(reading -> reading.predicted()
                        || !reading.at().plus(site.settings().maxAge()).isBefore(now))) {
            warnings.accept(
                    "All of these readings are older than the site's maxAge. They are stored, and will not be sent.");
        }
        return new Receipt(
                parsed.format(),
                intake.taken().size(),
                intake.repeated(),
                withheld.size(),
                LatestReading.sound(site, now),
                warnings.list());
    }

    /** Newest first, from {@code from} up to but not including {@code to}. */
    @GetMapping
    Page<JsonNode> listObservations(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "false") boolean predicted,
            Paging paging) {
        return observations.list(
                sites.get(id), predicted, from == null ? Instant.EPOCH : from, to == null ? END_OF_TIME : to, paging);
    }

    private ReadingFiles.Parsed read(
            String text, ReadingOptions options, @Nullable String askedDatum, Warnings warnings) {
        if (!JsonDocuments.isJson(text)) {
            return ReadingFiles.read(text, options, warnings);
        }
        if (text.length() > MAX_JSON) {
            throw new Problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "Observations in JSON may take 2 MB; send them in pieces, or as CSV.");
        }
        JsonNode document = JsonBodies.parse(text.getBytes(StandardCharsets.UTF_8));
        if (ReadingFiles.isCoOps(document)) {
            return ReadingFiles.readCoOps(document, options, warnings);
        }
        List<Reading> readings = PostedObservations.read(document, clock.instant(), warnings);
        return new ReadingFiles.Parsed(
                "json",
                readings.stream()
                        .map(reading -> reading.datum() == null ? reading.onDatum(askedDatum) : reading)
                        .toList());
    }
}

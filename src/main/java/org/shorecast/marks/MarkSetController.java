package org.shorecast.marks;

import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Slots;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.type.Edition;
import org.shorecast.input.Fault;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.marks.MarkSets.MarkSetView;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/mark-sets")
class MarkSetController {

    private final MarkSets sets;
    private final Stations stations;
    private final Clock clock;

    /** @param marks contents of the type aid-to-navigation, without times */
    record MarkSetRequest(@Nullable String name, List<String> stations, List<JsonNode> marks) {}

    MarkSetController(MarkSets sets, Stations stations, Clock clock) {
        this.sets = sets;
        this.stations = stations;
        this.clock = clock;
    }

    @GetMapping
    Page<MarkSetView> listMarkSets() {
        return Page.of(sets.all());
    }

    @GetMapping("/{id}")
    MarkSetView getMarkSet(@PathVariable String id) {
        return sets.get(id);
    }

    @PutMapping("/{id}")
    @Body(MarkSetRequest.class)
    ResponseEntity<MarkSetView> putMarkSet(@PathVariable String id, @RequestBody JsonNode json) {
        Input body = Input.of(json);
        if (!Stations.isId(id)) {
            body.fault("a set's id is 1 to 64 letters, digits, '-' or '_'");
        }
        String name = Objects.requireNonNullElse(body.get("name").label(100), id);
        List<Station> senders = stations.read(body.get("stations"));
        senders.stream()
                .filter(station -> !station.carriesMarks())
                .forEach(station -> body.get("stations").fault(station.whyNoMarks()));
        List<ObjectNode> marks = MarkList.read(body.get("marks"));
        body.rejectUnknown();
        check(marks, body.findings());
        body.findings().refuseIfFaulty();
        boolean created =
                sets.put(new MarkSet(id, name, senders.stream().map(Station::id).toList(), marks));
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(sets.get(id));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteMarkSet(@PathVariable String id) {
        sets.delete(id);
    }

    /** Safe to repeat. Without an end, the marks stay until they are switched off. */
    @PostMapping("/{id}/on")
    MarkSetView switchMarkSetOn(@PathVariable String id, @RequestParam(required = false) @Nullable Instant end) {
        return sets.switchOn(id, end);
    }

    @PostMapping("/{id}/off")
    MarkSetView switchMarkSetOff(@PathVariable String id) {
        return sets.switchOff(id);
    }

    /** What can be known now, so that it is not found out when the storm has come. */
    private void check(List<ObjectNode> marks, Findings findings) {
        var terms = new Terms(Edition.IMO289.id(), false, Slots.USUAL_LIMIT, Fit.EXACT, null, clock.instant(), null);
        var mmsis = new HashSet<String>();
        for (int i = 0; i < marks.size(); i++) {
            ObjectNode mark = marks.get(i).deepCopy();
            if (!mark.hasNonNull("mmsi")) {
                mark.put("mmsi", "999996999");
            } else if (!mmsis.add(mark.path("mmsi").asString(""))) {
                findings.fault(
                        "/marks/" + i + "/mmsi", "is that of an earlier mark; an MMSI marks one place at a time");
            }
            Input content = Input.of(Json.MAPPER.createObjectNode().set("content", mark))
                    .get("content");
            Stream.of("start", "end", "linkedTo")
                    .filter(mark::hasNonNull)
                    .forEach(name -> content.get(name)
                            .fault("must be left out: a set's marks are sent while it is switched on"));
            try {
                content.findings().sound(Catalog.compile(content, terms));
            } catch (Refusal refusal) {
                for (Fault fault : refusal.faults()) {
                    findings.fault(MarkList.at(i, fault).pointer(), fault.detail());
                }
            }
        }
    }
}

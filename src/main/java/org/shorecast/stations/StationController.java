package org.shorecast.stations;

import java.net.URI;
import java.util.List;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Body;
import org.shorecast.api.Events;
import org.shorecast.api.Page;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.stations.StationViews.StationView;
import org.shorecast.stations.link.SerialPorts;
import org.springframework.context.ApplicationEventPublisher;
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

@RestController
@RequestMapping("/api/v1")
class StationController {
    private final Stations stations;
    private final StationAdmin admin;
    private final StationViews views;
    private final Lines lines;
    private final Switchboard switchboard;
    private final Alarms alarms;
    private final Events live;
    private final ApplicationEventPublisher events;

    StationController(
            Stations stations,
            StationAdmin admin,
            StationViews views,
            Lines lines,
            Switchboard switchboard,
            Alarms alarms,
            Events live,
            ApplicationEventPublisher events) {
        this.stations = stations;
        this.admin = admin;
        this.views = views;
        this.lines = lines;
        this.switchboard = switchboard;
        this.alarms = alarms;
        this.live = live;
        this.events = events;
    }

    @GetMapping("/stations")
    Page<StationView> listStations() {
        return Page.of(views.of(stations.all()));
    }

    @GetMapping("/stations/{id}")
    StationView getStation(@PathVariable String id) {
        return views.of(List.of(stations.existing(id))).get(0);
    }

    @PutMapping("/stations/{id}")
    @Body(StationRequest.class)
    ResponseEntity<StationView> putStation(@PathVariable String id, @RequestBody JsonNode body) {
        if (!Stations.isId(id)) {
            throw new Refusal("", "a station's id is 1 to 64 letters, digits, '-' or '_', such as \"harbour\"");
        }
        boolean created = admin.put(
                StationRequest.read(id, Input.of(body), stations.find(id).orElse(null)));
        announce(id);
        return created
                ? ResponseEntity.created(URI.create("/api/v1/stations/" + id)).body(getStation(id))
                : ResponseEntity.ok(getStation(id));
    }

    @DeleteMapping("/stations/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteStation(@PathVariable String id, @RequestParam(defaultValue = "false") boolean force) {
        admin.delete(id, force);
        announce(id);
        alarms.clearAll(Station.subject(id));
    }

    @GetMapping("/stations/{id}/line")
    Page<LineLog.LoggedLine> watchLine(@PathVariable String id, @RequestParam(defaultValue = "0") long after) {
        return Page.of(lines.log(stations.existing(id).id(), after));
    }

    @PostMapping("/stations/{id}/silence")
    StationView silenceStation(@PathVariable String id) {
        switchboard.silence(stations.existing(id));
        announce(id);
        return getStation(id);
    }

    @PostMapping("/stations/{id}/resume")
    StationView resumeStation(@PathVariable String id) {
        switchboard.resume(stations.existing(id));
        announce(id);
        return getStation(id);
    }

    @GetMapping("/serial-ports")
    Page<SerialPorts.Port> listSerialPorts() {
        return Page.of(SerialPorts.list());
    }

    private void announce(String id) {
        events.publishEvent(new StationChanged(id));
        live.publish("station", id);
    }
}

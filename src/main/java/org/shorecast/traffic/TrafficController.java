package org.shorecast.traffic;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.stations.Stations;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
class TrafficController {
    private final Vessels vessels;
    private final ReceivedLog received;
    private final HeardMarks marks;
    private final Listening listening;
    private final Stations stations;
    private final Clock clock;

    TrafficController(
            Vessels vessels,
            ReceivedLog received,
            HeardMarks marks,
            Listening listening,
            Stations stations,
            Clock clock) {
        this.vessels = vessels;
        this.received = received;
        this.marks = marks;
        this.listening = listening;
        this.stations = stations;
        this.clock = clock;
    }

    /** By name. {@code q} is part of a name, call sign or MMSI; {@code lately} keeps those heard in the last ten minutes. */
    @GetMapping("/vessels")
    Page<Vessel> listVessels(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable String station,
            @RequestParam(defaultValue = "false") boolean lately,
            Paging paging) {
        String capitals = q.strip().toUpperCase(Locale.ROOT);
        Instant since = lately ? clock.instant().minus(Vessel.LATELY) : Instant.MIN;
        List<Vessel> all = vessels.matching(vessel -> vessel.matches(capitals)
                && (station == null ? vessel.lastHeardAt() : vessel.heardBy().getOrDefault(station, Instant.MIN))
                        .isAfter(since));
        int from = (int)
                Math.min(all.size(), paging.cursor(text -> Integer.toUnsignedLong(Integer.parseUnsignedInt(text)), 0L));
        int to = Math.min(all.size(), from + paging.limit());
        return new Page<>(all.subList(from, to), to < all.size() ? Integer.toString(to) : null);
    }

    @GetMapping("/vessels/{mmsi}")
    Vessel getVessel(@PathVariable String mmsi) {
        Mmsi wanted = mmsi("The vessel", mmsi);
        return vessels.find(wanted, false)
                .or(() -> vessels.find(wanted, true))
                .orElseThrow(() -> Problem.notFound("No vessel " + wanted + " has been heard in the last day."));
    }

    @GetMapping("/received")
    Page<ReceivedMessage> listReceived(
            @RequestParam(required = false) @Nullable String source,
            @RequestParam(required = false) @Nullable String station,
            @RequestParam(required = false) @Nullable String type,
            Paging paging) {
        Mmsi from = source == null ? null : mmsi("The parameter \"source\"", source);
        return paging.page(received.newestFirst(from, station, type, paging), ReceivedMessage::id);
    }

    /** The aids to navigation that others have sent in the last 18 minutes. */
    @GetMapping("/heard-marks")
    Page<HeardMarks.HeardMark> listHeardMarks() {
        return Page.of(marks.lately(clock.instant()));
    }

    @GetMapping("/channel-load")
    Page<LoadMeter.ChannelLoad> listChannelLoad() {
        return Page.of(listening.loads(stations.all(), clock.instant()));
    }

    private static Mmsi mmsi(String what, String text) {
        try {
            return Mmsi.parse(text);
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(what + " " + e.getMessage() + ".");
        }
    }
}

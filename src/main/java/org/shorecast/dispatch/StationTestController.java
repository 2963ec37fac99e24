package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.input.Json;
import org.shorecast.messages.Authoring;
import org.shorecast.messages.MessageView;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.LineCheck;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.shorecast.stations.TestFinding;
import org.shorecast.stations.TestFinding.Topic;
import org.shorecast.stations.TestFinding.Verdict;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** "Test this station": what was heard from it, what it answered, and what to change. */
@RestController
@RequestMapping("/api/v1/stations/{id}/test")
class StationTestController {

    private static final Duration LATELY = Duration.ofMinutes(10);
    private static final Duration TEST_LASTS = Duration.ofMinutes(5);

    private final Stations stations;
    private final LineCheck line;
    private final Authoring authoring;
    private final TransmissionLog log;
    private final Clock clock;

    StationTestController(Stations stations, LineCheck line, Authoring authoring, TransmissionLog log, Clock clock) {
        this.stations = stations;
        this.line = line;
        this.authoring = authoring;
        this.log = log;
        this.clock = clock;
    }

    /** Sends nothing. */
    @GetMapping
    Page<TestFinding> testStation(@PathVariable String id) {
        Station station = stations.existing(id);
        Instant now = clock.instant();
        var findings = new ArrayList<>(line.findings(station, now));
        List<Transmission> latest = log.latest(id).stream()
                .filter(sent -> sent.at().isAfter(now.minus(LATELY)))
                .toList();
        findings.add(latest.stream()
                .filter(sent -> !sent.isMark())
                .findFirst()
                .map(sent -> answerTo(sent, station))
                .orElse(answered(
                        Verdict.UNSURE,
                        "It has been given no message in the last ten minutes.",
                        "Send a test text, to see how it answers.")));
        latest.stream()
                .filter(Transmission::isMark)
                .findFirst()
                .ifPresent(sent -> findings.add(answerTo(sent, station)));
        return Page.of(findings);
    }

    /** Publishes the text "TEST" as an ordinary message. As FI 29 it sounds no alert on a bridge. */
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    MessageView sendTestText(@PathVariable String id) {
        ObjectNode body = Json.MAPPER.createObjectNode().put("every", "PT1H");
        body.putArray("stations").add(stations.existing(id).id());
        body.putObject("content")
                .put("type", "text")
                .put("text", "TEST")
                .put("end", clock.instant().plus(TEST_LASTS).toString());
        return authoring.create(body, null);
    }

    private static TestFinding answerTo(Transmission sent, Station station) {
        String what = (sent.isMark() ? "the mark" : "the message") + " of "
                + sent.at().toString().substring(11, 19) + " UTC";
        return switch (sent.status().outcome()) {
            case TRANSMITTED, ACKNOWLEDGED, UNACKNOWLEDGED ->
                answered(Verdict.GOOD, "It says that it transmitted " + what + ".", null);
            case REFUSED ->
                answered(
                        Verdict.BAD,
                        "It understood " + what + ", and refused to send it.",
                        "Check that the unit is not in silent mode and has a position. Its own slot quota may be lower than the station's budget.");
            case WRITTEN, UNKNOWN -> {
                if (sent.isOpen()) {
                    yield answered(Verdict.UNSURE, "It has been given " + what + ", and its answer is awaited.", null);
                }
                yield station.expectAck()
                        ? answered(Verdict.BAD, "It gave no answer to " + what + ".", whyNoAnswer(sent, station))
                        : answered(
                                Verdict.UNSURE,
                                "It was given " + what + ", and the settings say that it never answers.",
                                "Watch for the message on a receiver of your own.");
            }
        };
    }

    private static String whyNoAnswer(Transmission sent, Station station) {
        if (sent.isMark() && station.dialect() == Dialect.BBM) {
            return "The unit may not accept VDM after all. Look in its manual for a setting that allows it; otherwise it cannot send marks.";
        }
        String dialect = switch (station.dialect()) {
            case BBM -> "If it is a dependent base station, choose the dialect vdm or tsa.";
            case VDM -> "If it is a transponder or an independent base station, choose the dialect bbm.";
            case TSA -> "Check its unique identifier, the reserved slots and the server's clock.";
        };
        String network = station.link().startsWith("serial:")
                ? "Check the wire towards the unit."
                : "Check that this port takes input, and whether the unit needs "
                        + (station.tagBlock() == null ? "TAG blocks" : "other names in its TAG blocks")
                        + (station.link().startsWith("udp:") ? " or the UdPbC header." : " or a log-in.");
        return network + " " + dialect;
    }

    private static TestFinding answered(Verdict verdict, String text, @Nullable String change) {
        return new TestFinding(Topic.ANSWERED, verdict, text, change);
    }
}

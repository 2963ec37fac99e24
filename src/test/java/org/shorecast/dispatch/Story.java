package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import tools.jackson.databind.JsonNode;

/** What an author asked of one message, and when. */
final class Story {
    final List<Version> versions = new ArrayList<>();
    final String kind;
    final Story parent;
    JsonNode answer;
    Instant cancelledAt;

    /** One revision. Its payloads differ from those of every other, which is how a request is traced to it. */
    record Version(
            Instant from,
            List<String> stations,
            String destination,
            Instant start,
            Instant end,
            Duration every,
            List<Bits> payloads) {

        Instant opens() {
            Instant earliest = start.minus(Duration.ofHours(24));
            return earliest.isAfter(from) ? earliest : from;
        }
    }

    Story(String kind, Story parent) {
        this.kind = kind;
        this.parent = parent;
    }

    static List<Bits> payloads(JsonNode answer) {
        return answer.path("parts")
                .valueStream()
                .map(part -> part.at("/sentences/vdm")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList())
                .map(sentences ->
                        (Inbound.Vdm) SentenceReader.readAll(sentences).get(0))
                .map(vdm -> Envelope.open(vdm.bits()).orElseThrow().payload())
                .toList();
    }

    Story root() {
        return parent == null ? this : parent;
    }

    Version current() {
        return versions.get(versions.size() - 1);
    }

    Version at(Instant instant) {
        return versions.stream()
                .filter(version -> !version.from().isAfter(instant))
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    /** When the version was replaced, was cancelled or ended; far ahead if none of these. */
    Instant until(Version version) {
        int next = versions.indexOf(version) + 1;
        Instant until = next < versions.size() ? versions.get(next).from() : Instant.MAX;
        until = cancelledAt != null && cancelledAt.isBefore(until) ? cancelledAt : until;
        return version.end() != null && version.end().isBefore(until) ? version.end() : until;
    }

    boolean isLive(Instant now) {
        return until(current()).isAfter(now) && (parent == null || parent.isLive(now));
    }

    boolean hasCancellation() {
        return kind.equals("notice") || kind.equals("route");
    }

    int linkageId() {
        return answer.path("linkageId").asInt(0);
    }
}

package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
    /** An operator gave up its cancellation, or it gave up its linkage ID: either is on record. */
    boolean givenUp;
    /** A distress notice that was given an ID before its rest was over. */
    boolean tookARestingId;

    /** One revision. Its payloads differ from those of every other, which is how a request is traced to it. */
    record Version(
            Instant from,
            List<String> stations,
            String destination,
            Instant start,
            Instant end,
            Duration every,
            Duration lead,
            boolean distress,
            List<Bits> payloads) {
        Instant opens() {
            Instant earliest = start.minus(lead);
            return earliest.isAfter(from) ? earliest : from;
        }

        Version published(Instant at, JsonNode answer) {
            return new Version(at, stations, destination, start, end, every, lead, distress, Story.payloads(answer));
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

    /** Without DAC and FI: a linked text changes its FI when its parent becomes addressed. */
    static Bits identity(Bits payload) {
        return payload.slice(16, payload.length());
    }

    String id() {
        return answer.path("id").asString();
    }

    Instant began() {
        return versions.get(0).from();
    }

    Instant lastChange() {
        return cancelledAt == null ? current().from() : cancelledAt;
    }

    Instant opens() {
        return Collections.max(List.of(current().opens(), root().current().opens()));
    }

    /** Whether the author wants it sent by this station, to this ship or with null to all. */
    boolean wants(Radio radio, String destination, Instant at) {
        Version version = at(at);
        return version.stations().contains(radio.id())
                && Objects.equals(version.destination(), destination)
                && !version.opens().isAfter(at)
                && until(version).isAfter(at);
    }

    boolean hasExpired(Instant now) {
        return !isLive(now) && until(current()).equals(current().end());
    }

    @Override
    public String toString() {
        return kind + " " + id() + " with ID " + linkageId() + ", cancelled at " + cancelledAt + ", "
                + versions.stream()
                        .map(each -> each.from() + " on " + each.stations() + " to " + each.destination() + " from "
                                + each.opens() + " until " + each.end() + " every " + each.every())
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

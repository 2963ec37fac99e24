package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Lifetime;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Trait;
import org.shorecast.input.Json;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Plan;
import org.shorecast.stations.Station;
import org.shorecast.traffic.Vessels;
import tools.jackson.databind.JsonNode;

/**
 * A request that has passed every check, and lacks only its linkage IDs.
 *
 * @param series of a recurring message, whose request and compiled content are those of one occurrence
 * @param parent the message that a linked text or a mark follows
 */
record ValidRequest(
        JsonNode body,
        MessageRequest request,
        @Nullable Series series,
        List<Station> stations,
        @Nullable Mmsi destination,
        DrawingStyle drawing,
        Compiled compiled,
        @Nullable Message parent,
        Instant issuedAt,
        List<String> warnings) {

    /** How many linkage IDs it needs of its own. */
    int groups() {
        return parent != null
                ? 0
                : compiled.parts().stream()
                        .map(Part::linkage)
                        .filter(Objects::nonNull)
                        .mapToInt(linkage -> linkage.group() + 1)
                        .max()
                        .orElse(0);
    }

    Duration every() {
        Duration usual = parent == null || isMark()
                ? compiled.lifetime().defaultEvery()
                : Duration.ofMillis(parent.current().everyMs());
        return Objects.requireNonNullElse(request.every(), usual);
    }

    /** A linked text holds only while its parent does. */
    Lifetime lifetime() {
        Lifetime own = compiled.lifetime();
        if (parent == null) {
            return own;
        }
        return new Lifetime(
                Cadence.later(own.start(), parent.current().startsAt()),
                Cadence.earlier(own.end(), parent.current().endsAt()),
                own.reissueAt(),
                own.defaultEvery());
    }

    /**
     * When it first goes out. A text carries no time on the air, so it waits for its start, unless it starts with the
     * message that it is linked to, and so goes with that. A mark always waits, also for the start of its notice.
     */
    Instant opensAt() {
        Instant start = (isMark() ? lifetime() : compiled.lifetime()).start();
        boolean waits = isMark()
                || (compiled.traits().contains(Trait.TEXT)
                        && (parent == null || start.isAfter(parent.current().startsAt())));
        Instant asked = start.minus(
                Objects.requireNonNullElse(request.lead(), waits ? Duration.ZERO : Cadence.EARLIEST_NOTICE));
        // What may go at once must not be held back by a clock that is set back afterwards.
        Instant own = asked.isAfter(issuedAt) ? asked : start.minus(Cadence.EARLIEST_NOTICE);
        return Cadence.later(own, parent == null ? null : parent.current().opensAt());
    }

    @Nullable
    String shipName(Vessels vessels) {
        return destination == null
                ? null
                : vessels.nameOf(destination, stations).orElse(null);
    }

    boolean isMark() {
        return compiled.traits().contains(Trait.MARK);
    }

    boolean isSimulated() {
        return stations.stream().allMatch(Station::simulated);
    }

    boolean isDistress() {
        return compiled.traits().contains(Trait.DISTRESS);
    }

    /** Slots a minute that its repeats ask of each station. */
    double load() {
        int slots = compiled.parts().stream().mapToInt(Part::slots).sum();
        return destination != null ? 0 : slots * 60_000.0 / every().toMillis();
    }

    /** Without IDs, as in a draft, the parts are shown with linkage ID 0. */
    CompiledRevision compiledRevision(List<Integer> ownIds) {
        List<Integer> ids = linkageIds(ownIds);
        Lifetime lifetime = lifetime();
        List<PartView> parts = compiled.parts().stream()
                .map(part -> PartView.of(part, ids, stations.get(0), destination, issuedAt))
                .toList();
        return new CompiledRevision(
                body.toString(),
                compiled.type(),
                compiled.title(),
                request.edition(),
                drawing,
                stations.stream().map(Station::id).toList(),
                isSimulated(),
                destination == null ? null : destination.value(),
                every().toMillis(),
                ids.isEmpty() ? null : ids.get(0),
                Json.MAPPER.writeValueAsString(parts),
                compiled.asReceived().toString(),
                compiled.maxErrorM(),
                issuedAt,
                opensAt(),
                lifetime.start(),
                series == null ? lifetime.end() : series.lastEnd(),
                series == null ? lifetime.reissueAt() : lifetime.end(),
                series == null ? null : lifetime.end());
    }

    /** A text that is linked to a recurring message is sent with one occurrence at a time. */
    private Lifetime lifetimeOnAir() {
        Lifetime own = lifetime();
        Instant occurrenceEnd = parent == null ? null : parent.current().occurrenceEndsAt();
        return new Lifetime(
                own.start(), Cadence.earlier(own.end(), occurrenceEnd), own.reissueAt(), own.defaultEvery());
    }

    Plan plan(UUID messageId, int revision, List<Integer> ownIds) {
        return new Plan(
                messageId,
                parent == null ? messageId : parent.id(),
                revision,
                stations,
                destination,
                compiled.parts(),
                linkageIds(ownIds),
                compiled.traits(),
                lifetimeOnAir(),
                every(),
                request.every() != null,
                request.urgent(),
                opensAt());
    }

    private List<Integer> linkageIds(List<Integer> ownIds) {
        Integer borrowed = parent == null || isMark() ? null : parent.current().linkageId();
        return borrowed == null ? ownIds : List.of(borrowed);
    }
}

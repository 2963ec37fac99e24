package org.shorecast.messages.timetable;

import jakarta.persistence.AttributeConverter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;

/**
 * What ships hold of one part, from one station, for one destination. States, alarms, what is still owed and the rest of a
 * linkage ID all follow from the difference between this and what the author wants now.
 *
 * @param given each form in which a copy may have left the station, oldest first
 * @param proof the newest copy that is known to have gone out; it has replaced the revisions before it
 */
record Holding(List<Version> given, @Nullable Proof proof) {
    static final Holding NOTHING = new Holding(List.of(), null);

    /** Beyond this the oldest two are kept as one, with the later of their ends. */
    private static final int MOST_VERSIONS = 8;

    /**
     * @param generation of the timetable entry, when it last sent this version
     * @param end as ships were given it; null if they were given none
     * @param copies written to the line and not refused
     * @param underWayUntil how long the transponder may go on retrying an addressed copy that it has not answered for
     */
    record Version(
            int generation,
            int revision,
            @Nullable Instant end,
            long copies,
            @Nullable Instant underWayUntil) {

        boolean outlasts(Instant instant) {
            return end == null || end.isAfter(instant);
        }

        boolean isOf(PartToSend part) {
            return revision == part.revision() && Objects.equals(end, part.endsAt());
        }

        private Version after(Version older) {
            Instant latest = end == null || older.end == null ? null : Cadence.later(end, older.end);
            return new Version(generation, revision, latest, copies + older.copies, underWayUntil);
        }
    }

    /**
     * A broadcast that was transmitted, or an addressed message that was acknowledged.
     *
     * @param revision null for a cancellation
     * @param station the one whose copy it was
     */
    record Proof(int generation, @Nullable Integer revision, Instant at, String station) {}

    /** A copy is about to be written. From here on it counts, whatever becomes of the process. */
    Holding plusCopy(int generation, PartToSend part, @Nullable Instant underWayUntil) {
        var versions = new ArrayList<>(given);
        var added = new Version(generation, part.revision(), part.endsAt(), 1, underWayUntil);
        int last = versions.size() - 1;
        if (last >= 0 && versions.get(last).isOf(part)) {
            versions.set(last, added.after(versions.get(last)));
        } else {
            versions.add(added);
        }
        while (versions.size() > MOST_VERSIONS) {
            Version oldest = versions.remove(0);
            versions.set(0, versions.get(0).after(oldest));
        }
        return new Holding(List.copyOf(versions), proof);
    }

    /** The station has had its say about a copy. One that reached nobody no longer counts. */
    Holding copyEnded(int generation, boolean reachedNobody) {
        var versions = new ArrayList<>(given);
        versionOf(generation).ifPresent(version -> {
            long copies = version.copies() - (reachedNobody ? 1 : 0);
            versions.set(
                    given.indexOf(version),
                    new Version(version.generation(), version.revision(), version.end(), copies, null));
        });
        versions.removeIf(version -> version.copies() <= 0);
        return new Holding(List.copyOf(versions), proof);
    }

    /** Evidence about an older copy that comes late changes nothing. */
    Holding with(Proof newer) {
        return proof != null && proof.generation() > newer.generation() ? this : new Holding(given, newer);
    }

    /** Takes over what an earlier entry for the same part gave, as older than anything that this one sends. */
    Holding after(Holding earlier) {
        Stream<Version> older = earlier.given.stream()
                .map(version -> new Version(0, version.revision(), version.end(), version.copies(), null));
        return new Holding(Stream.concat(older, given.stream()).toList(), proof);
    }

    Optional<Version> versionOf(int generation) {
        return given.stream()
                .filter(version -> version.generation() >= generation)
                .findFirst();
    }

    /** What has neither ended nor been replaced by a proven revision or cancellation. */
    List<Version> mayHold(Instant now) {
        return notReplaced().stream().filter(version -> version.outlasts(now)).toList();
    }

    /** A station's own copy of the proven revision stays, also where the proof came through another station. */
    List<Version> notReplaced() {
        return given.stream()
                .filter(version -> proof == null
                        || version.generation() >= proof.generation()
                        || Objects.equals(proof.revision(), version.revision()))
                .toList();
    }

    boolean mayHoldOtherThan(PartToSend part, Instant now) {
        return mayHold(now).stream().anyMatch(version -> !version.isOf(part));
    }

    /** Whether a copy from before this generation could still reach the ship, and undo a newer one. */
    boolean isUnderWayBefore(int generation, Instant now) {
        return given.stream()
                .anyMatch(version -> version.generation() < generation
                        && Cadence.later(now, version.underWayUntil()).isAfter(now));
    }

    boolean proves(int generation) {
        return proof != null && proof.generation() == generation;
    }

    @Nullable
    Integer provenRevision() {
        return proof == null ? null : proof.revision();
    }

    /** The latest end among these; null if one has none, and long ago if there are none. */
    static @Nullable Instant lastEnd(List<Version> versions) {
        return versions.stream().anyMatch(version -> version.end() == null) ? null : lastStatedEnd(versions);
    }

    static Instant lastStatedEnd(List<Version> versions) {
        Instant last = Instant.EPOCH;
        for (Version version : versions) {
            last = Cadence.later(last, version.end());
        }
        return last;
    }

    @Immutable
    static final class AsJson implements AttributeConverter<Holding, String> {
        @Override
        public String convertToDatabaseColumn(Holding holding) {
            return Json.MAPPER.writeValueAsString(holding);
        }

        @Override
        public Holding convertToEntityAttribute(String column) {
            return Json.MAPPER.readValue(column, Holding.class);
        }
    }
}

package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The timetable entries of a message and its linked texts, and how they bear on each other. */
record Family(List<TimetableEntry> entries) {
    Optional<TimetableEntry> find(long id) {
        return entries.stream().filter(entry -> entry.id() == id).findFirst();
    }

    List<TimetableEntry> matching(Predicate<TimetableEntry> test) {
        return entries.stream().filter(test).toList();
    }

    /** The texts that go out after each copy of this part. */
    List<TimetableEntry> textsOf(TimetableEntry parent) {
        return matching(text -> leads(parent, text));
    }

    Optional<TimetableEntry> parentOf(TimetableEntry text) {
        return entries.stream().filter(parent -> leads(parent, text)).findFirst();
    }

    /** What is still in force, and would vanish from a ship that hears this cancellation. */
    List<TimetableEntry> erasedBy(TimetableEntry cancellation) {
        return matching(live -> cancellation.isCancelling()
                && !live.isCancelling()
                && !live.part().follower()
                && sameSource(cancellation, live)
                && sameLinkageId(cancellation, live)
                && (!cancellation.isAddressed() || !live.isAddressed() || sameAudience(cancellation, live)));
    }

    /** The same part for the same ship on other stations. A simulator's ships are not the real ones. */
    List<TimetableEntry> twinsOf(TimetableEntry entry) {
        return matching(other -> entry.isAddressed()
                && !other.stationId().equals(entry.stationId())
                && other.messageId().equals(entry.messageId())
                && other.isCancelling() == entry.isCancelling()
                && other.isSimulated() == entry.isSimulated()
                && sameAudience(entry, other)
                && other.key().partGroup() == entry.key().partGroup()
                && other.key().place() == entry.key().place());
    }

    /**
     * Notes that a copy is known to have gone out. A ship's acknowledgement also settles the other stations, as far as this
     * copy replaces theirs on board.
     */
    void prove(TimetableEntry entry, int generation, boolean cancellation, Instant now) {
        List<TimetableEntry> twins = generation == entry.generation() ? twinsOf(entry) : List.of();
        if (twins.stream()
                .anyMatch(twin -> sameSource(entry, twin) && twin.holding().isUnderWayBefore(twin.generation(), now))) {
            // A neighbour's transponder is still retrying an older copy, which may reach the ship after this one.
            return;
        }
        Integer revision = cancellation
                ? null
                : entry.holding()
                        .versionOf(generation)
                        .map(Holding.Version::revision)
                        .orElse(null);
        entry.hold(entry.holding().with(new Holding.Proof(generation, revision, now, entry.stationId())), now);
        for (TimetableEntry twin : twins) {
            boolean settled =
                    sameSource(entry, twin) || (!cancellation && !twin.holding().mayHoldOtherThan(twin.part(), now));
            if (settled && !twin.isProven()) {
                var proof = new Holding.Proof(twin.generation(), revision, now, entry.stationId());
                twin.hold(twin.holding().with(proof), now);
            }
        }
    }

    /** The part, the stations that took its delivery for their own, and the texts after each. */
    List<TimetableEntry> lostWith(TimetableEntry erased) {
        return Stream.concat(
                        Stream.of(erased),
                        twinsOf(erased).stream().filter(twin -> twin.isProvenThrough(erased.stationId())))
                .flatMap(part -> Stream.concat(Stream.of(part), textsOf(part).stream()))
                .toList();
    }

    /**
     * Sees to the texts that no coming copy of their parent would bring out. Circ.289 has both come from one MMSI, so a
     * parent that was delivered through another station is sent from the text's station too.
     *
     * @return the stations on which something has become due
     */
    Set<String> releaseWaitingTexts(Instant now) {
        var stations = new HashSet<String>();
        for (TimetableEntry text : matching(TimetableEntry::waitsForParent)) {
            TimetableEntry parent = parentOf(text).orElse(null);
            if (parent != null && hasGoneOut(parent)) {
                text.schedule().call(now);
                stations.add(text.stationId());
            } else if (parent != null && parent.isProven() && !goesThroughTwin(text)) {
                parent.sendAfresh(now);
                stations.add(text.stationId());
            }
        }
        return stations;
    }

    /** Whether another station is bringing, or has tried to bring, this text to the same ship. */
    boolean goesThroughTwin(TimetableEntry text) {
        return twinsOf(text).stream()
                .anyMatch(twin -> !twin.waitsForParent()
                        || parentOf(twin).filter(Family::hasGoneOut).isPresent());
    }

    private static boolean hasGoneOut(TimetableEntry parent) {
        return parent.schedule().copiesSent() > 0 && !parent.schedule().isRefused();
    }

    private static boolean leads(TimetableEntry parent, TimetableEntry text) {
        return text.part().follower()
                && !parent.part().follower()
                && !parent.isCancelling()
                && parent.stationId().equals(text.stationId())
                && sameAudience(parent, text)
                && sameLinkageId(parent, text);
    }

    private static boolean sameAudience(TimetableEntry a, TimetableEntry b) {
        return Objects.equals(a.key().destination(), b.key().destination());
    }

    private static boolean sameLinkageId(TimetableEntry a, TimetableEntry b) {
        return Objects.equals(a.part().linkageId(), b.part().linkageId());
    }

    /** Ships know a message by its linkage ID and the first six digits of its sender's MMSI. */
    private static boolean sameSource(TimetableEntry a, TimetableEntry b) {
        return a.part().pool() == b.part().pool() && a.isSimulated() == b.isSimulated();
    }
}

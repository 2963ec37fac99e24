package org.shorecast.messages.timetable;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Puts messages on the stations' timetables and takes them off. Callers that change it hold the {@link FamilyLock}. */
@Service
public class Timetable {
    private static final int SLOTS_OF_A_MARK = 2;

    private final TimetableRepository entries;
    private final DeliveryQueries deliveries;
    private final LinkageIds linkageIds;
    private final ApplicationEventPublisher events;
    private final EntityManager entityManager;

    Timetable(
            TimetableRepository entries,
            DeliveryQueries deliveries,
            LinkageIds linkageIds,
            ApplicationEventPublisher events,
            EntityManager entityManager) {
        this.entityManager = entityManager;
        this.entries = entries;
        this.deliveries = deliveries;
        this.linkageIds = linkageIds;
        this.events = events;
    }

    /**
     * What a change could not cleanly take back.
     *
     * @param lingering ships may keep something that has no cancellation on the air
     * @param overlapping a cancellation goes out under a linkage ID that is still in force elsewhere
     */
    public record Aftermath(boolean lingering, boolean overlapping) {}

    /** Replaces what the message has on the air by this revision, and cancels what the revision drops. */
    public Aftermath follow(Plan plan, Instant now) {
        Map<EntryKey, PartToSend> wanted = plan.partsToSend();
        boolean openNow = !plan.opensAt().isAfter(now);
        var staying = new HashMap<EntryKey, TimetableEntry>();
        boolean lingering = false;
        List<TimetableEntry> before = of(plan.messageId());
        for (TimetableEntry entry : before) {
            entry.countWithin(plan);
            if (wanted.containsKey(entry.key()) && openNow) {
                // The second for one key is the postponed part, which has sent nothing, behind its own cancellation.
                if (staying.putIfAbsent(entry.key(), entry) != null) {
                    drop(entry, now);
                }
            } else if (!entry.isCancelling()) {
                // Also when its time has been put off: the old copy must not stand until then.
                lingering |= withdraw(entry, before, now);
            }
        }
        wanted.forEach((key, part) -> {
            TimetableEntry entry = staying.get(key);
            if (entry == null) {
                entries.save(new TimetableEntry(plan, key, part, now));
            } else {
                entry.revise(plan, part, now);
            }
        });
        plan.stations().forEach(station -> events.publishEvent(new TimetableChanged(station.id())));
        if (before.isEmpty() && plan.familyId().equals(plan.messageId())) {
            return new Aftermath(false, false);
        }
        var family = new Family(entries.ofFamily(plan.familyId()));
        family.releaseWaitingTexts(now);
        boolean overlapping = openNow
                && family.matching(TimetableEntry::isCancelling).stream()
                        .anyMatch(cancellation -> !family.erasedBy(cancellation).isEmpty());
        return new Aftermath(lingering, overlapping);
    }

    /** Stops every copy and starts the cancellations. True if ships may keep a part that has none. */
    public boolean cancel(UUID messageId, Instant now) {
        List<TimetableEntry> all = of(messageId);
        boolean lingering = false;
        boolean cancellable = all.stream().anyMatch(entry -> entry.part().cancellation() != null);
        for (TimetableEntry entry : matching(all, entry -> !entry.isCancelling())) {
            lingering |= withdraw(entry, all, now);
        }
        // The text of a cancelled notice goes with it.
        return lingering && !cancellable;
    }

    /** The cancellations that are under way go out at once, with their three prompt copies. */
    public void repeatCancellations(UUID messageId, Instant now) {
        for (TimetableEntry entry : matching(of(messageId), TimetableEntry::isCancelling)) {
            entry.cancel(now);
            events.publishEvent(new TimetableChanged(entry.stationId()));
        }
    }

    /** Takes off what has reached its end, and cancels what ships may hold with a later one. */
    public void expire(UUID messageId, Instant now) {
        List<TimetableEntry> all = of(messageId);
        for (TimetableEntry entry : matching(all, entry -> !entry.isCancelling())) {
            if (!entry.holding().mayHold(now).isEmpty()) {
                withdraw(entry, all, now);
            } else if (entry.part().cancellation() == null
                    || !MessageEntries.keptUntil(entry).isAfter(now)) {
                drop(entry, now);
            }
        }
    }

    /** Takes off the cancellations that have run their course, and says how the message stands. */
    public Standing review(UUID messageId, Instant now) {
        List<TimetableEntry> all = of(messageId);
        List<TimetableEntry> over = matching(all, entry -> entry.isCancelling() && entry.hasClosed(now));
        over.forEach(entry -> drop(entry, now));
        var message = new MessageEntries(all, now);
        return new Standing(
                over.size() == all.size(),
                message.delivery(),
                message.nextChange(),
                message.isBeingCancelled(),
                message.byStation());
    }

    /**
     * @param empty nothing of it is left on any timetable
     * @param nextClose when the passing of time next changes how it stands
     * @param cancelling a cancellation is still owed
     * @param stations with the cancellations that have just run their course
     */
    public record Standing(
            boolean empty,
            Delivery delivery,
            @Nullable Instant nextClose,
            boolean cancelling,
            List<StationDelivery> stations) {

        /** For a message whose stations are not known. */
        public Standing(boolean empty, Delivery delivery, @Nullable Instant nextClose) {
            this(empty, delivery, nextClose, !empty, List.of());
        }
    }

    /** @deprecated use {@link DeliveryQueries#of(Collection, Instant)} */
    @Deprecated
    public Map<UUID, Instant> nextDue(Collection<UUID> messageIds, Instant now) {
        var next = new HashMap<UUID, Instant>();
        deliveries
                .of(messageIds, now)
                .forEach((id, progress) ->
                        Optional.ofNullable(progress.nextDue()).ifPresent(at -> next.put(id, at)));
        return next;
    }

    /** What a station's settings must go on allowing. */
    public Commitments commitments(String stationId) {
        List<TimetableEntry> all = entries.onStation(stationId);
        return new Commitments(
                messagesOf(all),
                all.stream().allMatch(TimetableEntry::isCancelling),
                all.stream().mapToInt(TimetableEntry::slots).max().orElse(0),
                all.stream()
                        .anyMatch(entry -> !entry.isCancelling() && entry.part().draftLayout()));
    }

    public record Commitments(List<UUID> messages, boolean onlyCancellations, int longestSlots, boolean draftLayouts) {}

    /**
     * What would be lost if a station went away.
     *
     * @param sending the messages that it still has to send
     * @param cancellable those that it is cancelling, or that a ship may hold and only it could cancel
     */
    public record Duties(List<UUID> sending, List<UUID> cancellable) {}

    public Duties duties(String stationId, Instant now) {
        List<TimetableEntry> all = entries.onStation(stationId);
        return new Duties(
                messagesOf(matching(all, entry -> !entry.isCancelling() && !entry.isAtRest(now))),
                messagesOf(matching(
                        all,
                        entry -> entry.isCancelling()
                                || (entry.part().cancellation() != null
                                        && !entry.holding().mayHold(now).isEmpty()))));
    }

    /** The slots a minute that a station's repeats and cancellations ask for, leaving one message aside. */
    @Transactional
    public double load(String stationId, @Nullable UUID without, Instant now) {
        List<TimetableEntry> all = entries.glanceAtStation(stationId);
        // Left in the session, they would all be checked for changes before each later query of the transaction.
        Session session = entityManager.unwrap(Session.class);
        all.stream().filter(session::isReadOnly).forEach(session::detach);
        return load(matching(all, entry -> !entry.messageId().equals(without)), now);
    }

    static double load(List<TimetableEntry> entries, Instant now) {
        return entries.stream()
                .filter(entry -> entry.isOpen(now))
                .mapToDouble(TimetableEntry::load)
                .sum();
    }

    /** The slots a minute that a station's marks ask for, those that are still to start included, leaving one aside. */
    public double markLoad(String stationId, @Nullable UUID without) {
        return entries.intervalsOfMarks(stationId, Objects.requireNonNullElse(without, new UUID(0, 0))).stream()
                .mapToDouble(everyMs -> SendingPolicy.perMinute(SLOTS_OF_A_MARK, Duration.ofMillis(everyMs)))
                .sum();
    }

    /** Gives up all that a message has on a station that is going away. */
    public void abandon(UUID messageId, String stationId, Instant now) {
        matching(of(messageId), entry -> entry.stationId().equals(stationId)).forEach(entry -> drop(entry, now));
        entries.flush();
    }

    /** Stops the cancellations of a message, on one station or on all. */
    public void giveUp(UUID messageId, @Nullable String stationId, Instant now) {
        matching(
                        of(messageId),
                        entry -> entry.isCancelling() && (stationId == null || stationId.equals(entry.stationId())))
                .forEach(entry -> drop(entry, now));
    }

    /** Forgets an addressed message and its texts if nothing has been sent of them for as long as an ID rests. */
    public boolean forgetDelivered(UUID familyId, Instant now) {
        List<TimetableEntry> all = entries.ofFamily(familyId);
        Instant lastProof = Instant.EPOCH;
        for (TimetableEntry entry : all) {
            Holding.Proof proof = entry.holding().proof();
            lastProof = Cadence.later(lastProof, proof == null ? null : proof.at());
        }
        if (lastProof.plus(LinkageIds.REST).isAfter(now)
                || all.stream().anyMatch(entry -> entry.isCounted() && !entry.isAtRest(now))) {
            return false;
        }
        for (TimetableEntry entry : all) {
            drop(entry, lastProof);
        }
        return true;
    }

    /** After a restore nobody knows what was sent since the backup, so ships may hold all whose time has come. */
    public void assumeSent(UUID messageId, Instant now) {
        for (TimetableEntry entry : matching(
                of(messageId),
                entry -> !entry.isCancelling() && !entry.opensAt().isAfter(now))) {
            entry.hold(entry.holding().plusCopy(entry.generation(), entry.part(), null), now);
        }
    }

    /** True if ships may keep the part, because it has no cancellation. */
    private boolean withdraw(TimetableEntry entry, List<TimetableEntry> siblings, Instant now) {
        boolean underWay = siblings.stream()
                .anyMatch(other -> other.isCancelling() && other.key().equals(entry.key()));
        boolean shown = !underWay && entry.mayBeShown(now);
        if (shown && entry.part().cancellation() != null) {
            entry.cancel(now);
            events.publishEvent(new TimetableChanged(entry.stationId()));
            return false;
        }
        drop(entry, now);
        return shown && entry.isCounted();
    }

    /** @param lastHeard until when ships may have heard of it */
    private void drop(TimetableEntry entry, Instant lastHeard) {
        linkageIds.rest(entry, lastHeard);
        entries.delete(entry);
        events.publishEvent(new TimetableChanged(entry.stationId()));
    }

    private List<TimetableEntry> of(UUID messageId) {
        return entries.ofMessages(List.of(messageId));
    }

    private static List<UUID> messagesOf(List<TimetableEntry> entries) {
        return entries.stream().map(TimetableEntry::messageId).distinct().toList();
    }

    private static List<TimetableEntry> matching(List<TimetableEntry> entries, Predicate<TimetableEntry> test) {
        return entries.stream().filter(test).toList();
    }
}

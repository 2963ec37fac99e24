package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Puts messages on the stations' timetables and takes them off. Callers that change it hold the {@link FamilyLock}. */
@Service
public class Timetable {
    private final AiringRepository airings;
    private final LinkageIds linkageIds;
    private final ApplicationEventPublisher events;

    Timetable(AiringRepository airings, LinkageIds linkageIds, ApplicationEventPublisher events) {
        this.airings = airings;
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
        Map<Target, Cargo> wanted = plan.cargoes();
        boolean openNow = !plan.opensAt().isAfter(now);
        var exposures = new HashMap<Target, Exposure>();
        var revised = new HashMap<Target, Airing>();
        boolean lingering = false;
        List<Airing> before = of(plan.messageId());
        for (Airing airing : before) {
            Target target = airing.target();
            exposures.merge(target, airing.exposure(), (a, b) -> a.copies() >= b.copies() ? a : b);
            boolean staysOn = wanted.containsKey(target) && openNow;
            if (airing.cancelling() && staysOn) {
                drop(airing, now);
            } else if (!airing.cancelling() && staysOn) {
                revised.put(target, airing);
            } else if (!airing.cancelling()) {
                // Also when the start has moved more than a day away: the old copy must not stand until then.
                lingering |= withdraw(airing, before, now);
            }
        }
        wanted.forEach((target, cargo) -> {
            Airing airing = revised.get(target);
            if (airing == null) {
                airings.save(new Airing(plan, target, cargo, exposures.getOrDefault(target, Exposure.NONE), now));
            } else {
                airing.carry(plan, cargo, now);
            }
        });
        plan.stations().forEach(station -> events.publishEvent(new TimetableChanged(station.id())));

        List<Airing> family = airings.ofFamily(plan.familyId());
        family.stream()
                .filter(text -> text.messageId().equals(plan.messageId()))
                .filter(text -> family.stream().anyMatch(parent -> Kinship.leads(parent, text) && parent.hasGoneOut()))
                .forEach(text -> text.call(now));
        boolean overlapping =
                openNow && family.stream().anyMatch(a -> family.stream().anyMatch(b -> Kinship.erases(a, b)));
        return new Aftermath(lingering, overlapping);
    }

    /** Stops every copy and starts the cancellations. True if ships may keep a part that has none. */
    public boolean cancel(UUID messageId, Instant now) {
        List<Airing> all = of(messageId);
        boolean lingering = false;
        boolean cancellable = all.stream().anyMatch(airing -> airing.cargo().cancellation() != null);
        for (Airing airing : matching(all, airing -> !airing.cancelling())) {
            lingering |= withdraw(airing, all, now);
        }
        // The text of a cancelled notice goes with it.
        return lingering && !cancellable;
    }

    /** Takes off what has reached its end. */
    public void expire(UUID messageId, Instant now) {
        List<Airing> all = of(messageId);
        for (Airing airing : matching(all, airing -> !airing.cancelling())) {
            if (!airing.hasGoneOut() && airing.exposure().outlasts(now)) {
                // The revision that brought the end forward never went out, so ships still hold the longer one.
                withdraw(airing, all, now);
            } else {
                drop(airing, now);
            }
        }
    }

    /** Takes off the cancellations that have run their course, and says how the rest stands. */
    public Standing review(UUID messageId, Instant now) {
        var left = new ArrayList<Airing>();
        for (Airing airing : of(messageId)) {
            if (airing.cancelling() && airing.hasClosed(now)) {
                drop(airing, now);
            } else {
                left.add(airing);
            }
        }
        Instant nextClose = left.stream()
                .filter(Airing::cancelling)
                .map(Airing::closesAt)
                .filter(Objects::nonNull)
                .min(Instant::compareTo)
                .orElse(null);
        return new Standing(left.isEmpty(), delivery(matching(left, airing -> !airing.cancelling())), nextClose);
    }

    /** @param nextClose when a cancellation next runs out */
    public record Standing(
            boolean empty, Delivery delivery, @Nullable Instant nextClose) {}

    /** When each of the messages is next due; absent for one with nothing to send. */
    public Map<UUID, Instant> nextDue(Collection<UUID> messageIds, Instant now) {
        var next = new HashMap<UUID, Instant>();
        for (Airing airing : airings.ofMessages(messageIds)) {
            airing.turn(now).ifPresent(turn -> next.merge(turn.messageId(), turn.dueAt(), Cadence::earlier));
        }
        return next;
    }

    /** What a station's settings must go on allowing. */
    public Commitments commitments(String stationId) {
        List<Airing> all = airings.onStation(stationId);
        return new Commitments(
                all.stream().map(Airing::messageId).distinct().toList(),
                all.stream().allMatch(Airing::cancelling),
                all.stream().mapToInt(Airing::slots).max().orElse(0),
                all.stream()
                        .anyMatch(
                                airing -> !airing.cancelling() && airing.cargo().draftLayout()));
    }

    public record Commitments(List<UUID> messages, boolean onlyCancellations, int longestSlots, boolean draftLayouts) {}

    /** The slots a minute that a station's repeats ask for, leaving one message aside. */
    public double load(String stationId, @Nullable UUID without, Instant now) {
        return load(
                matching(
                        airings.onStation(stationId),
                        airing -> !airing.messageId().equals(without)),
                now);
    }

    static double load(List<Airing> airings, Instant now) {
        return airings.stream()
                .filter(airing -> airing.isOpen(now))
                .mapToDouble(Airing::load)
                .sum();
    }

    /** Gives up what a message still owes on a station that is being deleted. */
    public void abandon(UUID messageId, String stationId, Instant now) {
        matching(of(messageId), airing -> airing.target().stationId().equals(stationId))
                .forEach(airing -> drop(airing, now));
        airings.flush();
    }

    private static Delivery delivery(List<Airing> originals) {
        if (originals.isEmpty()) {
            return Delivery.PENDING;
        }
        if (originals.stream().allMatch(airing -> airing.delivery() == Delivery.DELIVERED)) {
            return Delivery.DELIVERED;
        }
        boolean spent = originals.stream().anyMatch(airing -> airing.delivery() == Delivery.UNCONFIRMED);
        return spent && originals.stream().noneMatch(Airing::isBeingTried) ? Delivery.UNCONFIRMED : Delivery.PENDING;
    }

    /** True if ships may keep the part, because it has no cancellation. */
    private boolean withdraw(Airing airing, List<Airing> siblings, Instant now) {
        boolean underWay = siblings.stream()
                .anyMatch(other -> other.cancelling() && other.target().equals(airing.target()));
        if (!underWay && airing.cancel(now)) {
            events.publishEvent(new TimetableChanged(airing.target().stationId()));
            return false;
        }
        drop(airing, now);
        return !underWay && airing.exposure().any();
    }

    private void drop(Airing airing, Instant now) {
        linkageIds.rest(airing, now);
        airings.delete(airing);
        events.publishEvent(new TimetableChanged(airing.target().stationId()));
    }

    private List<Airing> of(UUID messageId) {
        return airings.ofMessages(List.of(messageId));
    }

    private static List<Airing> matching(List<Airing> airings, Predicate<Airing> test) {
        return airings.stream().filter(test).toList();
    }
}

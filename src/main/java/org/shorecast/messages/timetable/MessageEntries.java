package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.messages.timetable.StationDelivery.DeliveryReason;
import org.shorecast.messages.timetable.StationDelivery.DeliveryStatus;
import org.shorecast.messages.timetable.StationDelivery.HeldRevision;

/** The timetable entries of one message, and the one place where what ships hold is read as how that message stands. */
record MessageEntries(List<TimetableEntry> all, Instant now) {
    /** How long an expired broadcast can still be cancelled, if an earlier revision of it had no end. */
    private static final Duration CANCELLABLE_FOR = Duration.ofHours(24);

    /** Delivered once the ship has every part, through whichever station. */
    Delivery delivery() {
        Collection<List<TimetableEntry>> parts = all.stream()
                .filter(entry -> entry.isCounted() && entry.isAddressed() && !entry.isCancelling())
                .collect(Collectors.groupingBy(entry -> entry.part().part()))
                .values();
        List<TimetableEntry> missing = parts.stream()
                .filter(twins -> twins.stream().noneMatch(TimetableEntry::isProven))
                .flatMap(List::stream)
                .toList();
        if (missing.isEmpty()) {
            return parts.isEmpty() ? Delivery.PENDING : Delivery.DELIVERED;
        }
        boolean over = missing.stream().anyMatch(entry -> entry.schedule().isSpent())
                && missing.stream().allMatch(entry -> entry.schedule().isSpent() || entry.waitsForParent());
        return over ? Delivery.UNCONFIRMED : Delivery.PENDING;
    }

    boolean isBeingCancelled() {
        return all.stream().anyMatch(entry -> entry.isCounted() && entry.isCancelling() && !entry.hasClosed(now));
    }

    CancelEffect onCancel() {
        List<TimetableEntry> shown = all.stream()
                .filter(entry -> entry.isCounted() && entry.mayBeShown(now))
                .toList();
        if (shown.isEmpty()) {
            return CancelEffect.NOTHING_SENT;
        }
        return shown.stream().anyMatch(entry -> entry.part().cancellation() != null)
                ? CancelEffect.SHIPS_TOLD
                : CancelEffect.SHIPS_NOT_TOLD;
    }

    /** How long an entry is kept after its message's end, for an operator who hears that a ship still shows it. */
    static Instant keptUntil(TimetableEntry ended) {
        Instant end = Objects.requireNonNullElse(ended.closesAt(), Instant.EPOCH);
        return Objects.requireNonNullElse(Holding.lastEnd(ended.toCancel()), end.plus(CANCELLABLE_FOR));
    }

    /** When the passing of time alone next changes how the message stands. */
    @Nullable
    Instant nextChange() {
        var times = new ArrayList<@Nullable Instant>();
        for (TimetableEntry entry : all) {
            times.add(entry.lateAt(now));
            if (entry.isCancelling()) {
                times.add(entry.closesAt());
                times.add(Holding.lastEnd(entry.toCancel()));
            } else if (entry.hasClosed(now)) {
                times.add(keptUntil(entry));
            }
        }
        return times.stream()
                .filter(time -> time != null && time.isAfter(now))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    @Nullable
    Instant nextDue() {
        return all.stream()
                .flatMap(entry -> entry.next(now).stream())
                .map(DueTransmission::dueAt)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** One for each station, and a second where a station both sends the message and cancels a part of it. */
    List<StationDelivery> byStation() {
        var groups = new LinkedHashMap<List<Object>, List<TimetableEntry>>();
        for (TimetableEntry entry : all) {
            groups.computeIfAbsent(List.of(entry.stationId(), entry.isCancelling()), key -> new ArrayList<>())
                    .add(entry);
        }
        return groups.values().stream().map(this::deliveryOf).toList();
    }

    /** A station has got as far as the last of its parts. */
    private StationDelivery deliveryOf(List<TimetableEntry> parts) {
        TimetableEntry last = Collections.min(parts, Comparator.comparing(MessageEntries::status));
        Holding.Proof proof = last.holding().proof();
        DeliveryReason reason = reason(last);
        boolean timed = status(last) == DeliveryStatus.QUEUED;
        Instant expected = reason == DeliveryReason.SCHEDULED
                ? last.opensAt()
                : last.next(now)
                        .filter(due -> timed)
                        .map(due -> Cadence.later(now, due.dueAt()))
                        .orElse(null);
        return new StationDelivery(
                        last.stationId(),
                        last.isSimulated(),
                        last.isCancelling(),
                        status(last),
                        null,
                        null,
                        null,
                        parts.stream().anyMatch(this::isLate),
                        true,
                        proof == null ? null : proof.revision(),
                        proof == null ? null : proof.at(),
                        mayHold(parts))
                .because(
                        parts.stream().anyMatch(entry -> entry.schedule().isRefused())
                                ? DeliveryReason.REFUSED
                                : reason,
                        expected);
    }

    private boolean isLate(TimetableEntry entry) {
        return entry.isLate(now) && !(entry.waitsForParent() && new Family(all).goesThroughTwin(entry));
    }

    private static DeliveryStatus status(TimetableEntry entry) {
        if (entry.isProven()) {
            return entry.isAddressed() ? DeliveryStatus.DELIVERED : DeliveryStatus.SENT;
        }
        boolean mayHaveLeft = entry.isCancelling()
                ? entry.schedule().copiesSent() > 0
                : entry.holding().versionOf(entry.generation()).isPresent();
        if (mayHaveLeft && !(entry.schedule().isRefused() && entry.schedule().isOwedAndUnsent())) {
            return DeliveryStatus.UNCONFIRMED;
        }
        return entry.schedule().isSpent() ? DeliveryStatus.NOT_SENT : DeliveryStatus.QUEUED;
    }

    private @Nullable DeliveryReason reason(TimetableEntry entry) {
        return switch (status(entry)) {
            case SENT, DELIVERED -> entry.isMark() && entry.schedule().isDoubtful() ? DeliveryReason.NO_ANSWER : null;
            case NOT_SENT -> DeliveryReason.REFUSED;
            case UNCONFIRMED -> {
                if (lacksTheStationsWord(entry)) {
                    yield DeliveryReason.NO_ANSWER;
                }
                yield entry.isAddressed() ? DeliveryReason.NOT_ACKNOWLEDGED : null;
            }
            case QUEUED -> {
                if (entry.opensAt().isAfter(now)) {
                    yield DeliveryReason.SCHEDULED;
                }
                yield entry.waitsForParent() ? DeliveryReason.PARENT : DeliveryReason.NEXT;
            }
        };
    }

    /** Not for a first copy whose answer is simply still to come. An addressed cancellation is owed until the ship's. */
    private boolean lacksTheStationsWord(TimetableEntry entry) {
        CopySchedule schedule = entry.schedule();
        boolean owed = schedule.owedSince() != null && !(entry.isCancelling() && entry.isAddressed());
        return schedule.isDoubtful() || (owed && (schedule.copiesSent() != 1 || entry.hasClosed(now)));
    }

    private List<HeldRevision> mayHold(List<TimetableEntry> parts) {
        var byRevision = new TreeMap<Integer, List<Holding.Version>>();
        parts.stream()
                .filter(TimetableEntry::isCounted)
                .flatMap(entry -> entry.holding().mayHold(now).stream())
                .forEach(version -> byRevision
                        .computeIfAbsent(version.revision(), revision -> new ArrayList<>())
                        .add(version));
        return byRevision.entrySet().stream()
                .map(held -> new HeldRevision(held.getKey(), Holding.lastEnd(held.getValue())))
                .toList();
    }
}

package org.shorecast.messages;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.input.Json;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.Timetable.Standing;

/** A message's row. It is changed through this class; SQL locks it, searches it and measures its size. */
@Entity
class Message {
    /** While something is late, so that its alarm goes on giving the present reason. */
    private static final Duration REVIEW_WHILE_LATE = Duration.ofMinutes(10);

    @Id
    private UUID id;

    private @Nullable UUID parentId;

    @Enumerated(EnumType.STRING)
    private MessageState state = MessageState.DRAFT;

    @Embedded
    private CompiledRevision current;

    private int revision = 1;
    private List<String> warnings = List.of();
    private @Nullable Instant reviewAt;
    /** JSON: how far it had got on each station when it ended there. */
    private @Nullable String finalDelivery;

    private @Nullable String destinationName;

    private Instant createdAt;
    private String createdBy;
    private Instant updatedAt;
    private String updatedBy;

    protected Message() {}

    Message(@Nullable UUID parentId, CompiledRevision current, String author, Instant now) {
        this.id = UUID.randomUUID();
        this.parentId = parentId;
        this.current = current;
        this.createdAt = now;
        this.createdBy = author;
        this.updatedAt = now;
        this.updatedBy = author;
    }

    void store(CompiledRevision compiled, List<String> itsWarnings) {
        current = compiled;
        warnings = List.copyOf(itsWarnings);
    }

    /** Before a revision is stored. A ship that is not heard now keeps the name that she had. */
    void nameShip(@Nullable Mmsi ship, @Nullable String name) {
        if (name != null || !Objects.equals(ship, current.addressee())) {
            destinationName = name;
        }
    }

    @Nullable
    String destinationName() {
        return destinationName;
    }

    void warn(String warning) {
        warnings =
                Stream.concat(warnings.stream(), Stream.of(warning)).distinct().toList();
    }

    void revise(String author, Instant now) {
        revision++;
        touch(author, now);
    }

    /** Between the two states of a draft. */
    void awaitApproval(boolean waiting) {
        if (isDraft()) {
            state = waiting ? MessageState.AWAITING_APPROVAL : MessageState.DRAFT;
        }
    }

    void publish(String author, Instant now) {
        state = MessageState.ACTIVE;
        touch(author, now);
    }

    /** After a clock that ran ahead has expired it. */
    void revive() {
        state = MessageState.ACTIVE;
        finalDelivery = null;
    }

    /** What was worth a warning while it was on the air no longer is. */
    void cancel(String author, Instant now) {
        state = MessageState.CANCELLING;
        warnings = List.of();
        touch(author, now);
    }

    private void touch(String author, Instant now) {
        updatedBy = author;
        updatedAt = now;
    }

    /** Brings the state in line with the time and the timetable. */
    void review(Standing standing, Instant now) {
        boolean late = standing.stations().stream().anyMatch(StationDelivery::late);
        reviewAt = Cadence.earlier(standing.nextClose(), late ? now.plus(REVIEW_WHILE_LATE) : null);
        if (state == MessageState.CANCELLING) {
            state = standing.cancelling() ? state : MessageState.CANCELLED;
        } else if (isLive(now)) {
            Instant opens = current.opensAt();
            state = switch (standing.delivery()) {
                case DELIVERED -> MessageState.DELIVERED;
                case UNCONFIRMED -> MessageState.UNCONFIRMED;
                case PENDING -> opens.isAfter(now) ? MessageState.SCHEDULED : MessageState.ACTIVE;
            };
            Instant closes = Cadence.earlier(current.endsAt(), current.reissueAt());
            reviewAt = Cadence.earlier(reviewAt, Cadence.earlier(opens.isAfter(now) ? opens : null, closes));
        } else if (state == MessageState.SCHEDULED || state == MessageState.ACTIVE) {
            // Whether an addressed message arrived stays on show after its end.
            state = MessageState.EXPIRED;
        }
    }

    /** Ends it now, although its author gave it a later end or none. */
    void endAt(Instant now) {
        current = current.within(current.stations(), now, null);
    }

    void leaveStation(String stationId) {
        List<String> others =
                current.stations().stream().filter(id -> !id.equals(stationId)).toList();
        current = current.within(others, current.endsAt(), current.reissueAt());
    }

    /** Each takes the place of what was on record for its station. */
    void keepOnRecord(List<StationDelivery> deliveries, Instant now) {
        var byStation = new LinkedHashMap<String, StationDelivery>();
        finalDelivery().forEach(delivery -> byStation.put(delivery.station(), delivery));
        for (StationDelivery delivery : deliveries) {
            StationDelivery ended = delivery.ended(now);
            byStation.put(ended.station(), isMark() ? ended.heldAtMostUntil(now.plus(AidToNavigation.LINGERS)) : ended);
        }
        finalDelivery = Json.MAPPER.writeValueAsString(byStation.values());
    }

    boolean hasFinalDelivery() {
        return finalDelivery != null;
    }

    List<StationDelivery> finalDelivery() {
        return finalDelivery == null
                ? List.of()
                : List.of(Json.MAPPER.readValue(finalDelivery, StationDelivery[].class));
    }

    /** A simulated station says nothing of real ships, so it counts only for a message that has no real one. */
    boolean counts(StationDelivery delivery) {
        return !delivery.simulated() || current.simulated();
    }

    boolean needsReissue(Instant now) {
        Instant reissueAt = current.reissueAt();
        return isLive(now) && reissueAt != null && !reissueAt.isAfter(now);
    }

    void reviewAt(Instant at) {
        reviewAt = at;
    }

    /** Published, and neither cancelled nor past its end. */
    boolean isLive(Instant now) {
        return !isDraft() && !isCancelled() && state != MessageState.EXPIRED && !hasEnded(now);
    }

    /** It can still be revised. */
    boolean isOpen(Instant now) {
        return isDraft() || isLive(now);
    }

    boolean hasEnded(Instant now) {
        Instant end = current.endsAt();
        return end != null && !now.isBefore(end);
    }

    boolean isDraft() {
        return state == MessageState.DRAFT || state == MessageState.AWAITING_APPROVAL;
    }

    boolean isMark() {
        return current.type().equals(AidToNavigation.TYPE.name());
    }

    boolean isCancelled() {
        return state == MessageState.CANCELLING || state == MessageState.CANCELLED;
    }

    /** What alarms and the audit trail call this message. */
    String subject() {
        return "message:" + id;
    }

    UUID id() {
        return id;
    }

    @Nullable
    UUID parentId() {
        return parentId;
    }

    MessageState state() {
        return state;
    }

    CompiledRevision current() {
        return current;
    }

    int revision() {
        return revision;
    }

    List<String> warnings() {
        return warnings;
    }

    Instant createdAt() {
        return createdAt;
    }

    String createdBy() {
        return createdBy;
    }

    Instant updatedAt() {
        return updatedAt;
    }

    String updatedBy() {
        return updatedBy;
    }
}

package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the current revision of a message, or its cancellation, has got on one station.
 *
 * @param reason why it waits, or is not confirmed
 * @param detail the same in a sentence
 * @param expectedAt when its last part should be handed to the station; absent while nobody can say
 * @param late it has waited so long, or failed so often, that an alarm stands
 * @param ongoing false once it is over on this station, and only on record
 * @param provenRevision the newest that is known to have gone out
 * @param provenAt when that, or the cancellation, was last confirmed
 * @param mayHold the revisions that ships may be showing
 */
public record StationDelivery(
        String station,
        boolean simulated,
        boolean cancellation,
        DeliveryStatus status,
        @Nullable DeliveryReason reason,
        @Nullable String detail,
        @Nullable Instant expectedAt,
        boolean late,
        boolean ongoing,
        @Nullable Integer provenRevision,
        @Nullable Instant provenAt,
        List<HeldRevision> mayHold) {

    /** From the least to the most that can be claimed. */
    public enum DeliveryStatus {
        /** It is over here, and never went out. */
        NOT_SENT,
        QUEUED,
        /** A copy was handed over, and nothing proves it. */
        UNCONFIRMED,
        /** The station says that it has transmitted the broadcast. */
        SENT,
        /** The addressed ship's radio has acknowledged it, through this station or another. */
        DELIVERED
    }

    public enum DeliveryReason {
        APPROVAL("It waits for a second person's approval."),
        SCHEDULED("Its time has not come."),
        PARENT("It goes out after the message that it is linked to."),
        NEXT("It goes out next."),
        BUDGET("It waits for room in the station's slot budget."),
        RESERVED_SLOT("It waits for one of the station's reserved slots."),
        LINK_DOWN("The station's link is down."),
        SILENCED("The station is silenced."),
        REFUSED("The station refused to send it."),
        NO_ANSWER("The station has not said whether it went out."),
        NOT_ACKNOWLEDGED("The ship has not acknowledged it.");

        private final String sentence;

        DeliveryReason(String sentence) {
            this.sentence = sentence;
        }
    }

    /** @param until the end that it was given on the air; absent if it was given none */
    public record HeldRevision(int revision, @Nullable Instant until) {}

    /** For a message that is not on the timetable. */
    public static StationDelivery awaitingApproval(String station, boolean simulated) {
        return new StationDelivery(
                        station,
                        simulated,
                        false,
                        DeliveryStatus.QUEUED,
                        null,
                        null,
                        null,
                        false,
                        true,
                        null,
                        null,
                        List.of())
                .because(DeliveryReason.APPROVAL, null);
    }

    public StationDelivery because(@Nullable DeliveryReason why, @Nullable Instant expected) {
        return new StationDelivery(
                station,
                simulated,
                cancellation,
                status,
                why,
                why == null ? null : why.sentence,
                expected,
                late,
                ongoing,
                provenRevision,
                provenAt,
                mayHold);
    }

    /** For what displays drop by themselves when it is no longer repeated. */
    public StationDelivery heldAtMostUntil(Instant limit) {
        return new StationDelivery(
                station,
                simulated,
                cancellation,
                status,
                reason,
                detail,
                expectedAt,
                late,
                ongoing,
                provenRevision,
                provenAt,
                mayHold.stream()
                        .map(held -> new HeldRevision(held.revision(), Cadence.earlier(held.until(), limit)))
                        .toList());
    }

    /** As it stays on record once nothing more is sent. */
    public StationDelivery ended(Instant now) {
        boolean neverWent = status == DeliveryStatus.QUEUED;
        boolean telling = reason != DeliveryReason.NEXT && reason != DeliveryReason.SCHEDULED;
        return new StationDelivery(
                station,
                simulated,
                cancellation,
                neverWent ? DeliveryStatus.NOT_SENT : status,
                telling ? reason : null,
                telling ? detail : null,
                null,
                false,
                false,
                provenRevision,
                provenAt,
                mayHold.stream()
                        .filter(held -> held.until() == null || held.until().isAfter(now))
                        .toList());
    }
}

package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Sql;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.StationDelivery.DeliveryReason;
import org.springframework.stereotype.Component;

/** The alarms of a message. Each follows from how the message stands, and is set once that has been committed. */
@Component
class MessageAlarms {
    private static final String AWAITING_APPROVAL = "awaiting-approval";
    private static final String EXPIRED_UNSENT = "expired-unsent";
    private static final String EXPIRED_EARLY = "expired-early";
    private static final String REISSUE_FAILED = "reissue-failed";

    private final Alarms alarms;
    private final DeliveryViews deliveries;

    MessageAlarms(Alarms alarms, DeliveryViews deliveries) {
        this.alarms = alarms;
        this.deliveries = deliveries;
        alarms.clearWhenAcknowledged(EXPIRED_UNSENT);
        alarms.clearWhenAcknowledged(EXPIRED_EARLY);
    }

    void update(Message message, List<StationDelivery> stations, Instant now) {
        List<StationDelivery> late = deliveries.withObstacles(
                stations.stream().filter(StationDelivery::late).toList());
        boolean unconfirmed = message.state() == MessageState.UNCONFIRMED && !message.hasEnded(now);
        String unsent = unconfirmed ? "" : where(late, delivery -> !delivery.cancellation());
        String uncancelled = where(late, StationDelivery::cancellation);
        String title = title(message);
        String consequence = message.isMark() ? " Displays drop a mark after a few missed reports." : "";
        String unanswered = "Ship " + message.current().addressee() + " has not acknowledged " + title
                + ", and it is no longer being sent. Call the ship, or revise the message to try again.";
        boolean upToDate = !message.needsReissue(now);
        String subject = message.subject();
        Sql.afterCommit(() -> {
            alarms.set("unconfirmed", subject, unconfirmed ? unanswered : "");
            alarms.set(
                    "message-late",
                    subject,
                    unsent.isEmpty() ? "" : title + " is not reaching ships. " + unsent + consequence);
            alarms.set(
                    "cancellation-late",
                    subject,
                    uncancelled.isEmpty()
                            ? ""
                            : "Ships may still show " + title + ", which was withdrawn. " + uncancelled);
            if (upToDate) {
                alarms.clear(REISSUE_FAILED, subject);
            }
        });
    }

    void expiredUnsent(Message message, List<StationDelivery> unsent) {
        String text = title(message) + " has ended, and revision " + message.revision()
                + " is not known to have gone out. " + where(unsent, any -> true);
        Sql.afterCommit(() -> alarms.raise(EXPIRED_UNSENT, message.subject(), text));
    }

    void occurrenceUnsent(Message message, List<StationDelivery> unsent) {
        String text = "The occurrence of " + title(message) + " that began at "
                + message.current().startsAt() + " has ended, and is not known to have gone out. "
                + where(unsent, any -> true);
        Sql.afterCommit(() -> alarms.raise(EXPIRED_UNSENT, message.subject(), text));
    }

    void expiredEarly(Message message, String outcome) {
        String text = title(message) + " expired early, while the server's clock was ahead. " + outcome;
        Sql.afterCommit(() -> alarms.raise(EXPIRED_EARLY, message.subject(), text));
    }

    void awaitsApproval(Message message) {
        String text = title(message) + (message.isDraft() ? "" : " has a revision that")
                + " waits for a second person's approval, and is not sent until then.";
        Sql.afterCommit(() -> alarms.raise(AWAITING_APPROVAL, message.subject(), text));
    }

    void awaitsNoApproval(Message message) {
        Sql.afterCommit(() -> alarms.clear(AWAITING_APPROVAL, message.subject()));
    }

    void reissueFailed(Message message, RuntimeException failure) {
        alarms.raise(
                REISSUE_FAILED,
                message.subject(),
                title(message) + " may be off the air: it could not be brought up to date (" + failure.getMessage()
                        + "). Revise or cancel it.");
    }

    private static String title(Message message) {
        return "\"" + message.current().title() + "\"";
    }

    private static String where(List<StationDelivery> deliveries, Predicate<StationDelivery> test) {
        return deliveries.stream()
                .filter(test)
                .map(delivery -> "Station " + delivery.station() + ": "
                        + (delivery.detail() == null || delivery.reason() == DeliveryReason.NEXT
                                ? "Other messages have taken the station's slots."
                                : delivery.detail()))
                .collect(Collectors.joining(" "));
    }
}

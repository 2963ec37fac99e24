package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Recurrence;
import org.shorecast.catalog.displays.DisplayVerdict;
import org.shorecast.messages.DispatchReport.LastTransmission;
import org.shorecast.messages.timetable.CancelEffect;
import org.shorecast.messages.timetable.StationDelivery;
import tools.jackson.databind.JsonNode;

/**
 * A message as the API answers it.
 *
 * @param id absent in the preview of a new message
 * @param simulated all its stations are simulated, so no ship gets it
 * @param lead as the author gave it
 * @param delivery how far it has got on each station
 * @param cancellable whether cancelling it would change anything
 * @param onCancel what cancelling it now would do on ships' displays
 * @param drawing as it is drawn, whether the author or its stations chose that
 * @param displays what the receivers that have been tried with its like will show
 * @param recurrence as the author gave it. {@code startsAt} is then that of the first of {@code occurrences}
 * @param occurrences of a recurring message: the next ten, with the one in force first
 * @param destinationName the addressed ship's, if it had been heard when the message was written
 * @param outOfRange it is not over, and it, or one of its positions, lies beyond the range of all its stations
 */
public record MessageView(
        @Nullable UUID id,
        MessageState state,
        int revision,
        @Nullable Integer linkageId,
        List<String> warnings,
        String type,
        String title,
        List<String> stations,
        boolean simulated,
        @Nullable Mmsi destination,
        String edition,
        Duration every,
        Fit fit,
        @Nullable Double toleranceM,
        JsonNode content,
        List<PartView> parts,
        JsonNode asReceived,
        double maxErrorM,
        Instant startsAt,
        @Nullable Instant endsAt,
        @Nullable Instant nextTransmissionAt,
        @Nullable LastTransmission lastTransmission,
        @Nullable ApprovalView approval,
        Instant createdAt,
        String createdBy,
        Instant updatedAt,
        String updatedBy,
        boolean urgent,
        @Nullable Duration lead,
        List<StationDelivery> delivery,
        boolean cancellable,
        DrawingStyle drawing,
        List<DisplayVerdict> displays,
        boolean outOfRange,
        @Nullable Recurrence recurrence,
        List<Occurrence> occurrences,
        @Nullable String destinationName,
        CancelEffect onCancel) {

    /** @deprecated give the members from {@code urgent} on too */
    @Deprecated
    public MessageView(
            @Nullable UUID id,
            MessageState state,
            int revision,
            @Nullable Integer linkageId,
            List<String> warnings,
            String type,
            String title,
            List<String> stations,
            boolean simulated,
            @Nullable Mmsi destination,
            String edition,
            Duration every,
            Fit fit,
            @Nullable Double toleranceM,
            JsonNode content,
            List<PartView> parts,
            JsonNode asReceived,
            double maxErrorM,
            Instant startsAt,
            @Nullable Instant endsAt,
            @Nullable Instant nextTransmissionAt,
            @Nullable LastTransmission lastTransmission,
            @Nullable ApprovalView approval,
            Instant createdAt,
            String createdBy,
            Instant updatedAt,
            String updatedBy) {
        this(
                id,
                state,
                revision,
                linkageId,
                warnings,
                type,
                title,
                stations,
                simulated,
                destination,
                edition,
                every,
                fit,
                toleranceM,
                content,
                parts,
                asReceived,
                maxErrorM,
                startsAt,
                endsAt,
                nextTransmissionAt,
                lastTransmission,
                approval,
                createdAt,
                createdBy,
                updatedAt,
                updatedBy,
                false,
                null,
                List.of(),
                false,
                DrawingStyle.STANDARD,
                List.of(),
                false,
                null,
                List.of(),
                null,
                CancelEffect.NOTHING_SENT);
    }
}

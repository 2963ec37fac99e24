package org.shorecast.messages;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/**
 * A message's current revision: the request, and what it compiled to. Request, parts and asReceived are JSON.
 *
 * @param issuedAt the start of a content that names none
 * @param opensAt when it first goes out
 * @param occurrenceEndsAt only of a recurring message, which is compiled again then; {@code endsAt} ends its last occurrence
 */
@Embeddable
record CompiledRevision(
        String request,
        String type,
        String title,
        String edition,
        @Enumerated(EnumType.STRING) DrawingStyle drawing,
        List<String> stations,
        boolean simulated,
        @Nullable Integer destination,
        long everyMs,
        @Nullable Integer linkageId,
        String parts,
        String asReceived,
        @Column(name = "max_error_m") double maxErrorM,
        Instant issuedAt,
        Instant opensAt,
        Instant startsAt,
        @Nullable Instant endsAt,
        @Nullable Instant reissueAt,
        @Nullable Instant occurrenceEndsAt) {

    @Nullable
    Mmsi addressee() {
        return destination == null ? null : new Mmsi(destination);
    }

    CompiledRevision within(List<String> onStations, @Nullable Instant end, @Nullable Instant reissue) {
        return new CompiledRevision(
                request,
                type,
                title,
                edition,
                drawing,
                onStations,
                simulated,
                destination,
                everyMs,
                linkageId,
                parts,
                asReceived,
                maxErrorM,
                issuedAt,
                opensAt,
                startsAt,
                end,
                reissue,
                occurrenceEndsAt);
    }

    JsonNode body() {
        return Json.MAPPER.readTree(request);
    }
}

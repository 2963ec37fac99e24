package org.shorecast.catalog.type;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.catalog.Decoded;
import org.shorecast.catalog.type.Format.Address;
import org.shorecast.catalog.type.Format.Reading;

/** Finds the layout of a message that was heard. */
public final class Recogniser {
    private record Candidate(String type, Format format) {}

    private final Map<Integer, List<Candidate>> candidates = new HashMap<>();

    public Recogniser(List<MessageType> types) {
        for (MessageType type : types) {
            for (Format format : type.formats()) {
                for (Address at : format.heardAt()) {
                    int key = key(at.carrier(), at.hasApplicationId() ? at.dac() << Format.FI_BITS | at.fi() : -1);
                    candidates.putIfAbsent(key, new ArrayList<>());
                    candidates.getOrDefault(key, List.of()).add(new Candidate(type.name(), format));
                }
            }
        }
    }

    public boolean knows(Envelope message) {
        return !candidatesFor(message).isEmpty();
    }

    /**
     * Surplus bits can give an adopted area notice the length of a draft one. Then the reading with clean spares and
     * codes wins, then the one whose length is exact, then the one declared first.
     */
    public Optional<Decoded> decode(Envelope message, Instant near, @Nullable String edition) {
        Reading best = null;
        boolean ambiguous = false;
        for (Candidate candidate : candidatesFor(message)) {
            Format format = candidate.format();
            Reading reading = (edition == null ? !format.isDecodedOnRequest() : format.isIn(edition))
                    ? format.decode(candidate.type(), message.carrier(), message.payload(), near)
                    : null;
            if (reading != null) {
                ambiguous = best != null && isClean(best) == isClean(reading);
                best = best == null || doubt(reading) < doubt(best) ? reading : best;
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        Decoded found = best.decoded();
        return Optional.of(
                ambiguous
                        ? new Decoded(found.edition(), found.content(), found.linkageId(), found.oddities(), true)
                        : found);
    }

    private static boolean isClean(Reading reading) {
        return reading.decoded().oddities().isEmpty();
    }

    private static int doubt(Reading reading) {
        return (isClean(reading) ? 0 : 2) + (reading.exactLength() ? 0 : 1);
    }

    private List<Candidate> candidatesFor(Envelope message) {
        Bits payload = message.payload();
        int idBits = Format.DAC_BITS + Format.FI_BITS;
        if (message.carrier() != Carrier.binary(message.carrier().addressed())) {
            return candidates.getOrDefault(key(message.carrier(), -1), List.of());
        }
        return payload.length() < idBits
                ? List.of()
                : candidates.getOrDefault(key(message.carrier(), (int) payload.unsigned(0, idBits)), List.of());
    }

    private static int key(Carrier carrier, int applicationId) {
        return applicationId << 4 | carrier.messageId();
    }
}

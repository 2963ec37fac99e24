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

/** Finds the layout of a message that was heard. */
public final class Recogniser {
    private record Candidate(String type, Format format) {}

    private final Map<Integer, List<Candidate>> candidates = new HashMap<>();

    public Recogniser(List<MessageType> types) {
        for (MessageType type : types) {
            for (Format format : type.formats()) {
                for (Address at : format.heardAt()) {
                    int key = key(at.carrier(), at.hasApplicationId() ? at.dac() << Format.FI_BITS | at.fi() : -1);
                    candidates
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Candidate(type.name(), format));
                }
            }
        }
    }

    public boolean knows(Envelope message) {
        return !candidatesFor(message).isEmpty();
    }

    /**
     * Surplus bits can give an adopted area notice the length of a draft one. Then the reading with fewer oddities wins,
     * and between equals the one declared first.
     */
    public Optional<Decoded> decode(Envelope message, Instant near, @Nullable String edition) {
        Decoded best = null;
        for (Candidate candidate : candidatesFor(message)) {
            Format format = candidate.format();
            boolean wanted = edition == null ? !format.isDecodedOnRequest() : format.isIn(edition);
            Decoded reading =
                    wanted ? format.decode(candidate.type(), message.carrier(), message.payload(), near) : null;
            if (reading != null) {
                best = best == null ? reading : likelier(best, reading);
            }
        }
        return Optional.ofNullable(best);
    }

    private static Decoded likelier(Decoded first, Decoded second) {
        if (first.oddities().size() == second.oddities().size()) {
            return new Decoded(first.edition(), first.content(), first.linkageId(), first.oddities(), true);
        }
        return first.oddities().size() < second.oddities().size() ? first : second;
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
        return applicationId << 6 | carrier.messageId();
    }
}

package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** What a text may be linked to. Circ.289: it has the same source and the same addressing as its parent. */
@Component
class LinkedTexts {
    private static final String LINKED_TO = "/content/linkedTo";

    private final MessageStore store;

    LinkedTexts(MessageStore store) {
        this.store = store;
    }

    /** The parent, locked; null if the request names none or a faulty one. */
    @Nullable
    Message parentOf(JsonNode body, @Nullable Message revised, boolean draft, Findings findings, Instant now) {
        JsonNode linkedTo = body.at(LINKED_TO);
        Optional<UUID> id = linkedTo.isString() ? MessageStore.parseId(linkedTo.stringValue()) : Optional.empty();
        if (revised != null && !Objects.equals(revised.parentId(), id.orElse(null))) {
            findings.fault(LINKED_TO, "cannot change in a revision; write a new text instead");
            return null;
        }
        if (!linkedTo.isString()) {
            return null;
        }
        Message parent = id.flatMap(store::locked).orElse(null);
        String objection = parent == null ? "there is no message with this id" : objection(parent, draft, now);
        if (objection != null) {
            findings.fault(LINKED_TO, objection);
            return null;
        }
        return parent;
    }

    private static @Nullable String objection(Message parent, boolean draft, Instant now) {
        if (parent.parentId() != null) {
            return "that message is itself a linked text; link to its parent, " + parent.parentId();
        } else if (parent.isDraft()) {
            return draft ? null : "that message is a draft; publish it first";
        } else if (!parent.isLive(now)) {
            return "that message is " + (parent.isCancelled() ? Input.nameOf(parent.state()) : "past its end");
        }
        return parent.current().linkageId() == null
                ? "that " + parent.current().type() + " message has no linkage ID, so ships could not tie a text to it"
                : null;
    }

    /** The parent's stations, unless the request names some of them. */
    static List<String> stationsOf(MessageRequest request, Message parent, Findings findings) {
        Mmsi destination = parent.current().addressee();
        if (request.destination() != null && !request.destination().equals(destination)) {
            findings.fault(
                    "/destination",
                    "a linked text goes where its parent goes, and that is "
                            + (destination == null ? "broadcast" : "addressed to " + destination));
        }
        List<String> parents = parent.current().stations();
        if (!parents.containsAll(request.stations())) {
            findings.fault(
                    "/stations", "a linked text goes out on its parent's stations: " + String.join(", ", parents));
        }
        return request.stations().isEmpty() ? parents : request.stations();
    }
}

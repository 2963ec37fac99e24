package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Problem;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.input.Input;
import org.shorecast.messages.ApprovalView.AccompanyingText;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** The requests that wait for a second person, at most one to a message. */
@Component
class Approvals {
    private final Repository repository;
    private final RevisionRepository revisions;
    private final MessageStore store;
    private final MessageAlarms alarms;
    private final Stations stations;
    private final Clock clock;

    interface Repository extends JpaRepository<Approval, UUID> {
        List<Approval> findByMessageIdIn(Collection<UUID> messageIds);

        Optional<Approval> findByMessageId(UUID messageId);

        List<Approval> findAllByOrderByAt();
    }

    Approvals(
            Repository repository,
            RevisionRepository revisions,
            MessageStore store,
            MessageAlarms alarms,
            Stations stations,
            Clock clock) {
        this.repository = repository;
        this.revisions = revisions;
        this.store = store;
        this.alarms = alarms;
        this.stations = stations;
        this.clock = clock;
    }

    /** Taking a live message off such a station by a revision needs it too. Cancelling never does. */
    boolean areNeededFor(ValidRequest valid, @Nullable Message revised) {
        return valid.stations().stream().anyMatch(Station::requireApproval)
                || (revised != null && hasPassedApproval(revised));
    }

    /** The caller asks. Whoever wrote a draft, or content that was live only where nobody checks it, is an author too. */
    void ask(Message message, ValidRequest valid, Instant now) {
        drop(message);
        var authors = new TreeSet<>(Set.of(Caller.name()));
        if (message.isDraft()
                || (!hasPassedApproval(message)
                        && valid.body()
                                .path("content")
                                .equals(message.current().body().path("content")))) {
            authors.addAll(revisions.authorsOf(message.id()));
        }
        repository.save(new Approval(message.id(), valid.body().toString(), Caller.name(), authors, now));
        alarms.awaitsApproval(message);
    }

    /** A text has been linked to the message or changed, which whoever is about to approve it has not seen. */
    void renew(Message parent) {
        of(parent).ifPresent(waiting -> {
            delete(waiting);
            repository.save(waiting.underNewId());
        });
    }

    void drop(Message message) {
        of(message).ifPresent(this::delete);
        alarms.awaitsNoApproval(message);
    }

    Optional<Approval> of(Message message) {
        return repository.findByMessageId(message.id());
    }

    Approval get(String id) {
        return MessageStore.parseId(id).flatMap(repository::findById).orElseThrow(Approvals::gone);
    }

    Map<UUID, ApprovalView> views(Collection<UUID> messageIds) {
        return repository.findByMessageIdIn(messageIds).stream()
                .map(this::view)
                .collect(Collectors.toMap(ApprovalView::message, Function.identity()));
    }

    /** Oldest first. */
    @Transactional(readOnly = true)
    List<ApprovalView> all() {
        return repository.findAllByOrderByAt().stream().map(this::view).toList();
    }

    ApprovalView view(Approval approval) {
        JsonNode request = StoredRequest.toShow(approval.request());
        Message message = store.get(approval.messageId().toString());
        var authors = new TreeSet<>(approval.authors());
        var texts = new ArrayList<AccompanyingText>();
        for (Message text : store.liveTextsOf(message, clock.instant())) {
            JsonNode textRequest = text.current().body();
            texts.add(new AccompanyingText(
                    text.id(),
                    text.revision(),
                    textRequest.at("/content/text").asString(text.current().title()),
                    text.updatedBy()));
            List<String> parentOn = stationsOf(request, message.current().stations());
            List<String> textOn = stationsOf(textRequest, parentOn);
            if (!hasPassedApproval(text)
                    && anyGuarded(parentOn.stream().filter(textOn::contains).toList())) {
                authors.addAll(revisions.authorsOf(text.id()));
            }
        }
        return new ApprovalView(
                approval.id(), message.id(), request, approval.author(), approval.at(), List.copyOf(authors), texts);
    }

    static RuntimeException gone() {
        return Problem.notFound("No such request is waiting. It may have been decided, changed or withdrawn.");
    }

    private void delete(Approval approval) {
        repository.delete(approval);
        repository.flush();
    }

    private boolean hasPassedApproval(Message message) {
        return !message.isDraft() && anyGuarded(message.current().stations());
    }

    private boolean anyGuarded(List<String> stationIds) {
        return stations.byId(stationIds).values().stream().anyMatch(Station::requireApproval);
    }

    private static List<String> stationsOf(JsonNode request, List<String> unlessNamed) {
        List<String> named = MessageRequest.read(Input.of(request)).stations();
        return named.isEmpty() ? unlessNamed : named;
    }
}

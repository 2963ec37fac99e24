package org.shorecast.messages;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Problem;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.stereotype.Component;

/** The requests that wait for a second person, at most one to a message. */
@Component
class Approvals {
    private final Repository repository;
    private final Stations stations;

    interface Repository extends JpaRepository<Approval, UUID> {
        List<Approval> findByMessageIdIn(Collection<UUID> messageIds);

        List<Approval> findAllByOrderByAt();

        void deleteByMessageId(UUID messageId);
    }

    Approvals(Repository repository, Stations stations) {
        this.repository = repository;
        this.stations = stations;
    }

    /** Taking a live message off such a station by a revision needs it too. Cancelling never does. */
    boolean areNeededFor(ValidRequest valid, @Nullable Message revised) {
        List<String> left = revised == null || revised.isDraft()
                ? List.of()
                : revised.current().stations();
        return Stream.concat(valid.stations().stream(), left.stream().flatMap(id -> stations.find(id).stream()))
                .anyMatch(Station::requireApproval);
    }

    void ask(Message message, ValidRequest valid, Instant now) {
        drop(message);
        repository.save(new Approval(message.id(), valid.body(), Caller.name(), now));
    }

    void drop(Message message) {
        repository.deleteByMessageId(message.id());
        repository.flush();
    }

    Optional<ApprovalView> of(Message message) {
        return Optional.ofNullable(of(List.of(message.id())).get(message.id()));
    }

    Map<UUID, ApprovalView> of(Collection<UUID> messageIds) {
        return repository.findByMessageIdIn(messageIds).stream()
                .map(Approval::view)
                .collect(Collectors.toMap(ApprovalView::message, Function.identity()));
    }

    /** Oldest first. */
    List<ApprovalView> all() {
        return repository.findAllByOrderByAt().stream().map(Approval::view).toList();
    }

    ApprovalView get(String id) {
        return MessageStore.parseId(id)
                .flatMap(repository::findById)
                .map(Approval::view)
                .orElseThrow(Approvals::gone);
    }

    static RuntimeException gone() {
        return Problem.notFound("No such request is waiting. It may have been decided, changed or withdrawn.");
    }
}

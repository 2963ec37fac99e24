package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface MessageRepository extends JpaRepository<Message, UUID> {
    List<Message> findByParentIdOrderByCreatedAt(UUID parentId);

    @Query("select m.id from Message m where m.reviewAt <= :now order by m.reviewAt")
    List<UUID> dueForReview(Instant now);

    @Query("select min(m.reviewAt) from Message m")
    Optional<Instant> nextReview();

    @Query(
            "select m.id from Message m where m.state = :state and m.updatedAt <= :from and m.current.endsAt > :to order by m.parentId nulls first")
    List<UUID> spanning(MessageState state, Instant from, Instant to);
}

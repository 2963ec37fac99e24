package org.shorecast.messages;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface RevisionRepository extends JpaRepository<Revision, Long> {
    List<Revision> findByMessageIdAndNumberGreaterThanEqualOrderByNumber(UUID messageId, int number, Limit limit);

    @Query("select distinct r.author from Revision r where r.messageId = :messageId")
    List<String> authorsOf(UUID messageId);

    Optional<Revision> findByMessageIdAndNumber(UUID messageId, int number);
}

package org.shorecast.alarms;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

/** An alarm's row. A restore writes this table in SQL as well, since it runs before the service does. */
@Entity
@Table(name = "alarm")
@SuppressWarnings({"UnusedVariable", "NullAway.Init"}) // The rows are made by an upsert, and read as Alarm.
class AlarmEntity {
    @Id
    private long id;

    private String kind;
    private String subject;
    private String text;
    private Instant raisedAt;
    private @Nullable Instant clearedAt;
    private @Nullable String acknowledgedBy;
    private @Nullable Instant acknowledgedAt;

    interface Repository extends JpaRepository<AlarmEntity, Long> {
        Optional<Alarm> findAlarmById(long id);

        Optional<Alarm> findByKindAndSubjectAndClearedAtIsNull(String kind, String subject);

        List<Alarm> findByIdLessThanOrderByIdDesc(long before, Limit limit);

        List<Alarm> findByIdLessThanAndClearedAtIsNullOrderByIdDesc(long before, Limit limit);

        /** One statement, since two instances may raise the same alarm at once. */
        @Transactional
        @Query(nativeQuery = true, value = """
                insert into alarm (kind, subject, text, raised_at) values (:kind, :subject, :text, :at)
                on conflict (subject, kind) where cleared_at is null do update set text = excluded.text
                returning id""")
        long raise(String kind, String subject, String text, Instant at);

        @Modifying
        @Transactional
        @Query("update AlarmEntity a set a.clearedAt = :at where a.id = :id and a.clearedAt is null")
        int clear(long id, Instant at);

        @Modifying
        @Transactional
        @Query(
                "update AlarmEntity a set a.acknowledgedBy = :user, a.acknowledgedAt = :at where a.id = :id and a.acknowledgedAt is null")
        int acknowledge(long id, String user, Instant at);

        @Modifying
        @Transactional
        @Query("delete from AlarmEntity a where a.clearedAt < :time")
        void deleteClearedBefore(Instant time);
    }

    protected AlarmEntity() {}
}

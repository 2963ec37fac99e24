package org.shorecast.messages;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.shorecast.api.Problem;
import org.shorecast.messages.timetable.FamilyLock;
import org.springframework.stereotype.Component;

/** Finds messages, under the lock that a change needs. */
@Component
class MessageStore {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final MessageRepository messages;
    private final FamilyLock lock;
    private final EntityManager entities;

    MessageStore(MessageRepository messages, FamilyLock lock, EntityManager entities) {
        this.messages = messages;
        this.lock = lock;
        this.entities = entities;
    }

    static Optional<UUID> parseId(String text) {
        return ID.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
    }

    Message get(String id) {
        return find(id).orElseThrow(MessageStore::notFound);
    }

    Optional<Message> find(String id) {
        return parseId(id).flatMap(messages::findById);
    }

    Message lock(String id) {
        return parseId(id).flatMap(this::locked).orElseThrow(MessageStore::notFound);
    }

    Optional<Message> locked(UUID id) {
        lock.take(id);
        return messages.findById(id);
    }

    List<Message> textsLinkedTo(Message parent) {
        return messages.findByParentIdOrderByCreatedAt(parent.id());
    }

    List<Message> liveTextsOf(Message parent, Instant now) {
        return textsLinkedTo(parent).stream().filter(text -> text.isLive(now)).toList();
    }

    /** Written at once, since linkage IDs and the timetable refer to it. */
    void add(Message message) {
        entities.persist(message);
        entities.flush();
    }

    void delete(Message draft) {
        messages.delete(draft);
    }

    private static RuntimeException notFound() {
        return Problem.notFound("There is no message with this id.");
    }
}

package org.shorecast.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Locale;
import org.shorecast.input.Input;
import org.springframework.data.jpa.repository.JpaRepository;

/** A database trigger reads this table too, and {@link WebhookSender} joins it to the queue of deliveries, which is SQL. */
@Entity
@Table(name = "webhook")
class WebhookEntity {
    @Id
    private String id;

    private String url;
    private List<String> events;
    private String secret;

    interface Repository extends JpaRepository<WebhookEntity, String> {
        List<WebhookEntity> findAllByOrderById();
    }

    protected WebhookEntity() {}

    WebhookEntity(String id, String url, List<WebhookController.Topic> topics, String secret) {
        this.id = id;
        this.url = url;
        this.events = topics.stream().map(Input::nameOf).toList();
        this.secret = secret;
    }

    String id() {
        return id;
    }

    String url() {
        return url;
    }

    List<WebhookController.Topic> topics() {
        return events.stream()
                .map(name -> WebhookController.Topic.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    }

    String secret() {
        return secret;
    }
}

package org.shorecast.messages;

import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.TypeInfo;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1")
class MessageController {
    private final Authoring authoring;
    private final MessageQueries queries;

    MessageController(Authoring authoring, MessageQueries queries) {
        this.authoring = authoring;
        this.queries = queries;
    }

    /** The request, for the OpenAPI document. {@code GET /message-types} has the schema of each content. */
    record MessageBody(
            @Nullable List<String> stations,
            @Nullable Mmsi destination,
            @Nullable String edition,
            @Nullable Duration every,
            @Nullable Fit fit,
            @Nullable Double toleranceM,
            @Nullable Boolean draft,
            @Nullable Boolean urgent,
            @Nullable Duration lead,
            @Nullable DrawingStyle drawing,
            @Nullable RecurrenceBody recurrence,
            JsonNode content) {}

    record RecurrenceBody(
            String rule, String zone, @Nullable List<LocalDate> except) {}

    @PostMapping("/messages")
    @ResponseStatus(HttpStatus.CREATED)
    @Body(MessageBody.class)
    ResponseEntity<MessageView> createMessage(
            @RequestBody JsonNode body,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey) {
        MessageView message = authoring.add(body, idempotencyKey).get();
        return tagged(
                changed(message, HttpStatus.CREATED).location(URI.create("/api/v1/messages/" + message.id())), message);
    }

    @GetMapping("/messages")
    Page<MessageView> listMessages(
            @RequestParam(required = false) @Nullable List<MessageState> state,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(required = false) @Nullable String station,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable String q,
            @RequestParam(required = false) @Nullable List<UUID> id,
            Paging paging) {
        return queries.list(new MessageFilter(state, type, station, from, to, q, id), paging);
    }

    /** Not a ResponseEntity: Spring would answer If-None-Match with 304, though state and outcome outrun the tag. */
    @GetMapping("/messages/{id}")
    MessageView getMessage(@PathVariable String id, HttpServletResponse response) {
        MessageView message = queries.get(id);
        response.setHeader(HttpHeaders.ETAG, tag(message));
        return message;
    }

    @PutMapping("/messages/{id}")
    @Body(MessageBody.class)
    ResponseEntity<MessageView> reviseMessage(
            @PathVariable String id,
            @RequestBody JsonNode body,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        MessageView message = authoring.revise(id, body, ifMatch);
        return tagged(changed(message, HttpStatus.OK), message);
    }

    @PostMapping("/messages/{id}/publish")
    ResponseEntity<MessageView> publishMessage(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        MessageView message = authoring.publish(id, ifMatch);
        return tagged(changed(message, HttpStatus.OK), message);
    }

    @PostMapping("/messages/{id}/cancel")
    ResponseEntity<MessageView> cancelMessage(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(ResponseEntity.ok(), authoring.cancel(id, ifMatch).get());
    }

    /** Stops a cancellation that cannot get through, on one station or on all. */
    @PostMapping("/messages/{id}/give-up")
    ResponseEntity<MessageView> giveUpCancellation(
            @PathVariable String id, @RequestParam(required = false) @Nullable String station) {
        return tagged(ResponseEntity.ok(), authoring.giveUp(id, station));
    }

    @DeleteMapping("/messages/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteDraft(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        authoring.delete(id, ifMatch);
    }

    @GetMapping("/messages/{id}/revisions")
    Page<Revision.RevisionView> listRevisions(@PathVariable String id, Paging paging) {
        return queries.revisions(id, paging);
    }

    @PostMapping("/preview")
    @Body(MessageBody.class)
    MessageView preview(@RequestBody JsonNode body, @RequestParam(required = false) @Nullable String revises) {
        return authoring.preview(body, revises);
    }

    @GetMapping("/message-types")
    Page<TypeInfo> listMessageTypes() {
        return Page.of(Catalog.types());
    }

    /** 202 tells a program that what it asked for has not happened yet. */
    private static ResponseEntity.BodyBuilder changed(MessageView message, HttpStatus done) {
        return ResponseEntity.status(message.approval() == null ? done : HttpStatus.ACCEPTED);
    }

    private static ResponseEntity<MessageView> tagged(ResponseEntity.BodyBuilder answer, MessageView message) {
        return answer.eTag(tag(message)).body(message);
    }

    private static String tag(MessageView message) {
        return "\"" + message.revision() + "\"";
    }
}

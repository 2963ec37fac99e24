package org.shorecast.api;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
class EventController {
    private final Events events;

    EventController(Events events) {
        this.events = events;
    }

    @GetMapping("/api/v1/events")
    ResponseEntity<SseEmitter> streamEvents(java.security.Principal caller) {
        // The header keeps nginx from holding events back.
        return ResponseEntity.ok().header("X-Accel-Buffering", "no").body(events.open(caller.getName()));
    }
}

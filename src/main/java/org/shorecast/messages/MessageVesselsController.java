package org.shorecast.messages;

import org.shorecast.api.Page;
import org.shorecast.traffic.Vessel;
import org.shorecast.traffic.Vessels;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MessageVesselsController {
    private final MessageQueries messages;
    private final Vessels vessels;

    MessageVesselsController(MessageQueries messages, Vessels vessels) {
        this.messages = messages;
        this.vessels = vessels;
    }

    /** The ships now inside a notice, as ships draw it. None for a message without areas. */
    @GetMapping("/api/v1/messages/{id}/vessels")
    Page<Vessel> listVesselsInside(@PathVariable String id) {
        MessageView message = messages.get(id);
        return Page.of(vessels.inside(message.asReceived(), message.simulated()));
    }
}

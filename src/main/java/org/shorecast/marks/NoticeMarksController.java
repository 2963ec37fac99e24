package org.shorecast.marks;

import java.util.ArrayList;
import java.util.List;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.api.Problem;
import org.shorecast.catalog.notice.AreaNotice;
import org.shorecast.input.Input;
import org.shorecast.messages.Authoring;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.MessageView;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Marks that live and end with a notice, for the displays that draw no notices. */
@RestController
@RequestMapping("/api/v1/messages/{id}")
class NoticeMarksController {

    private final MessageQueries messages;
    private final Authoring authoring;

    record NoticeMarksRequest(List<JsonNode> marks) {}

    NoticeMarksController(MessageQueries messages, Authoring authoring) {
        this.messages = messages;
        this.authoring = authoring;
    }

    /** Contents to post to {@code /marks}, as they are or changed. Nothing is stored. */
    @GetMapping("/proposed-marks")
    Page<JsonNode> proposeMarks(
            @PathVariable String id, @RequestParam(defaultValue = "centre") MarkProposal.Placing at) {
        MessageView notice = messages.get(id);
        if (!notice.type().equals(AreaNotice.TYPE.name())) {
            throw Problem.conflict("Only an area notice can be marked.");
        }
        return Page.of(MarkProposal.of(notice, at));
    }

    /** Publishes all of them, or none. */
    @PostMapping("/marks")
    @Body(NoticeMarksRequest.class)
    @ResponseStatus(HttpStatus.CREATED)
    @Transactional
    Page<MessageView> markNotice(@PathVariable String id, @RequestBody JsonNode json) {
        Input body = Input.of(json);
        List<ObjectNode> marks = MarkList.read(body.get("marks"));
        body.rejectUnknown();
        body.findings().refuseIfFaulty();
        var published = new ArrayList<MessageView>();
        for (ObjectNode mark : marks) {
            published.add(MarkList.publish(authoring, published.size(), mark.put("linkedTo", id), List.of()));
        }
        return Page.of(published);
    }
}

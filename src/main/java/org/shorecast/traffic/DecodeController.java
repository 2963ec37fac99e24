package org.shorecast.traffic;

import java.time.Clock;
import java.util.List;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.decoder.Explanation;
import org.shorecast.input.Input;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
class DecodeController {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_EXPLANATIONS = 2000;

    private final Clock clock;

    /** @param sentences as pasted, one a line */
    record DecodeRequest(String sentences) {}

    DecodeController(Clock clock) {
        this.clock = clock;
    }

    /** Stores nothing. A line that cannot be read is an item with a problem, not a fault of the request. */
    @PostMapping("/api/v1/decode")
    @Body(DecodeRequest.class)
    Page<Explanation> decodeSentences(@RequestBody JsonNode json) {
        Input body = Input.of(json);
        Input sentences = body.get("sentences");
        String text = sentences.required().text(MOST_CHARACTERS);
        body.rejectUnknown();
        List<Explanation> explanations = text == null ? List.of() : Explanation.of(text, clock);
        if (explanations.size() > MOST_EXPLANATIONS) {
            sentences.fault("must be at most " + MOST_EXPLANATIONS + " sentences; the decode command reads any number");
        }
        body.findings().refuseIfFaulty();
        return Page.of(explanations);
    }
}

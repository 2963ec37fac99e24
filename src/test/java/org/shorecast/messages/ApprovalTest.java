package org.shorecast.messages;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.dispatch.Shore.path;
import static org.shorecast.testing.Requests.circle;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.testing.Client;
import tools.jackson.databind.JsonNode;

class ApprovalTest extends OnTheShore {
    private final Radio guarded = shore.station(Map.of("requireApproval", true));
    private final Client person = shore.service().admin();
    private final Client system = shore.api();

    @Test
    void aNewMessageWaitsForAPersonOtherThanItsAuthor() {
        JsonNode waiting = person.post(
                        "/messages", circle(10, 100).on(guarded.id()).json())
                .expect(202);
        person.post(path(waiting) + "/publish").expect(202);
        person.post(decision(waiting, "approve")).expect(403);
        system.post(decision(waiting, "approve")).expect(403);
        shore.advance(ofMinutes(10));

        assertThat(shore.state(waiting)).isEqualTo("awaiting-approval");
        assertThat(shore.alarms("message:" + waiting.path("id").asString())).containsExactly("awaiting-approval");
        assertThat(guarded.received()).isEmpty();
        assertThat(person.post(decision(waiting, "reject")).ok().path("state").asString())
                .isEqualTo("draft");
    }

    @Test
    void onlyWhatTheApproverHasSeenGoesOut() {
        JsonNode seen = system.post(
                        "/messages", circle(10, 100).on(guarded.id()).json())
                .expect(202);
        JsonNode changed = system.put(path(seen), circle(10, 200).json()).expect(202);

        person.post(decision(seen, "approve")).expect(404);
        JsonNode approved = person.post(decision(changed, "approve")).ok();
        shore.settle();

        assertThat(guarded.received()).map(Received::radiusM).containsExactly(200);
        assertThat(warnings(approved)).isEmpty();
        assertThat(shore.alarms("message:" + seen.path("id").asString())).isEmpty();
    }

    @Test
    void theOldRevisionStaysOnTheAirUntilTheNewOneIsApproved() {
        JsonNode notice = live();
        JsonNode waiting =
                system.put(path(notice), circle(10, 200).on(radio.id()).json()).expect(202);
        person.put(path(notice), circle(10, 300).json()).expect(409);
        shore.advance(ofMinutes(7));
        assertThat(guarded.received()).map(Received::radiusM).containsExactly(100, 100);
        assertThat(system.get("/approvals").items()).containsExactly(waiting.path("approval"));

        JsonNode approved = person.post(decision(waiting, "approve")).ok();
        shore.settle();
        assertThat(approved.path("updatedBy").asString()).isEqualTo("key:operator");
        assertThat(radio.last().radiusM()).isEqualTo(200);
        assertThat(guarded.last().isCancellation()).isTrue();
    }

    @Test
    void cancellingNeedsNobodyAndWithdrawsWhatWaits() {
        JsonNode notice = live();
        JsonNode waiting = system.put(path(notice), circle(10, 200).json()).expect(202);

        shore.cancel(notice);
        shore.settle();

        assertThat(guarded.last().isCancellation()).isTrue();
        person.post(decision(waiting, "approve")).expect(404);
    }

    private JsonNode live() {
        JsonNode waiting = system.post(
                        "/messages", circle(10, 100).on(guarded.id()).json())
                .expect(202);
        JsonNode notice = person.post(decision(waiting, "approve")).ok();
        shore.settle();
        return notice;
    }

    private static String decision(JsonNode message, String verb) {
        return "/approvals/" + message.at("/approval/id").asString() + "/" + verb;
    }
}

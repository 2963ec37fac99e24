package org.shorecast.messages;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.dispatch.Shore.path;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.outline;
import static org.shorecast.testing.Requests.text;

import java.util.List;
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

    @Test
    void aLargeRequestCanBeApproved() {
        String large = outline(2000).on(guarded.id()).json();
        JsonNode waiting = system.post("/messages", large).expect(202);
        person.post(decision(waiting, "approve")).ok();
        JsonNode revision = system.put(path(waiting), outline(2100).json()).expect(202);

        assertThat(large).hasSizeGreaterThan(16 << 10);
        assertThat(person.post(decision(revision, "approve"))
                        .ok()
                        .path("revision")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void theApproverSeesALinkedTextThatComesAlongAndMustLookAgainIfItChanges() {
        JsonNode notice = shore.publish(circle(10, 100).on(radio.id()));
        JsonNode text = shore.publish(text("Keep clear").linkedTo(notice));
        String moved = circle(10, 100).on(guarded.id()).json();
        JsonNode seen = system.put(path(notice), moved).expect(202);
        assertThat(seen.at("/approval/linkedTexts/0/text").asString()).isEqualTo("Keep clear");
        assertThat(warnings(person.post("/preview?revises=" + notice.path("id").asString(), moved)
                        .ok()))
                .anyMatch(warning -> warning.contains("Keep clear"));

        shore.revise(text, text("Something else").linkedTo(notice));
        person.post(decision(seen, "approve")).expect(404);
        shore.settle();
        assertThat(guarded.received()).isEmpty();

        JsonNode current = shore.read(notice);
        assertThat(current.at("/approval/linkedTexts/0/text").asString()).isEqualTo("Something else");
        assertThat(shore.alarms(notice)).containsExactly("awaiting-approval");
        person.post(decision(current, "approve")).ok();
        shore.settle();
        assertThat(guarded.received()).map(Received::fi).containsExactly(22, 29);
    }

    @Test
    void whoeverWroteTheDraftCannotApproveItWhenAColleagueHasPressedPublish() {
        JsonNode draft = person.post(
                        "/messages",
                        circle(10, 100).on(guarded.id()).top("draft", true).json())
                .expect(201);
        JsonNode waiting = system.post(path(draft) + "/publish").expect(202);

        person.post(decision(waiting, "approve")).expect(403);
        assertThat(waiting.at("/approval/authors")).map(JsonNode::asString).containsExactly("admin", "key:operator");
        person.put("/users/second", Map.of("role", "operator", "password", "a second person's password"))
                .ok();
        shore.service()
                .anonymous()
                .basic("second", "a second person's password")
                .post(decision(waiting, "approve"))
                .ok();
    }

    @Test
    void norWhoeverWroteWhatAColleagueBringsToAGuardedStation() {
        JsonNode own =
                person.post("/messages", circle(10, 100).on(radio.id()).json()).expect(201);
        JsonNode withOwnText = shore.publish(circle(10, 100).on(radio.id()));
        person.post("/messages", text("Keep clear").linkedTo(withOwnText).json())
                .expect(201);

        for (JsonNode message : List.of(own, withOwnText)) {
            JsonNode waiting = system.put(
                            path(message), circle(10, 100).on(guarded.id()).json())
                    .expect(202);
            person.post(decision(waiting, "approve")).expect(403);
        }
    }

    @Test
    void askingForARevisionAndRejectingItLeaveTheMessageUnconfirmed() {
        guarded.transponder().acknowledging(ship -> false);
        JsonNode text = system.post(
                        "/messages", text("Call VTS").on(guarded.id()).to(SHIP).json())
                .expect(202);
        assertThat(text.at("/delivery/0/reason").asString()).isEqualTo("approval");
        person.post(decision(text, "approve")).ok();
        shore.advance(ofMinutes(20));

        JsonNode waiting =
                system.put(path(text), text("Call VTS now").to(SHIP).json()).expect(202);
        assertThat(shore.alarms(text)).containsExactlyInAnyOrder("unconfirmed", "awaiting-approval");
        person.post(decision(waiting, "reject")).ok();
        assertThat(shore.alarms(text)).containsExactly("unconfirmed");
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

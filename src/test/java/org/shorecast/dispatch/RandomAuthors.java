package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.shorecast.dispatch.Story.Version;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** Authors who write, revise, approve and cancel at random, and keep the {@link Story} of each message. */
final class RandomAuthors {
    private static final List<String> KINDS =
            List.of("notice", "notice", "notice", "route", "route", "text", "tidal", "weather");

    final List<Story> stories = new ArrayList<>();
    final Map<String, Integer> done = new TreeMap<>();
    private final Map<Story, Version> awaitingApproval = new LinkedHashMap<>();
    private final Shore shore;
    private final Random random;
    private final List<Radio> stations;
    private final List<Ship> ships;
    private int serial;

    RandomAuthors(Shore shore, Random random, List<Radio> stations, List<Ship> ships) {
        this.shore = shore;
        this.random = random;
        this.stations = stations;
        this.ships = ships;
    }

    void writeNew() {
        writeAtRandom(new Story(KINDS.get(random.nextInt(KINDS.size())), null));
    }

    void linkAText() {
        pick(story -> story.isLive(shore.now()) && story.hasCancellation())
                .ifPresent(parent -> writeAtRandom(new Story("text", parent)));
    }

    /** Everything is drawn afresh. */
    void revise() {
        pick(story -> story.isLive(shore.now())).ifPresent(this::writeAtRandom);
    }

    /** Ends a notice or route within minutes, where it is. */
    void shorten() {
        pick(story -> story.hasCancellation() && story.isLive(shore.now())).ifPresent(story -> {
            Version was = story.current();
            write(story, was.stations(), was.destination(), shore.now(), shore.in(minutes(1, 10)), was.every(), false);
        });
    }

    Story notice(Radio station, boolean distress) {
        var story = new Story("notice", null);
        write(story, List.of(station.id()), null, shore.now(), shore.in(minutes(30, 90)), minutes(25, 60), distress);
        return story;
    }

    void cancel() {
        pick(story -> story.isLive(shore.now())).ifPresent(this::cancel);
    }

    void cancel(Story story) {
        if (stories.contains(story) && story.isLive(shore.now())) {
            shore.cancel(story.answer);
            story.cancelledAt = shore.now();
            count("cancellations");
        }
    }

    void giveUp() {
        List<JsonNode> cancelling = shore.api().all("/messages?limit=1000&state=cancelling");
        pick(story -> cancelling.stream()
                        .anyMatch(answer -> answer.path("id").asString().equals(story.id())))
                .ifPresent(story -> {
                    shore.api().post(Shore.path(story.answer) + "/give-up").ok();
                    story.givenUp = true;
                    count("given up");
                });
    }

    /** Approves or rejects the request that has waited longest. */
    void decide() {
        awaitingApproval.keySet().stream().findFirst().ifPresent(story -> {
            Version asked = awaitingApproval.remove(story);
            JsonNode approval = shore.read(story.answer).path("approval");
            if (approval.isMissingNode()) {
                return;
            }
            String path = "/approvals/" + approval.path("id").asString();
            Answer answer =
                    random.nextInt(5) == 0 ? null : shore.service().admin().post(path + "/approve");
            if (answer != null && answer.status() == 200) {
                published(story, asked, answer.json());
                count("approvals");
                return;
            }
            // Its end, or its parent's, may have come while it waited.
            assertThat(answer == null ? 409 : answer.status()).isIn(409, 422);
            shore.api().post(path + "/reject").ok();
        });
    }

    /** Reads which delivered messages the service has ended for their linkage IDs. */
    void noteFreedIds() {
        for (JsonNode entry :
                shore.service().admin().get("/audit?actor=system&limit=20").items()) {
            stories.stream()
                    .filter(story -> entry.path("action").asString().equals("message.free-linkage-id"))
                    .filter(story -> entry.path("subject").asString().equals("message:" + story.id())
                            && story.cancelledAt == null)
                    .forEach(story -> {
                        story.cancelledAt = Instant.parse(entry.path("at").asString());
                        story.givenUp = true;
                        count("freed IDs");
                    });
        }
    }

    private void writeAtRandom(Story story) {
        Instant now = shore.now();
        Instant start = random.nextInt(8) == 0 ? now.plus(minutes(1300, 1700)) : now;
        Instant end = switch (random.nextInt(14)) {
            case 0 -> null;
            case 1 -> start.plus(Duration.ofDays(random.nextBoolean() ? 30 : 1800));
            default -> start.plus(minutes(20, 500));
        };
        Duration every = minutes(end == null || end.isAfter(now.plus(Duration.ofDays(1))) ? 120 : 25, 180);
        List<String> on = stations.stream()
                .filter(each -> random.nextInt(3) == 0)
                .map(Radio::id)
                .toList();
        on = on.isEmpty() ? List.of(stations.get(0).id()) : on;
        String destination = random.nextInt(3) == 0 ? ship() : null;
        if (story.kind.equals("tidal")) {
            start = now.plus(minutes(5, 600)).truncatedTo(ChronoUnit.MINUTES);
            end = start.plus(minutes(20, 200));
            destination = ship();
        } else if (story.kind.equals("weather")) {
            start = now.truncatedTo(ChronoUnit.MINUTES);
            end = start.plus(Duration.ofMinutes(30));
            every = Duration.ofMinutes(12);
            destination = null;
        }
        write(story, on, destination, start, end, every, story.kind.equals("notice") && random.nextInt(10) == 0);
    }

    private void write(
            Story story,
            List<String> on,
            String destination,
            Instant start,
            Instant end,
            Duration every,
            boolean distress) {
        Requests request = content(story, start, end, distress).top("urgent", random.nextInt(6) == 0);
        Duration lead = story.kind.equals("text") ? Duration.ZERO : Duration.ofHours(24);
        if (story.hasCancellation() && random.nextInt(3) == 0) {
            lead = minutes(0, 1440);
            request.top("lead", lead.toString());
        }
        if (story.parent == null) {
            request.on(on.toArray(String[]::new)).to(destination).every(every);
        }
        boolean isNew = story.answer == null;
        Answer answer = isNew
                ? shore.api().post("/messages", request.json())
                : shore.api().put(Shore.path(story.answer), request.json());
        if (answer.status() == 409 && answer.text().contains("inkage ID") && !(distress && isNew && on.size() == 1)) {
            count("refused for want of an ID");
            return;
        }
        var asked = new Version(
                null,
                on,
                destination,
                story.parent == null ? start : shore.now(),
                story.parent == null ? end : null,
                every,
                lead,
                distress,
                null);
        awaitingApproval.remove(story);
        if (answer.status() == 202) {
            story.answer = answer.json();
            awaitingApproval.put(story, asked);
        } else {
            published(story, asked, answer.ok());
        }
    }

    private void published(Story story, Version asked, JsonNode answer) {
        story.answer = answer;
        story.tookARestingId |= answer.path("warnings").toString().contains("before its rest is over");
        if (story.versions.isEmpty()) {
            stories.add(story);
        }
        story.versions.add(asked.published(shore.now(), answer));
        count(story.versions.size() == 1 ? "messages" : "revisions");
    }

    private Requests content(Story story, Instant start, Instant end, boolean distress) {
        var position = Map.of("lat", 50 + ++serial / 1000.0, "lon", 10);
        Requests request = switch (story.kind) {
            case "notice" ->
                Requests.circle(distress ? 74 : 10, serial)
                        .with("text", random.nextInt(4) == 0 ? ("Notice " + serial + ". ").repeat(6) : null);
            case "route" -> Requests.route(2).with("waypoints", List.of(position, Map.of("lat", 49, "lon", 9)));
            case "tidal" -> Requests.tidalWindow(start, end);
            case "weather" -> Requests.weather(start).with("position", position);
            default -> Requests.text("Text " + serial);
        };
        if (story.parent != null) {
            return request.linkedTo(story.parent.answer);
        }
        if (story.kind.equals("tidal")) {
            request.content().withObject("/windows/0").putPOJO("position", position);
        } else if (!story.kind.equals("weather")) {
            request.starting(start).with("end", end == null ? null : end.toString());
        }
        return request;
    }

    private Optional<Story> pick(Predicate<Story> test) {
        List<Story> fitting = stories.stream().filter(test).toList();
        return fitting.isEmpty() ? Optional.empty() : Optional.of(fitting.get(random.nextInt(fitting.size())));
    }

    private void count(String what) {
        done.merge(what, 1, Integer::sum);
    }

    private String ship() {
        return ships.get(random.nextInt(ships.size())).mmsi;
    }

    private Duration minutes(int least, int most) {
        return Duration.ofMinutes(random.nextInt(least, most));
    }
}

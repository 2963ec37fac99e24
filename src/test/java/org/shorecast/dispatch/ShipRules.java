package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.shorecast.ais.Bits;
import org.shorecast.dispatch.AirRules.Outage;
import org.shorecast.dispatch.Ship.OnAir;
import org.shorecast.dispatch.Story.Version;
import tools.jackson.databind.JsonNode;

/** Holds what the API says at one moment against what the authors want and what the ships have got. */
final class ShipRules {
    /** The longest that anything owed may wait without an alarm, and a minute. */
    private static final Duration LATE = Duration.ofMinutes(6);

    private final Shore shore;
    private final Sea sea;
    private final List<Story> stories;
    private final Instant now;
    private final Map<String, JsonNode> answers = new HashMap<>();
    private final Map<String, Set<String>> alarms = new HashMap<>();
    private final Map<Bits, Source> sources = new HashMap<>();

    private record Source(Story story, Version version) {}

    ShipRules(Shore shore, Sea sea, List<Story> stories) {
        this.shore = shore;
        this.sea = sea;
        this.stories = stories;
        this.now = shore.now();
        shore.api()
                .all("/messages?limit=1000&from=" + now.minus(Duration.ofHours(2)))
                .forEach(message -> answers.put(message.path("id").asString(), message));
        shore.api()
                .all("/alarms?limit=1000")
                .forEach(alarm -> alarms.computeIfAbsent(alarm.path("subject").asString(), subject -> new HashSet<>())
                        .add(alarm.path("kind").asString()));
        for (Story story : stories) {
            story.versions.forEach(
                    version -> sources.put(Story.identity(version.payloads().get(0)), new Source(story, version)));
        }
    }

    /** Returns how many claims were checked. */
    int theApiClaimsNoMoreThanShipsGot() {
        int claims = 0;
        for (Story story :
                stories.stream().filter(each -> answers.containsKey(each.id())).toList()) {
            JsonNode answer = answer(story);
            if (answer.path("state").asString().equals("delivered")
                    && !answer.path("simulated").asBoolean()) {
                assertThat(shipHasAll(story)).as("%s is delivered", story).isTrue();
            }
            for (JsonNode delivery : answer.path("delivery")) {
                String status = delivery.path("status").asString();
                for (Radio radio : sea.among(List.of(delivery.path("station").asString()))) {
                    if (status.equals("sent") || status.equals("delivered")) {
                        assertThat(isTrue(
                                        story,
                                        radio,
                                        status,
                                        delivery.path("cancellation").asBoolean()))
                                .as("%s says %s", story, delivery)
                                .isTrue();
                        claims++;
                    }
                }
            }
        }
        sea.ships.forEach(ship -> ship.shows(now).forEach(this::isAdmitted));
        return claims;
    }

    private boolean isTrue(Story story, Radio radio, String status, boolean cancellation) {
        if (!cancellation) {
            return status.equals("delivered")
                    ? shipHasAll(story)
                    : story.current().payloads().stream().allMatch(payload -> sea.hasAired(radio, payload));
        }
        if (status.equals("sent")) {
            return sea.aired(radio, story.linkageId(), story.began()).stream().anyMatch(Received::isCancellation);
        }
        return sea.ships.stream()
                .flatMap(ship -> ship.cancellationsHeard.stream())
                .anyMatch(heard -> samePool(heard.radio(), radio)
                        && heard.copy().linkageId() == story.linkageId()
                        && !heard.copy().at().isBefore(story.began()));
    }

    private boolean shipHasAll(Story story) {
        // A text that is over does not follow its parent's later revisions.
        Ship ship = sea.ship(story.root().at(story.until(story.current())).destination());
        return story.current().payloads().stream().map(Story::identity).allMatch(ship.heard::contains);
    }

    /** What a ship shows is in {@code mayHold}, unless its station has broadcast something since that she missed. */
    private void isAdmitted(OnAir shown) {
        Story story = source(shown).story();
        if (story.givenUp
                || endsWithinAMinute(shown.copy())
                || !missedSince(shown).isEmpty()) {
            return;
        }
        assertThat(answer(story)
                        .path("delivery")
                        .valueStream()
                        .filter(delivery -> delivery.path("station")
                                .asString()
                                .equals(shown.radio().id()))
                        .flatMap(delivery -> delivery.path("mayHold").valueStream()))
                .as("a ship shows %s of %s: %s", shown, story, answer(story).path("delivery"))
                .isNotEmpty();
    }

    private List<Received> missedSince(OnAir shown) {
        Received copy = shown.copy();
        return sea.aired(shown.radio(), copy.linkageId(), copy.at()).stream()
                .filter(later -> copy.destination() == null && later.destination() == null)
                .filter(later ->
                        !later.message().payload().equals(copy.message().payload()))
                .toList();
    }

    /** Returns how many things were owed and late. */
    int whateverIsOwedAndLateHasAnAlarm(List<Outage> outages) {
        int late = 0;
        for (Story story : stories.stream().filter(this::hasSettled).toList()) {
            Version version = story.current();
            if (story.isLive(now) && !story.opens().isAfter(now.minus(LATE)) && isUnsent(story)) {
                assertThat(alarms(story))
                        .as("%s has not gone out: %s", story, answer(story).path("delivery"))
                        .containsAnyOf("message-late", "unconfirmed");
                late++;
            } else if (story.parent == null && story.hasExpired(now) && isUnsent(story)) {
                assertThat(alarms(story)).as("%s expired unsent", story).contains("expired-unsent");
            }
            for (Radio radio : story.hasCancellation() && !story.givenUp ? sea.stations : List.<Radio>of()) {
                if (owesCancellation(story, radio)) {
                    assertThat(alarms(story))
                            .as(
                                    "%s is not cancelled on %s: %s",
                                    story, radio.id(), answer(story).path("delivery"))
                            .contains("cancellation-late");
                    assertThat(answer(story).path("state").asString())
                            .as("%s", story)
                            .isNotEqualTo("cancelled");
                    late++;
                } else if (story.wants(radio, null, now)
                        && repeatIsOverdue(story, version, radio)
                        && !isCatchingUp(radio, outages)) {
                    assertThat(alarms(story).size()
                                    + alarms.getOrDefault("station:" + radio.id(), Set.of())
                                            .size())
                            .as("%s is not repeated on %s", story, radio.id())
                            .isPositive();
                }
            }
        }
        return late;
    }

    private boolean hasSettled(Story story) {
        Instant since = now.minus(LATE);
        return story.lastChange().isBefore(since)
                && story.root().lastChange().isBefore(since)
                && story.isLive(now) == story.isLive(since);
    }

    /** A broadcast is owed on each station, and an addressed message on any. */
    private boolean isUnsent(Story story) {
        Version routing = story.root().current();
        List<Radio> stations = sea.among(routing.stations());
        Predicate<Radio> unsent =
                radio -> !sea.hasAired(radio, story.current().payloads().get(0));
        return !stations.isEmpty()
                && (routing.destination() == null
                        ? stations.stream().anyMatch(unsent)
                        : stations.stream().allMatch(unsent));
    }

    /** The station's last word on it was a broadcast that is not wanted any more, or a ship shows what it sent her. */
    private boolean owesCancellation(Story story, Radio radio) {
        Predicate<Received> unwanted = copy -> !copy.isCancellation()
                && source(new OnAir(radio, copy)).story() == story
                && !endsWithinAMinute(copy)
                && !story.wants(radio, copy.destination(), now);
        Optional<Received> lastBroadcast = sea.aired(radio, story.linkageId(), story.began()).stream()
                .filter(copy -> copy.destination() == null)
                .reduce((older, newer) -> newer);
        return lastBroadcast.filter(unwanted).isPresent()
                || sea.ships.stream()
                        .flatMap(ship -> ship.shows(now).stream())
                        .anyMatch(shown -> shown.radio() == radio
                                && shown.copy().destination() != null
                                && unwanted.test(shown.copy()));
    }

    /** The alarm of an outage clears at its end, and the repeats that it held up then take a few minutes to go out. */
    private boolean isCatchingUp(Radio radio, List<Outage> outages) {
        return outages.stream()
                .anyMatch(
                        outage -> (outage.station() == null || outage.station().equals(radio.id()))
                                && outage.to().isAfter(now.minus(LATE)));
    }

    private boolean repeatIsOverdue(Story story, Version version, Radio radio) {
        Instant since = now.minus(version.every()).minus(LATE.multipliedBy(3));
        return story.opens().isBefore(since)
                && radio.received(request -> request.at().isAfter(since)
                                && request.isDrawn()
                                && request.linkageId() == story.linkageId())
                        .isEmpty();
    }

    /** Where the displays of ships that have heard every station for a while differ from what the authors want. */
    Set<String> differences() {
        var differences = new TreeSet<String>();
        for (Ship ship :
                sea.ships.stream().filter(each -> !each.inRangeOf.isEmpty()).toList()) {
            List<OnAir> shows = ship.shows(now);
            for (OnAir shown : shows) {
                if (!isWanted(shown) && !isAStatedLimit(shown)) {
                    differences.add(ship.mmsi + " shows " + shown.copy().linkageId() + " from "
                            + shown.radio().id() + " of " + shown.copy().at() + ", for "
                            + source(shown).story());
                }
            }
            for (Story story : stories.stream().filter(Story::hasCancellation).toList()) {
                if (lacks(ship, shows, story)) {
                    differences.add(ship.mmsi + " lacks " + story);
                }
            }
        }
        return differences;
    }

    private boolean isWanted(OnAir shown) {
        Source source = source(shown);
        return source.version() == source.story().current()
                && sea.stations.stream()
                        .anyMatch(radio -> samePool(radio, shown.radio())
                                && source.story().wants(radio, shown.copy().destination(), now));
    }

    private boolean lacks(Ship ship, List<OnAir> shows, Story story) {
        Predicate<Radio> shown = radio -> shows.stream()
                .anyMatch(each -> samePool(each.radio(), radio) && source(each).version() == story.current());
        List<Radio> toHer = sea.stations.stream()
                .filter(radio -> story.wants(radio, ship.mmsi, now))
                .toList();
        return sea.stations.stream().anyMatch(radio -> story.wants(radio, null, now) && !shown.test(radio))
                || (!toHer.isEmpty()
                        && toHer.stream().noneMatch(shown)
                        && !alarms(story).contains("unconfirmed"));
    }

    /** The cases that docs/rules-of-the-air.md lists under "What can stay on a ship". */
    private boolean isAStatedLimit(OnAir shown) {
        Story story = source(shown).story();
        if (story.givenUp) {
            return true;
        } else if (shown.copy().destination() != null) {
            return story.isLive(now) && !Collections.disjoint(alarms(story), Set.of("unconfirmed", "message-late"));
        }
        List<Received> missed = missedSince(shown);
        boolean missedTheHourOfCancellations = shown.copy().endOnAir() == null
                && missed.stream().anyMatch(Received::isCancellation)
                && shown.radio()
                                .received(request ->
                                        request.at().isAfter(shown.copy().at())
                                                && request.isDrawn()
                                                && request.isCancellation()
                                                && request.linkageId() == story.linkageId())
                                .size()
                        >= 3;
        return missedTheHourOfCancellations || (story.hasExpired(now) && missedAProvenEarlierEnd(shown, story));
    }

    private boolean missedAProvenEarlierEnd(OnAir shown, Story story) {
        int revision = story.versions.indexOf(source(shown).version()) + 1;
        return !missedSince(shown).isEmpty()
                && shore.api().all(Shore.path(story.answer) + "/transmissions?limit=1000").stream()
                        .anyMatch(sent -> sent.path("station")
                                        .asString()
                                        .equals(shown.radio().id())
                                && sent.path("outcome").asString().equals("transmitted")
                                && sent.path("revision").asInt() > revision);
    }

    /** An end is rounded up to the minute on the air. */
    private boolean endsWithinAMinute(Received copy) {
        return copy.endOnAir() != null && !copy.endOnAir().isAfter(now.plusSeconds(60));
    }

    private Source source(OnAir shown) {
        return sources.get(Story.identity(shown.copy().message().payload()));
    }

    private JsonNode answer(Story story) {
        return answers.containsKey(story.id()) ? answers.get(story.id()) : shore.read(story.answer);
    }

    private Set<String> alarms(Story story) {
        return alarms.getOrDefault("message:" + story.id(), Set.of());
    }

    private static boolean samePool(Radio a, Radio b) {
        return a.mmsi().linkagePool() == b.mmsi().linkagePool();
    }
}

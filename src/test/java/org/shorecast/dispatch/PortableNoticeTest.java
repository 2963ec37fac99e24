package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.outline;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

/** A notice in portable pieces on the air, and what else keeps a notice on OpenCPN's screen or takes it off. */
class PortableNoticeTest extends OnTheShore {
    private static final Map<String, String> PORTABLE = Map.of("drawing", "portable");

    /** Bits from the DAC on: a header of 71, and 87 for each sub-area, in whole bytes. */
    private static final int CIRCLE_ALONE = 160;

    private static final int WITH_SECTOR = 248;

    @Test
    void aStationsDefaultAppliesUnlessTheRequestChooses() {
        Radio portable = shore.station(PORTABLE);

        assertThat(List.of(
                        divers().on(radio.id()),
                        divers().on(portable.id()),
                        divers().on(radio.id(), portable.id()),
                        divers().on(portable.id()).top("drawing", "standard")))
                .map(request -> shore.publish(request).path("drawing").asString())
                .containsExactly("standard", "portable", "portable", "standard");
        shore.advance(ofMinutes(1));

        assertThat(radio.received())
                .map(request -> request.message().payload().length())
                .containsExactly(CIRCLE_ALONE, WITH_SECTOR);
    }

    @Test
    void thePiecesAreRevisedAndCancelledAsOneAcrossADeadLinkAndARestart() {
        JsonNode notice = shore.publish(inPieces(20).on(radio.id()));
        shore.advance(ofMinutes(2));
        Set<Integer> first = ids(Received::isNotice);

        radio.unplug();
        shore.revise(notice, inPieces(8).on(radio.id()));
        shore.restartDispatch(ofMinutes(1));
        radio.received().clear();
        radio.plugIn();
        shore.advance(ofMinutes(10));

        assertThat(first).hasSize(3);
        assertThat(ids(request -> !request.isCancellation())).containsExactly(linkageId(notice));
        assertThat(ids(Received::isCancellation)).hasSize(2).doesNotContain(linkageId(notice));

        shore.cancel(notice);
        shore.advance(ofMinutes(10));
        assertThat(ids(Received::isCancellation)).isEqualTo(first);
    }

    @Test
    void aReissueKeepsItsDrawingThoughTheStationsDefaultHasChanged() {
        Radio portable = shore.station(PORTABLE);
        JsonNode notice =
                shore.publish(divers().on(portable.id()).every("PT24H").until(shore.in(ofDays(400))));
        shore.change(portable, Map.of("drawing", "standard")).ok();

        shore.advance(ofDays(200));

        assertThat(portable.received())
                .map(Received::endOnAir)
                .map(Object::toString)
                .satisfies(ends -> assertThat(Set.copyOf(ends)).hasSizeGreaterThan(1));
        assertThat(portable.received())
                .allMatch(request -> request.message().payload().length() == WITH_SECTOR);
        assertThat(shore.read(notice).path("drawing").asString()).isEqualTo("portable");
    }

    @Test
    void whatAnApproverSawIsWhatGoesOut() {
        Radio guarded = shore.station(Map.of("drawing", "portable", "requireApproval", true));
        JsonNode waiting =
                shore.api().post("/messages", divers().on(guarded.id()).json()).expect(202);
        shore.change(guarded, Map.of("drawing", "standard")).ok();

        JsonNode approved = shore.service()
                .admin()
                .post("/approvals/" + shore.read(waiting).at("/approval/id").asString() + "/approve")
                .ok();
        shore.settle();

        assertThat(approved.path("drawing").asString()).isEqualTo("portable");
        assertThat(guarded.last().message().payload().length()).isEqualTo(WITH_SECTOR);
    }

    /** With the notice's real start, OpenCPN goes on drawing it. */
    @Test
    void aCancellationsStartIsNotAvailable() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.advance(ofMinutes(1));
        shore.cancel(notice);
        shore.advance(ofMinutes(1));

        Received cancellation = radio.received(Received::isCancellation).get(0);
        assertThat(List.of(
                        cancellation.field(33, 4),
                        cancellation.field(37, 5),
                        cancellation.field(42, 5),
                        cancellation.field(47, 6)))
                .containsExactly(0, 0, 24, 60);
    }

    @Test
    void aStationThatSendsNoticesAndNoPositionForTenMinutesHasAnAlarmUntilItReports() {
        radio.reportsPosition(false);
        shore.publish(divers().on(radio.id()).every("PT1M"));

        shore.advance(ofMinutes(9));
        assertThat(shore.alarms(radio)).isEmpty();
        shore.advance(ofMinutes(2));
        assertThat(shore.alarms(radio)).containsExactly("no-position-report");
        shore.restartDispatch(ofMinutes(1));
        shore.advance(ofMinutes(2));
        assertThat(shore.alarms(radio)).containsExactly("no-position-report");

        radio.reportsPosition(true);
        shore.advance(ofMinutes(2));
        assertThat(shore.alarms(radio)).isEmpty();
    }

    @Test
    void thereIsNoSuchAlarmWithoutNoticesOnASimulatorOrWhereTheLineCannotTell() {
        Radio simulator = shore.simulator();
        Radio withoutEcho = shore.station();
        withoutEcho.lose("VDO");
        List<Radio> all = List.of(radio, simulator, withoutEcho);
        all.forEach(each -> each.reportsPosition(false));
        shore.publish(Requests.route(3).on(radio.id()));
        shore.publish(divers().on(simulator.id(), withoutEcho.id()));

        shore.advance(ofMinutes(30));

        assertThat(all).flatMap(shore::alarms).isEmpty();
    }

    private static Requests inPieces(int corners) {
        return outline(corners).top("fit", "exact").top("drawing", "portable");
    }

    private Set<Integer> ids(Predicate<Received> test) {
        return radio.received(test).stream().map(Received::linkageId).collect(Collectors.toSet());
    }
}

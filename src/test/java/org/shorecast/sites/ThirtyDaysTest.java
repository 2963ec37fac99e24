package org.shorecast.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.testing.LocalWeb;
import org.shorecast.testing.Requests;

/** A tide gauge that comes and goes, on a link that is asked for more than it has. Judged by the bits that arrive. */
class ThirtyDaysTest extends AtASite {
    private static final Duration STEP = Duration.ofMinutes(12);
    private static final Duration MAX_AGE = Duration.ofMinutes(30);
    private static final Duration LONGEST_GAP = Duration.ofMinutes(12);

    private final Random random = new Random(30);
    /** When a poll found a reading, to that reading's time. */
    private final NavigableMap<Instant, Instant> found = new TreeMap<>();

    private volatile boolean down;

    @Test
    void thereIsNoGapWhileReadingsAreFreshAndNoStaleValueIsSent() {
        Radio busy = shore.station(Map.of("slotsPerMinute", 4));
        shore.skip(Duration.between(shore.now(), minutesAgo(-1)));
        web.route("/coops", exchange -> {
            Instant at = minutesAgo(5);
            if (down) {
                LocalWeb.answer(
                        exchange,
                        at.getEpochSecond() % 7 < 4 ? 200 : 502,
                        "{\"error\": {\"message\": \"No data was found.\"}}");
            } else {
                found.put(shore.now(), at);
                LocalWeb.answer(
                        exchange,
                        200,
                        "{\"data\": [{\"t\": \"%s\", \"v\": \"%s\", \"s\": \"0.01\", \"f\": \"0,0,0,0\", \"q\": \"p\"}]}"
                                .formatted(CO_OPS_TIME.format(at), centimetres(at) / 100.0));
            }
        });
        putSite("""
                'stations': ['%s'], 'broadcasts': [{'type': 'met-hydro', 'every': 'PT12M'}],
                'feeds': [{'type': 'coops', 'station': '1', 'products': ['water_level'], 'datum': 'MLLW'}]""".formatted(busy.id())).ok();

        Instant end = shore.in(Duration.ofDays(30));
        for (int step = 0; shore.now().isBefore(end); step++) {
            down = random.nextInt(100) < (down ? 85 : 10);
            if (step % 240 == 0) {
                // Ten times what the link can carry, for an hour.
                IntStream.range(0, 4)
                        .forEach(i -> shore.publish(
                                Requests.divers().on(busy.id()).every("PT12S").until(shore.in(Duration.ofHours(1)))));
                // New messages rank with a new level; their repeats do not.
                minutesPass(3);
            }
            poll();
            shore.advance(STEP.plusMinutes(random.nextInt(10)));
        }

        List<Received> reports = busy.received(request -> request.fi() == 31);
        assertThat(busy.received(Received::isNotice).size()).isGreaterThan(500);
        assertThat(reports.size()).isGreaterThan(1000);
        reports.forEach(this::isTheLatestAndFresh);
        var sent = reports.stream().map(Received::at).collect(Collectors.toCollection(TreeSet::new));
        found.keySet()
                .forEach(at -> assertThat(sent.ceiling(at))
                        .as("the level found at %s", at)
                        .isBeforeOrEqualTo(at.plusSeconds(60)));
        int silences = 0;
        for (Instant at : sent.headSet(end.minus(LONGEST_GAP))) {
            Instant deadline = at.plus(LONGEST_GAP);
            Instant next = Objects.requireNonNullElse(sent.higher(at), Instant.MAX);
            if (next.isAfter(deadline)) {
                silences++;
                assertThat(found.floorEntry(at).getValue().plus(MAX_AGE))
                        .as("the gap after %s", at)
                        .isBefore(deadline);
            }
        }
        assertThat(silences).isGreaterThan(50);
    }

    private void isTheLatestAndFresh(Received report) {
        // A report may leave in the instant of a poll, just before it.
        Instant observed = Instant.parse(content(report).path("observedAt").asString());
        assertThat(Stream.of(found.floorEntry(report.at()), found.lowerEntry(report.at()))
                        .filter(Objects::nonNull)
                        .map(Map.Entry::getValue))
                .contains(observed);
        assertThat(observed.plus(MAX_AGE)).isAfterOrEqualTo(report.at());
        assertThat(report.field(161, 12) - 1000).isEqualTo(centimetres(observed));
    }

    private static int centimetres(Instant at) {
        return (int) Math.round(200 + 150 * Math.sin(at.getEpochSecond() * 2 * Math.PI / 44_712));
    }
}

package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.text;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.simulator.Aired;
import org.shorecast.simulator.Quirk;
import tools.jackson.databind.JsonNode;

/** The service against each way in which the simulator can misbehave, judged by what really went on the air. */
class QuirkSurvivalTest extends OnTheShore {
    private static final Set<Quirk> NOTHING_GOES_OUT = EnumSet.of(Quirk.TRANSMITTER_OFF, Quirk.WRONG_BAUD);
    private static final Set<Quirk> LOSSY = EnumSet.of(
            Quirk.MISSING_ABK, Quirk.REFUSALS, Quirk.TIGHT_QUOTA, Quirk.DROPS_LINES, Quirk.CORRUPTION, Quirk.REBOOTS);
    private static final Set<Quirk> NEVER_CONFIRMED =
            EnumSet.of(Quirk.NO_SHIP_ANSWERS, Quirk.TRANSMITTER_OFF, Quirk.WRONG_BAUD);

    private final List<Aired> aired = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SPLIT_PACKETS", "HALF_OPEN"})
    void messagesGetOutOrAnAlarmSaysSoAndNothingIsClaimedFalsely(Quirk quirk) {
        radio.transponder().with(Set.of(quirk)).onAir(aired::add);
        JsonNode notice = shore.publish(divers().on(radio.id()).every("PT1M"));
        JsonNode addressed = shore.publish(text("CALL THE PILOT").on(radio.id()).to(SHIP));
        shore.advance(Duration.ofSeconds(390));
        int beforeCancelling = radio.received().size();
        Envelope original = radio.received(request -> request.message().destination() == null)
                .get(0)
                .message();
        shore.cancel(notice);
        shore.advance(Duration.ofSeconds(170));

        assertThat(radio.received().subList(beforeCancelling, radio.received().size()))
                .noneMatch(request -> request.message().equals(original));
        transmissions().forEach(this::assertTrueToTheAir);
        if (NOTHING_GOES_OUT.contains(quirk)) {
            assertThat(aired).isEmpty();
            assertThat(shore.alarms("station:" + radio.id())).isNotEmpty();
        } else {
            assertThat(aired.stream()
                            .map(Aired::message)
                            .filter(bits -> bits.unsigned(0, 6) == 8)
                            .distinct())
                    .as("the notice and its cancellation")
                    .hasSize(2);
        }
        if (!NOTHING_GOES_OUT.contains(quirk) && !LOSSY.contains(quirk)) {
            assertThat(shore.outcomes(notice)).hasSizeGreaterThanOrEqualTo(9).containsOnly("transmitted");
        }
        assertThat(shore.state(addressed).equals("delivered")).isEqualTo(!NEVER_CONFIRMED.contains(quirk));
    }

    private List<JsonNode> transmissions() {
        return shore.api()
                .get("/stations/" + radio.id() + "/transmissions?limit=1000")
                .items();
    }

    private void assertTrueToTheAir(JsonNode transmission) {
        Instant at = Instant.parse(transmission.path("at").asString());
        var request = (Inbound.Request) SentenceReader.readAll(transmission
                        .path("sentences")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList())
                .get(0);
        Bits bits = request.from(radio.mmsi(), false).toBits();
        boolean wentOut = aired.stream()
                .anyMatch(one -> one.message().equals(bits)
                        && !one.at().isBefore(at)
                        && !one.at().isAfter(at.plusSeconds(15)));
        switch (transmission.path("outcome").asString()) {
            case "transmitted", "acknowledged", "unacknowledged" ->
                assertThat(wentOut).as("%s", transmission).isTrue();
            case "refused" ->
                assertThat(aired)
                        .as("%s", transmission)
                        .noneMatch(one -> one.message().equals(bits) && one.at().equals(at));
            case "written" -> assertThat(at).isAfter(shore.now().minusSeconds(45));
            default -> assertThat(transmission.path("detail").asString()).isNotEmpty();
        }
    }
}

package org.shorecast.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Mmsi;
import org.shorecast.testing.MovableClock;

class TransponderTest {
    private static final Instant START = Instant.parse("2026-06-01T12:30:00Z");
    private static final Mmsi STATION = Mmsi.parse("003669999");
    private static final String BBM = "!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17";
    private static final String ABM = "!AIABM,1,1,2,366123456,1,6,05p0BiAD80k1@DP,2*18";
    private static final String ECHO = "!ABVDO,1,1,,A,803Owsh0G@1;55@P3<51B0,4*67";
    private static final String ADDRESSED_ECHO = "!ABVDO,1,1,,A,603OwsqGBVL005p0BiAD80k1@DP,2*60";

    private final MovableClock clock = new MovableClock(START);
    private final List<String> said = new ArrayList<>();
    private final Transponder unit = new Transponder(STATION, clock, said::add).withoutReports();

    /** What the unit says until it has nothing left to do. */
    private List<String> answerTo(String... lines) {
        said.clear();
        List.of(lines).forEach(unit::accept);
        for (Optional<Instant> due = unit.advance(); due.isPresent(); due = unit.advance()) {
            clock.set(due.get());
        }
        return said;
    }

    @Test
    void aBroadcastIsEchoedAndConfirmed() {
        assertThat(answerTo(BBM)).containsExactly(ECHO, "$ABABK,,,8,4,3*58");
    }

    @Test
    void anAddressedMessageIsAcknowledgedByTheShip() {
        assertThat(answerTo(ABM))
                .containsExactly(ADDRESSED_ECHO, "!ABVDM,1,1,,A,75M:Ih00owvv,0*61", "$ABABK,366123456,A,6,2,0*26");
    }

    @Test
    void anUnansweredMessageIsRetriedThreeTimes() {
        unit.acknowledging(ship -> false);
        String retry = "!ABVDO,1,1,,A,603OwsqGBVL205p0BiAD80k1@DP,2*62";
        assertThat(answerTo(ABM)).containsExactly(ADDRESSED_ECHO, retry, retry, retry, "$ABABK,366123456,,6,2,1*66");
        assertThat(clock.instant()).isEqualTo(START.plusSeconds(24));
    }

    @Test
    void theQuotaRefusesUntilTheNextFrame() {
        IntStream.range(0, 20).forEach(i -> assertThat(answerTo(BBM)).contains(ECHO));
        assertThat(answerTo(BBM)).containsExactly("$ABABK,,,8,4,2*59");
        clock.advance(Duration.ofMinutes(1));
        assertThat(answerTo(BBM)).contains(ECHO);
    }

    @Test
    void aMessageOfTooManySlotsIsRefused() {
        unit.maxSlots(1);
        assertThat(answerTo(ABM)).singleElement().asString().startsWith("$ABABK,366123456,,6,2,2*");
    }

    @Test
    void aVdmGoesOutInItsAssignedSlotWithoutAnAbk() {
        assertThat(answerTo("$AITSA,SHORE1,6,A,1230,750,2*4B", "!AIVDM,1,1,6,A,803Owsh0G@1;55@P3<51B0,4*58"))
                .containsExactly(ECHO);
        assertThat(clock.instant()).isEqualTo(START.plusSeconds(20));
        assertThat(answerTo("!AIVDM,1,1,6,A,803Owsh0G@1;55@P3<51B0,4*58")).containsExactly(ECHO);
        assertThat(clock.instant()).isEqualTo(START.plusSeconds(20));
    }

    @Test
    void badInputIsDroppedWithoutAWord() {
        // Two equal characters leave a checksum as it was.
        String overlong = BBM.replace("05l0", "05l0" + "0".repeat(50));
        assertThat(answerTo(
                        BBM.replace("*17", "*18"),
                        overlong,
                        "hello",
                        "!AIBBM,2,2,5,,,u=Mev>L<Ldu=Mev>L<Ldu=Mev>@@Pi1AP,2*5F"))
                .isEmpty();
    }

    @Test
    void itReportsEveryTenSecondsWhateverTheClockDoes() {
        var reporting = new Transponder(STATION, clock, said::add);
        assertThat(reporting.advance()).contains(START.plusSeconds(10));
        clock.advance(Duration.ofDays(1));
        reporting.advance();
        clock.set(START);
        assertThat(reporting.advance()).contains(START.plusSeconds(10));
        assertThat(said).hasSize(2).allMatch(line -> line.matches("!ABVDO,1,1,,[AB],403Ows.{22},0\\*.."));
    }
}

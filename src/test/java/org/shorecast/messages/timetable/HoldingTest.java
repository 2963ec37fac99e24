package org.shorecast.messages.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Carrier;

/** The table "What ships hold" in docs/rules-of-the-air.md. */
class HoldingTest {
    private static final Instant NOW = Instant.parse("2027-01-04T08:00:00Z");

    @Test
    void aProvenRevisionReplacesEarlierOnesAndAnUnprovenOneDoesNot() {
        Holding both = Holding.NOTHING.plusCopy(1, part(1, 600), null).plusCopy(2, part(2, 1), null);

        assertThat(both.mayHold(NOW)).map(Holding.Version::revision).containsExactly(1, 2);
        assertThat(both.mayHold(minute(1))).map(Holding.Version::revision).containsExactly(1);
        assertThat(both.with(proof(2, 2)).mayHold(minute(1))).isEmpty();
        assertThat(both.with(proof(2, 2)).with(proof(1, 1)).provenRevision()).isEqualTo(2);
    }

    @Test
    void aRefusedCopyTakesItsEndWithIt() {
        Holding refused = Holding.NOTHING
                .plusCopy(1, part(1, 5), null)
                .plusCopy(2, part(2, 600), null)
                .copyEnded(2, true);

        assertThat(Holding.lastEnd(refused.given())).isEqualTo(minute(5));
    }

    @Test
    void aLaterProofOfTheSameRevisionLeavesThisStationsCopyAboard() {
        assertThat(Holding.NOTHING
                        .plusCopy(1, part(1, 5), null)
                        .with(proof(3, 1))
                        .mayHold(NOW))
                .hasSize(1);
    }

    @Property(seed = "11")
    void howeverManyRevisionsGoUnprovenTheLatestEndIsNeverForgotten(
            @ForAll @Size(min = 1, max = 40) List<@IntRange(max = 500) Integer> ends) {
        Holding holding = Holding.NOTHING;
        for (int i = 0; i < ends.size(); i++) {
            holding = holding.plusCopy(i + 1, part(i + 1, ends.get(i)), null);
        }
        var column = new Holding.AsJson();
        Holding stored = column.convertToEntityAttribute(column.convertToDatabaseColumn(holding));

        assertThat(stored.given()).hasSizeLessThanOrEqualTo(8);
        assertThat(Holding.lastEnd(stored.notReplaced()))
                .isEqualTo(ends.contains(0) ? null : minute(Collections.max(ends)));
    }

    /** An end of 0 stands for none. */
    private static PartToSend part(int revision, int endMinute) {
        return new PartToSend(
                revision,
                0,
                1,
                1,
                Carrier.BROADCAST_BINARY,
                new byte[0],
                null,
                false,
                false,
                false,
                false,
                false,
                true,
                1,
                endMinute == 0 ? null : minute(endMinute));
    }

    private static Holding.Proof proof(int generation, int revision) {
        return new Holding.Proof(generation, revision, NOW, "harbour");
    }

    private static Instant minute(int minute) {
        return NOW.plusSeconds(60L * minute);
    }
}

package org.shorecast.nmea;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.Mmsi;
import org.shorecast.testing.MovableClock;

class SentenceReaderTest {
    private static final String FIRST =
            "!ABVDO,2,1,7,B,803Owsh0G@2hijklmnopqhijklmnopqhijklmnopqhijklmnopqhijklmnop,0*75";
    private static final String SECOND = "!ABVDO,2,2,7,B,qhijklmnopqhijklmnopqhijklmnopq1234560,4*58";
    private static final String ABK = "$ABABK,,,8,4,3*58";

    private static List<Inbound> read(String... lines) {
        return SentenceReader.readAll(List.of(lines));
    }

    private static List<String> framed(String bytes) {
        List<String> lines = new ArrayList<>();
        var framer = new LineFramer(lines::add);
        for (byte next : bytes.getBytes(StandardCharsets.ISO_8859_1)) {
            framer.feed(new byte[] {next}, 1);
        }
        framer.finish();
        return lines;
    }

    @Test
    void anAbkIsReadWithAnyTalkerNullFieldsAndLeadingZeros() {
        assertThat(read(ABK + ",r003669999,1700000000", SentenceWriter.withChecksum("$ANABK,366123456,A,06,,3")))
                .containsExactly(
                        new Inbound.Abk(null, null, 8, 4, 3),
                        new Inbound.Abk(Mmsi.parse("366123456"), Channel.A, 6, null, 3));
    }

    @Test
    void followingFragmentsMayLeaveFieldsNull() {
        assertThat(read(
                        "!AIBBM,2,1,5,2,8,05l0d<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ld,0*3C",
                        "!AIBBM,2,2,5,,,u=Mev>L<Ldu=Mev>L<Ldu=Mev>@@Pi1AP,2*5F"))
                .singleElement()
                .extracting(request -> ((Inbound.Request) request)
                        .from(Mmsi.parse("003669999"), false)
                        .toBits())
                .isEqualTo(((Inbound.Vdm) read(FIRST, SECOND).get(0)).bits());
    }

    @Test
    void fragmentsOfTwoReceiversAreKeptApart() {
        List<Inbound> read = read(
                FIRST + ",rONE,1700000000",
                FIRST + ",d-80,rTWO,1700000001",
                ABK,
                SECOND + ",rONE,1700000000",
                SECOND + ",rTWO,1700000001");
        assertThat(read.subList(1, read.size()))
                .extracting(vdm -> ((Inbound.Vdm) vdm).metadata().station())
                .containsExactly("ONE", "TWO");
    }

    @Test
    void aTagBlockIsKeptUnlessItsChecksumIsWrong() {
        String sentence = "!ABVDO,1,1,,A,803Owsh0G@1;55@P3<51B0,4*67";
        var tagged =
                (Inbound.Vdm) read("\\s:shore1,c:1700000000*68\\" + sentence).get(0);
        assertThat(tagged.own()).isTrue();
        assertThat(tagged.metadata().station()).isEqualTo("shore1");
        assertThat(tagged.metadata().time()).isEqualTo("2023-11-14T22:13:20Z");
        assertThat(read("\\s:shore2,c:1700000000*68\\" + sentence)).isEqualTo(read(sentence));
    }

    @Test
    void onlyConditionAIsAnActiveAlarm() {
        assertThat(read("$ABALR,123000.00,001,A,V,AIS: Tx malfunction*57", "$ABALR,,,,,*70"))
                .containsExactly(
                        new Inbound.Alr(1, true, false, "AIS: Tx malfunction"),
                        new Inbound.Alr(null, false, false, ""));
    }

    @Test
    void damageIsNamedWithItsLine() {
        assertThat(read(
                        FIRST,
                        "Booting",
                        ABK.replace('4', '5'),
                        SentenceWriter.withChecksum("!AIVDM,1,1,,A,1z,0"),
                        SentenceWriter.withChecksum("!AIVDM,2,2,1,A,11,0"),
                        "!".repeat(2000)))
                .map(inbound -> ((Inbound.Damaged) inbound).line() + " " + ((Inbound.Damaged) inbound).cause())
                .containsExactly(
                        "2 NOT_A_SENTENCE",
                        "3 CHECKSUM",
                        "4 MALFORMED",
                        "5 MISSING_FRAGMENT",
                        "6 TOO_LONG",
                        "1 MISSING_FRAGMENT");
    }

    @Test
    void anOldFragmentIsNotJoinedToANewOne() {
        var clock = new MovableClock(Instant.EPOCH);
        List<Inbound> read = new ArrayList<>();
        var reader = new SentenceReader(clock, read::add);
        reader.read(FIRST);
        clock.advance(Duration.ofSeconds(11));
        reader.read(SECOND);
        assertThat(read).hasSize(2).hasOnlyElementsOfType(Inbound.Damaged.class);
    }

    @Test
    void theFramerFindsSoundSentencesAmongNoise() {
        String tagged = "\\t:hi!*00\\" + ABK;
        assertThat(framed("0,4*67\r\r\n\0\1" + ABK + "\n\r!AIVDM,1,1" + ABK + tagged + "\r" + "x".repeat(5000) + ABK))
                .containsExactly("0,4*67", "~~" + ABK, "!AIVDM,1,1", ABK, tagged, "x".repeat(1024), ABK);
    }
}

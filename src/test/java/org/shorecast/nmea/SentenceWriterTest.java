package org.shorecast.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;

/** The expected sentences were worked out by a separate script, which reproduces a recording of a real unit. */
class SentenceWriterTest {
    private static final Mmsi STATION = Mmsi.parse("003669999");
    private static final Mmsi SHIP = Mmsi.parse("366123456");

    private final SentenceWriter writer = new SentenceWriter();
    private final SentenceWriter unit = new SentenceWriter("AB");

    private static Envelope text(@Nullable Mmsi destination, int sequence, int linkageId, String text) {
        var out = new BitWriter()
                .unsigned(1, 10)
                .unsigned(destination == null ? 29 : 30, 6)
                .unsigned(linkageId, 10);
        text.chars().forEach(c -> out.unsigned(c & 63, 6));
        return new Envelope(Carrier.binary(destination != null), STATION, destination, sequence, false, out.toBits());
    }

    @Test
    void aBroadcastIsPaddedToAByteAndThenFilled() {
        Envelope message = text(null, 0, 1, "KEEP CLEAR");
        assertThat(writer.request(message, ChannelChoice.A, 4))
                .containsExactly("!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17");
        assertThat(unit.vdo(message.toBits(), Channel.A, 3))
                .containsExactly("!ABVDO,1,1,,A,803Owsh0G@1;55@P3<51B0,4*67");
        assertThat(unit.abk(new Inbound.Abk(null, null, 8, 4, 3))).isEqualTo("$ABABK,,,8,4,3*58");
    }

    @Test
    void everyFragmentRepeatsEveryFieldAndOnlyTheLastHasFill() {
        Envelope message = text(null, 0, 2, "0123456789".repeat(8) + "ABCDEF");
        assertThat(writer.request(message, ChannelChoice.B, 5))
                .containsExactly(
                        "!AIBBM,2,1,5,2,8,05l0d<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<L,0*58",
                        "!AIBBM,2,2,5,2,8,du=Mev>L<Ldu=Mev>L<Ldu=Mev>@@Pi1AP,2*31");
        assertThat(unit.vdo(message.toBits(), Channel.B, 7))
                .containsExactly(
                        "!ABVDO,2,1,7,B,803Owsh0G@2hijklmnopqhijklmnopqhijklmnopqhijklmnopqhijklmnop,0*75",
                        "!ABVDO,2,2,7,B,qhijklmnopqhijklmnopqhijklmnopq1234560,4*58");
        assertThat(writer.request(text(SHIP, 3, 3, "0123456789".repeat(5)), ChannelChoice.ANY, 3))
                .containsExactly(
                        "!AIABM,2,1,3,366123456,0,6,05p0t<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<Ldu=Mev>L<L,0*35",
                        "!AIABM,2,2,3,366123456,0,6,du=Mev>@,2*79");
    }

    @Test
    void anAddressedMessageIsConfirmedByMessage7() {
        Envelope message = text(SHIP, 2, 1, "KEEP CLEAR");
        assertThat(writer.request(message, ChannelChoice.A, 2))
                .containsExactly("!AIABM,1,1,2,366123456,1,6,05p0BiAD80k1@DP,2*18");
        Bits answer = Acknowledgement.to(message).toBits();
        assertThat(unit.vdm(answer, Channel.A, 0)).containsExactly("!ABVDM,1,1,,A,75M:Ih00owvv,0*61");
        assertThat(Acknowledgement.open(answer).orElseThrow().confirms(message)).isTrue();
        assertThat(Acknowledgement.open(answer).orElseThrow().confirms(text(SHIP, 1, 1, "KEEP CLEAR")))
                .isFalse();
        assertThat(Acknowledgement.open(message.toBits())).isEmpty();
    }

    @Test
    void aVdmAfterATsaCarriesItsLinkEvenInOneSentence() {
        var tsa = new Inbound.Tsa("SHORE1", 6, Channel.A, LocalTime.of(12, 30), 750, 2);
        List<String> sentences =
                writer.tsaAndVdm(tsa, text(null, 0, 1, "KEEP CLEAR").toBits());
        assertThat(sentences)
                .containsExactly("$AITSA,SHORE1,6,A,1230,750,2*4B", "!AIVDM,1,1,6,A,803Owsh0G@1;55@P3<51B0,4*58");
        assertThat(SentenceReader.readAll(sentences)).first().isEqualTo(tsa);
    }

    @Test
    void textCannotBreakOutOfItsField() {
        assertThat(unit.plain("TXT", "01", "01", 90, "Restart, self-test passed"))
                .isEqualTo("$ABTXT,01,01,90,Restart^2C self-test passed*1D");
        assertThat(unit.plain("TXT", "a\r\n!b*")).startsWith("$ABTXT,a^0D^0A^21b^2A*");
        assertThatThrownBy(() -> new SentenceWriter("A,")).hasMessageContaining("two capitals");
        assertThatThrownBy(() -> writer.request(text(SHIP, 0, 1, "A"), ChannelChoice.A, 4))
                .hasMessageContaining("0 to 3");
    }

    @Property(seed = "61162", tries = 300)
    void anyPayloadFitsItsSentencesAndComesBack(
            @ForAll @Size(min = 1, max = 117) byte[] payload, @ForAll Carrier carrier) {
        // A mark is a whole message, and no payload of a request.
        Assume.that(carrier != Carrier.AID_TO_NAVIGATION);
        var message =
                new Envelope(carrier, STATION, carrier.addressed() ? SHIP : null, 0, false, Bits.ofBytes(payload));
        List<String> sentences = new ArrayList<>(writer.request(message, ChannelChoice.BOTH, 0));
        sentences.addAll(writer.vdm(message.toBits(), Channel.B, 9));
        assertThat(sentences).allMatch(sentence -> sentence.length() <= 80 && !sentence.matches(".*,,.\\*.."));
        List<Inbound> read = SentenceReader.readAll(sentences);
        assertThat(((Inbound.Request) read.get(0)).from(STATION, false)).isEqualTo(message);
        assertThat(((Inbound.Vdm) read.get(1)).bits()).isEqualTo(message.toBits());
    }
}

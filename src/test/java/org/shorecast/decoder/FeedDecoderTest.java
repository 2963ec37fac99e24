package org.shorecast.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.formats.Imports;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import tools.jackson.databind.JsonNode;

class FeedDecoderTest {
    private static final String TEXT = "!AIVDM,1,1,,A,803Owsh0G@1;55@P3<51B0,4*6E";

    private static String vdm(BitWriter bits) {
        return String.join("\n", new SentenceWriter().vdm(bits.toBits(), Channel.A, 0)) + "\n";
    }

    private static BitWriter message(int type) {
        return new BitWriter().unsigned(type, 6).spare(2).unsigned(366_123_456, 30);
    }

    private static BitWriter text(BitWriter bits, String text) {
        text.chars().forEach(character -> bits.unsigned(character & 63, 6));
        return bits;
    }

    @ParameterizedTest
    @CsvSource({"167, 0", "168, 1", "173, 1", "174, 0", "30, 0"})
    void aPositionReportMayHaveFiveSurplusBitsAndNoMore(int bits, int messages) {
        Printed decoded = Printed.of(vdm(new BitWriter().unsigned(1, 6).spare(bits - 6)), true);
        assertThat(decoded.messages()).hasSize(messages);
        assertThat(decoded.errors()).hasSize(1 - messages).allMatch(error -> error.startsWith("line 1: wrong length"));
    }

    /** gpsd prints this name too. */
    @Test
    void aVoyageReportThatLacksItsLastBitsIsDecoded() {
        Printed printed = Printed.of(Imports.fixture("cases/message-5-short-1.nmea"), true);

        assertThat(printed.errors()).isEmpty();
        assertThat(printed.messages())
                .singleElement()
                .returns("TEST", message -> message.path("shipname").asString());
    }

    @Test
    void aTurnToPortKeepsItsSign() {
        JsonNode message = Printed.of(vdm(message(1).spare(4).signed(-20, 8).spare(118)), true)
                .messages()
                .get(0);
        assertThat(message.get("turn").asInt()).isEqualTo(-18);
    }

    @Test
    void garbageAfterAnAtSignIsPaddingAndPartBHasTheNameFromPartA() {
        String feed = vdm(text(message(24).spare(2), "TERN @#?XQ@@@@@@@@@@"))
                + vdm(message(24).unsigned(1, 2).unsigned(36, 8).spare(120));
        assertThat(Printed.of(feed, true).messages())
                .extracting(part ->
                        part.get("part").asString() + " " + part.get("shipname").asString())
                .containsExactly("A TERN", "B TERN");
    }

    @Test
    void message26HasItsDataBetweenHeaderAndRadioStatus() {
        BitWriter bits = message(26)
                .unsigned(3, 2)
                .unsigned(3_669_999, 30)
                .unsigned(1, 10)
                .unsigned(29, 6)
                .unsigned(0xABC, 12)
                .unsigned(77, 20);
        assertThat(Printed.of(vdm(bits), true).messages().get(0).toString())
                .contains("\"dest_mmsi\":3669999,\"app_id\":93,\"dac\":1,\"fid\":29,\"data\":\"12:abc0\",\"radio\":77");
    }

    @Test
    void wrappersAreKeptAsMetadata() {
        JsonNode metadata = Printed.of(TEXT + ",d-80,T12.5,r003669999,1700000000\n", true)
                .messages()
                .get(0)
                .get("metadata");
        assertThat(metadata).hasToString("""
                {"station":"003669999","time":"2023-11-14T22:13:20Z","trailing":"d-80,T12.5,r003669999,1700000000"}""");
    }

    @Test
    void aKnownApplicationHasItsContentAndAMalformedOneOnlyItsData() {
        String cutShort =
                vdm(message(8).spare(2).unsigned(1, 10).unsigned(31, 6).spare(100));
        List<JsonNode> messages = Printed.of(TEXT + "\n" + cutShort, true).messages();
        assertThat(messages.get(0).toString())
                .contains("\"edition\":\"imo289\"", "\"linkageId\":1", "\"text\":\"KEEP CLEAR\"");
        assertThat(messages.get(1).propertyNames())
                .contains("data", "malformed")
                .doesNotContain("content");
    }

    @Test
    void aRequestIsDecodedWithoutASender() {
        JsonNode request = Printed.of("!AIABM,1,1,2,366123456,1,6,05p0BiAD80k1@DP,2*18", true)
                .messages()
                .get(0);
        assertThat(request.has("mmsi")).isFalse();
        assertThat(request.toString())
                .contains("\"request\":\"ABM\"", "\"dest_mmsi\":366123456", "\"data\":\"72:004b1454200cc14148\"");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, \\n",
        "UTF-8, false, \\r",
        "UTF-16LE, true, \\r\\n",
        "UTF-16BE, false, \\r\\r\\n",
        "UTF-32LE, true, \\n"
    })
    void howAFileWasSavedMakesNoDifference(Charset charset, boolean mark, String ending) {
        String feed = String.join(
                ending.translateEscapes(),
                "# was " + TEXT + " for $5",
                "",
                TEXT,
                TEXT.replace("803", "804"),
                "$ABABK,,,8,4,3*58",
                TEXT);
        Printed decoded = Printed.of(((mark ? "\uFEFF" : "") + feed).getBytes(charset), true);
        assertThat(decoded.messages()).hasSize(2);
        assertThat(decoded.errors()).singleElement().asString().startsWith("line 4: the checksum is");
    }
}

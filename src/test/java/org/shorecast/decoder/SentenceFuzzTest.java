package org.shorecast.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.simulator.Transponder;

/**
 * Mutates sound sentences, mostly mending the checksum so that the damage gets past it. For a long run:
 * {@code ./mvnw test -Dtest=SentenceFuzzTest -Dfuzz.rounds=300000 -Dfuzz.seed=7}.
 */
class SentenceFuzzTest {
    private static final String TELLING = ",,,,**!$\\^:-.0123456789ABw@`\r\n\0\u00ff";
    private static final Pattern CHECKSUMMED = Pattern.compile("([!$\\\\])([^*!$\\\\]*)\\*[0-9A-F]{2}");
    private static final List<String> SEEDS = List.of(
            "\\g:1-2-7,s:shore1,c:1700000000*68\\!ABVDO,1,1,,A,803Owsh0G@1;55@P3<51B0,4*67",
            "!ABVDM,1,1,,A,75M:Ih00owvv,0*61,d-80,rSHORE,1700000000.5",
            "!AIBBM,2,1,5,2,8,05l0d<Ldu=Mev>L<Ld,0*3C\n!AIBBM,2,2,5,,,u=Mev>@@Pi1AP,2*5F",
            "!AIABM,1,1,2,366123456,1,6,05p0BiAD80k1@DP,2*18",
            "$AITSA,SHORE1,6,A,1230,750,2*4B\n!AIVDM,1,1,6,A,803Owsh0G@1;55@P3<51B0,4*58",
            "$ABABK,366123456,A,6,2,0*26",
            "$ABALR,123000.00,001,A,V,Tx^2C malfunction*57");
    private static final String SOUND = "!ABVDM,1,1,,A,75M:Ih00owvv,0*61";

    /** The encoding is judged from the first kilobyte, and a mutant with every second byte NUL looks like UTF-16. */
    private static final String PREAMBLE = "# a sound start\n".repeat(64);

    private final Random random = new Random(Long.getLong("fuzz.seed", 61162));

    @Test
    void noInputThrowsOrCostsTheSoundSentenceAfterIt() {
        var transponder = new Transponder(
                new Mmsi(3_669_999), Printed.CLOCK, line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
        for (int round = Integer.getInteger("fuzz.rounds", 400); round > 0; round--) {
            String feed =
                    Stream.generate(this::mutant).limit(25).collect(Collectors.joining("\n", PREAMBLE, "\n" + SOUND));
            assertThat(Printed.of(feed, round % 2 == 0).messages())
                    .as(feed)
                    .last()
                    .matches(last -> last.path("mmsi1").asInt() == 3_669_999);
            feed.lines().forEach(transponder::accept);
            transponder.advance();
        }
    }

    private String mutant() {
        var text = new StringBuilder(random.nextBoolean() ? SEEDS.get(random.nextInt(SEEDS.size())) : anyMessage());
        for (int edits = random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            char character = random.nextBoolean()
                    ? TELLING.charAt(random.nextInt(TELLING.length()))
                    : (char) random.nextInt(256);
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, character);
                case 1 -> text.insert(at, character);
                case 2 -> text.delete(at, end);
                case 3 -> text.insert(at, text.substring(at, end).repeat(1 << random.nextInt(8)));
                default -> text.deleteCharAt(at);
            }
        }
        return random.nextInt(10) == 0 ? text.toString() : mended(text);
    }

    /** Any type and length; a binary message mostly has an application that the catalogue knows. */
    private String anyMessage() {
        int type = random.nextBoolean() ? random.nextInt(30) : 6 + 2 * random.nextInt(2);
        var bits = new BitWriter().unsigned(type, 6).unsigned(random.nextLong(1L << 34), 34);
        if (type == 6 || type == 8) {
            bits.spare(type == 6 ? 32 : 0)
                    .unsigned(List.of(1, 1, 1, 316, 366, 367).get(random.nextInt(6)), 10)
                    .unsigned(random.nextInt(41), 6);
        }
        int length = random.nextBoolean()
                ? List.of(72, 96, 168, 312, 360, 424).get(random.nextInt(6))
                : random.nextInt(1100);
        for (int ones = 1 + random.nextInt(9); bits.length() < length; ) {
            bits.unsigned(random.nextInt(10) < ones ? 1 : 0, 1);
        }
        return String.join("\n", new SentenceWriter().vdm(bits.toBits(), Channel.B, random.nextInt(10)));
    }

    private static String mended(CharSequence text) {
        return CHECKSUMMED
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(1)
                        + found.group(2)
                        + "*%02X".formatted(found.group(2).chars().reduce(0, (a, b) -> a ^ b))));
    }
}

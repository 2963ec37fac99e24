package org.shorecast.ais;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BitsTest {
    @Property(seed = "1", tries = 300)
    void fieldsOfAnyWidthAtAnyOffsetReadAsAStringOfDigitsWould(@ForAll long seed) {
        var random = new Random(seed);
        var out = new BitWriter(0);
        var digits = new StringBuilder();
        for (int fields = random.nextInt(40); fields > 0; fields--) {
            int width = random.nextInt(57);
            long value = random.nextLong(1L << width);
            out.unsigned(value, width);
            digits.append(Long.toBinaryString(value | 1L << width).substring(1));
        }
        int from = random.nextInt(digits.length() + 1);
        int to = random.nextInt(from, digits.length() + 1);

        Bits slice = out.toBits().slice(from, to);

        assertThat(slice.length()).isEqualTo(to - from);
        for (int at = 0; at < slice.length(); at++) {
            int width = Math.min(slice.length() - at, random.nextInt(57));
            assertThat(slice.unsigned(at, width))
                    .isEqualTo(Long.parseLong("0" + digits.substring(from + at, from + at + width), 2));
        }
        assertThat(Bits.ofBytes(slice.toBytes())).isEqualTo(slice.padded());
    }
}

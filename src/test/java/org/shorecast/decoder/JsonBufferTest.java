package org.shorecast.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.shorecast.input.Json;

class JsonBufferTest {
    @Property(seed = "1")
    void textIsEscapedAsJacksonDoesIt(@ForAll @CharRange(from = 0, to = 300) String text) {
        var out = new JsonBuffer().open('{').name(text).open('[').string(text).flag(true);
        out.open('[').close(']').close(']').close('}').endLine();

        assertThat(out)
                .hasToString(Json.MAPPER.writeValueAsString(Map.of(text, List.of(text, true, List.of()))) + "\n");
    }

    @Property(seed = "1")
    void aNumberHasExactlyItsDecimals(
            @ForAll @LongRange(min = -(1L << 56), max = 1L << 56) long units, @ForAll @IntRange(max = 6) int decimals) {
        assertThat(new JsonBuffer().decimal(units, decimals))
                .hasToString(BigDecimal.valueOf(units, decimals).toPlainString() + ",");
    }
}

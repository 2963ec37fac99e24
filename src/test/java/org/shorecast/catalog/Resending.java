package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.shorecast.ais.Envelope;
import org.shorecast.input.Input;

/** Encodes again what was heard. */
final class Resending {
    private Resending() {}

    static Part linked(Part part, Decoded heard) {
        if (heard.linkageId() == null) {
            return part;
        }
        Part.Linkage linkage = part.linkage() == null ? new Part.Linkage(0, 16) : part.linkage();
        return new Part(part.carrier(), part.payload(), linkage, null).linkedAs(heard.linkageId());
    }

    /** Throws the refusal, if the content is one that we would not send. */
    static Part again(Envelope message, Decoded heard, Instant near) {
        Input input = Input.of(heard.content());
        var terms = new Terms(heard.edition(), message.carrier().addressed(), 5, Fit.EXACT, null, near, null);
        return linked(
                input.findings().sound(Catalog.compile(input, terms)).parts().get(0), heard);
    }

    /** Equal wherever both have bits, but for the spares and reserved codes that decoding named. */
    static void assertSameBits(Envelope message, Decoded heard, Part again) {
        var original = new StringBuilder(Vector.digits(message.payload()));
        var ours = new StringBuilder(Vector.digits(again.payload()));
        int common = Math.min(original.length(), ours.length());
        heard.oddities().forEach(odd -> {
            for (int i = odd.at(); i < Math.min(common, odd.at() + odd.bits()); i++) {
                original.setCharAt(i, '-');
                ours.setCharAt(i, '-');
            }
        });
        assertThat(ours.substring(0, common)).as(heard.toString()).isEqualTo(original.substring(0, common));
        assertThat(ours.substring(common)).as("spare that the sender left out").doesNotContain("1");
    }
}

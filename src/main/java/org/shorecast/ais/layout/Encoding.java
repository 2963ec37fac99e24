package org.shorecast.ais.layout;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.input.Input;

/** A payload being written, and what its fields tell of the message as a whole. */
public final class Encoding {
    /** A list that makes the payload as long as it is. */
    public record Run(Input input, String noun, int count, int itemBits, int most) {}

    private final BitWriter bits = new BitWriter();
    private final Instant issuedAt;
    private final @Nullable Instant now;
    private @Nullable Instant start;
    private @Nullable Instant end;
    private @Nullable Instant reissueAt;
    private @Nullable Instant observedAt;
    private @Nullable Run run;
    private @Nullable String subject;
    private int linkageAt = -1;
    private double errorM;

    /** @param now null leaves out the rules that need a clock */
    public Encoding(Instant issuedAt, @Nullable Instant now) {
        this.issuedAt = issuedAt;
        this.now = now;
    }

    public BitWriter bits() {
        return bits;
    }

    public Instant issuedAt() {
        return issuedAt;
    }

    public @Nullable Instant now() {
        return now;
    }

    /** The earliest start counts. */
    public void startsAt(Instant instant) {
        start = earlier(start, instant);
    }

    public @Nullable Instant start() {
        return start;
    }

    /** The earliest end counts: a message is stale as soon as any of it is. */
    public void endsAt(Instant instant) {
        end = earlier(end, instant);
    }

    public @Nullable Instant end() {
        return end;
    }

    public void reissuedAt(Instant instant) {
        reissueAt = instant;
    }

    public @Nullable Instant reissueAt() {
        return reissueAt;
    }

    /** The oldest observation counts. */
    public void observed(Instant instant) {
        observedAt = earlier(observedAt, instant);
    }

    public @Nullable Instant observedAt() {
        return observedAt;
    }

    public void ran(Run list) {
        run = list;
    }

    public @Nullable Run run() {
        return run;
    }

    /** Offers words that tell this message from others of its type in a list. The first offer counts. */
    public void about(String words) {
        subject = subject == null ? words : subject;
    }

    public @Nullable String subject() {
        return subject;
    }

    public void linkageHere() {
        linkageAt = bits.length();
    }

    /** Negative where the layout has no linkage ID. */
    public int linkageAt() {
        return linkageAt;
    }

    /** Rounding moved something by this much. The largest counts. */
    public void movedBy(double metres) {
        errorM = Math.max(errorM, metres);
    }

    public double errorM() {
        return errorM;
    }

    private static Instant earlier(@Nullable Instant known, Instant instant) {
        return known == null || instant.isBefore(known) ? instant : known;
    }
}

package org.shorecast.formats.readings;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;

/**
 * One value of one field at one time.
 *
 * @param value a number in the unit that the field's name gives, or a code such as "rising"
 * @param datum what a water level is measured from; null means chart datum
 * @param withheld why it must not go on the air
 */
public record Reading(
        String field,
        Instant at,
        JsonNode value,
        boolean predicted,
        @Nullable String datum,
        @Nullable Gauge gauge,
        @Nullable String withheld) {

    /**
     * What a CO-OPS gauge says of its own water level.
     *
     * @param sigmaM the standard deviation of its one-second samples
     * @param outliers how many of them lay beyond three sigma
     */
    public record Gauge(
            @Nullable Double sigmaM,
            @Nullable Integer outliers,
            boolean inferred,
            boolean flat,
            boolean rate,
            boolean height) {}

    public static Reading of(String field, Instant at, JsonNode value) {
        return new Reading(field, at, value, false, null, null, null);
    }

    public static Reading of(String field, Instant at, double value) {
        return of(field, at, DoubleNode.valueOf(value));
    }

    public double number() {
        return value.asDouble();
    }

    public boolean is(Measurand measurand) {
        return field.equals(measurand.field());
    }

    public Reading withValue(double number) {
        return new Reading(field, at, DoubleNode.valueOf(number), predicted, datum, gauge, withheld);
    }

    public Reading movedTo(Instant time) {
        return new Reading(field, time, value, predicted, datum, gauge, withheld);
    }

    public Reading asPrediction() {
        return new Reading(field, at, value, true, datum, gauge, withheld);
    }

    /** Only a water level has a datum; any other reading stays as it is. */
    public Reading onDatum(@Nullable String name) {
        return is(Measurand.WATER_LEVEL) ? new Reading(field, at, value, predicted, name, gauge, withheld) : this;
    }

    public Reading with(Gauge quality) {
        return new Reading(field, at, value, predicted, datum, quality, withheld);
    }

    public Reading withheldFor(@Nullable String reason) {
        return new Reading(field, at, value, predicted, datum, gauge, reason);
    }
}

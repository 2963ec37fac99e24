package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Properties of every layout, tried on seeded variations of its vectors. */
class EveryLayoutTest {
    private static final List<TypeInfo> TYPES = Catalog.types();
    private static final int TRIES = 150;
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "-1",
            "0.5",
            "1e300",
            "-1e300",
            "99999999999999999999",
            "''",
            "'é@'",
            "[]",
            "[null]",
            "[[1]]",
            "{}",
            "{'lat':90,'lon':180}",
            "'1970-01-01T00:00:00Z'",
            "'2199-12-31T23:59:59Z'",
            "'2028-02-29T00:00:00Z'");

    /** A property of a content, with its schema. */
    private record Slot(ObjectNode owner, String name, JsonNode schema) {}

    private final Random random = new Random(289);

    @ParameterizedTest
    @MethodSource("org.shorecast.catalog.Vector#all")
    void anyValueThatTheSchemaAllowsIsReceivedAsGiven(Vector vector) {
        for (int i = 0; i < TRIES; i++) {
            JsonNode content = vector.content().deepCopy();
            slots(content, schemaOf(vector)).forEach(this::vary);

            JsonNode received = vector.air().send(content).received();

            Air.assertSame(received, content);
        }
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.catalog.Vector#all")
    void anyBitsThatDecodeToASendableContentAreEncodedAgainTheSame(Vector vector) {
        Part part = vector.air().send(vector.content()).part();
        int compared = 0;
        for (int i = 0; i < TRIES; i++) {
            Envelope message = Air.envelope(part, flipped(part.payload()));
            Decoded heard = Catalog.decode(message, Air.NOW, vector.edition()).orElse(null);
            try {
                Part again = heard == null ? null : Resending.again(message, heard, Air.NOW);
                // Blocks that say nothing are dropped on the way, and shapes and windows are put in our own order.
                if (again != null && again.payload().length() == part.payload().length() && !isRearranged(vector)) {
                    Resending.assertSameBits(message, heard, again);
                    compared++;
                }
            } catch (Refusal refusal) {
                assertThat(refusal.faults()).isNotEmpty();
            }
        }
        assertThat(compared > TRIES / 4 || isRearranged(vector)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.catalog.Vector#all")
    void aMessageOfAnyLengthIsDecodedOrPassedOverAndPaddingChangesNothing(Vector vector) {
        Part part = vector.air().send(vector.content()).part();
        Bits longer = new BitWriter().append(part.payload()).spare(200).toBits();
        for (int length = 0; length < longer.length(); length++) {
            var heard = Catalog.decode(Air.envelope(part, longer.slice(0, length)), Air.NOW, vector.edition());
            boolean tolerated = length >= vector.length()
                    && length <= part.payload().padded().length() + 5;
            if (tolerated && !vector.type().equals("raw")) {
                Air.assertSame(heard.orElseThrow().content(), vector.content());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.shorecast.catalog.Vector#all")
    void anyValueAtAllIsSentOrRefusedByItsPointer(Vector vector) {
        int count = slots(vector.content().deepCopy(), schemaOf(vector)).size();
        for (int i = 0; i < count; i++) {
            for (String odd : ODD_VALUES) {
                JsonNode content = vector.content().deepCopy();
                Slot slot = slots(content, schemaOf(vector)).get(i);
                slot.owner().set(slot.name(), Air.json(odd));
                try {
                    assertThat(vector.air().send(content).received().get("type").asString())
                            .isEqualTo(vector.type());
                } catch (Refusal refusal) {
                    assertThat(refusal.faults())
                            .allMatch(fault -> fault.pointer().startsWith("/"));
                }
            }
        }
    }

    private static boolean isRearranged(Vector vector) {
        return List.of("area-notice", "tidal-window", "raw").contains(vector.type());
    }

    private Bits flipped(Bits bits) {
        int at = random.nextInt(16, bits.length());
        return new BitWriter()
                .append(bits, 0, at)
                .unsigned(1 - bits.unsigned(at, 1), 1)
                .append(bits, at + 1, bits.length())
                .toBits();
    }

    private void vary(Slot slot) {
        JsonNode schema = slot.schema();
        String name = slot.name();
        if (schema.has("x-advanced")
                || List.of("fromDeg", "toDeg", "rotationDeg", "headingDeg", "iceEdgeBearingDeg")
                        .contains(name)) {
            return;
        }
        if (schema.has("oneOf")) {
            slot.owner()
                    .set(
                            name,
                            schema.get("oneOf")
                                    .get(random.nextInt(schema.get("oneOf").size()))
                                    .get("const"));
        } else if (schema.has("x-step") && !name.equals("imoNumber")) {
            BigDecimal step = schema.get("x-step").decimalValue();
            BigDecimal min = schema.get("minimum").decimalValue();
            int steps = schema.get("maximum")
                    .decimalValue()
                    .subtract(min)
                    .divideToIntegralValue(step)
                    .intValue();
            // 360° is accepted, and comes back as 0°.
            int top = schema.path("x-unit").asString("").equals("°") ? steps - 1 : steps;
            int chosen = random.nextInt(4) > 0 ? random.nextInt(top + 1) : random.nextBoolean() ? 0 : top;
            slot.owner()
                    .put(
                            name,
                            min.add(step.multiply(BigDecimal.valueOf(chosen))).doubleValue());
        }
    }

    private static JsonNode schemaOf(Vector vector) {
        return TYPES.stream()
                .filter(t -> t.type().equals(vector.type()))
                .findAny()
                .orElseThrow()
                .schemas()
                .get(vector.edition());
    }

    /** Every property that the schema has for a content, which must have no others. */
    private static List<Slot> slots(JsonNode value, JsonNode declared) {
        var slots = new ArrayList<Slot>();
        if (value instanceof ArrayNode items) {
            items.forEach(item -> slots.addAll(slots(item, declared.get("items"))));
        } else if (value instanceof ObjectNode object) {
            JsonNode schema = declared.has("oneOf") ? formOf(object, declared) : declared;
            assertThat(schema.get("properties").propertyNames()).containsAll(object.propertyNames());
            schema.get("properties").forEachEntry((name, property) -> {
                assertThat(property.path("title").asString("")).as(name).isNotBlank();
                slots.add(new Slot(object, name, property));
                slots.addAll(slots(object.get(name), property));
            });
        }
        return slots;
    }

    private static JsonNode formOf(ObjectNode object, JsonNode schema) {
        String selector = schema.at("/oneOf/0/required/0").asString();
        return schema.get("oneOf")
                .valueStream()
                .filter(form ->
                        form.get("properties").get(selector).get("const").equals(object.get(selector)))
                .findAny()
                .orElseThrow();
    }
}

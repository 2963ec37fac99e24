package org.shorecast.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.input.Input;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Describes types in the OpenAPI document as {@link WebSetup} has them written. */
@Component
final class AnswerSchemas implements ModelConverter {
    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Class<?> raw = io.swagger.v3.core.util.Json.mapper()
                .constructType(type.getType())
                .getRawClass();
        Schema<?> plain = plain(raw);
        if (plain != null || !chain.hasNext()) {
            return plain;
        }
        if (raw.isRecord() && named.computeIfAbsent(raw.getSimpleName(), name -> raw) != raw) {
            // Two records of one name would share a schema.
            type.name(raw.getName().replaceAll("org\\.shorecast\\.|[.$]", ""));
        }
        Schema<?> schema = chain.next().resolve(type, context, chain);
        if (schema != null && raw.isRecord()) {
            String ref = schema.get$ref();
            Schema<?> model =
                    ref == null ? schema : context.getDefinedModels().get(ref.substring(ref.lastIndexOf('/') + 1));
            if (model != null && model.getProperties() != null) {
                markRequired(raw, model);
            }
        }
        return schema;
    }

    private static @Nullable Schema<?> plain(Class<?> raw) {
        if (raw == Mmsi.class) {
            return of("string").pattern("^[0-9]{9}$");
        }
        if (raw == Duration.class) {
            return of("string").format("duration");
        }
        if (JsonNode.class.isAssignableFrom(raw)) {
            return of("object").additionalProperties(true);
        }
        if (raw.isEnum()) {
            Schema<Object> choice = of("string");
            Arrays.stream(raw.getEnumConstants())
                    .forEach(constant -> choice.addEnumItemObject(Input.nameOf((Enum<?>) constant)));
            return choice;
        }
        return null;
    }

    static Schema<Object> of(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.setType(type);
        schema.addType(type);
        return schema;
    }

    private static void markRequired(Class<?> record, Schema<?> model) {
        for (RecordComponent component : record.getRecordComponents()) {
            Schema<?> property = model.getProperties().get(component.getName());
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            JsonInclude included = component.getAccessor().getAnnotation(JsonInclude.class);
            boolean always = included != null && included.value() == JsonInclude.Include.ALWAYS;
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                    && component.getType().isRecord()) {
                markRequired(component.getType(), model);
            } else if (property != null) {
                if (property.getTypes() != null) {
                    var types = new LinkedHashSet<>(property.getTypes());
                    types.remove("null");
                    types.addAll(nullable && always ? Set.of("null") : Set.of());
                    property.setTypes(types);
                }
                if ((!nullable || always)
                        && (model.getRequired() == null || !model.getRequired().contains(component.getName()))) {
                    model.addRequiredItem(component.getName());
                }
            }
        }
    }
}
